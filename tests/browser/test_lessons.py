import re
from collections import deque
from functools import cache
from itertools import pairwise

import pytest
from playwright.sync_api import expect


def swapped(order, place):
    entries = list(order)
    entries[0], entries[place] = entries[place], entries[0]
    return "".join(entries)


@cache
def distances():
    found, waiting = {"1234": 0}, deque(["1234"])
    while waiting:
        order = waiting.popleft()
        for other in (swapped(order, place) for place in range(1, 4)):
            if other not in found:
                found[other] = found[order] + 1
                waiting.append(other)
    return found


def order_of(page):
    return "".join(page.locator(".puzzle .tile").all_text_contents())


def states(within, selector=".boxes [data-state]"):
    pairs = within.locator(selector).evaluate_all(
        "all => all.map(({ dataset }) => [dataset.key, dataset.state])"
    )
    return {state: {key for key, its in pairs if its == state} for _, state in pairs}


def test_the_puzzle_is_right_about_every_order(visit):
    page = visit("index.html", width=1366, height=768, reduced_motion="reduce")
    page.locator("#puzzle").evaluate("puzzle => puzzle.scrollIntoView({ block: 'center' })")
    expect(page.locator(".puzzle .tiles")).to_be_in_viewport(ratio=1)
    expect(page.locator(".puzzle svg")).to_be_in_viewport(ratio=1)
    shown = page.evaluate(
        """() => {
          const live = document.querySelector(".puzzle");
          const tiles = [...puzzle.querySelectorAll(".tile")];
          const press = (name) => live.querySelector(`[name=${name}]`).click();
          const order = () => tiles.map((tile) => tile.textContent).join("");
          const shown = {};
          (function explore() {
            const here = order();
            if (here in shown) return;
            const lit = live.querySelector("[data-state=current]").dataset.key;
            shown[here] = [live.querySelector(".reading strong").textContent, lit];
            press("best");
            shown[here].push(order());
            if (order() !== here) press("undo");
            for (const tile of tiles.slice(1)) tile.click(), explore(), press("undo");
          })();
          return shown;
        }"""
    )
    assert set(shown) == set(distances())
    for order, (distance, lit, after_best) in shown.items():
        assert distance == str(distances()[order] or "Sorted")
        assert lit == order
        assert distances()[after_best] == max(0, distances()[order] - 1)
    assert order_of(page) == "4321"
    assert page.evaluate("document.querySelector('.puzzle').getAnimations({ subtree: true })") == []


def test_the_puzzle_by_touch_and_by_keyboard(visit):
    page = visit("index.html", width=375)
    page.locator(".puzzle .tile").nth(3).tap()
    assert order_of(page) == "1324"
    expect(page.locator(".reading")).to_contain_text("took you closer")
    assert states(page, ".puzzle [data-state]") == {
        "seen": {"4321"},
        "taken": {"1324-4321"},
        "current": {"1324"},
    }
    page.get_by_role("button", name="Swap 3, at position 2, with 1").focus()
    page.keyboard.press("ArrowRight")
    page.keyboard.press("Enter")
    assert order_of(page) == "2314"
    page.get_by_role("button", name="Shuffle").tap()
    start = order_of(page)
    assert states(page, ".puzzle [data-state]") == {"current": {start}}
    expect(page.locator(".reading")).to_contain_text("No swap made yet")
    expect(page.get_by_role("button", name="Undo")).to_be_disabled()
    for _ in range(distances()[start]):
        page.get_by_role("button", name="Best move").press("Space")
    expect(page.locator(".reading")).to_contain_text("no route is shorter")


def test_the_map_of_the_puzzle_is_the_star_graph(visit):
    page = visit("index.html")
    keys = page.locator(".puzzle .wires [data-key]").evaluate_all(
        "all => all.map((g) => g.dataset.key)"
    )
    assert {frozenset(key.split("-")) for key in keys} == {
        frozenset([order, swapped(order, place)]) for order in distances() for place in (1, 2, 3)
    }


def test_the_tree_of_the_home_page_leads_to_its_vertices(visit):
    page = visit("index.html", width=375, java_script_enabled=False)
    text = page.locator(".with-legend text", has_text="1423")
    text.scroll_into_view_if_needed()
    box = text.bounding_box()
    page.mouse.click(box["x"] + box["width"] / 2, box["y"] + box["height"] / 2)
    page.wait_for_url("**/n04/lambda.html#v-33")


@pytest.mark.parametrize(("width", "height"), [(1366, 768), (375, 667)])
def test_the_home_page_opens_with_the_paper_its_trees_and_the_choice_of_n(width, height, visit):
    page = visit("index.html", width, height)
    titles = page.locator(".view text:visible", has_text=re.compile("^(unpruned|pruned|threaded)"))
    expect(titles).to_have_text(["unpruned", "pruned: Λ₆", "threaded: Γ₆"])
    for title in titles.all()[: 1 if width < 400 else 3]:
        expect(title).to_be_in_viewport(ratio=1)
        assert title.bounding_box()["height"] >= 12
    for name in "See it step by step", "threaded distance trees and E-sets", "n = 2", "n = 12":
        expect(page.locator("article").get_by_role("link", name=name)).to_be_in_viewport(ratio=1)


def test_st4_is_drawn_once_and_without_scripts_shows_a_shortest_route(visit):
    page = visit("index.html", java_script_enabled=False)
    expect(page.locator("svg", has_text="2143")).to_have_count(1)
    expect(page.locator(".desk")).to_be_hidden()
    orders = re.findall(r"\d{4}", page.inner_text(".at-rest"))
    assert [distances()[order] for order in orders] == [4, 3, 2, 1, 0]
    assert all(after in (swapped(one, k) for k in (1, 2, 3)) for one, after in pairwise(orders))
    assert states(page, ".puzzle [data-state]") == {
        "current": {orders[0]},
        "seen": set(orders[1:]),
        "taken": {f"{after}-{one}" for one, after in pairwise(orders)},
    }
