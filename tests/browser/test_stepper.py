"""The page on the algorithms, as a lecturer steps through it."""

import re
from collections import Counter
from itertools import accumulate, pairwise
from math import factorial

import pytest
from playwright.sync_api import expect

from generator.audit import published
from generator.audit.files import expected
from generator.audit.files.representatives import bracketed, cycles
from generator.stargraph.notation import compact, from_compact
from tests import brute, truth
from tests.browser.test_lessons import states
from tests.pages.test_sentences import worked_sums
from tests.support import sampled

#: Presses Next to the end, and gives what is on the screen at each step.
WALK = """() => {
  const board = document.querySelector(".board"), next = document.querySelector("[name=next]");
  const shown = (selector, part = board) =>
    [...part.querySelectorAll(selector)].filter((node) => node.getBoundingClientRect().width);
  const text = (node) => node.textContent.replace(/\\s+/g, " ").trim();
  const isInside = (node, { left, top, right, bottom }) => {
    const box = node.getBoundingClientRect();
    return box.left >= left && box.top >= top && box.right <= right && box.bottom <= bottom;
  };
  const steps = [];
  for (;;) {
    const view = board.querySelector(".view").getBoundingClientRect();
    const screen = { left: 0, top: 0, right: document.body.clientWidth, bottom: innerHeight };
    const boxes = shown("svg:not(.lower) .boxes > g");
    const isSeen = ({ dataset }) => shown(`.boxes [data-key="${dataset.key}"]`).some((box) =>
      isInside(box, view) && isInside(box, box.ownerSVGElement.getBoundingClientRect()));
    const lit = (state) => boxes.filter((box) => box.dataset.state === state);
    const names = (some) => some.map((box) => text(box.querySelector("text")));
    steps.push({
      chapter: text(document.querySelector(".chapters [aria-pressed=true]")),
      sentence: text(shown(".sentence")[0]),
      boxes: boxes.map((box) => [...box.querySelectorAll("text")].map(text)),
      current: names(lit("current")), earlier: names(lit("earlier")), cut: names(lit("cut")),
      dropped: names(lit("dropped")),
      threads: shown("svg:not(.lower) .wires[stroke-dasharray] > g").map((g) => g.dataset.key),
      sums: shown("text[data-key]").map(text),
      members: shown(".member:not(.heads) > *").map(text),
      line: shown(".written dd").map(text),
      noted: shown(".noted span").map(text),
      products: shown(".product").map((line) => [...line.children].slice(0, 2).map(text)),
      offScreen: shown(".view, .key, .told > *, .desk button", board.parentNode)
        .filter((node) => !isInside(node, screen)).map(text),
      outOfView: names([...lit("current"), ...lit("earlier")].filter((box) => !isSeen(box))),
      colours: [...new Set(boxes.map((box) => box.dataset.state))].filter(Boolean),
      key: shown(".key [data-state]").map((sample) => sample.dataset.state),
      type: 12 * shown("svg")[0].getScreenCTM().a,
    });
    if (next.ariaDisabled === "true") return steps;
    next.click();
  }
}"""


def walk(visit, n, *screen):
    """Headless Chromium has no scrollbar, so a margin takes the room of one."""
    page = visit(f"algorithms.html#n={n}", *screen, reduced_motion="reduce")
    page.add_style_tag(content="body { margin-right: 17px; }")
    return page.evaluate(WALK)


def members(step):
    """Each permutation beside the picture, with the name of its box and its cycles."""
    cells = step["members"]
    return [
        (name, from_compact(entries), written.replace(") (", ")("))
        for name, entries, written in zip(cells[::3], cells[1::3], cells[2::3], strict=True)
    ]


def class_of(name):
    """The sorted string of a box, by sorting its closed cycles."""
    *closed, last = (b - a for a, b in pairwise((0, *from_compact(name))))
    return tuple(accumulate([*sorted(closed), last]))


