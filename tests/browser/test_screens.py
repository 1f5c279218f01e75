"""Every width from 320 to 1920 px, upright and on its side, and what zoom leaves of a laptop's."""

import io

import pytest
from PIL import Image
from playwright.sync_api import expect

from tests.browser.screens import layout_problems, sticking_parts
from tests.support import sampled

#: Each side of each width at which a style changes, and some between.
WIDTHS = 320, 375, 480, 544, 600, 719, 720, 768, 820, 900, 959, 960, 1024, 1219, 1220, 1366, 1920
SCREENS = [(w, round(w * shape)) for w in WIDTHS for shape in (1.4, 0.56) if w * shape < 1500]
ZOOMED = {"200 %": (683, 330), "400 %": (341, 165)}

#: The pages with controls or a layout of their own, each with its answer open.
LAYOUTS = [
    *("index.html", "guide.html", "locate.html#p=53214&to=21345", "large-n.html#n=30&weight=31"),
    "network.html#start=53214&goal=12345&failed=43215",
    *("algorithms.html#n=9&step=25", "n09/index.html", "n09/gamma.html#v-57", "n06/quotient.html"),
]


@pytest.mark.parametrize("name", sampled(LAYOUTS, "index.html"))
def test_no_control_is_covered_and_no_page_scrolls_sideways(name, visit):
    assert list(layout_problems(visit(name, reduced_motion="reduce"), SCREENS)) == []


def test_a_covered_control_is_found(visit):
    page = visit("index.html")
    page.add_style_tag(content=".tiles { font-size: 4rem !important }")
    assert "covered" in next(layout_problems(page, [(800, 600)]))


@pytest.mark.parametrize("scheme", ["light", "dark"])
def test_whatever_sticks_is_opaque(scheme, visit):
    tables = visit("n07/tables.html", width=375, color_scheme=scheme)
    expect(tables.locator(".sheet.keyed").first).to_be_visible()
    tree = visit("n07/gamma.html#v-35", color_scheme=scheme)
    expect(tree.locator(".panel .facts")).to_be_visible()
    (in_tables, wrong), (in_tree, also_wrong) = sticking_parts(tables), sticking_parts(tree)
    assert wrong == also_wrong == set()
    assert {"td", "th", "thead", "pinned", "tools", "panel"} <= set(
        " ".join(in_tables | in_tree).split()
    )
    tables.add_style_tag(content=".sheet.keyed td:first-child { background: none }")
    assert "td" in sticking_parts(tables)[1]


FOCUS_IS_SEEN = """async () => {
  await new Promise(requestAnimationFrame);
  const focused = document.activeElement; // the theme's switch of colours shows it on its label
  const node = focused.matches(".md-option") ? focused.nextElementSibling : focused;
  if (node === document.body) return "";
  const seen = [...node.getClientRects()].some(({ left, right, top, bottom }) => {
    const [x, y] = [Math.max(left, 0), Math.max(top, 0)];
    const [width, height] = [Math.min(right, innerWidth) - x, Math.min(bottom, innerHeight) - y];
    return [0.1, 0.5, 0.9].some((share) => {
      const above = document.elementFromPoint(x + width / 2, y + height * share);
      return width > 0 && height > 0 && node.contains(above);
    });
  });
  return seen ? "" : node.outerHTML.slice(0, 120);
}"""
TABBED = [(name, zoom) for name in (*LAYOUTS, "n07/tables.html") for zoom in ZOOMED]


@pytest.mark.parametrize(("name", "zoom"), sampled(TABBED, ("n09/gamma.html#v-57", "200 %")))
def test_tab_reaches_nothing_that_is_out_of_sight(name, zoom, visit):
    page = visit(name, *ZOOMED[zoom], reduced_motion="reduce")
    page.add_style_tag(content="* { transition: none !important }")
    page.locator(".md-skip").focus()
    hidden = []
    for key in ["Tab"] * 24 + ["Shift+Tab"] * 20:
        page.keyboard.press(key)
        hidden += filter(None, [page.evaluate(FOCUS_IS_SEEN)])
    assert hidden == []


def test_the_drawer_opens_and_closes_by_keyboard(visit):
    page = visit("guide.html", *ZOOMED["200 %"])
    link = page.locator(".md-nav--primary").get_by_role("link", name="Home")
    page.get_by_role("button", name="Navigation").press("Enter")
    expect(link).to_be_focused()
    expect(link).to_be_in_viewport()
    page.keyboard.press("Escape")
    expect(link).to_be_hidden()


IS_UNCOVERED_IN_THE_DRAWER = """() => {
  const node = document.activeElement, { x, y, width, height } = node.getBoundingClientRect();
  const onTop = document.elementFromPoint(x + width / 2, y + height / 2);
  return node.closest(".md-nav--primary") && node.contains(onTop);
}"""


