"""Every table on the general pages, read from the HTML."""

import re

import pytest
from lxml import html

from generator.audit import checks
from generator.publish import contents
from generator.support.ranges import format_range
from tests import truth
from tests.audit.expected_verdicts import EXPECTED
from tests.mutations import plant
from tests.pages.expected_tables import BUILT, SWAPS_FOR_52, TABLES
from tests.pages.reader import files_under, tables
from tests.pages.tex_values import sides, value
from tests.publish.presentation import convert

#: Tables that hold words or settings. The tests below read those that say more.
ABOUT_US = {
    "guide": {"The terms"},
    "formulas": {"The number at each distance"},
    "properties": {"Properties"},
    "proofs": {"The labellings"},
    "paper": {"The items of the paper"},
    "notes": {"The claims that hold", "The verdicts"},
    "verification": {
        "What is checked",
        "Checks by search",
        "Checks of routes",
        "Checks by identities",
        "Checks against published values",
    },
}


@pytest.fixture
def shown(default_site):
    return lambda name: tables(html.parse(default_site / f"html/{name}.html").getroot())


def assert_true(name, root):
    """test_downloads.py holds a table against the files under it, and the build audits those."""
    found, expected = tables(root), TABLES.get(name, {})
    with_a_file = {label for label, links in files_under(root).items() if len(links) > 1}
    assert found.keys() == {*expected, *with_a_file, *ABOUT_US.get(name, ())}, (
        "a table with no file under it needs its true lines in tests/pages/expected_tables.py"
    )
    for label, lines in expected.items():
        true = [
            [str(cell).replace("-", "−") if str(cell)[:1] == "-" else str(cell) for cell in line]
            for line in lines()
        ]
        assert found[label] == [line + [""] * (len(true[0]) - len(line)) for line in true], label


@pytest.mark.parametrize("name", [page.name for page in contents.PAGES if page.name != "columns"])
def test_each_table_is_known_and_true(name, default_site):
    root = html.parse(default_site / f"html/{name}.html").getroot()
    assert_true(name, root)


def test_the_swaps_for_52_cards_are_those_of_a_separate_program(shown):
    assert shown("shuffling")["The swaps needed"][-1] == ["52", *map(str, SWAPS_FOR_52)]


def test_the_columns_are_those_of_the_files(shown, default_site):
    files = [*default_site.glob("html/n06/*.csv"), *default_site.glob("html/data/*.csv")]
    listed = {label: [line[0] for line in lines[1:]] for label, lines in shown("columns").items()}
    names = {path: path.relative_to(default_site / "html").as_posix() for path in files}
    assert listed == {
        f"The columns of {name.removeprefix('n06/')}": path.read_text().split()[0].split(",")
        for path, name in names.items()
    }


def test_each_formula_of_the_properties_gives_the_values_beside_it(shown):
    """stargraph/test_properties.py holds those values against the graph."""
    lines = [line for line in shown("properties")["Properties"][1:] if line[2].isdigit()]
    in_words = "Harary index", "Fault diameter", "Bisection width"
    lines = [line for line in lines if line[0] not in in_words]
    assert len(lines) >= 15
    for name, formula, *values in lines:
        (side,) = sides(formula.replace("−", "-"))
        assert [str(value(side, {"n": n})) for n in range(3, 7)] == values, name


def test_each_polynomial_gives_the_counts_at_more_n_than_its_degree(default_site):
    page = (default_site / "pages/formulas.md").read_text(encoding="utf-8")
    lines = re.findall(r"(?m)^\| (\d) \| \$(.*)\$ \|$", page.partition("\n## ")[0])
    assert [int(weight) for weight, _ in lines] == list(range(1, 9))
    for weight, formula in lines:
        (side,) = sides(formula)
        for n in range(1, 13):
            assert value(side, {"n": n}) == [*truth.permutations(n), *[0] * 8][int(weight)]


def test_each_verdict_that_is_given_is_explained(shown):
    explained = [verdict for verdict, _ in shown("notes")["The verdicts"][2:]]
    assert sorted(explained) == sorted({verdict for verdict, *_ in EXPECTED.values()})


def test_the_checks_are_listed_with_the_n_at_which_the_build_ran_them(shown):
    found = shown("verification")
    assert dict(found.pop("Checks of routes")[1:]) == {
        check.title: format_range(n for n in range(2, 11) if n in check.sizes)
        for check in checks.CHECKS
        if check.verify_only
    }
    listed = [line for label in found if label.startswith("Checks") for line in found[label][1:]]
    assert dict(listed) == {
        check.title: format_range(
            n for n in BUILT if n in check.sizes and (n <= 8 or check.method != "search")
        )
        for check in checks.CHECKS
        if not check.verify_only
    }


@pytest.mark.parametrize(
    ("name", "old", "new"),
    [
        ("spectrum", "kirchhoff_index(n)", "kirchhoff_index(n + 1)"),
        ("orientation", "edges(n).split", "edges(n).thread"),
        ("spectrum", "on_quotient[r], on_gamma[r]", "on_gamma[r], on_quotient[r]"),
    ],
)
def test_a_mutation_is_caught(name, old, new, monkeypatch):
    def read():
        page = next(page for page in contents.PAGES if page.name == name)
        stored = page.make(tuple(BUILT))[f"{name}.md"]
        return html.fromstring(convert.shown(f"{name}.md", stored))

    assert_true(name, read())
    plant(monkeypatch, f"{name}.md.jinja", old, new)
    spoilt = read()
    with pytest.raises(AssertionError):
        assert_true(name, spoilt)
