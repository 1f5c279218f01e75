"""Walks and routes for permutations in any form that `locate` reads."""

from collections.abc import Iterable

from generator.questions.reading.calls import Ends, Journey
from generator.questions.reading.items import LINKS, NODES
from generator.questions.reading.objects import Given, read
from generator.questions.reading.records import items_in
from generator.questions.reading.together import Node, settled
from generator.questions.reading.written import Choices
from generator.stargraph import detours, disjoint, permutations, walks
from generator.stargraph.detours import Route
from generator.stargraph.permutations import Permutation
from generator.support.errors import InputError, whole
from generator.support.limits import LONGEST_WALK, ROUTE


def walk_count(permutation: Given, length: int, *, n: int | None = None) -> int:
    """The number of walks of that length from the identity. A walk may repeat nodes and edges.

    `n` adds fixed points, as in `locate`.

    >>> [walk_count("2134", length) for length in range(6)]
    [0, 1, 0, 5, 0, 31]
    >>> walk_count("(1 2)", 3, n=4)
    5
    """
    length = whole(length, "the length")
    if not 0 <= length <= LONGEST_WALK:
        raise InputError(f"the length of a walk must be from 0 to {LONGEST_WALK:,}")
    node = Node("the permutation", read(permutation, Choices()))
    n, (written,) = settled([[node]], None if n is None else whole(n, "n"), ROUTE)
    index = permutations.classify(written.on(n))
    return walks.walks_to(index, n, length)


def shortest_route(
    start: Given,
    goal: Given,
    *,
    avoid: Iterable[Given] = (),
    avoid_links: Iterable[Iterable[Given]] = (),
) -> Route | None:
    """A shortest route that meets no node of `avoid` and uses no link of `avoid_links`, or None if
    those cut the ends apart. A link is a pair of adjacent nodes, in either order.

    >>> route = shortest_route("123", "312", avoid=["213"])
    >>> route.swaps, route.count
    ((3, 2, 3, 2), 1)
    >>> shortest_route("123", "312", avoid_links=[("213", "123")]) == route
    True
    """
    ends = Ends(start, goal, Choices())
    journey = ends.journey(
        items_in(avoid, "avoid", ends.scope(NODES)),
        items_in(avoid_links, "avoid_links", ends.scope(LINKS)),
    )
    found = detours.route_around(journey.start, journey.goal, journey.failures)
    return found if isinstance(found, Route) else None


def disjoint_routes(start: Given, goal: Given) -> list[tuple[Permutation, ...]]:
    """The nodes of n − 1 routes that share only their ends, shortest first.

    >>> [len(nodes) - 1 for nodes in disjoint_routes("1234", "2134")]
    [1, 5, 5]
    """
    journey = Ends(start, goal, Choices()).journey()
    return [nodes for nodes, _swaps in disjoint_routes_of(journey)]


def disjoint_routes_of(journey: Journey) -> list[tuple[tuple[Permutation, ...], tuple[int, ...]]]:
    """The nodes and the swaps of each of the n − 1 disjoint routes between a journey's ends.

    The journey's failures play no part.
    """
    start, goal = journey.start, journey.goal
    if start == goal:
        raise InputError("the start is also the goal; disjoint routes need two different nodes")
    return [
        ((start, *permutations.walk(start, swaps)), swaps)
        for swaps in disjoint.disjoint_swaps(start, goal)
    ]
