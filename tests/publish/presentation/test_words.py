"""The constructs within a paragraph."""

from typing import get_args

import pytest

from generator.audit.claims.verdicts import Verdict
from generator.publish.markdown import phrases
from generator.support.errors import AtlasError
from tests.publish.presentation.convert import dressed, tree
from tests.support import ROOT


def test_index_strings():
    page = tree("`0`, `355` and `2468aa`, but not `12`, `32`, `0x1f` or `dtype`\n\n    23")
    assert [code.text for code in page.find_class("string")] == ["0", "355", "2468aa"]


def test_terms():
    page = tree("A *thread* of *classes*, a *needle*, a **class** and a *class of its own*.")
    assert [node.text for node in page.iter("abbr")] == ["thread", "classes"]
    assert "that pruning cut" in page.find(".//abbr").get("title")
    assert len(page.findall(".//em")) == 2


@pytest.mark.parametrize("verdict", get_args(Verdict))
def test_each_verdict_is_a_badge_with_a_colour_where_the_paper_is_judged(verdict):
    text = f"**{verdict}** · It is **not checked**."
    (badge,) = tree(text, "notes").find_class("verdict")
    assert (badge.text, badge.tail) == (verdict, " It is ")
    style = (ROOT / "templates/assets/notes.css").read_text(encoding="utf-8")
    assert "." + badge.get("class").replace(" ", ".") in style
    assert not tree(text, "guide").find_class("verdict")


def test_daggers():
    page = tree("[2†](notes.md#a), [2](notes.md#a) and [2†](guide.md#a)", "paper")
    assert [link.get("class") for link in page.iter("a")] == ["differs", None, None]


def test_links_to_sizes():
    links = "[2](n02/index.md)\n[12](n12/index.md)"
    labels = tree(links).xpath("div[@class='sizes']/p/a/@aria-label")
    assert labels == ["n = 2", "n = 12"]
    assert "n = " not in dressed(f"See\n{links}") + dressed(f"{links}.")


def test_numbers():
    page = tree("≈ 5 %, (7 lines), 7 lines on, 1,000,000 and 1,000,000,000,000,000")
    assert page[0].text == "≈\xa05\xa0%, (7\xa0lines), 7 lines on, 1,000,000 and "
    assert [span.text for span in page.find_class("long-number")] == ["1,000,000,000,000,000"]


def test_fixed_lines():
    page = tree(f"First.\n{phrases.HEADINGS_EXPLAIN()}")
    (hint,) = page.find_class("screen-only")
    assert (page[0].text, hint.text) == ("First.\n", phrases.HEADINGS_EXPLAIN())
    checked = phrases.CHECKED(scope="n = 2..8", cases=35, differing="")
    assert tree(checked)[0].get("class") == "checked-range"


def test_a_reworded_line_keeps_its_look(monkeypatch):
    reworded = phrases.HEADINGS_EXPLAIN._replace(words="Hover over (any) heading.")
    monkeypatch.setattr(phrases, "ALL", [reworded])
    assert tree(reworded()).find_class("screen-only")


@pytest.mark.parametrize(
    ("name", "made"), [("puzzle", "puzzle"), ("stepper", "stepper"), ("locator", "locate")]
)
def test_a_widget_is_known_by_its_mark_in_any_words(name, made):
    page = tree(f'<a id="{name}" class="widget"></a>*Only in a browser.*')
    assert page.get_element_by_id(made).xpath(".//button")
    assert "Only in a browser" not in page.text_content()


def test_assets_are_loaded_where_they_are_needed():
    def loaded(text, page):
        return tree(text, page).xpath("div[@hidden]/*/@href|div[@hidden]/*/@src")

    assert loaded("Text", "index") == ["assets/lessons.css", "assets/puzzle.js"]
    assert loaded("Text", "n04/gamma") == []
    viewer = loaded("![A](gamma.svg)\n\n```\ncode\n```\n\n![B](lambda.svg)", "n04/gamma")
    assert viewer.count("../assets/trees.js") == 1


def test_links_to_our_files_download():
    page = tree("[a](p.tex) [b](../a/p.json) [c](p.csv) [d](https://example.org/p.tex)")
    assert page.xpath("//a[@download]/text()") == ["a", "b", "c"]
    assert page.xpath("//a[@target]/text()") == ["a", "b"]


def test_headline_numbers_are_spelled_for_the_search_in_their_section():
    page = tree("**60,487** and 1,234\n\n## Next\n\nMore.")
    assert [(node.tag, node.text) for node in page][1:3] == [("p", "60487"), ("h2", "Next")]
    assert page[1].get("hidden") is not None


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ('<a id="puzle" class="widget"></a>*Play here.*', "names no widget"),
        ('<a id="game" class="widget"></a>*On the site, you can play.*', "names no widget"),
        ('<a id="puzzle" class="widget"></a> *On the site, you can play.*', "at once"),
        ('<a id="puzzle" class="widget"></a>*On the site, you can play.*\nMore.', "empty line"),
    ],
)
def test_a_mistaken_stand_in_for_a_widget_is_refused(text, cause):
    with pytest.raises(AtlasError, match=cause):
        dressed(text)
