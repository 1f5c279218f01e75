"""The paper, redrawn: what is marked, and the ways to and from it."""

import re

import pytest
from lxml import html

from generator.audit import published
from generator.publish import contents
from generator.publish.contents.items import items_for
from tests.audit.expected_verdicts import EXPECTED, HOLDS, SLIP
from tests.pages.reader import sections, source, tables, words

ITEMS = items_for(())


@pytest.fixture(scope="module")
def page(default_site):
    return html.fromstring(source(default_site, "paper"))


def test_exactly_the_entries_that_differ_are_marked(page):
    marks = [(a.get("href").partition("#")[2], a.text) for a in page.find_class("differs")]
    assert marks == [
        *(("table-p9", text) for text in ("1†", "†", "2†")),
        *(("long-lists", text) for text in ("48cc†", "258bb†")),
        *(("thread-example", text) for text in ("9†", "247†", "248†", "258†")),
    ]
    boxes = page.xpath("//*[contains(@class, 'marks')]/a")
    assert [(a.get("href"), a.get("aria-label").split()[2]) for a in boxes] == [
        ("notes.html#figure-1", "1"),
        ("notes.html#figure-1", "25"),
        ("notes.html#figure-3", "67"),
        ("notes.html#figure-3", "357"),
    ]


def test_figure_4_has_the_printed_boxes(default_site):
    drawn = re.findall(r">(\w+)</text>", sections(default_site, "paper")["figure-4"])
    assert sorted(drawn) == sorted(box["index"] for box in published.records("figure-4"))


def test_each_theorem_and_algorithm_has_its_line_in_order(default_site):
    found = sections(default_site, "paper")
    numbered = [key for key in found if re.match("theorem|proposition", key)]
    assert [int(key.split("-")[1]) for key in numbered] == list(range(1, 11))
    for key in *numbered, "pruning", "threading":
        assert "The paper claims" in words(found[key]).partition("What holds.")[0]
        assert "What holds." in words(found[key])
        assert all(
            part in found[key] for part in ("verdict", "notes.html#", "proofs.html#", "See <a")
        )


#: The items whose one verdict is not that they hold.
VERDICTS = {
    "holds, with a misprint": "figure-1 figure-3 table-p9 lists threads",
    "holds, with a slip": "bullet theorem-2 conclusions equation-3 theorem-8",
    "holds once corrected": "theorem-1 path sets-w equation-1 theorem-4 equation-4",
    "fails": "equation-2 theorem-6 uniqueness projection",
}


def test_each_item_leads_with_one_verdict_here_and_in_the_index(page, default_site):
    true = {anchor: verdict for verdict, some in VERDICTS.items() for anchor in some.split()}
    index, found = tables(page)["The items of the paper"][1:], sections(default_site, "paper")
    for (_, cell), (anchor, item) in zip(index, ITEMS.items(), strict=True):
        (badge,) = html.fromstring(f"<div>{found[anchor]}</div>").find_class("verdict")
        assert (
            page.xpath(f"//h3[@id='{anchor}']/following-sibling::*[1]/span")[0].text == badge.text
        )
        assert badge.text == true.get(anchor, HOLDS)
        assert cell.startswith(badge.text)
        assert (" read " in cell) == (badge.text == SLIP)
        for key, part in item.claims.items() if len(item.claims) > 1 else ():
            said = f"{part.replace('$', '')}: {EXPECTED.get(key, [HOLDS])[0]}."
            assert said in words(found[anchor])
    in_contents = page.xpath("//*[contains(@class, 'md-sidebar--secondary')]//a/@href")
    assert {f"#{anchor}" for anchor in ITEMS} <= set(in_contents)


def test_each_item_leads_to_its_own_evidence(default_site):
    found = sections(default_site, "paper")
    for anchor, item in ITEMS.items():
        assert all(f'notes.html#{key}"' in found[anchor] for key in item.claims)
    assert "notes.html#threading" in found["threading"]
    assert EXPECTED.keys() <= {key for item in ITEMS.values() for key in item.claims}


def test_links_run_both_ways(default_site):
    notes = html.fromstring(source(default_site, "notes"))
    for name, anchor in (
        ("n09/tables", "table-p9"),
        ("n11/tables", "table-t11"),
        ("n08/lambda", "figure-4"),
    ):
        assert f"paper.html#{anchor}" in source(default_site, name)
        following = notes.xpath(f"//*[@id='{anchor}']/following::a/@href")
        assert following[0] == f"paper.html#{anchor}"
        assert f"{name}.html" in sections(default_site, "paper")[anchor]


def test_it_is_whole_whatever_the_range():
    (paper,) = (each for each in contents.PAGES if each.name == "paper")
    small, usual = (paper.make(sizes)["paper.md"] for sizes in ((2,), tuple(range(2, 13))))
    assert "](n" not in small.replace("](notes", "")
    assert re.findall(r"(?m)^[|!\[#].*(?:\||svg\).*|</a>)$", small) == re.findall(
        r"(?m)^[|!\[#].*(?:\||svg\).*|</a>)$", usual
    )
