import re
from functools import cache
from urllib.parse import urldefrag, urlsplit

import pytest
import yaml
from playwright.sync_api import expect

from generator.publish import contents
from tests.browser.accessibility import serious_violations, violations_in_the_dark
from tests.browser.screens import layout_problems
from tests.support import ROOT, sampled

#: Each group is read in one tab, which keeps the scripts compiled from page to page. The pages of
#: each n come from the same templates, so the smallest, a middle and the largest n stand for all.
GROUPS = {"general": [f"{page.name}.html" for page in contents.PAGES]} | {
    f"n{n}": [f"n{n:02d}/{page.name}.html" for page in contents.SIZE_PAGES] for n in (2, 8, 12)
}
GROUPS["sample"] = ["n04/index.html", "n06/gamma.html"]
#: These have every kind of page, and are also tried in the dark.
KINDS = "sample", "general", "n8"
#: One screen for each layout of the theme.
SCREENS = (320, 568), (720, 400), (960, 1300), (1220, 700)

ANSWERS = "n08/gamma.html#v-257", "n08/tables.html#p-24", "locate.html#p=(3,2,1)", "locate.html#p=x"

#: The link to a form's answer holds a question and no anchor; test_forms.py follows it.
SURVEY = """() => ({
  links: [...document.querySelectorAll("a[href]:not(.share a)")].map(
    (a) => new URL(a.getAttribute("href"), location).href),
  ids: [...document.querySelectorAll("[id]")].map((node) => node.id),
  text: [...document.querySelectorAll("article pre, article code")].reduce(
    (text, code) => text.replace(code.innerText, ""), document.querySelector("article").innerText),
  overflow: document.documentElement.scrollWidth - document.documentElement.clientWidth,
  figures: [...document.querySelectorAll("figure .view")].map((view) => {
    const svg = [...view.querySelectorAll("svg")].find((each) => each.checkVisibility());
    const size = svg.getBoundingClientRect().width / svg.viewBox.baseVal.width;
    return [svg.ariaLabel, view.closest(".graph") ? 1 : size];
  }),
  scrollBoxes: [...document.querySelectorAll("article :is(.view, .sheet)")].filter(
    (box) => box.scrollHeight > box.clientHeight + 1).length,
})"""


@cache
def anchors(path):
    return set(re.findall(r' id="([^"]+)"', path.read_text(encoding="utf-8")))


@pytest.mark.parametrize("group", sampled(GROUPS, "sample"))
def test_every_page_on_a_phone_and_wider_and_in_the_dark(
    group, visit, served, default_site, subtests
):
    page = visit("about:blank")
    for name in GROUPS[group]:
        with subtests.test(name):
            page.set_viewport_size({"width": 375, "height": 800})
            page.goto(served + name)
            assert_sound(page, served, default_site)
            assert not serious_violations(page)
            assert list(layout_problems(page, SCREENS)) == []
            if group in KINDS:
                assert not violations_in_the_dark(page)
                assert_light_ink(page)


def assert_sound(page, served, default_site):
    survey = page.evaluate(SURVEY)
    assert survey["overflow"] == 0
    assert len(survey["ids"]) == len(set(survey["ids"]))
    assert not re.search(r"\$|\\[a-z]|\w[_^]\{|--8<--|\{: |\| --|\]\(|\*|`", survey["text"])
    assert all(len(alt) > 20 and scale > 0.55 for alt, scale in survey["figures"])
    assert survey["scrollBoxes"] == 0
    for link in {link for link in survey["links"] if not link.startswith(("https://", "data:"))}:
        address, fragment = urldefrag(link)
        path = default_site / "html" / (address.removeprefix(served) or "index.html")
        assert address.startswith(served)
        assert path.is_file(), link
        assert not fragment or fragment in anchors(path), link


def assert_light_ink(page):
    inks = page.locator(".view text:not([data-state='current'] *)").evaluate_all(
        "all => all.map((text) => getComputedStyle(text).fill)"
    )
    assert all(max(map(int, re.findall(r"\d+", ink))) > 180 for ink in set(inks))


