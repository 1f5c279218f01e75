import re

import pytest
from playwright.sync_api import expect

import generator
from generator.figures.layout import graph_scene
from generator.stargraph.notation import compact
from tests.support import sampled

LAPTOP = {"width": 1366, "height": 768}
PHONE = {"width": 375, "height": 667}
SCREENS = [
    pytest.param(LAPTOP, id="laptop", marks=pytest.mark.sweep),
    pytest.param(PHONE, id="phone"),
]


def lit(page):
    return set(page.eval_on_selector_all(".lit", "all => all.map(link => link.id.slice(2))"))


def test_from_a_vertex_to_its_line_and_back(visit):
    page = visit("n11/lambda.html")
    page.locator("#v-2468aa").click()
    assert len(lit(page)) == 16
    assert page.url.endswith("#v-2468aa")
    page.get_by_role("link", name="Its line in P").click()
    expect(page.locator("#p-2468aa")).to_be_in_viewport()
    expect(page.locator("th").first).to_be_in_viewport()
    page.locator("table").nth(1).get_by_role("link", name="258", exact=True).click()
    expect(page.locator("#v-258.chosen")).to_be_in_viewport()


def test_following_a_thread(visit):
    page = visit("n09/gamma.html#v-57")
    expect(page.locator(".followed")).to_have_attribute("data-head", "277")
    page.locator(".panel").get_by_role("link", name="277").click()
    expect(page.locator("#v-277.chosen")).to_be_in_viewport()
    expect(page.locator(".panel")).to_contain_text("Thread from57")


def test_keyboard(visit):
    page = visit("n06/gamma.html")
    page.locator(".graph .view").focus()
    for key in "Tab", "ArrowRight", "ArrowRight", "ArrowDown", "ArrowRight", "Enter":
        page.keyboard.press(key)
    assert lit(page) == {"0", "1", "2", "22", "23"}
    page.keyboard.press("Escape")
    assert not lit(page)


def test_touch_on_a_pruned_away_vertex(visit):
    page = visit("n06/lambda.html", width=375)
    page.locator("#u-355").tap()
    expect(page.locator(".panel dl")).to_contain_text("142365")
    link = page.get_by_role("link", name="Its line in P")
    expect(link).to_have_attribute("href", re.compile("#p-255$"))


def scale(page):
    return page.locator(".view svg").first.evaluate(
        "svg => svg.getBoundingClientRect().width / svg.viewBox.baseVal.width"
    )


def middle(locator):
    box = locator.bounding_box()
    return box["x"] + box["width"] / 2, box["y"] + box["height"] / 2


def uncovered(page, locator):
    """Whether all of something lies between the tools and the facts of the first drawing."""
    box, tools = locator.bounding_box(), page.locator(".tools").first.bounding_box()
    panel, window = page.locator(".panel").first.bounding_box(), page.viewport_size
    bottom = min(panel["y"], window["height"])
    return (
        tools["y"] + tools["height"] - 1 <= box["y"] <= bottom - box["height"] + 1
        and 0 <= box["x"] <= window["width"] - box["width"]
    )


@pytest.mark.parametrize("scripts", [True, False])
def test_on_a_laptop_a_tree_is_whole_across_and_readable(scripts, visit):
    page = visit("n12/gamma.html", **LAPTOP, java_script_enabled=scripts)
    assert page.locator(".view").first.evaluate("view => view.scrollWidth - view.clientWidth") == 0
    assert 12 * scale(page) >= (10 if scripts else 9)
    expect(page.locator(".view text", has_text="0, 1").first).to_be_visible()


