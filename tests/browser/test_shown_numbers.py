"""All that the scripts show, as text and as a place on an axis, against brute force."""

import re
from collections import Counter
from itertools import accumulate

import pytest
from playwright.sync_api import expect

from tests import brute, truth
from tests.pages.expected_tables import compact
from tests.support import sampled


def lengths(p):
    """That of the cycle through 1, and those of the other cycles from short to long."""
    index = brute.index_of(p)
    *closed, last = (b - a for a, b in zip((0, *index), index, strict=False))
    return last + 1, closed


def lengths_in(text):
    """The same from the words for a class, whose arithmetic must add up."""
    working, first, others = text.split(". ")
    index, steps = (list(map(int, re.findall(r"\d+", part))) for part in working.split(" has "))
    assert list(accumulate(steps)) == index
    own = 1 if "fixed point" in first else int(first.split()[-1])
    closed = list(map(int, re.findall(r"\d+", others)))
    assert [*closed, own - 1] == steps
    return own, sorted(closed)


def shortest_route(start):
    """From the identity, as the positions to swap."""
    weights, positions = brute.search(len(start))[0], []
    while weights[start]:
        at = next(k for k in range(2, 5) if weights[brute.swap(start, k)] < weights[start])
        start, positions = brute.swap(start, at), [at, *positions]
    return positions


def test_the_puzzle_counts_right_from_every_start(visit, default_site, served):
    """Each start is played in the best way, and after one and two wasted pairs of swaps."""
    page, weights = visit("about:blank", reduced_motion="reduce"), brute.search(4)[0]
    page.goto(served + "index.html")
    script = (default_site / "html/assets/puzzle.js").read_text(encoding="utf-8")
    play = """([start, swaps]) => {
      const live = document.querySelector(".puzzle"), tiles = live.querySelectorAll(".tile");
      tiles.forEach((tile, k) => (tile.textContent = start[k]));
      SCRIPT
      return swaps.map((position) => {
        tiles[position - 1].click();
        return [...live.querySelectorAll(".reading p")].map((line) => line.textContent);
      });
    }""".replace("SCRIPT", script)
    for start in filter(weights.get, weights):
        best = shortest_route(start)[::-1]
        wasted = next(k for k in (2, 3, 4) if weights[brute.swap(start, k)])
        for swaps in best, [wasted] * 2 + best, [wasted] * 4 + best:
            here = start
            for made, (position, (left, told)) in enumerate(
                zip(swaps, page.evaluate(play, [start, swaps]), strict=True), 1
            ):
                before, here = here, brute.swap(here, position)
                numbers = list(map(int, re.findall(r"\d+", told)))
                assert left.split()[0] == str(weights[here] or "Sorted")
                if weights[here]:
                    assert (numbers, "closer" in told) == ([made], weights[here] < weights[before])
                else:
                    assert numbers == ([made] if swaps == best else [made, weights[start]])
                    assert ("no route is shorter" in told) == (swaps == best)


FACTS = """(box) => Object.fromEntries([...box.querySelectorAll("dt")].map(
  (name) => [name.textContent, name.nextElementSibling.textContent]))"""


@pytest.mark.parametrize(("name", "prefix"), [("lambda", "u"), ("gamma", "v"), ("quotient", "v")])
def test_the_facts_of_every_vertex(name, prefix, visit):
    shown = visit(f"n07/{name}.html").evaluate(
        f"""() => [...document.querySelectorAll("[id^='{prefix}-']")].map((link) => {{
          link.dispatchEvent(new MouseEvent("click", {{ bubbles: true, cancelable: true }}));
          return [link.ariaLabel, ({FACTS})(link.closest("figure").querySelector(".panel"))];
        }})"""
    )
    weights, routes = brute.search(7)
    sizes, seen = Counter(map(brute.index_of, weights)), set()
    for spoken, facts in shown:
        member = brute.padded(tuple(map(int, facts["One member"])), 7)
        index, vertex = brute.index_of(member), facts["Vertex"]
        seen.add(index)
        assert spoken == f"Vertex {vertex}, weight {weights[member]}, size {sizes[index]}"
        assert vertex == compact(index) or name == "lambda"
        assert lengths_in(facts["Cycles"]) == lengths(member)
        assert [facts[key] for key in ("Weight", "Size of the class", "Shortest routes")] == [
            str(each) for each in (weights[member], sizes[index], routes[member])
        ]
        assert facts["Path from the root"].endswith(f"= {sizes[index]}")
    assert seen == sizes.keys()


