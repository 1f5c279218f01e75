"""The numbers within sentences, the worked sums, and the figure under each caption."""

import re
from fractions import Fraction

import pytest
from lxml import html

from generator.publish import contents
from tests.audit.expected_verdicts import EXPECTED
from tests.mutations import plant
from tests.pages import witnesses
from tests.pages.expected_numbers import GENERAL, OF_EACH_N, ONLY_SETTINGS
from tests.pages.expected_tables import BUILT
from tests.pages.reader import source, words
from tests.pages.sentences import computed_numbers

#: The numbers of the references and of the index are parts of names.
GENERAL_PAGES = [page.name for page in contents.PAGES if page.name not in ("references", "names")]
SIZE_PAGES = [page.name for page in contents.SIZE_PAGES]
ALL_PAGES = [*GENERAL_PAGES, *(f"n{n:02}/{name}" for n in BUILT for name in SIZE_PAGES)]
#: Here the order counts too, since a sentence has both the printed number and the true one.
ABOUT_THE_PAPER = "paper", "notes"
WHERE = "say what the numbers of this page must be in tests/pages/expected_numbers.py"


def as_sets(sections, but=None):
    sets = {anchor: set(map(str, values)) - {but} for anchor, values in sections.items()}
    return {anchor: values for anchor, values in sets.items() if values}


def wrong_pages(computed, names):
    for name in names:
        if "/" in name:
            n = int(name[1:3])
            own, true = str(n), OF_EACH_N.get(name[4:], lambda n: {})(n)
        else:
            own, true = None, GENERAL.get(name, dict)()
        found = {
            anchor: values
            for anchor, values in computed[f"{name}.md"][1].items()
            if not {name, f"{name}#{anchor}"} & ONLY_SETTINGS
        }
        if name not in ABOUT_THE_PAPER:
            found, true = as_sets(found, own), as_sets(true, own)
        if found != true:
            yield name, found, true


def test_every_computed_number_in_a_sentence(default_site):
    computed = computed_numbers(tuple(BUILT))
    for name in ALL_PAGES:
        built = (default_site / f"pages/{name}.md").read_text(encoding="utf-8")
        assert computed[f"{name}.md"][0] == built, "these are not the numbers of the built page"
    for name, found, true in wrong_pages(computed, ALL_PAGES):
        assert found == true, f"{name}: {WHERE}"


@pytest.mark.parametrize(
    ("name", "template", "old", "new"),
    [
        ("index", "index.md.jinja", "census.census(12).vertices", "census.census(12).rows"),
        (
            "notes",
            "notes/witnesses.jinja",
            "{{ case.found }} E-sets, not {{ case.stated }}",
            "{{ case.stated }} E-sets, not {{ case.found }}",
        ),
    ],
)
def test_a_wrong_number_in_a_sentence_is_found(name, template, old, new, monkeypatch):
    plant(monkeypatch, template, old, new)
    monkeypatch.setattr(contents, "PAGES", [page for page in contents.PAGES if page.name == name])
    monkeypatch.setattr(contents, "SIZE_PAGES", ())
    assert list(wrong_pages(computed_numbers(tuple(BUILT)), [name]))


@pytest.mark.parametrize(
    "key", ["figure-1", "figure-3", "quotient-formula", "sets-w", "uniqueness"]
)
def test_the_witnesses_are_those_that_the_real_graph_confirms(key):
    _, stated, found, _ = EXPECTED[key]
    assert {str(stated), str(found)} <= set(witnesses.NOTES[key].split(" | "))


NUMBER = r"\d+(?:,\d{3})*"
SUM = re.compile(rf"(?<![\w^_/)!,.])({NUMBER}(?: ?[+−·×÷] ?{NUMBER})+) = ({NUMBER})(?![\w(/!^])")


def worked_sums(text):
    """Each as its value and its stated result. Those that follow on from a formula are left out."""
    for found in SUM.finditer(text):
        if not re.search(r"[+−·×÷] $", text[: found.start()]):
            terms = re.sub(NUMBER, lambda k: f"Fraction({k[0].replace(',', '')})", found[1])
            value = eval(terms.translate(str.maketrans("−·×÷", "-**/")), {"Fraction": Fraction})
            yield found[0], value, int(found[2].replace(",", ""))


def article(site, name):
    return re.search(r"<article.*</article>", source(site, name), re.DOTALL)[0]


def test_every_worked_sum_adds_up(default_site):
    prose = (re.sub(r"(?s)<svg.*?</svg>", "", article(default_site, name)) for name in ALL_PAGES)
    sums = [each for text in prose for each in worked_sums(words(text))]
    assert len(sums) >= 8
    assert [text for text, value, stated in sums if value != stated] == []


def test_a_wrong_sum_is_found():
    assert [each[1:] for each in worked_sums("So 1 ×3 ÷2 = 2, and 8 + 28 · 1,000 = 28,008.")] == [
        (Fraction(3, 2), 2),
        (28_008, 28_008),
    ]


def figures(site, name):
    """The caption of each, with the n of the file that is drawn over it."""
    page = (site / f"pages/{name}.md").read_text(encoding="utf-8")
    shown = html.fromstring(article(site, name)).xpath("//figure[not(ancestor-or-self::*[@id])]")
    found = re.findall(r"(?m)^\[?!\[(.*)\]\((\S+\.svg)\)", page)
    for (caption, file), figure in zip(found, shown, strict=True):
        drawn = html.fromstring((site / "pages" / name).parent.joinpath(file).read_bytes())
        assert figure.find(".//svg").get("aria-label") == drawn.get("aria-label")
        n = re.search(r"(\d*)\.svg", file)[1]
        digits = caption.translate(str.maketrans("₀₁₂₃₄₅₆₇₈₉", "0123456789"))
        yield re.sub(r"(ST|Λ|Γ|Q)(\d)", r"\1_\2", digits), int(n or name[1:3])


def test_each_figure_is_of_the_n_that_its_caption_names(default_site):
    for name in ALL_PAGES:
        for caption, n in figures(default_site, name):
            assert set(re.findall(r"(?:(?:ST|Λ|Γ|Q)_|n = )(\d+)", caption)) <= {str(n)}, caption
            assert "/" not in name or n == int(name[1:3]), caption
