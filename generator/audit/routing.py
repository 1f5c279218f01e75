"""Walks and routes, held against the real graph. Each public function is one check."""

from collections.abc import Iterator
from itertools import pairwise
from random import Random

from generator.audit import survival
from generator.audit.cases import Case, name_of, string_of
from generator.audit.search import Search
from generator.stargraph import detours, disjoint, permutations, walks
from generator.stargraph.failures import Failures, link
from generator.stargraph.notation import compact

#: Walks are compared up to this many steps beyond the diameter.
_STEPS_PAST_DIAMETER = 4

#: How many pairs of ends are drawn, each with three patterns of failures.
_PAIRS = 4


def walk_counts(graph: Search) -> Iterator[Case]:
    """Compare the number of walks of each length to one member of each class."""
    longest = int(graph.distances.max()) + _STEPS_PAST_DIAMETER
    for length, counts in enumerate(survival.walks(graph, longest)):
        for shape, member in zip(graph.shapes, graph.examples, strict=True):
            stated = walks.walks_to(string_of(shape), graph.n, length)
            yield Case(f"walks of {length} steps to {name_of(shape)}", stated, int(counts[member]))


def routes_around_failures(graph: Search) -> Iterator[Case]:
    """Compare the routes around failed nodes with a search, on a fixed sample.

    The failures are scattered, or packed round the start, or enclose the goal.
    """
    random = Random(graph.n)
    vertices = range(len(graph.entries))
    for _ in range(_PAIRS):
        start, goal = random.sample(vertices, 2)
        scattered = random.sample(vertices, min(len(vertices) // 3, 30))
        packed = random.sample(graph.neighbours[:, start].tolist(), graph.n - 2)
        piece = [goal, int(random.choice(graph.neighbours[:, goal].tolist()))]
        enclosing = set(graph.neighbours[:, piece].ravel().tolist()).difference(piece)
        for pattern in scattered, packed, enclosing:
            yield from _compare_route(graph, start, goal, sorted(set(pattern) - {start, goal}), [])


def routes_around_failed_links(graph: Search) -> Iterator[Case]:
    """Compare the routes around failed links with a search, on a fixed sample.

    The links are scattered, or packed round the start, or enclose the goal. Scattered links are
    also tried together with failed nodes.
    """
    random = Random(graph.n)
    vertices = range(len(graph.entries))

    def links_at(*ends: int) -> list[tuple[int, int]]:
        return [(end, other) for end in ends for other in graph.neighbours[:, end].tolist()]

    for _ in range(_PAIRS):
        start, goal = random.sample(vertices, 2)
        some = random.sample(vertices, min(len(vertices) // 2, 30))
        scattered = [random.choice(links_at(end)) for end in (start, goal, *some)]
        packed = random.sample(links_at(start), graph.n - 2)
        piece = random.choice(links_at(goal))
        enclosing = [ends for ends in links_at(*piece) if ends[1] not in piece]
        failed = sorted(set(some[::4]) - {start, goal})
        for nodes, links in ([], scattered), ([], packed), ([], enclosing), (failed, scattered):
            yield from _compare_route(
                graph, start, goal, nodes, sorted({(min(e), max(e)) for e in links})
            )


def _compare_route(
    graph: Search, start: int, goal: int, failed: list[int], cut: list[tuple[int, int]]
) -> Iterator[Case]:
    first, last, *avoided = map(graph.permutation, (start, goal, *failed))
    links = [link(graph.permutation(a), graph.permutation(b)) for a, b in cut]
    names = [*map(compact, avoided), *(f"{compact(a)}-{compact(b)}" for a, b in links)]
    where = f"from {compact(first)} to {compact(last)} avoiding {' '.join(names)}"
    stated = detours.route_around(first, last, Failures(set(avoided), set(links)))
    found = survival.reach(graph, start, failed, cut)
    cut_off = bool(found.distances[goal] < 0)
    yield Case(f"cut off {where}", isinstance(stated, detours.CutOff), cut_off)
    if isinstance(stated, detours.CutOff):
        sizes = found.size, survival.reach(graph, goal, failed, cut).size
        enclosed = tuple(size if 2 * size <= len(graph.entries) else None for size in sizes)
        yield Case(f"the enclosed pieces {where}", tuple(stated), enclosed)
    else:
        visited = list(map(graph.number, stated.nodes))
        sound = survival.is_route(graph, visited, start, goal) and set(failed).isdisjoint(visited)
        sound &= not any((min(step), max(step)) in cut for step in pairwise(visited))
        yield Case(f"a surviving route {where}", True, sound)
        yield Case(f"the length {where}", len(visited) - 1, int(found.distances[goal]))
        yield Case(f"the shortest routes {where}", stated.count, int(found.routes[goal]))


def disjoint_routes(graph: Search) -> Iterator[Case]:
    """Check the disjoint routes from one member of each class to the identity."""
    for start in filter(None, graph.examples.tolist()):
        first = graph.permutation(start)
        where = f"disjoint routes from {compact(first)}"
        routes = [
            [start, *map(graph.number, permutations.walk(first, swaps))]
            for swaps in disjoint.disjoint_swaps(first, graph.permutation(0))
        ]
        sound = {tuple(route) for route in routes if survival.is_route(graph, route, start, 0)}
        inner = [number for route in routes for number in route[1:-1]]
        distance = int(graph.distances[start])
        yield Case(where, len(sound), graph.n - 1)
        yield Case(f"inner nodes of the {where}", len(inner), len(set(inner)))
        yield Case(f"the shortest of the {where}", len(routes[0]) - 1, distance)
        yield Case(f"at most 4 added by {where}", True, max(map(len, routes)) - 1 <= distance + 4)