def test_a_dark_system_gets_the_dark_page_from_a_folder(visit):
    page = visit("index.html", color_scheme="dark")
    expect(page.locator("body")).to_have_attribute("data-md-color-scheme", "slate")
    assert not serious_violations(page)


@pytest.mark.parametrize("name", sampled(ANSWERS, *ANSWERS[::2]))
def test_answers_are_accessible_too(name, visit):
    page = visit(name, width=375)
    expect(page.locator(".panel dl, #answer p, .sheet :target").first).to_be_visible()
    assert not serious_violations(page)
    assert page.evaluate(SURVEY)["overflow"] == 0
    assert not violations_in_the_dark(page)


@pytest.mark.parametrize(
    ("part", "style"), [("td:nth-child(4)", "color: #bbb"), ("", "background: #333")]
)
def test_one_faint_cell_deep_in_a_table_is_found(part, style, visit):
    page = visit("n06/tables.html")
    spoilt = page.locator(f"tbody tr:nth-child(18) {part}").first
    spoilt.evaluate("(node, style) => (node.style = style)", style)
    assert [violation for violation, _ in serious_violations(page)] == ["color-contrast"]


def test_the_title_of_the_home_page_is_the_name_of_the_site(visit):
    assert (
        visit("index.html").title()
        == yaml.safe_load((ROOT / "mkdocs.yml").read_bytes())["site_name"]
    )


def test_404_under_a_sub_path(visit, served):
    page = visit(served + "no/such/page.html")
    page.get_by_role("link", name="Guide").click()
    assert urlsplit(page.url).path == "/atlas/guide.html"


def test_the_stand_in_for_a_worker_has_what_zensical_uses(visit):
    page = visit("references.html", search=True)
    heard = page.evaluate(
        """async (script) => {
          const frames = () => document.querySelectorAll("iframe").length;
          const worker = new Worker(script);
          worker.postMessage(21);
          const { data } = await new Promise((resolve) => (worker.onmessage = resolve));
          const running = frames();
          worker.terminate();
          return [data, running - frames()];
        }""",
        "data:text/javascript,self.onmessage = (event) => self.postMessage(2 * event.data)",
    )
    assert heard == [42, 1]


@pytest.mark.parametrize(
    ("width", "scripts"), sampled([(1366, True), (1366, False), (375, True)], (375, True))
)
def test_long_tables_keep_their_header_and_align_numbers(width, scripts, visit):
    for name, column in ("n12/tables.html", 2), ("n12/quotient.html", 6):
        page = visit(name, width=width, java_script_enabled=scripts)
        sheet = page.locator(".sheet.strings[role='region']").first
        sticking = page.locator(".pinned .strings").first if width == 375 else sheet
        head = sticking.locator("th").last
        assert head.bounding_box() == pytest.approx(sheet.locator("th").last.bounding_box(), abs=1)
        line = sheet.locator("tbody tr").nth(100)
        line.evaluate("line => line.cells[line.cells.length - 1].scrollIntoView()")
        expect(head).to_be_in_viewport(ratio=0.9)
        above, below = head.bounding_box(), line.locator("td").last.bounding_box()
        assert above["y"] == pytest.approx(48, abs=2)
        assert above["x"] == pytest.approx(below["x"], abs=1.5)
        expect(sheet.locator(f"td:nth-child({column})").first).to_have_css("text-align", "right")


def test_the_first_page_of_an_n_leads_with_facts_and_tree(visit):
    page = visit("n12/index.html", width=1366, height=768)
    expect(page.locator(".facts")).to_be_in_viewport(ratio=1)
    expect(page.locator(".opening svg")).to_be_in_viewport(ratio=1)
    table = page.get_by_role("region", name="The counts by weight").bounding_box()
    chart = page.locator(".charts figure").first.bounding_box()
    assert chart["x"] > table["x"] + table["width"]
    assert chart["y"] == pytest.approx(table["y"], abs=20)
    page.get_by_role("link", name="Vertex 2468aa").click()
    expect(page.locator("#v-2468aa.chosen")).to_be_in_viewport()


