"""The maps of ST_4 on the page "As a network": a route around failed nodes, and disjoint routes.

The nodes stand on two rings of twelve, a drawing so compact that a finger can hit each on a phone.
"""

from collections.abc import Sequence
from itertools import pairwise
from math import cos, sin, tau
from typing import NamedTuple

from generator.stargraph import permutations
from generator.stargraph.detours import Route, route_around
from generator.stargraph.disjoint import disjoint_swaps
from generator.stargraph.failures import Failures
from generator.stargraph.notation import compact
from generator.stargraph.permutations import Permutation

#: The form searches the whole graph in the browser, up to this n.
LARGEST_SEARCHED = 8

_START, _GOAL = (1, 2, 3, 4), (2, 3, 4, 1)
_FAILED = (3, 2, 4, 1), (3, 1, 2, 4)

#: These swaps lead once round the outer ring. The third link of each node leads to the inner one.
_OUTER_RING_SWAPS = (2, 3, 4) * 4

#: The map's width and the radii of its two rings and of a node's disc, in pixels on a phone of 320.
#: A disc holds a square of 24, the least target that WCAG allows.
_SIZE, _OUTER, _INNER, _DISC = 288, 122, 75, 17.5


class Node(NamedTuple):
    """A node of a map, with its place.

    `state` decides its look, and `tag` says the same in a word under its name.
    """

    key: str
    x: float
    y: float
    state: str
    tag: str


class Link(NamedTuple):
    tail: Node
    head: Node
    state: str


class RouteMap(NamedTuple):
    """A map of ST_4, ready to draw.

    `nodes` has the outer ring and then the inner, each clockwise from the top.
    """

    nodes: list[Node]
    links: list[Link]
    size: int = _SIZE
    disc: float = _DISC


class Example(NamedTuple):
    """The worked case that both maps show. `disjoint` has the nodes of each disjoint route."""

    start: Permutation
    goal: Permutation
    failed: tuple[Permutation, ...]
    distance: int
    route: Route
    disjoint: list[tuple[Permutation, ...]]

    @property
    def failure_map(self) -> RouteMap:
        return _route_map({"route": self.route.nodes}, self.failed)

    @property
    def disjoint_map(self) -> RouteMap:
        return _route_map(
            {f"route{number}": nodes for number, nodes in enumerate(self.disjoint, 1)}, ()
        )


def example() -> Example:
    route = route_around(_START, _GOAL, Failures(set(_FAILED)))
    assert isinstance(route, Route)  # fewer than n − 1 failures cut nothing off
    distance = permutations.distance(_START, _GOAL)
    disjoint = [
        (_START, *permutations.walk(_START, swaps)) for swaps in disjoint_swaps(_START, _GOAL)
    ]
    return Example(_START, _GOAL, _FAILED, distance, route, disjoint)


def _route_map(routes: dict[str, Sequence[Permutation]], failed: Sequence[Permutation]) -> RouteMap:
    """Make the map that shows these routes and failed nodes.

    The key of each route is the state that its links get. The nodes between its ends are tagged
    with their step.
    """
    looks = dict.fromkeys(failed, ("failed", "failed"))
    taken: dict[frozenset[Permutation], str] = {}
    for state, route in routes.items():
        looks |= {node: (state, str(step)) for step, node in enumerate(route)}
        looks |= {route[0]: ("end", "start"), route[-1]: ("end", "goal")}
        taken |= {frozenset(ends): state for ends in pairwise(route)}
    nodes = {
        node: Node(compact(node), x, y, *looks.get(node, ("idle", "")))
        for node, (x, y) in _places().items()
    }
    links = []
    for tail in nodes:
        for head in permutations.neighbours(tail):
            if tail < head:
                untaken = "failed" if tail in failed or head in failed else "idle"
                state = taken.get(frozenset((tail, head)), untaken)
                links.append(Link(nodes[tail], nodes[head], state))
    return RouteMap(list(nodes.values()), links)


def _places() -> dict[Permutation, tuple[float, float]]:
    outer = [_START, *permutations.walk(_START, _OUTER_RING_SWAPS[:-1])]
    inner = [
        other for node in outer for other in permutations.neighbours(node) if other not in outer
    ]
    places = {}
    for ring, radius in (outer, _OUTER), (inner, _INNER):
        for hour, node in enumerate(ring):
            angle = tau * hour / len(ring)
            x, y = _SIZE / 2 + radius * sin(angle), _SIZE / 2 - radius * cos(angle)
            places[node] = round(x, 1), round(y, 1)
    return places
