"""Walks, routes around failed nodes and disjoint routes, against the graph itself."""

import io
import random
from contextlib import contextmanager
from dataclasses import FrozenInstanceError
from functools import partial
from itertools import pairwise, permutations
from math import factorial

import pandas
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from benchmarks import failures
from generator import disjoint_routes, locate, shortest_route, spectrum, walk_count
from generator.stargraph.detours import CutOff, route_around
from generator.stargraph.failures import Failures
from tests import brute
from tests.support import sampled


def identity(n):
    return tuple(range(1, n + 1))


def nodes_of(n):
    return st.permutations(identity(n)).map(tuple)


def assert_leads(nodes, start, goal):
    assert (nodes[0], nodes[-1]) == (start, goal)
    assert len(set(nodes)) == len(nodes)
    for before, after in pairwise(nodes):
        assert after == brute.swap(before, before.index(after[0]) + 1)


def assert_as_search(start, goal, failed, cut=()):
    failed, cut = set(failed) - {start, goal}, set(cut)
    distance, routes = brute.survivors(start, failed, cut)
    found = shortest_route(start, goal, avoid=failed, avoid_links=cut)
    if goal not in distance:
        sizes = len(distance), len(brute.survivors(goal, failed, cut)[0])
        enclosed = [size if 2 * size <= factorial(len(start)) else None for size in sizes]
        assert found is None
        all_failures = Failures(failed, {tuple(sorted(ends)) for ends in cut})
        assert route_around(start, goal, all_failures) == CutOff(*enclosed)
        return
    assert (len(found.swaps), found.count) == (distance[goal], routes[goal])
    assert_leads(found.nodes, start, goal)
    assert failed.isdisjoint(found.nodes)
    assert cut.isdisjoint([*pairwise(found.nodes), *pairwise(found.nodes[::-1])])
    assert tuple(map(brute.swap, found.nodes, found.swaps)) == found.nodes[1:]


