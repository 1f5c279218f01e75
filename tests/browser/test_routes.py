"""The maps and the form of "As a network", against a search of the real graph and the library."""

import json
import random
import re
import shlex
from itertools import pairwise, permutations
from math import dist, factorial
from urllib.parse import urlencode

import pytest
from playwright.sync_api import expect

import generator
from generator.audit.files.svg import read_drawing
from generator.questions.reading.items import LINKS, NODES
from tests import brute
from tests.browser.accessibility import serious_violations
from tests.browser.pdfs import lines_of
from tests.questions.journeys import journey_with
from tests.questions.mangled import ENDS, OF_LINKS, OF_NODES, mangled

LIVE, STILL = "#failure-map .live", "#failure-map .still"
EXAMPLE = "1234", "2341", {"3241", "3124"}

READ_MAP = """(part) => ({
  nodes: Object.fromEntries([...part.querySelectorAll("[data-node]")].map((node) =>
    [node.querySelector(".name").textContent,
     [node.dataset.state, node.querySelector(".tag").textContent]])),
  links: Object.fromEntries([...part.querySelectorAll("[data-ends]")].map((link) =>
    [link.dataset.ends, link.dataset.state])),
})"""
READ_ANSWER = """(part) => ({
  facts: [...part.querySelectorAll("dd")].map((fact) => fact.textContent),
  text: part.querySelector("dl + p").textContent,
})"""
SUBMIT = """(form, texts) => {
  for (const [name, text] of Object.entries(texts)) form.elements[name].value = text;
  form.querySelector("button").click();
}"""
READ_LISTS = """(cases) => cases.map((texts) =>
  atlas.reader.attempt(() => atlas.readJourney(texts, { largest: 100, mostFailed: 200 })))"""
#: Goes to each address in turn, and reads a part of the page there.
TOUR = """async (part, addresses) => {
  const seen = [];
  for (const address of addresses) {
    const arrived = new Promise((done) => addEventListener("hashchange", done, { once: true }));
    location.hash = address;
    await arrived;
    seen.push({ ...(READ_MAP)(part), ...(READ_ANSWER)(part) });
  }
  return seen;
}""".replace("READ_MAP", READ_MAP).replace("READ_ANSWER", READ_ANSWER)


def node(name):
    return tuple(map(int, name))


def name(entries):
    return "".join(map(str, entries))


def route_in(text):
    return re.search(r"\d+(?: → \d+)+", text)[0].split(" → ")