@pytest.mark.sweep
def test_links_between_sizes_follow_a_range_with_gaps(browser, gapped_site):
    with browser.new_context() as context:
        page = context.new_page()
        page.goto((gapped_site / "html/index.html").as_uri())
        page.get_by_role("link", name="Vertex 33").click()
        expect(page.locator("#v-33.chosen")).to_be_in_viewport()
        assert page.url.endswith("n07/lambda.html#v-33")
        expect(
            page.locator(".tools").first.get_by_role("link", name="Next: n = 13")
        ).to_be_visible()
        page.locator(".tools").first.get_by_role("link", name="Previous: n = 3").click()
        page.wait_for_url("**/n03/lambda.html*")
        page.goto((gapped_site / "html/n17/gamma.html").as_uri())
        expect(page.locator("article [rel='prev']")).to_have_count(1)
        expect(page.locator("article [rel='next']")).to_have_count(0)


def test_symbols_explain_themselves_on_touch(visit):
    symbol = visit("n09/tables.html", width=375).locator("th abbr").nth(1)
    symbol.tap()
    assert "least number of swaps" in symbol.evaluate(
        "node => getComputedStyle(node, '::before').content"
    )


def test_without_javascript(visit):
    page = visit("n09/gamma.html", width=375, java_script_enabled=False)
    expect(page.locator("svg text", has_text="÷4→2477")).to_be_visible()
    expect(page.locator("tbody tr")).to_have_count(9)
    page.locator("#v-2").click()
    expect(page.locator("tr:has(:target)")).to_contain_text("312")


def test_nothing_that_matters_is_out_of_sight_on_a_phone(visit):
    page = visit("guide.html", width=375, height=667)
    hidden = "node => node.scrollWidth - node.clientWidth"
    assert page.get_by_role("region", name="Examples of index strings").evaluate(hidden) <= 1
    assert page.locator(".formula").last.evaluate(hidden) == 0
    page.goto(page.url.replace("guide", "network"))
    expect(page.locator(".sideways")).to_be_visible()
    page.goto(page.url.replace("network", "columns"))
    lines = "all => Math.max(...all.map((name) => name.getClientRects().length))"
    assert page.locator(".sheet code").evaluate_all(lines) == 1
    page.goto(page.url.replace("columns", "n12/gamma"))
    assert page.locator(".on-screen").bounding_box()["height"] > 40
    page.goto(page.url.replace("n12/gamma.html", "locate.html#p=53214"))
    expect(page.locator("#answer li").nth(2)).to_be_in_viewport(ratio=1)


@pytest.mark.parametrize("width", [375, 1366])
def test_the_wiener_index_stays_on_one_line(width, visit):
    number = visit("n12/index.html", width=width).locator(".facts dd").last
    tops = """(dd) => {
      const range = document.createRange();
      range.setStart(dd, 0);
      range.setEndBefore(dd.querySelector("small"));
      return new Set([...range.getClientRects()].map((box) => Math.round(box.top))).size;
    }"""
    assert number.evaluate(tops) == 1


def test_the_legend_describes_what_the_boxes_show(visit):
    page = visit("n12/gamma.html", width=683)
    shown = page.locator(".legend li:visible")
    expect(shown.first).to_contain_text("Zoom in for its numbers")
    expect(shown.last).to_contain_text("The colours only tell threads apart")
    page.get_by_role("button", name="Actual size").click()
    expect(shown.first).to_contain_text("its size")


def test_the_navigation_is_within_reach(visit):
    page = visit("guide.html", width=1366, height=768)
    paper = page.locator(".md-nav--primary").get_by_role("link", name="The paper, redrawn")
    expect(paper).to_be_in_viewport(ratio=1)
    page.locator(".md-nav--primary").get_by_role("link", name="The pages of each n").click()
    page.wait_for_url("**/across.html")