@pytest.mark.parametrize("screen", SCREENS)
def test_zoom_runs_from_the_whole_tree_to_actual_size(screen, visit):
    page = visit("n12/gamma.html#v-57", **screen)
    counts, names = page.locator(".view text", has_text="8, 332640"), page.locator(".view .names *")
    page.get_by_role("button", name="Whole drawing").click()
    assert uncovered(page, page.locator(".view svg"))
    expect(page.get_by_role("button", name="Zoom out")).to_be_disabled()
    seen = []
    while scale(page) < 0.99:
        seen.append((counts.first.is_visible(), names.count()))
        page.get_by_role("button", name="Zoom in").click()
        assert uncovered(page, page.locator("#v-57"))
    assert scale(page) == pytest.approx(1, abs=0.001)
    assert seen[0] == (False, 0)
    assert (False, 195) in seen
    assert seen[-1] == (True, 0)


@pytest.mark.parametrize("screen", SCREENS)
def test_the_overview_is_right_before_the_first_scroll(screen, visit):
    page = visit("n12/gamma.html", **screen)
    at_first = page.locator(".on-screen").bounding_box()
    page.evaluate("dispatchEvent(new Event('scroll'))")
    assert page.locator(".on-screen").bounding_box() == pytest.approx(at_first, abs=1)


@pytest.mark.parametrize("screen", SCREENS)
def test_the_overview_marks_the_place_and_leads_elsewhere(screen, visit):
    page = visit("n12/gamma.html#v-257", **screen)
    overview = page.locator(".overview")
    assert uncovered(page, overview)
    scene, frame = graph_scene("gamma", 12), overview.bounding_box()
    boxes = {compact(box.string): box.rect for box in scene.boxes}

    def place(name):
        x, y = boxes[name].x / scene.width, boxes[name].y / scene.height
        return frame["x"] + x * frame["width"], frame["y"] + y * frame["height"]

    def marked_on_screen(name):
        (x, y), mark = place(name), page.locator(".on-screen").bounding_box()
        return 0 < x - mark["x"] < mark["width"] and 0 < y - mark["y"] < mark["height"]

    assert middle(page.locator(".marker")) == pytest.approx(place("257"), abs=1)
    assert marked_on_screen("257")
    assert not marked_on_screen("36b")
    (page.touchscreen.tap if screen is PHONE else page.mouse.click)(*place("36b"))
    expect(page.locator("#v-36b")).to_be_in_viewport(ratio=0.99)
    assert marked_on_screen("36b")
    expect(page.locator(".panel dl")).to_be_in_viewport(ratio=0.99)


@pytest.mark.parametrize("screen", SCREENS)
def test_a_link_centres_even_the_last_vertex(screen, visit):
    page = visit("n12/lambda.html#v-2468aa", **screen)
    tools, panel = page.locator(".tools").first, page.locator(".panel").first
    centre = (
        tools.bounding_box()["y"] + tools.bounding_box()["height"] + panel.bounding_box()["y"]
    ) / 2
    assert middle(page.locator("#v-2468aa"))[1] == pytest.approx(centre, abs=4)
    expect(page.locator("#v-2468aa")).to_be_in_viewport(ratio=0.99)
    expect(page.locator(".overview").first).to_be_in_viewport(ratio=0.99)
    expect(panel).to_be_in_viewport(ratio=0.99)


def test_a_small_drawing_uses_its_room(visit):
    page = visit("n06/quotient.html", **LAPTOP)
    drawing, frame = page.locator(".view svg"), page.locator(".graph")
    assert scale(page) >= 1
    assert middle(drawing)[0] == pytest.approx(middle(frame)[0], abs=1)
    assert drawing.bounding_box()["width"] > frame.bounding_box()["width"] / 2
    expect(page.locator(".overview")).to_be_hidden()
    page.get_by_role("button", name="Zoom in").click()
    expect(page.locator(".overview")).to_be_visible()


def test_dragging_pans_and_chooses_nothing(visit):
    page = visit("n12/gamma.html")
    page.get_by_role("button", name="Actual size").click()
    page.locator("#v-3").hover()
    x, y = middle(page.locator("#v-3"))
    page.mouse.down()
    page.mouse.move(x - 120, y - 80, steps=5)
    page.mouse.up()
    assert middle(page.locator("#v-3")) == pytest.approx((x - 120, y - 80), abs=2)
    assert not lit(page)


