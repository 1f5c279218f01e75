import json
import re
from functools import cache
from urllib.parse import urldefrag, urlsplit

import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

from tests.support import ROOT

FILES = json.loads((ROOT / "site/pages/manifest.json").read_text())["files"]
PAGES = [name.removesuffix("md") + "html" for name in FILES if name.endswith(".md")]
KINDS = [name for name in PAGES if "/" not in name or name.startswith("n08/")]

SURVEY = """() => ({
  links: [...document.querySelectorAll("a[href]")].map(
    (a) => new URL(a.getAttribute("href"), location).href),
  ids: [...document.querySelectorAll("[id]")].map((node) => node.id),
  text: document.querySelector("article").innerText,
  overflow: document.documentElement.scrollWidth - document.documentElement.clientWidth,
  figures: [...document.querySelectorAll("figure")].map((figure) => {
    const svg = figure.querySelector("svg");
    return [svg.ariaLabel, svg.clientWidth / svg.viewBox.baseVal.width];
  }),
})"""


@cache
def anchors(path):
    return set(re.findall(r' id="([^"]+)"', path.read_text(encoding="utf-8")))


def serious_faults(page):
    options = {"resultTypes": ["violations"], "preload": False}  # it cannot preload from file://
    found = Axe().run(page, context="article", options=options).response["violations"]
    return [
        (fault["id"], fault["nodes"][0]["html"][:200])
        for fault in found
        if fault["impact"] in ("serious", "critical")
    ]


@pytest.mark.parametrize("name", PAGES)
def test_every_page_on_a_phone_under_a_sub_path(name, visit, served, default_site):
    page = visit(served + name, width=375)
    survey = page.evaluate(SURVEY)
    assert survey["overflow"] == 0
    assert len(survey["ids"]) == len(set(survey["ids"]))
    assert not re.search(r"\$|\\[a-z]|\w[_^]\{|--8<--|\{: |\| --|\]\(|\*\*", survey["text"])
    assert all(len(alt) > 20 and scale > 0.99 for alt, scale in survey["figures"])
    for link in {link for link in survey["links"] if not link.startswith("https://")}:
        address, fragment = urldefrag(link)
        path = default_site / "html" / (address.removeprefix(served) or "index.html")
        assert address.startswith(served)
        assert path.is_file(), link
        assert not fragment or fragment in anchors(path), link
    assert not serious_faults(page)


@pytest.mark.parametrize("name", KINDS)
def test_each_kind_of_page_in_the_dark_from_a_folder(name, visit):
    page = visit(name, color_scheme="dark")
    assert not serious_faults(page)
    inks = page.eval_on_selector_all(".view text", "all => all.map(t => getComputedStyle(t).fill)")
    assert all(max(map(int, re.findall(r"\d+", ink))) > 180 for ink in set(inks))


@pytest.mark.parametrize(
    "name",
    ["n08/gamma.html#v-257", "n08/tables.html#p-24", "locate.html#p=(2,3,1)", "locate.html#p=x"],
)
@pytest.mark.parametrize("scheme", ["light", "dark"])
def test_answers_are_accessible_too(name, scheme, visit):
    page = visit(name, width=375, color_scheme=scheme)
    expect(page.locator(".panel dl, #answer p, .sheet :target").first).to_be_visible()
    assert not serious_faults(page)
    assert page.evaluate(SURVEY)["overflow"] == 0


@pytest.mark.parametrize("where", ["local", "served"])
def test_search(where, visit, request):
    page = visit(request.getfixturevalue(where) + "n03/index.html")
    field = page.get_by_role("textbox", name="Search")
    for query, found in [
        ("thread", "gamma.html|guide.html"),
        ("E-set", "esets.html"),
        ("Lambda 9", "n09/lambda.html"),
        ("P_9", "n09/tables.html"),
    ]:
        field.clear()
        field.press_sequentially(query)
        expect(page.locator(".md-search-result__link").first).to_have_attribute(
            "href", re.compile(found), timeout=15_000
        )


def test_404_under_a_sub_path(visit, served):
    page = visit(served + "no/such/page.html")
    page.get_by_role("link", name="Guide").click()
    assert urlsplit(page.url).path == "/atlas/guide.html"


def test_long_tables_keep_their_header_and_align_numbers(visit):
    for name, column in ("n12/tables.html", 2), ("n12/quotient.html", 6):
        sheet = visit(name).locator(".sheet.strings").first
        sheet.evaluate("sheet => sheet.scrollTo(0, 2000)")
        assert sheet.evaluate("sheet => sheet.scrollTop") == 2000
        top = sheet.locator("th").first.bounding_box()["y"]
        assert top == pytest.approx(sheet.bounding_box()["y"], abs=2)
        expect(sheet.locator(f"td:nth-child({column})").first).to_have_css("text-align", "right")


def test_symbols_explain_themselves_on_touch(visit):
    symbol = visit("n09/tables.html", width=375, has_touch=True).locator("th abbr").nth(1)
    symbol.tap()
    assert "The weight" in symbol.evaluate("node => getComputedStyle(node, '::before').content")


def test_without_javascript(visit):
    page = visit("n09/gamma.html", width=375, java_script_enabled=False)
    expect(page.locator("svg text", has_text="÷4→2477")).to_be_visible()
    expect(page.locator("tbody tr")).to_have_count(9)
    page.locator("#v-2").click()
    expect(page.locator("tr:has(:target)")).to_contain_text("312")