@pytest.mark.parametrize("name", ["n09/index.html", "n09/lambda.html"])
def test_on_a_touch_phone_the_pages_of_an_n_are_on_the_first_screen(name, visit):
    page = visit(name, 375, 667)
    tabs = page.locator(".size-bar .tabs a")
    expect(tabs).to_have_count(1 + len(contents.SIZE_PAGES))
    for tab in tabs.all():
        expect(tab).to_be_in_viewport(ratio=1)
    page.locator(".size-bar").get_by_role("link", name="Threaded tree Γ₉").tap()
    page.wait_for_url("**/n09/gamma.html")


@pytest.mark.parametrize("width", [1366, 1920])
def test_the_tabs_of_an_n_keep_their_places(width, visit):
    pages = (visit(f"n09/{each.name}.html", width) for each in contents.SIZE_PAGES)
    tabs = [[tab.bounding_box() for tab in page.locator(".tabs a").all()] for page in pages]
    assert len(tabs[0]) == 7
    assert tabs == [tabs[0]] * len(tabs)


@pytest.mark.parametrize("name", ["n04/lambda", "n09/lambda", "n10/gamma", "n12/gamma"])
def test_a_tree_starts_in_the_upper_half_under_a_legend_of_its_letters(name, visit):
    page = visit(f"{name}.html", 1366 - 17, 768)  # less a scrollbar
    assert page.locator("#v-0").bounding_box()["y"] < 768 / 2
    for legend, drawing in zip(
        *(page.locator(part).all() for part in (".legend", ".graph .view")), strict=True
    ):
        has_letters = any(
            re.search("[a-z]", text) for text in drawing.locator("text").all_text_contents()
        )
        assert ("a = 10" in " ".join(legend.inner_text().split())) == has_letters


def test_back_clears_a_chosen_vertex(visit, local):
    page = visit("n06/index.html")
    page.get_by_role("link", name="Threaded tree Γ₆").click()
    for name in "3", "35":
        page.locator(f"#v-{name}").click()
    page.locator(".panel").get_by_role("link", name="255").click()
    expect(page.locator(".chosen")).to_have_id("v-255")
    page.go_back()
    expect(page.locator(".chosen")).to_have_id("v-35")
    page.go_back()
    expect(page.locator(".chosen, .lit, .panel .facts")).to_have_count(0)
    assert page.url == f"{local}n06/gamma.html"
    page.go_back()
    assert page.url == f"{local}n06/index.html"


def test_a_tree_page_has_one_way_to_the_next_n_and_downloads_its_tikz(visit, served):
    page = visit(served + "n06/gamma.html")
    expect(page.locator("article").get_by_role("link", name="Next: n = 7")).to_have_count(1)
    with page.expect_download() as download:
        page.get_by_role("link", name="TikZ", exact=True).click()
    assert download.value.suggested_filename == "gamma-6.tex"


def test_a_published_site_cites_its_address_and_names_the_n_that_it_has(browser, default_site):
    def from_the_folder(route):
        file = default_site / "html" / route.request.url.removeprefix(root).partition("?")[0]
        if file.name == "cite.html":  # as it is without --site-url
            route.fulfill(
                body=re.sub(r"  howpublished = ..url.*\n", "", file.read_text()),
                content_type="text/html",
            )
        else:
            route.fulfill(path=file if file.is_file() else default_site / "html/404.html")

    root = "https://atlas.example/atlas/"
    with browser.new_context(offline=True) as context:
        context.route("**", from_the_folder)
        page = context.new_page()
        page.goto(f"{root}cite.html")
        expect(page.locator("article pre").last).to_contain_text(
            rf"howpublished = {{\url{{{root}}}}}, }}"
        )
        page.goto(f"{root}n13/gamma.html")
        expect(page.locator("article")).to_contain_text("no pages for n = 13. It has n = 2, 3, 4")
        page.locator("article").get_by_role("link", name="12").click()
        expect(page).to_have_url(f"{root}n12/index.html")