def scattered(n, _end, chance):
    everything = list(brute.search(n)[0])
    return chance.sample(everything, chance.randint(0, min(len(everything) // 2, 60)))


def packed(n, end, chance):
    nearest = list(brute.survivors(end, set())[0])[: n * n]
    return [node for node in nearest if chance.random() < 0.6]


def enclosing(_n, end, chance):
    """The boundary of a piece, whole or with one gap."""
    piece = [end]
    for _ in range(chance.randint(0, 8)):
        piece.append(chance.choice(brute.neighbours(chance.choice(piece))))
    boundary = sorted({q for p in piece for q in brute.neighbours(p)}.difference(piece))
    chance.shuffle(boundary)
    return boundary[chance.randint(0, 1) :]


@pytest.mark.parametrize("pattern", [scattered, packed, enclosing])
@pytest.mark.parametrize("n", sampled(range(3, 8), 4, 5))
@settings(max_examples=40)
@given(data=st.data(), seed=st.integers(), at_goal=st.booleans())
def test_routes_around_failures(n, pattern, data, seed, at_goal):
    start, goal = data.draw(nodes_of(n)), data.draw(nodes_of(n))
    assert_as_search(start, goal, pattern(n, goal if at_goal else start, random.Random(seed)))


def scattered_links(n, end, chance):
    tails = [end, *scattered(n, end, chance)]
    return [(tail, chance.choice(brute.neighbours(tail))) for tail in tails]


def packed_links(n, end, chance):
    nearest = list(brute.survivors(end, set())[0])[: 2 * n]
    return [(p, q) for p in nearest for q in brute.neighbours(p) if chance.random() < 0.4]


def enclosing_links(_n, end, chance):
    """Those that leave a piece, all or all but one."""
    piece = [end]
    for _ in range(chance.randint(0, 12)):
        piece.append(chance.choice(brute.neighbours(chance.choice(piece))))
    leaving = sorted({(p, q) for p in piece for q in brute.neighbours(p) if q not in piece})
    chance.shuffle(leaving)
    return leaving[chance.randint(0, 1) :]


@pytest.mark.parametrize("pattern", [scattered_links, packed_links, enclosing_links])
@pytest.mark.parametrize("n", sampled(range(3, 7), 4))
@settings(max_examples=40)
@given(data=st.data(), seed=st.integers(), at_goal=st.booleans(), nodes=st.sampled_from([0, 3, 9]))
def test_routes_around_failed_links(n, pattern, data, seed, at_goal, nodes):
    start, goal, chance = data.draw(nodes_of(n)), data.draw(nodes_of(n)), random.Random(seed)
    end = goal if at_goal else start
    assert_as_search(start, goal, packed(n, end, chance)[-nodes:][:nodes], pattern(n, end, chance))


def test_every_pattern_of_links_in_the_hexagon():
    everything = list(permutations(identity(3)))
    links = [(p, q) for p in everything for q in brute.neighbours(p) if p < q]
    for mask in range(2 ** len(links)):
        cut = [ends for bit, ends in enumerate(links) if mask >> bit & 1]
        for goal in everything:
            for failed in [], [(2, 3, 1)]:
                assert_as_search(identity(3), goal, failed, cut)


@pytest.mark.parametrize("n", sampled([4, 5, 6], 4))
def test_a_long_corridor_of_links(n):
    assert_as_search(*failures.corridor_of_links(n))


@pytest.mark.parametrize("n", [2, 3])
def test_every_pattern_of_failures_in_the_smallest_graphs(n):
    everything = list(permutations(identity(n)))
    for mask in range(2 ** len(everything)):
        failed = [node for bit, node in enumerate(everything) if mask >> bit & 1]
        for goal in everything:
            assert_as_search(identity(n), goal, failed)


@pytest.mark.parametrize("n", sampled(range(4, 9), 5))
def test_a_long_corridor(n):
    assert_as_search(*failures.corridor(n))


@pytest.mark.parametrize("n", sampled([30, 100], 30))
def test_one_neighbour_left_in_a_large_graph(n):
    """That neighbour is nearer to the goal, so its own shortest routes meet no failed node."""
    start, goal = tuple(random.Random(n).sample(identity(n), n)), identity(n)
    left = brute.swap(start, locate(start).route[0])
    found = shortest_route(start, goal, avoid=set(brute.neighbours(start)) - {left})
    assert_leads(found.nodes, start, goal)
    assert (found.nodes[1], len(found.swaps)) == (left, locate(start).weight)
    assert found.count == locate(left).shortest_paths


def test_an_end_is_cut_off_in_the_largest_graph():
    start, goal = identity(100)[::-1], identity(100)
    assert route_around(start, goal, Failures(set(brute.neighbours(goal)))) == CutOff(None, 1)


def test_each_stage_of_progress_reaches_its_total():
    stages = []

    @contextmanager
    def stage(label, total):
        units = []
        yield units.append
        stages.append((label, sum(units) == total))

    route_around((1, 2, 3), (3, 1, 2), Failures({(2, 1, 3)}), stage)
    assert stages == [
        ("Trying length 2", True),
        ("Trying length 4", True),
        ("Tracing a route", True),
    ]


@pytest.mark.parametrize("n", sampled(range(2, 7), 2, 3, 4, 5))
def test_walks_to_every_permutation(n):
    for length, counts in enumerate(brute.walks(n, 13)):
        for permutation in permutations(identity(n)):
            assert walk_count(permutation, length) == counts[permutation]
        assert walk_count("21", length, n=n) == counts[2, 1, *range(3, n + 1)]


@pytest.mark.parametrize(("n", "length"), [(2, 10_000), (7, 10_000), (40, 31), (100, 300)])
def test_closed_walks_agree_with_the_spectrum(n, length):
    trace = sum(count * value**length for value, count in spectrum(n).items())
    assert walk_count(identity(n), length) * factorial(n) == trace


@settings(max_examples=25)
@given(st.integers(2, 100).flatmap(nodes_of))
def test_the_shortest_walks_are_the_shortest_paths(permutation):
    found = locate(permutation)
    assert walk_count(permutation, found.weight) == found.shortest_paths


def assert_disjoint(start, goal, distance):
    routes = disjoint_routes(start, goal)
    for nodes in routes:
        assert_leads(nodes, start, goal)
    inner = [node for nodes in routes for node in nodes[1:-1]]
    lengths = [len(nodes) - 1 for nodes in routes]
    assert len(set(routes)) == len(routes) == len(start) - 1
    assert len(set(inner)) == len(inner)
    assert lengths == sorted(lengths)
    assert distance == lengths[0] >= lengths[-1] - 4


@pytest.mark.parametrize("n", sampled(range(2, 8), 2, 3, 4, 5))
def test_disjoint_routes_to_every_goal(n):
    start = identity(n)[::-1]
    for goal, distance in brute.survivors(start, set())[0].items():
        if distance:
            assert_disjoint(start, goal, distance)


@pytest.mark.parametrize("n", sampled(range(8, 101), 8, 21, 100))
@settings(max_examples=3)
@given(seed=st.integers())
def test_disjoint_routes_in_large_graphs(n, seed):
    chance = random.Random(seed)
    start, goal = (tuple(chance.sample(identity(n), n)) for _ in range(2))
    assert_disjoint(start, goal, locate(start, to=goal).distance)


def test_any_form_is_read_and_the_route_is_frozen():
    found = shortest_route("()", {1: 3, 2: 1, 3: 2}, avoid=iter(["(0 1)", [1, 0, 2]] * 150))
    assert found.nodes == ((1, 2, 3), (3, 2, 1), (2, 3, 1), (1, 3, 2), (3, 1, 2))
    with pytest.raises(FrozenInstanceError):
        found.count = 0


def test_cycles_count_as_the_rest_of_the_call_does():
    failed = {(2, 1, 3, 4), (1, 3, 2, 4), (1, 2, 4, 3)}
    distance, routes = brute.survivors(identity(4), failed)
    found = shortest_route("0 1 2 3", "1 0 3 2", avoid=["(0 1)", "(1 2)", "(2 3)"])
    assert (len(found.swaps), found.count) == (distance[2, 1, 4, 3], routes[2, 1, 4, 3])
    with pytest.raises(ValueError, match=r"avoid\[1\] has two readings"):
        shortest_route("1234", "1 0 3 2", avoid=["(0 1)", "(1 2)"])


@pytest.mark.parametrize(
    "avoid",
    [
        pandas.DataFrame([[2, 1, 3, 4], [3, 2, 1, 4]]),
        pandas.DataFrame([[7, 1.0, 0, 2, 3], [9, 2, 1, 0, 3]], columns=["id", *"abcd"]),
        pandas.read_csv(io.StringIO('id,initial_state\n0,"2,1,3,4"\n1,"3,2,1,4"')),
        pandas.read_csv(io.StringIO(",node\n0,2134\n1,3214")),
        pandas.Series([(2, 1, 3, 4), "(1 3)"]),
        pandas.DataFrame([[2, 1, 3, 4], [3, 2, 1, 4]]).to_numpy(),
    ],
)
def test_the_failed_nodes_of_a_frame_are_its_rows(avoid):
    found = shortest_route("1234", "2143", avoid=avoid)
    distance, routes = brute.survivors(identity(4), {(2, 1, 3, 4), (3, 2, 1, 4)})
    assert (len(found.swaps), found.count) == (distance[2, 1, 4, 3], routes[2, 1, 4, 3])


def test_a_second_reading_is_refused_in_each_function():
    for call in partial(walk_count, length=2), partial(disjoint_routes, "123"):
        with pytest.raises(ValueError, match="two readings"):
            call("(3, 2, 1)")


@pytest.mark.parametrize(
    ("call", "words"),
    [
        (lambda: shortest_route("123", "213", avoid=["(1 2)"]), r"avoid\[0\] is the goal"),
        (lambda: shortest_route("123", "2134"), "different sizes"),
        (lambda: shortest_route("123", "213", avoid="321"), "collection"),
        (lambda: shortest_route("123", "213", avoid=None), "collection"),
        (lambda: shortest_route("123", "213", avoid=(3, 2, 1)), r"avoid\[0\]"),
        (lambda: shortest_route("(1 101)", "()"), "2 to 100"),
        (lambda: shortest_route("()", "(1 2)", avoid=permutations(range(50))), "at most 200"),
        (lambda: disjoint_routes("213", "(1 2)"), "two different nodes"),
        (lambda: walk_count("213", 1, n=2), "n = 2 is too small"),
        (lambda: walk_count("213", 1, n=101), "2 to 100"),
        (lambda: walk_count("213", -1), "0 to 10,000"),
        (lambda: walk_count("213", 10_001), "0 to 10,000"),
        (lambda: walk_count("213", 1.0), "integer"),
        (lambda: walk_count(identity(101), 2), "2 to 100"),
    ],
)
def test_refusals(call, words):
    with pytest.raises(ValueError, match=words):
        call()