@pytest.mark.parametrize("width", [375, 1100])
def test_the_keyboard_reaches_each_section_of_the_drawer_and_nothing_that_is_covered(width, visit):
    page = visit("n09/gamma.html", width, 800, reduced_motion="reduce")
    focused = page.locator(":focus")

    def tab_to(words, key="Tab"):
        for _ in range(30):
            page.wait_for_function(IS_UNCOVERED_IN_THE_DRAWER)
            if " ".join(focused.inner_text().split()) == words:
                return
            page.keyboard.press(key)
        pytest.fail(f"no stop at {words}")

    page.get_by_role("button", name="Navigation").press("Enter")
    for title in "n = 9", "The pages of each n", "The atlas":
        tab_to(title, "Shift+Tab")
        page.keyboard.press("Enter")
        if title != "The atlas":  # the focus is back on the label that opens this list
            page.keyboard.press("Shift+Tab")
    for section, link in [
        ("The atlas", "The pages of each n"),
        ("Evidence", "Verification"),
        ("Using the atlas", "Index"),
        ("Beyond the paper", "Shuffling"),
    ]:
        tab_to(section)
        page.keyboard.press("Enter")
        tab_to(link)
        tab_to(section, "Shift+Tab")
        page.keyboard.press("Enter")


def test_turning_a_phone_keeps_the_chosen_vertex_in_view(visit):
    page = visit("n12/gamma.html#v-2588", 375, 667)
    for width, height in (375, 667), (667, 375), (375, 667):
        page.set_viewport_size({"width": width, "height": height})
        page.wait_for_function(
            """() => {
              const box = document.getElementById("v-2588");
              const { x, y, width, height } = box.getBoundingClientRect();
              return box.contains(document.elementFromPoint(x + width / 2, y + height / 2));
            }"""
        )


@pytest.mark.parametrize(
    ("anchor", "said"), [("v-355", "Pruning drops 355"), ("v-2a", "first appears at n = 11")]
)
def test_the_address_of_a_box_that_is_not_there_is_explained(anchor, said, visit):
    page = visit(f"n09/gamma.html#{anchor}", 375, 667)
    expect(page.locator(".finder p")).to_contain_text(said)
    expect(page.locator(".finder p")).to_be_in_viewport()


@pytest.mark.parametrize("address", ["columns.html", "notes.html"])
def test_on_a_phone_a_meaning_has_the_width_of_its_table(address, visit):
    meaning = visit(address, 375, 667).locator(".stacking td:last-child").first
    assert meaning.bounding_box()["width"] > 300


def test_in_the_dark_the_copy_button_can_be_seen(visit):
    button = visit("code.html", color_scheme="dark").locator(".md-code__button").first
    with Image.open(io.BytesIO(button.screenshot())) as image:
        darkest, lightest = image.convert("L").getextrema()
    assert lightest - darkest > 100


def test_at_400_percent_the_chosen_box_is_not_behind_its_facts(visit):
    page = visit("n09/gamma.html#v-57", *ZOOMED["400 %"])
    expect(page.locator(".panel dl")).to_be_in_viewport()
    box, panel = page.locator("#v-57").bounding_box(), page.locator(".panel").bounding_box()
    assert 0 <= box["y"] < panel["y"] - box["height"]
    assert panel["y"] > 0.6 * page.viewport_size["height"]


def test_on_a_phone_the_overview_is_broad_and_gone_when_the_tree_is_whole(visit):
    page = visit("n12/gamma.html", width=375, height=667)
    assert page.locator(".overview").bounding_box()["width"] >= 60
    page.get_by_role("button", name="Whole drawing").click()
    expect(page.locator(".overview")).to_be_hidden()


def test_with_forced_colours_the_legend_tells_the_arcs_apart(visit):
    arrows = visit("n06/quotient.html", forced_colors="active").locator(".legend .arrow").all()
    looks = "node => [getComputedStyle(node).backgroundImage, node.offsetHeight].join()"
    assert len({arrow.evaluate(looks) for arrow in arrows}) == len(arrows) == 4
    assert all("gradient" in arrow.evaluate(looks) for arrow in arrows)


def test_the_folded_picture_keeps_the_colours_of_the_classes(visit):
    colours = """(svg) => Object.fromEntries([...svg.querySelectorAll("text")].map((text) => {
      text.scrollIntoView({ block: "center" });
      const { x, y, width, height } = text.getBoundingClientRect();
      const under = document.elementsFromPoint(x + width / 2, y + height / 2);
      return [`${text.textContent} ${getComputedStyle(text).fontWeight}`,
        under.find((node) => ["path", "rect"].includes(node.tagName))?.getAttribute("fill")];
    }))"""
    pictures = visit("index.html").locator(".puzzle svg, .view > svg[aria-label*=folded]")
    whole, folded = (picture.evaluate(colours) for picture in pictures.all())
    names = "0", "1", "2", "3", "22", "23", "33"
    assert [folded[f"{name} 700"] for name in names] == [whole[f"{name} 400"] for name in names]
    assert len({folded[f"{name} 700"] for name in names}) == 7
