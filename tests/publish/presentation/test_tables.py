"""Tables with a label, the key facts, and what stands beside them."""

import re
from urllib.parse import unquote

import pytest
from hypothesis import given
from hypothesis import strategies as st
from lxml import html

from generator.publish.markdown import phrases, sheets
from tests.publish.presentation.convert import stock, tree
from tests.support import ROOT

FILES = phrases.TABLE_FILES(file="a.csv", others="", warning="")


def cells(root):
    return [[cell.text_content() for cell in line] for line in root.iter("tr")]


def test_a_label_makes_a_named_region():
    region, download = tree('**A "b" & c**\n\n| $ω$ | b |\n| --: | :-- |\n| x \\| y | *last* |')
    assert (region.get("role"), region.get("aria-label")) == ("region", 'A "b" & c')
    assert region.get("class") == "sheet wrapping"
    assert cells(region) == [["ω", "b"], ["x | y", "last"]]
    assert region.xpath("//th/abbr/@title") == [
        "The least number of swaps that sort a permutation."
    ]
    (link,) = download.iter("a")
    assert link.get("download") == "a-b-c.tex"
    assert "x {$|$} y & last" in unquote(link.get("href"))


def test_a_table_of_data_has_links_and_explains_its_headings():
    text = f"**{sheets.TABLE_P.label}**\n\n| $u$ | $ω$ |\n| :-- | --: |\n| 23 | 4 |"
    region, _download = tree(text, "n04/tables")
    assert region.get("class") == "sheet strings"
    assert [dict(a.attrib) for a in region.iter("a")] == [
        {"href": "lambda.html#v-23", "id": "p-23"}
    ]
    assert [cell.get("class") for cell in region.iter("th", "td")] == [None, "r", None, "r"]
    assert len(region.xpath("//th/abbr[@title]")) == 2
    assert not tree(text, "n17/tables").xpath("//td/a"), "that tree is not drawn"


@given(st.lists(st.lists(st.text("a1 (.−*`\\|<&_[]", max_size=4), max_size=3), min_size=1))
def test_the_fast_path_gives_the_same_cells(lines):
    table = "| a | b |\n| --: | :-- |\n" + "\n".join(f"| {' | '.join(line)} |" for line in lines)
    fast = tree(f"**{sheets.EIGENVALUES.label}**\n\n{table}")
    assert cells(fast) == cells(html.fromstring(stock(table)))


def test_key_facts():
    lines = "| Edges | 1,451,520 | 8 at each |\n| Mean | 31/12 ≈ 2.583 | of $w$ |\n"
    head = f"**{sheets.KEY_FACTS.label}**\n\n| a | b | c |\n| :-- | :-- | :-- |\n"
    opening, _for_the_search = tree(
        f"{head}{lines}| Sum | {'9' * 20} | long |\n\n![A](outline.svg)", "n09/index"
    )
    box, figure = opening
    assert (opening.get("class"), figure.tag) == ("opening long", "figure")
    assert [fact.get("class") for fact in box] == [None, None, "whole"]
    assert box.xpath(".//dt/text()") == ["Edges", "Mean", "Sum"]
    assert len(box.xpath(".//wbr")) == 3
    assert box.xpath(".//span/text()|.//small/i/text()") == ["≈\xa02.583", "w"]


def test_a_chart_stands_beside_its_table_and_the_line_of_files():
    table = "**A**\n\n| a |\n| --: |\n| 1 |"
    beside, charts = tree(f"{table}\n\n{FILES}\n\n![B](esets.svg)", "n04/index")
    assert [beside.get("class"), charts.get("class")] == ["beside", "gallery charts"]
    assert [node.tag for node in beside] == ["div", "p"]
    assert beside.find_class("screen-only")
    apart = tree(f"{table}\n\nWords.\n\n![B](esets.svg)", "n04/index")
    assert [node.tag for node in apart] == ["div", "p", "p", "figure"]


def committed():
    return "".join(path.read_text(encoding="utf-8") for path in ROOT.glob("site/pages/**/*.md"))


@pytest.mark.parametrize("label", sheets.BY_LABEL)
def test_each_look_is_in_use_and_its_label_stands_only_with_it(label):
    assert f"\n**{label}**\n\n|" in committed()
    for path in ROOT.glob("templates/**/*.jinja"):
        assert not re.search(f'[(,] ?"{label}"', path.read_text(encoding="utf-8")), path


@pytest.mark.parametrize("phrase", phrases.ALL, ids=lambda phrase: phrase.words[:20])
def test_each_fixed_line_is_in_use(phrase):
    assert any(map(phrase.matches, committed().splitlines()))
