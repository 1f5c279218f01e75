"""Walks and routes for permutations in any form that `locate` reads."""

import warnings
from collections.abc import Iterable

from generator.errors import InputError, ReadingWarning, whole
from generator.limits import LONGEST_WALK, ROUTE
from generator.reading.expected import FAILED_LINKS, FAILED_NODES
from generator.reading.journeys import Journey, journey_between, read_ends
from generator.reading.listings import listing_of_collection
from generator.reading.notations.permutation import Choices, Remark, read, read_together
from generator.reading.together import Given
from generator.stargraph import detours, disjoint, permutations, walks
from generator.stargraph.detours import Route
from generator.stargraph.permutations import Permutation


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
    written = read(permutation, Choices())
    n = max(written.size, 2) if n is None else whole(n, "n")
    ROUTE.enforce(n)
    index = permutations.classify(written.on(n))
    _warn(read_together([written], Choices(), n, shortest_list=n)[0].notes)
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
    ends = read_ends(start, goal, Choices())
    nodes = listing_of_collection(avoid, ends.expecting(FAILED_NODES))
    links = listing_of_collection(avoid_links, ends.expecting(FAILED_LINKS))
    journey = journey_between(ends, [nodes, links])
    _warn(journey.notes)
    found = detours.route_around(journey.start, journey.goal, journey.failures)
    return found if isinstance(found, Route) else None


def disjoint_routes(start: Given, goal: Given) -> list[tuple[Permutation, ...]]:
    """The nodes of n − 1 routes that share only their ends, shortest first.

    >>> [len(nodes) - 1 for nodes in disjoint_routes("1234", "2134")]
    [1, 5, 5]
    """
    journey = journey_between(read_ends(start, goal, Choices()))
    _warn(journey.notes)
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


def _warn(notes: Iterable[str]) -> None:
    """Give the library's caller a `ReadingWarning` for each note that names a second reading."""
    for note in notes:
        if not isinstance(note, Remark):
            warnings.warn(note, ReadingWarning, stacklevel=3)