def test_finding_a_box(visit):
    page = visit("n11/gamma.html", **PHONE)
    field, message = page.get_by_role("textbox", name="Find a box"), page.locator(".finder p")
    for text, name, said in [
        ("2468AA", "2468aa", ""),
        (" 2, 4, 10 ", "24a", ""),
        ("0", "0", ""),
        ("357", "257", "Pruning drops 357"),
        ("53214", "24", "in the class 24"),
        ("(1 11)(2 3 4)", "34", "in the class 34"),
        ("array([1, 0,\n 2])", "1", "in the class 1"),
        ("(3, 2, 1)", None, "a cycle or a list of images"),
        ("2b", None, "first appears at n = 12"),
        ("(1 12)", None, "needs n = 12"),
        ("1 1 2", None, "repeated"),
        ("752", None, "no index string"),
        ("0", "0", ""),
        ("", None, ""),
        ("<img src=x>", None, "Not found"),
    ]:
        field.fill(text)
        field.press("Enter")
        expect(message).to_contain_text(said)
        if name:
            assert uncovered(page, page.locator(f"#v-{name}.chosen"))
        else:
            expect(page.locator(".chosen, .panel dl")).to_have_count(0)
    expect(page.locator(".finder img")).to_have_count(0)


def test_the_same_view_of_another_n(visit, served):
    page = visit(served + "n07/lambda.html#u-355")
    page.locator(".tools").last.get_by_role("link", name="Previous: n = 6").click()
    page.wait_for_url("**/n06/lambda.html#u-355")
    expect(page.locator("#u-355.chosen")).to_be_in_viewport()
    page.locator(".tools").last.get_by_role("link", name="Previous: n = 5").click()
    page.wait_for_url("**/n05/lambda.html#unpruned")
    page.locator(".size-bar").get_by_role("link", name="Tables").click()
    page.wait_for_url("**/n05/tables.html")
    page.evaluate("location.hash = 'p-24'")
    expect(page.get_by_role("link", name="Next: n = 6")).to_have_attribute(
        "href", served + "n06/tables.html#p-24"
    )
    previous = page.get_by_role("link", name="Previous: n = 4")
    expect(previous).to_have_attribute("href", served + "n04/tables.html")


@pytest.mark.parametrize("n", sampled([7, 12], 7))
def test_the_facts_of_every_vertex_match_the_library(n, visit):
    page = visit(f"n{n:02}/lambda.html")
    shown = page.evaluate(
        """() => [...document.querySelectorAll("[id^='u-']")].map((link) => {
          link.dispatchEvent(new MouseEvent("click", { bubbles: true, cancelable: true }));
          return [...document.querySelectorAll(".panel dd")].map((fact) => fact.textContent);
        })"""
    )
    facts = {name: rest for name, _, *rest in shown}
    for index, labels in generator.unpruned_tree(n).nodes.items():
        weight, size, sigma, _, paths, product = facts.pop(compact(index))
        assert [weight, size, paths] == [
            str(labels[key]) for key in ("weight", "cardinality", "shortest_paths")
        ]
        assert sigma == compact(labels["sigma"])
        assert product.split()[1:-2] == [arc.label for arc in generator.path_from_root(index, n)]
    assert not facts


def test_real_text_stays_inside_its_box(visit):
    margins = visit("n12/gamma.html").evaluate(
        """() => {
          const boxes = [...document.querySelectorAll(".vertices rect")].map((r) => r.getBBox());
          return [...document.querySelectorAll(".view text[font-size='12px']")].map((text) => {
            const { x, y, width, height } = text.getBBox();
            return Math.max(...boxes.map((b) => Math.min(
              x - b.x, y - b.y, b.x + b.width - x - width, b.y + b.height - y - height)));
          });
        }"""
    )
    assert len(margins) == 3 * 195
    assert min(margins) > 0