def test_locate_shows_the_truth_for_every_permutation(visit):
    weights, routes = brute.search(5)
    sizes = Counter(map(brute.index_of, weights))
    shown = visit("locate.html").evaluate(
        f"""(texts) => texts.map((text) => {{
          const form = document.forms.locate, answer = document.getElementById("answer");
          form.elements.p.value = text;
          form.requestSubmit();
          const lines = (tag) => [...answer.querySelectorAll(tag)].map((n) => n.textContent);
          return [({FACTS})(answer), lines("li"), lines("h2 + p")[0]];
        }})""",
        list(map(compact, weights)),
    )
    for p, (facts, swaps, summary) in zip(weights, shown, strict=True):
        index = brute.index_of(p)
        assert lengths_in(facts["Class"]) == lengths(p)
        assert (facts["Index string"].replace(" ", ""), facts["E-set"]) == (
            compact(index),
            f"C{p[0]}",
        )
        keys = "Weight", "Size of the class", "Shortest routes to the identity"
        assert [int(facts[key]) for key in keys] == [weights[p], sizes[index], routes[p]]
        if weights[p]:
            assert re.findall(r"\d+", summary) == [str(weights[p])]
            assert ("only" in summary) == (routes[p] == 1)
        here = p
        for line in swaps:
            _, position, *entries = map(int, re.findall(r"\d+", line))
            here = brute.swap(here, position)
            assert tuple(entries) == here
        assert (len(swaps), weights[here]) == (weights[p], 0)


def test_locate_shows_the_truth_for_every_pair_of_ends(visit):
    weights, routes = brute.search(4)
    pairs = [(p, goal) for p in weights for goal in weights if p != goal]
    shown = visit("locate.html").evaluate(
        f"""(pairs) => pairs.map(([text, goal]) => {{
          const form = document.forms.locate, answer = document.getElementById("answer");
          [form.elements.p.value, form.elements.to.value] = [text, goal];
          form.requestSubmit();
          return [({FACTS})(answer), answer.querySelector("h2 + p").textContent];
        }})""",
        [[compact(p), compact(goal)] for p, goal in pairs],
    )
    for (p, goal), (facts, summary) in zip(pairs, shown, strict=True):
        renamed = tuple(goal.index(entry) + 1 for entry in p)
        assert re.findall(r"\d+", summary) == [facts["Distance"]] == [str(weights[renamed])]
        assert facts["Shortest routes there"] == str(routes[renamed])
        assert ("only" in summary) == (routes[renamed] == 1)


CHART = """(svg) => ({
  bars: [...svg.querySelectorAll("rect")].map((bar) => bar.getBBox()).map(
    ({ x, y, width, height }) => [x + width / 2, y, y + height]),
  lines: [...svg.querySelectorAll("path")].map(
    (line) => [line.getBBox().y, line.nextSibling.textContent]),
  ticks: [...svg.querySelectorAll("rect + text")].filter((t) => /\\d/.test(t.textContent)).map(
    (text) => [Number(text.getAttribute("x")), Number(text.textContent)]),
})"""


@pytest.mark.parametrize("n", sampled([2, 3, 5, 9, 30, 137], 5, 137))
def test_each_bar_of_the_chart_stands_at_its_weight_and_its_share(n, visit):
    svg = visit(f"large-n.html#n={n}").locator("#computed svg")
    expect(svg).to_be_visible()
    chart, counts = svg.evaluate(CHART), truth.permutations(n)
    (base, zero), *_, (top, percent) = chart["lines"]
    (left, first), *_, (right, last) = chart["ticks"]
    assert zero == "0"
    for y, label in chart["lines"]:
        assert (base - y) / (base - top) * int(percent) == pytest.approx(int(label), abs=0.01)
    total = 0
    for x, y, foot in chart["bars"]:
        weight = first + (x - left) / (right - left) * (last - first)
        share = (base - y) / (base - top) * int(percent)
        assert (weight, foot) == pytest.approx((round(weight), base), abs=0.01)
        assert share == pytest.approx(100 * counts[round(weight)] / sum(counts), abs=0.01)
        total += share
    assert total > 99.9