@pytest.mark.parametrize("n", range(6, 10))
def test_every_step_is_true_of_the_graph(n, visit):
    steps = walk(visit, n)
    classes = {
        line["index"].replace(" ", ""): line for line in expected.vertices(truth.facts(n)).lines
    }
    assert list(dict.fromkeys(step["chapter"] for step in steps)) == [
        *("Grow", "Prune", "Thread", "Count")
    ]
    for step in steps:
        assert set(step["key"]) == set(step["colours"]) - {"faint"}
        shown = members(step)
        for name, entries, written in shown:
            assert sorted(entries) == list(range(1, n + 1))
            assert brute.index_of(entries) == class_of(name)
            assert written == (bracketed(cycles(entries)) or "sorted")
        if shown and not step["cut"]:
            *sources, result = (entries for _, entries, _ in shown)
            assert set(sources) <= set(brute.neighbours(result))
            if divisor := re.match(r"Divide by (\d+)", step["sentence"]):
                assert len(set(sources)) == int(divisor[1])
        for name, factors in step["products"]:
            ((_, value, stated),) = worked_sums(factors)
            assert value == stated == classes[name]["cardinality"]
        for _, value, stated in worked_sums(step["sentence"]):
            assert value == stated

    (grown,) = (step for step in steps if step["cut"] and not step["line"])
    assert class_of(*grown["cut"]) == from_compact(*grown["earlier"])
    cuts = [step for step in steps if step["cut"] and step["line"]]
    last_visit = [step for step in steps if step["line"]][-1]
    standing = {name for (name,) in last_visit["boxes"]} - set(last_visit["dropped"])
    assert standing == classes.keys()
    assert Counter(name for step in cuts for name in step["cut"]) == Counter(last_visit["dropped"])
    for step in cuts:
        (copy, *_), (kept, *_) = members(step)
        assert ([copy], [kept]) == (step["cut"][:1], step["earlier"])
        assert f"{copy} and {kept} are one class" in step["sentence"]
        assert class_of(copy) == from_compact(kept)

    counts, adding = truth.permutations(n), [s for s in steps if s["sentence"].startswith("Weight")]
    assert dict(steps[-1]["boxes"]) == {u: str(line["cardinality"]) for u, line in classes.items()}
    for weight, (step, count) in enumerate(zip(adding, counts, strict=True)):
        assert set(step["current"]) == {u for u in classes if classes[u]["weight"] == weight}
        assert step["sums"] == list(map(str, counts[: weight + 1]))
        assert re.search(rf"(=|size) {count:,}\b", step["sentence"])
    assert steps[-1]["sentence"].endswith(f"= {factorial(n):,}.")


def test_at_9_it_writes_the_papers_table_and_draws_its_nine_threads(visit):
    steps, printed = walk(visit, 9), published.records("table-p9")
    visits = [step for step in steps if step["line"]]
    columns = "index", "weight", "sigma", None, "ell", "closed_sigma", None, "C", "b", "a"
    differing = [
        (line["index"], column)
        for step, line in zip(visits, printed, strict=True)
        for column, cell in zip(columns, step["line"], strict=True)
        if column and cell != line[column]
    ]
    assert differing == [("0", "ell"), ("1", "C"), ("258", "b")]  # the three of the notes
    marked = [(step["line"][0], cell) for step in visits for cell in step["line"] if "†" in cell]
    assert marked == [("0", "1†"), ("1", "†"), ("258", "2†")]
    assert [step["current"] for step in visits] == [[line["index"]] for line in printed]
    kept = [",".join(line["C"]) for line in printed if line["b"] != "0"]
    assert visits[-1]["noted"] == kept

    threads = [f"{line['tail']}-{line['psi']}" for line in published.records("threads-9")]
    drawn = [step for step in steps if step["chapter"] == "Thread"]
    assert [set(step["threads"]) for step in drawn] == [set(threads[:k]) for k in (*range(10), 9)]
    assert ["-".join(step["current"] + step["earlier"]) for step in drawn[1:-1]] == threads


SCREENS = [
    (n, *screen) for n in (6, 7, 8, 9) for screen in ((1280, 720), (1366, 768), (1920, 1080))
]


@pytest.mark.parametrize(("n", "width", "height"), sampled(SCREENS, SCREENS[2], SCREENS[9]))
def test_picture_sentence_and_buttons_are_in_view_and_large(n, width, height, visit):
    steps = walk(visit, n, width, height)
    assert [step for step in steps if step["offScreen"] or step["outOfView"]] == []
    assert min(step["type"] for step in steps if step["current"]) >= height / (34 if n == 6 else 58)
    assert min(step["type"] for step in steps) >= 10


def test_a_copy_has_the_orange_of_the_home_page(visit):
    fill = "box => getComputedStyle(box).fill"
    page = visit("algorithms.html", reduced_motion="reduce")
    page.get_by_role("button", name="Next cut").click()
    copy = page.locator(".board [data-key='355'] rect:visible").evaluate(fill)
    assert copy != page.locator(".board [data-key='255'] rect:visible").evaluate(fill)
    assert copy == page.locator(".board .key [data-state=cut] rect").evaluate(fill)
    on_the_home_page = visit("index.html").locator(".panels g:has(> text:text-is('355')) rect")
    assert copy == on_the_home_page.evaluate(fill)


