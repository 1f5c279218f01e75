"""Every table on the general pages, read from the HTML."""

import re

import pytest
from lxml import html

from generator.audit import checks
from generator.publish import contents
from generator.ranges import format_range
from tests import truth
from tests.audit.expected_verdicts import EXPECTED
from tests.mutations import plant
from tests.pages.expected_tables import BUILT, TABLES
from tests.pages.reader import tables
from tests.pages.tex_values import sides, value
from tests.publish.presentation import convert

#: Tables that hold words. The tests below read them.
ABOUT_US = {
    "guide": {"The terms"},
    "formulas": {"The number at each distance"},
    "properties": {"Properties"},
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


def assert_true(name, found):
    for label, lines in TABLES.get(name, {}).items():
        true = [
            [str(cell).replace("-", "−") if str(cell)[:1] == "-" else str(cell) for cell in line]
            for line in lines()
        ]
        assert found[label] == [line + [""] * (len(true[0]) - len(line)) for line in true], label


@pytest.mark.parametrize("name", [page.name for page in contents.PAGES if page.name != "columns"])
def test_each_table_is_known_and_true(name, shown):
    found = shown(name)
    known = TABLES.get(name, {}).keys() | ABOUT_US.get(name, set())
    assert found.keys() == known, (
        "each table needs its true lines in tests/pages/expected_tables.py"
    )
    assert_true(name, found)


def test_the_columns_are_those_of_the_files(shown, default_site):
    files = [*default_site.glob("html/n06/*.csv"), *default_site.glob("html/data/*.csv")]
    assert {
        label: [line[0] for line in lines[1:]] for label, lines in shown("columns").items()
    } == {
        f"The columns of {'data/' * (path.parent.name == 'data')}{path.name}": path.read_text()
        .partition("\n")[0]
        .split(",")
        for path in files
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
        ("across", "size.arcs.thread, size.arcs.split", "size.arcs.split, size.arcs.thread"),
        ("orientation", "census(n).edges.split", "census(n).edges.thread"),
        ("spectrum", "on_quotient[r], on_gamma[r]", "on_gamma[r], on_quotient[r]"),
    ],
)
def test_a_mutation_is_caught(name, old, new, monkeypatch):
    def read():
        page = next(page for page in contents.PAGES if page.name == name)
        stored = page.make(tuple(BUILT))[f"{name}.md"]
        return tables(html.fromstring(convert.shown(f"{name}.md", stored)))

    assert_true(name, read())
    plant(monkeypatch, f"{name}.md.jinja", old, new)
    spoilt = read()
    with pytest.raises(AssertionError):
        assert_true(name, spoilt)
