import re

import pytest
from playwright.sync_api import expect

import generator
from generator.stargraph.notation import compact


def lit(page):
    return set(page.eval_on_selector_all(".lit", "all => all.map(link => link.id.slice(2))"))


def test_from_a_vertex_to_its_line_and_back(visit):
    page = visit("n11/lambda.html")
    page.locator("#v-2468aa").click()
    expect(page.locator(".panel").first).to_contain_text(
        "1 ×10 ×9 ÷2 ×8 ×7 ÷4 ×6 ×5 ÷6 ×4 ×3 ÷8 ×2 ×1 ÷10 = 945"
    )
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
    page = visit("n06/lambda.html", width=375, has_touch=True)
    page.locator("#u-355").tap()
    expect(page.locator(".panel dl")).to_contain_text("142365")
    link = page.get_by_role("link", name="Its line in P")
    expect(link).to_have_attribute("href", re.compile("#p-255$"))


def test_zoom_and_drag(visit):
    page = visit("n12/gamma.html")
    view, svg = page.locator(".view"), page.locator(".view svg")
    width = svg.bounding_box()["width"]
    page.get_by_role("button", name="Zoom in").click()
    assert svg.bounding_box()["width"] == pytest.approx(1.5 * width, abs=1)
    view.evaluate("view => view.scrollTo(0, 0)")
    page.locator("#v-3").hover()
    page.mouse.down()
    box = page.locator("#v-3").bounding_box()
    page.mouse.move(box["x"] - 150, box["y"] + 20, steps=5)
    page.mouse.up()
    assert view.evaluate("view => view.scrollLeft") > 100
    assert not lit(page)


def test_the_facts_of_every_vertex_match_the_library(visit):
    page = visit("n12/lambda.html")
    shown = page.evaluate(
        """() => [...document.querySelectorAll("[id^='u-']")].map((link) => {
          link.dispatchEvent(new MouseEvent("click", { bubbles: true, cancelable: true }));
          return [...document.querySelectorAll(".panel dd")].map((fact) => fact.textContent);
        })"""
    )
    facts = {name: rest for name, _, *rest in shown}
    for index, labels in generator.unpruned_tree(12).nodes.items():
        weight, size, sigma, _, paths, product = facts.pop(compact(index))
        assert [weight, size, paths] == [
            str(labels[key]) for key in ("weight", "cardinality", "shortest_paths")
        ]
        assert sigma == compact(labels["sigma"])
        assert product.split()[1:-2] == [arc.label for arc in generator.path_from_root(index, 12)]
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