def test_keys_buttons_and_the_address(visit):
    page = visit("algorithms.html", 1280, 720)
    sentence = page.locator(".sentence:visible")
    for key in "PageDown", "ArrowRight", ".", "ArrowDown", "n", "PageDown", "ArrowUp", ",":
        page.keyboard.press(key)
    expect(sentence).to_contain_text("Move down")
    assert (page.url.partition("#")[2], page.evaluate("scrollY")) == ("n=6&step=3", 0)
    assert page.text_content("#announcer").startswith("Move down")

    page.get_by_role("button", name="Next cut").click()
    expect(sentence).to_contain_text("Cut at 35.")
    page.get_by_role("button", name="Count").click()
    page.get_by_role("button", name="Next cut").click()
    expect(sentence).to_contain_text("Cut at 35.")
    page.get_by_role("button", name="n = 7").click()
    expect(sentence).to_contain_text("The Pruning Algorithm")
    for _ in range(2):
        page.get_by_role("button", name="Next cut").click()
    page.keyboard.press("Space")
    page.reload()
    expect(sentence).to_contain_text("Cut at 46.")

    page.locator(".md-search__input").press("ArrowLeft")
    page.keyboard.press("Escape")
    page.locator(".desk").evaluate("desk => desk.append(document.createElement('input'))")
    field = page.locator(".desk input")
    for key in "n", ".", "ArrowLeft", "p", "ArrowDown":
        field.press(key)
    expect(field).to_have_value("np.")
    page.locator("#count").evaluate("heading => heading.scrollIntoView()")
    before = page.evaluate("scrollY")
    page.locator("#count").click()
    page.keyboard.press("PageUp")
    page.wait_for_function(f"scrollY < {before}")
    expect(page.locator(".moment:not([hidden]) .sentence")).to_contain_text("Cut at 46.")


@pytest.mark.parametrize("motion", ["no-preference", "reduce"])
def test_the_boxes_fall_unless_motion_is_unwanted(motion, visit):
    page = visit("algorithms.html#n=6&step=36", reduced_motion=motion)
    moving = page.evaluate(
        """() => {
          document.querySelector("[name=next]").click();
          return document.querySelector("[data-picture=stacks]").getAnimations({ subtree: true });
        }"""
    )
    expect(page.locator(".sentence:visible")).to_contain_text("falls onto the stack")
    assert (len(moving) >= 19) if motion == "no-preference" else moving == []


@pytest.mark.parametrize(
    ("address", "said"),
    [("n=12", "this is n = 9"), ("n=x", "this is n = 6"), ("n=6&step=999", "this is step = 46")],
)
def test_an_address_that_names_no_step_is_explained(address, said, visit):
    notice = visit(f"algorithms.html#{address}").get_by_role("alert")
    expect(notice).to_contain_text(said)
    expect(notice).to_be_in_viewport()


@pytest.mark.parametrize(("start", "n"), [("n03/lambda", 6), ("n08/gamma", 8), ("n12/lambda", 9)])
def test_on_a_touch_phone_a_tree_leads_to_the_nearest_n(start, n, visit):
    page = visit(f"{start}.html", 375, 667)
    page.get_by_role("link", name="step by step").tap()
    expect(page.get_by_role("button", name=f"n = {n}")).to_have_attribute("aria-pressed", "true")
    page.get_by_role("button", name="Next cut").tap()
    for part in ".stepper .desk", ".board .view", ".sentence:visible":
        expect(page.locator(part)).to_be_in_viewport(ratio=1)
    kept = page.locator(".board .boxes [data-state=earlier]:visible").last.bounding_box()
    view = page.locator(".board .view").bounding_box()
    assert view["y"] < kept["y"] < view["y"] + view["height"] - kept["height"]
    assert page.evaluate("[innerWidth, document.documentElement.scrollWidth]") == [375, 375]


@pytest.mark.parametrize("how", ["without scripts", "in print"])
def test_four_stills_tell_the_story(how, visit):
    page = visit("algorithms.html", java_script_enabled=how == "in print")
    page.emulate_media(media="print" if how == "in print" else "screen")
    expect(page.locator(".stepper")).to_be_hidden()
    grown, cut, threaded, counted = page.locator(".still:visible").all()
    expect(grown.locator(".entries")).to_have_text(["123456", "213456", "312456", "132456"])
    assert states(cut).items() >= {"current": {"35"}, "cut": {"355"}, "earlier": {"255"}}.items()
    expect(cut.locator(".cycles")).to_have_text(["(2 4 3) (5 6)", "(2 3) (4 6 5)"])
    expect(threaded.locator("[data-key='35-255']")).to_be_visible()
    weights = brute.search(6)[0]
    sizes = Counter(compact(brute.index_of(p)) for p in weights if weights[p] == 5)
    assert states(counted) == {"current": set(sizes)}
    products = counted.locator(".product :is(code, b)").all_text_contents()
    assert dict(zip(products[::2], map(int, products[1::2]), strict=True)) == sizes
    expect(counted.locator("text[data-key]:visible")).to_have_text(
        list(map(str, truth.permutations(6)))
    )
