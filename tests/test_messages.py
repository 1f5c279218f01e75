"""The refusals of the library, and what a build says of a mistake in a page."""

import re

import pytest

import generator
from generator.support.errors import AtlasError
from tests.locate_cases import CASES, options_of
from tests.publish.presentation.convert import dressed
from tests.snapshots import sections

WRONG_CALLS = [
    *("diameter(1)", "diameter(2.5)", "weight_distribution(100_001)", "eset_distribution(4, 5)"),
    *("pruned_tree(200)", "permutation_star_graph(30)", "class_distribution_by_depth(12_000)"),
    *(
        "check_eset([])",
        "check_eset('123')",
        "check_eset(['12', '123'])",
        "check_eset([range(10)])",
    ),
    *("draw('permutation', 9)", "draw('gamma', 21)", "draw('gamma', 6.5)"),
    *("vertices_of_weight(-1)", "vertices_of_weight(200)"),
    *("weight_count(1, 0)", "weight_count(5, -1)", "weight_count(5, 1.0)"),
    *("weight_count(10**18 + 1, 2)", "weight_count(10_001, 1001)", "count_polynomial(1001)"),
    *("path_from_root('25', 6)", "path_from_root([6], 6)", "path_from_root([2.5], 6)"),
    *("locate(None)", "locate({2, 1})", "locate([10**9])", "locate(range(10**9))"),
    *(
        "shuffle_distances(1, 5)",
        "shuffle_distances(5, -1)",
        "walk_count('21', -1)",
        "shortest_route('123', '321', avoid='213')",
    ),
    *(
        f"shortest_route('123', '321', avoid_links={links})"
        for links in ("'123'", "('123', '213')")
    ),
]
WRONG_MARKDOWN = [
    *(f"```math\n{tex}\n```" for tex in (r"\frac{1}", "a & b", "{a", r"\nosuch", "x^1^2")),
    "```math\n\\begin{nosuch}a\\end{nosuch}\n```",
    *(
        r"$\alpha$",
        "$x_{12$",
        '<a id="puzle" class="widget"></a>*Play.*',
        '<a id="puzzle" class="widget"></a> *On the site.*',
    ),
]


def test_each_refusal_of_the_reader(seen):
    """The shortest case for each wording."""
    first = {}
    for case in sorted(CASES, key=lambda case: len(case["text"])):
        if "error" in case:
            with pytest.raises(ValueError, match=r"\w") as refusal:
                generator.locate(case["text"], **(options := options_of(case)))
            wording = " ".join(re.findall("[a-z]{2,}", re.sub("'.*?'", "", str(refusal.value))))
            shown = f"{case['text']!r}{f' {options}' * bool(options)}\n    {refusal.value}\n"
            first.setdefault(wording, shown)
    seen("library/reader", "".join(first[wording] for wording in sorted(first)))


def test_wrong_calls(seen):
    shown = {}
    for call in WRONG_CALLS:
        with pytest.raises(ValueError, match=r"\w") as refusal:
            eval(call, vars(generator))
        shown[call] = str(refusal.value)
    seen("library/refusals", sections(shown))


def test_mistakes_in_a_page(seen):
    shown = {}
    for text in WRONG_MARKDOWN:
        with pytest.raises(AtlasError) as refusal:
            dressed(text)
        shown[text.replace("\n", " ")] = str(refusal.value)
    seen("commands/mistakes-in-a-page", sections(shown))