def journeys(n, number):
    """Failures that are scattered, or packed round the start, or round the goal, and links."""
    dice, nodes = random.Random(n), list(brute.search(n)[0])
    for case in range(number):
        ends = dice.sample(nodes, 2)
        failed = set(dice.sample(nodes, dice.randrange(min(len(nodes) // 2, 40))))
        if case % 3:
            failed |= set(dice.sample(brute.neighbours(ends[case % 3 - 1]), n - 1 - case % 2))
        tails = [*ends, *dice.sample(nodes, dice.randrange(min(len(nodes) // 2, 20)))]
        links = [sorted([tail, dice.choice(brute.neighbours(tail))]) for tail in tails]
        cut = {"-".join(map(name, link)) for link in links if case % 4 < 2}
        yield *map(name, ends), set(map(name, failed - set(ends))) if case % 4 else set(), cut


def assert_answer(shown, start, goal, failed, cut=()):
    """Gives the route that is shown."""
    down, ends = set(map(node, failed)), {"start": node(start), "goal": node(goal)}
    links = {tuple(map(node, link.split("-"))) for link in cut}
    distances, counts = brute.survivors(node(start), down, links)
    usual = brute.search(len(start))[0][tuple(goal.index(entry) + 1 for entry in start)]
    length = distances.get(node(goal), "none")
    assert shown["facts"] == [str(length), str(usual), f"{counts[node(goal)]:,}"]
    library = generator.shortest_route(start, goal, avoid=sorted(failed), avoid_links=links)
    if length == "none":
        sentences = ["No route survives."]
        for end, entries in ends.items():
            size = len(brute.survivors(entries, down, links)[0])
            company = "alone" if size == 1 else f"in a piece of {size} nodes"
            if 2 * size <= factorial(len(start)):
                sentences.append(f"The {end} is enclosed, {company}.")
        assert (shown["text"], library) == (" ".join(sentences), None)
        return []
    route = route_in(shown["text"])
    assert (route[0], route[-1], len(route) - 1) == (start, goal, length)
    assert all(node(b) in set(brute.neighbours(node(a))) - down for a, b in pairwise(route))
    assert not {"-".join(sorted(step)) for step in pairwise(route)}.intersection(cut)
    assert (route, library.count) == (list(map(name, library.nodes)), counts[node(goal)])
    return route


def assert_map(shown, start, goal, failed, cut, routes):
    """`routes` has the nodes of each route under its state."""
    nodes = {name(p): ["idle", ""] for p in brute.search(4)[0]}
    links = {
        f"{a} {b}": "failed" if {a, b} & failed else "idle"
        for a in nodes
        for b in map(name, brute.neighbours(node(a)))
        if a < b
    }
    for state, route in routes.items():
        nodes |= {each: [state, str(step)] for step, each in enumerate(route)}
        links |= {" ".join(sorted(ends)): state for ends in pairwise(route)}
    links |= {link.replace("-", " "): "cut" for link in cut}
    nodes |= {each: ["failed", "failed"] for each in failed}
    nodes |= {start: ["end", "start"], goal: ["end", "goal"]}
    assert (shown["nodes"], shown["links"]) == (nodes, links)


def assert_live(page, start, goal, failed, cut=()):
    live, journey = page.locator(LIVE), (start, goal, failed, cut)
    route = assert_answer(live.evaluate(READ_ANSWER), *journey)
    assert_map(live.evaluate(READ_MAP), *journey, {"route": route})


def disc(page, key):
    return page.locator(f'{LIVE} [data-node="{key}"]')


def ask(page, start, goal, failed="", cut=""):
    texts = {"start": start, "goal": goal, "failed": failed, "cut": cut}
    page.locator("#route-form").evaluate(SUBMIT, texts)
    return page.locator("#route-answer")


@pytest.mark.parametrize("number", [60, pytest.param(300, marks=pytest.mark.sweep)])
def test_the_map_agrees_with_the_search_and_the_library(visit, number):
    cases = list(journeys(4, number))
    addresses = [
        urlencode({"from": a, "to": b, "avoid": " ".join(down), "links": " ".join(cut)})
        for a, b, down, cut in cases
    ]
    tour = []
    for first in range(0, number, 150):  # a browser throttles a page that navigates more often
        live = visit("network.html").locator(LIVE)
        tour += live.evaluate(TOUR, addresses[first : first + 150])
    for shown, journey in zip(tour, cases, strict=True):
        assert_map(shown, *journey, {"route": assert_answer(shown, *journey)})
    for words in "start is enclosed", "goal is enclosed", "alone", "in a piece", "→":
        assert any(words in shown["text"] for shown in tour)


@pytest.mark.parametrize(
    "sizes", [(3, 5, 6), pytest.param((7, 8), marks=pytest.mark.sweep)], ids=str
)
def test_the_form_agrees_with_the_search_and_the_library(visit, sizes):
    cases = [journey for n in sizes for journey in journeys(n, 6)]
    addresses = [
        urlencode({"start": a, "goal": b, "failed": "\n".join(down), "cut": "\n".join(cut)})
        for a, b, down, cut in cases
    ]
    tour = visit("network.html").locator("#route-answer").evaluate(TOUR, addresses)
    for shown, journey in zip(tour, cases, strict=True):
        assert_answer(shown, *journey)


def pasted_lists(number):
    """Nodes in mixed notations, parted and bracketed in every way, some with a slip."""
    dice = random.Random(0)
    nodes = ["2134", "[3, 2, 1, 4]", "(2, 3, 1, 4)", "(1, 3, 2, 4)", "(1,2)", "(3 4)", "(0 2)"]
    nodes += [
        "'4 2 3 1'",
        '"1,3,4,2"',
        "0,1,2,3",
        "1 2 3 4",
        "a b c d",
        "bcda",
        "()",
        "[]",
        "[[1]]",
    ]
    nodes += ["a=c(4,1,2,3)", "cabd: 2431", "[ 1 .. 4 ]", "1,2,3,4", "3124"]
    nodes += ["[1] 3 1 2 4", "c(2, 4, 1, 3)", "3.0e+00 1 4 2", "1", "id", "# 2413", "{1,4,3,2}"]
    for _ in range(number):
        kinds = dice.sample(nodes, dice.choice([1, 1, 2, 3]))
        items = [dice.choice(kinds) for _ in range(dice.randint(1, 3))]
        text = dice.choice(["\n", "\n", ", ", ",", ";", " ", "\t", ",\n"]).join(items)
        text = dice.choice(["%s"] * 5 + ["[%s]", "[ %s ]", "(%s)", "{%s}", "list(%s)"]) % text
        at = dice.randrange(len(text))
        yield text[:at] + dice.choice([""] * 20 + list(',;"\n ')) + text[at:]


@pytest.mark.parametrize("number", [400, pytest.param(1500, marks=pytest.mark.sweep)])
def test_the_form_never_reads_a_text_differently_from_the_command(visit, number):
    texts = list(dict.fromkeys(pasted_lists(number)))
    page = visit("network.html")
    for start, goal in ("4321", "2143"), ("(1 4)(2 3)", "(1 2)(3 4)"), ("3 2 1 0", "1 0 3 2"):
        cases = [{"start": start, "goal": goal, "failed": text, "cut": ""} for text in texts]
        answers = dict(zip(texts, page.evaluate(READ_LISTS, cases), strict=True))
        answered = {text: shown for text, shown in answers.items() if shown}
        assert len(answered) > len(texts) / 12
        for text, shown in answered.items():
            journey = journey_with(start, goal, text, NODES)
            assert shown["failed"] == [" ".join(map(str, each)) for each in journey.failed], text


def test_the_form_never_reads_links_differently_from_the_command(visit):
    dice, texts = random.Random(0), set()
    pairs = [("1234", "2134"), ("(3, 2, 1, 4)", "(2, 3, 1, 4)"), ("[1, 0, 2, 3]", "()"), ("0", "1")]
    pairs += [
        ("'4321'", "'1324'"),
        ("1 2 3 4", "4 2 3 1"),
        ("(1,2)", "(1,3,2)"),
        ("0,1,2,3", "2134"),
    ]
    for _ in range(400):
        between, around = (
            dice.choice([" ", ", ", "-", " -> ", ";"]),
            dice.choice(["%s"] * 12 + ["(%s)", "[%s]", "%s {}"]),
        )
        links = [around % between.join(dice.choice(pairs)) for _ in range(dice.randint(1, 3))]
        texts.add(dice.choice(["%s", "%s", "[%s]"]) % dice.choice(["\n", ", "]).join(links))
    cases = [{"start": "4321", "goal": "2143", "failed": "", "cut": text} for text in texts]
    answers = zip(texts, visit("network.html").evaluate(READ_LISTS, cases), strict=True)
    answered = {text: shown for text, shown in answers if shown}
    assert len(answered) > len(texts) / 12
    for text, shown in answered.items():
        journey = journey_with("4321", "2143", text, LINKS)
        links = [[" ".join(map(str, end)) for end in link] for link in journey.failed_links]
        assert shown["cut"] == links, text


def test_the_form_lists_the_disjoint_routes_of_the_command(visit, run):
    page, dice = visit("network.html"), random.Random(0)
    for n in *[2, 3, 5] * 8, 100, 100:
        start = tuple(dice.sample(range(1, n + 1), n))
        goal = dice.choice([start[::-1], brute.swap(start, n), (*start[1:], start[0])])
        texts = [" ".join(map(str, each)) for each in (start, goal, brute.swap(start, 2))]
        link = "--avoid-link", texts[0], texts[2]
        true = json.loads(run("route", *texts[:2], *link, "--disjoint", "--json").stdout)[
            "disjoint"
        ]
        lines = ask(page, *texts[:2], "", " - ".join(link[1:])).locator("li").all_text_contents()
        for line, route in zip(lines, true, strict=True):
            length, *way = re.findall(r"\d+", line.replace("position 1", ""))
            assert (int(length), "survives" in line) == (route["length"], route["survives"])
            assert way == list(map(str, route["swaps"]) if n > 8 else map(name, route["nodes"]))


def test_a_link_fails_by_pointer_or_keyboard_and_the_address_opens_at_the_map(visit):
    page = visit("network.html", height=600)
    ask(page, "1234", "2143")
    page.locator(f'{LIVE} [data-ends="1234 4231"] + .grip').click()
    page.get_by_label("their link").check()
    for key in "Tab", "Enter", "ArrowRight", "Enter":
        page.keyboard.press(key)
    assert_live(page, *EXAMPLE, {"1234-4231", "1234-2134"})
    shared = visit(page.url, height=600)
    assert_live(shared, *EXAMPLE, {"1234-4231", "1234-2134"})
    expect(shared.locator(f"{LIVE} svg")).to_be_in_viewport(ratio=0.9)
    ask(shared, "1234", "2143")
    expect(visit(shared.url, height=600).locator("#route-form")).to_be_in_viewport(ratio=0.9)


def test_the_files_of_the_maps_show_what_the_page_does(visit, default_site):
    page = visit("network.html")
    for part, stem in (STILL, "failures"), ("#disjoint-map", "disjoint"):
        shown = page.locator(part).evaluate(READ_MAP)
        drawn = read_drawing((default_site / f"html/maps/{stem}.svg").read_bytes())
        boxes = [box.lines for box in drawn.boxes]
        assert {key: "".join(tag) for key, *tag in boxes} == {
            k: t for k, (_, t) in shown["nodes"].items()
        }
        links = {f"{boxes[a.tail][0]} {boxes[a.head][0]}": a.look for a in drawn.arcs}
        looks = {"idle": "thin", "route": "bold", "route1": "bold", "route2": "dashed"}
        assert links == {ends: looks.get(state, "dotted") for ends, state in shown["links"].items()}
        pdf = (default_site / f"html/maps/{stem}.pdf").read_bytes()
        assert {word for line in lines_of(pdf) for word in line} >= shown["nodes"].keys()


def test_the_form_takes_commas_and_shows_what_it_read(visit):
    page = visit("network.html")
    for text in "2134, 3214", "2,1,3,4; 3,2,1,4", "(1,2), (1,3)":
        answer = ask(page, "1234", "2143", text)
        assert_answer(answer.evaluate(READ_ANSWER), "1234", "2143", {"2134", "3214"})
        expect(answer).to_contain_text("as read: 2134, 3214.")


def test_the_form_gives_exactly_the_items_of_a_mangled_list_or_refuses(visit):
    page, dice = visit("network.html"), random.Random(0)
    for field, layouts in (
        ("failed", OF_NODES[:2] * 4 + OF_NODES),
        ("cut", OF_LINKS[:2] * 3 + OF_LINKS),
    ):
        cases = [mangled(dice, layouts) for _ in range(1500)]
        ends = {"start": ENDS[0], "goal": ENDS[1], "failed": "", "cut": ""}
        answers = page.evaluate(READ_LISTS, [ends | {field: text} for text, _ in cases])
        assert sum(map(bool, answers)) > 300
        for (text, items), shown in zip(cases, answers, strict=True):
            if shown:
                links = {tuple(node(end.split()) for end in link) for link in shown["cut"]}
                assert links | {node(each.split()) for each in shown["failed"]} == items, text


def test_pointer_keyboard_and_address(visit):
    page = visit("network.html")
    assert_live(page, *EXAMPLE)
    for key in "3124", "4231", "1234":
        disc(page, key).click()
    assert_live(page, "1234", "2341", {"3241", "4231"})
    page.get_by_label("makes it the goal").check()
    disc(page, "4231").click()
    assert_live(page, "1234", "4231", {"3241"})
    disc(page, "1234").click()
    assert_live(page, "4231", "1234", {"3241"})

    page.get_by_label("makes it the start").check()
    for key in "Tab", "ArrowRight", "ArrowRight", "ArrowLeft", "ArrowDown", "Enter":
        page.keyboard.press(key)
    expect(page.get_by_role("button", name="4132, start")).to_be_focused()
    page.get_by_label("fails or restores it", exact=True).check()
    for key in "Tab", "ArrowUp", "Space":
        page.keyboard.press(key)
    expect(page.get_by_role("button", name="2134, failed")).to_be_focused()

    answer = ask(page, "(1 5 4)(2 3)", "[1, 2, 3, 4, 5]", "\n(1 4)(2 3)\n43215\n")
    page.reload()
    assert_live(page, "4132", "1234", {"3241", "2134"})
    assert_answer(answer.evaluate(READ_ANSWER), "53214", "12345", {"43215"})


@pytest.mark.parametrize(
    ("button", "after"),
    [("Restore all", ("4132", "1234", set())), ("Back to the example", EXAMPLE)],
)
def test_a_reset_clears_all_that_was_set(button, after, visit):
    page = visit("network.html#from=4132&to=1234&avoid=3241+2134&links=1234-3214")
    page.get_by_label("their link").check()
    disc(page, "4321").click()  # one end of a link
    page.get_by_role("button", name=button).click()
    assert_live(page, *after)
    assert_live(visit(page.url), *after)
    disc(page, "1324").click()  # its other end, which now starts a link of its own
    assert_live(page, *after)


def test_larger_n_gets_a_command_that_runs(visit, run):
    page = visit("network.html")
    expect(ask(page, "(1 8)", "()").locator("dd")).to_have_text(["1", "1", "1"])
    command = ask(page, "(1 9)(2 3)", "()", "(2 3)\n(3 2)").locator("code").inner_text()
    ends = ["9 3 2 4 5 6 7 8 1", "1 2 3 4 5 6 7 8 9"]
    words = shlex.split(command)
    assert words == ["python", "-m", "generator", "route", *ends, "--avoid", "1 3 2 4 5 6 7 8 9"]
    assert run(*words[3:]).returncode == 0
    failed = [f"{a}{b}{c}456789" for a, b, c in permutations("123")]
    failed += [each.replace("89", "98") for each in failed]
    command = ask(page, "(1 9)", "(2 9)", "\n".join(failed)).locator("code").inner_text()
    assert shlex.split(command)[7::2] == list(map(" ".join, failed))


def test_bad_input_is_explained_and_stays_text(visit):
    hostile = '<img src="x" onerror="document.title = 1">'
    page = visit("network.html#" + urlencode({"from": hostile, "to": "1234", "start": hostile}))
    expect(page.locator(LIVE)).to_contain_text("so this is the example")
    assert_live(page, *EXAMPLE)
    expect(page.get_by_role("alert")).to_contain_text("in the start")
    many = "\n".join(map(name, list(brute.search(6)[0])[2:203]))
    for question, message in [
        (("1234", "2134", f"\n{hostile}"), "line 2 of the failed nodes"),
        (("(1 2)(2 3)", "123"), "the cycles overlap"),
        (("123456", "213456", many), "at most 200 nodes"),
        (("1234", "2143", "2134\n[3, 2,\n1, 1]"), "in line 2 of the failed nodes"),
        (("257", "2143"), "in the start, '257' is an index string"),
        (("1234", "257"), "in the goal, '257' is an index string"),
        (("1234", "2143", "2134, 257"), "of the failed nodes, '257' is an index string"),
        (("1234", "2143", "", "1234 257"), "of the failed links, '257' is an index string"),
        (("1234", "2143", "", "1234 2135"), "the entry 4 is missing"),
        (("1234", "2143", "", "1234 2134 0.5"), "no pair of nodes"),
        (("1234", "2143", "1234 2134"), "two permutations"),
        (("1234", "2143", "id,node,reason\n1,2134,fan"), "command route with --avoid-file"),
        (("1234", "2143", "", '[{"source":"1234","target":"2134"}]'), "with --avoid-links-file"),
        (
            ("1234", "2143", "", '1234 2134\n{"from":"1234","to":"3214"}'),
            "line 2 of the failed links",
        ),
        (("4321", "2143", "(1, 2, 4, 3)"), "write [2, 4, 1, 3] or [1, 2, 4, 3]"),
    ]:
        expect(ask(page, *question).get_by_role("alert")).to_contain_text(message)
        assert page.locator("article img").count() == 0


def test_the_stills_are_true_without_scripts(visit):
    page = visit("network.html", java_script_enabled=False)
    expect(page.locator(LIVE)).to_be_hidden()
    expect(page.locator("#route-form")).to_be_hidden()
    still, (start, goal, failed) = page.locator(STILL), EXAMPLE
    expect(still).to_be_visible()
    case = re.search(
        rf"from {start} to {goal} is (\d+)\. If the nodes (\d+) and (\d+) fail, "
        r"the shortest surviving routes have (\d+) swaps, and there are (\d+)",
        page.inner_text("article"),
    )
    assert {case[2], case[3]} == failed
    shown = {"facts": [case[4], case[1], case[5]], "text": still.inner_text()}
    assert_map(still.evaluate(READ_MAP), *EXAMPLE, (), {"route": assert_answer(shown, *EXAMPLE)})

    legend = page.locator("#disjoint-map li").all_inner_texts()
    routes = list(map(route_in, legend))
    assert routes == [list(map(name, each)) for each in generator.disjoint_routes(start, goal)]
    lengths = [len(route) - 1 for route in routes]
    assert [int(re.search(r"(\d+) swaps", line)[1]) for line in legend] == lengths
    assert "have the lengths {}, {} and {}.".format(*lengths) in page.inner_text("article")
    inner = [each for route in routes for each in route[1:-1]]
    assert len(inner) == len(set(inner))
    states = {f"route{number}": route for number, route in enumerate(routes, 1)}
    assert_map(page.locator("#disjoint-map").evaluate(READ_MAP), start, goal, set(), (), states)


def test_phone_dark_forced_colours_and_print(visit):
    page = visit("network.html#start=53214&goal=12345", width=320, color_scheme="dark")
    assert page.evaluate("document.documentElement.scrollWidth") <= 320
    assert serious_violations(page) == []
    boxes = page.locator(f"{LIVE} .disc").evaluate_all(
        "(discs) => discs.map((disc) => disc.getBoundingClientRect().toJSON())"
    )
    width, centres = boxes[0]["width"], [(box["x"], box["y"]) for box in boxes]
    assert width >= 24 * 2**0.5
    assert all(dist(a, b) > width for k, a in enumerate(centres) for b in centres[:k])

    page.emulate_media(forced_colors="active")
    patterns = "(lines) => lines.map((line) => getComputedStyle(line).strokeDasharray)"
    samples = page.locator("#disjoint-map .sample line").evaluate_all(patterns)
    assert len(set(samples)) == 3
    for number, sample in enumerate(samples, 1):
        lines = page.locator(f'#disjoint-map [data-ends][data-state="route{number}"]')
        assert set(lines.evaluate_all(patterns)) == {sample}

    page.goto(page.url.partition("#")[0] + "#from=4321&to=3421&avoid=1324")
    page.emulate_media(media="print")
    expect(page.locator("#failure-map .route-map:visible [data-node='4321'] .tag")).to_have_text(
        "start"
    )
    expect(page.locator(f"{LIVE} .outcome")).to_contain_text("4321 → 3421")
    for part in STILL, f"{LIVE} fieldset":
        expect(page.locator(part)).to_be_hidden()
