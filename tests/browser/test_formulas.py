"""Displayed formulas: their font, their alignment, and their TeX."""

import re
from io import BytesIO

import numpy as np
import pytest
from fontTools.ttLib import TTFont
from lxml import html
from PIL import Image
from playwright.sync_api import expect

from generator.publish.presentation.mathml import mathml
from tests.tex import paper, typeset

SIZE = "sign => parseFloat(getComputedStyle(sign).fontSize)"


def formulas(site):
    pages = (html.parse(path).getroot() for path in sorted(site.glob("html/*.html")))
    return [formula for page in pages for formula in page.find_class("displayed")]


@pytest.mark.parametrize("where", ["served", "local"])
def test_the_site_brings_the_font_that_stretches_a_bracket(where, visit, request):
    page = visit(request.getfixturevalue(where) + "formulas.html#general")
    page.evaluate("document.fonts.ready")
    tools = page.context.new_cdp_session(page)
    for domain in "DOM", "CSS":
        tools.send(f"{domain}.enable")
    root = tools.send("DOM.getDocument")["root"]["nodeId"]
    letters = tools.send("DOM.querySelectorAll", {"nodeId": root, "selector": "mi"})["nodeIds"]
    used = [tools.send("CSS.getPlatformFontsForNode", {"nodeId": each}) for each in letters]
    assert {font["isCustomFont"] for each in used for font in each["fonts"]} == {True}
    bracket = page.locator('mo:has(+ mfrac[linethickness="0"])').first
    assert bracket.bounding_box()["height"] > 1.5 * page.locator("mi").first.evaluate(SIZE)


def test_the_font_has_every_sign_and_its_licence(default_site):
    font = TTFont(default_site / "html/assets/maths.woff")
    signs = {sign for each in formulas(default_site) for sign in each[0].text_content()}
    for tex in r"\overline{AB} \underbrace{\vec a}", r"\mathbb Z \mathfrak S \mathcal A \mathbf x":
        signs |= set(html.fromstring(mathml(tex, displayed=True)).text_content())
    assert len(signs) > 50
    assert {sign for sign in signs if ord(sign) not in font.getBestCmap()} <= {"\N{VS1}"}
    assert "Open Font License" in font["name"].getDebugName(13)


def test_lines_that_are_flush_left_start_together(visit):
    starts = (
        visit("proofs.html")
        .locator("mtable")
        .evaluate_all(
            """(tables) => tables.map((table) => [...table.querySelectorAll("mtd")].map((cell) =>
          Math.round(cell.firstElementChild.getBoundingClientRect().x)))"""
        )
    )
    assert len(starts) > 5
    assert [lines for lines in starts if max(lines) - min(lines) > 1] == []


def test_a_bar_spans_all_that_it_is_over(visit):
    page = visit("formulas.html")
    formula = mathml(r"\overline{A \cup B \cup C \cup D}", displayed=False)
    page.locator("h1").evaluate("(heading, html) => (heading.innerHTML = html)", formula)
    picture = Image.open(BytesIO(page.locator("h1 mover").screenshot())).convert("L")
    widths = (np.array(picture) < 200).sum(axis=1)
    assert widths[:8].max() >= picture.width - 2


def test_one_click_copies_the_tex(visit, served, default_site):
    page = visit(served + "formulas.html", permissions=["clipboard-read", "clipboard-write"])
    page.get_by_role("button", name="TeX").first.click()
    expect(page.get_by_text("Copied to clipboard")).to_be_visible()
    source = (default_site / "pages/formulas.md").read_text(encoding="utf-8")
    first = re.search(r"```math\n(.*?)\n```", source, re.DOTALL)[1]
    assert page.evaluate("navigator.clipboard.readText()") == first


def test_the_tex_of_every_formula_compiles(default_site, tmp_path):
    copied = [each.find("button").get("data-clipboard-text") for each in formulas(default_site)]
    sources = (path.read_text(encoding="utf-8") for path in default_site.glob("pages/*.md"))
    assert len(copied) == sum(source.count("```math") for source in sources)
    body = "".join(f"A formula\n\\[{tex}\\]\n" for tex in copied)
    assert "".join(typeset(paper(tmp_path, body, "amsmath")).lines).count("A formula") == len(
        copied
    )
