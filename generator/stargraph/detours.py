"""The shortest routes that avoid failed nodes and links, counted without a search.

A walk to the goal v is **free** if it meets no failure after its start. Each failure is an
**obstacle** that a walk enters at a and leaves at b after c steps: a node has a = b and c = 0, and
each direction of a link has c = 1. Sorting the other walks by their last obstacle gives, with
N_r(x, y) for all walks of r steps from x to y,

    free_r(x) = N_r(x, v) − Σ_{(a,b,c)} Σ_{s+c≥1} N_s(x, a) · free_{r−s−c}(b).

The least r with free_r(start) > 0 is the length of the shortest surviving routes, and that value is
their number. ST_n is bipartite, so a walk is longer than the distance between its ends by an even
number. Half of that is its **excess**. Counts are listed by excess, which leaves out the zeros.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import count
from operator import mul
from typing import NamedTuple

from generator.stargraph import permutations, vertex, walks
from generator.stargraph.enclosures import enclosed_ends
from generator.stargraph.failures import Failures
from generator.stargraph.permutations import Permutation
from generator.stargraph.vertex import Index
from generator.support.progress import Stage, silent_stage


@dataclass(frozen=True)
class Route:
    """One shortest surviving route. `count` is the number of all that are as short.

    `nodes` includes both ends, and `swaps` lists the positions to swap with position 1.
    """

    nodes: tuple[Permutation, ...]
    swaps: tuple[int, ...]
    count: int


class CutOff(NamedTuple):
    """The answer when no route survives.

    Each field is the size of that end's piece, if the end is enclosed.
    """

    start: int | None
    goal: int | None


def route_around(
    start: Permutation, goal: Permutation, failed: Failures, stage: Stage = silent_stage
) -> Route | CutOff:
    """A shortest route that avoids the failures. Neither end may be a failed node.

    >>> route_around((1, 2, 3), (2, 1, 3), Failures({(3, 2, 1)}))
    Route(nodes=((1, 2, 3), (2, 1, 3)), swaps=(2,), count=1)
    >>> route_around((1, 2, 3), (2, 1, 3), Failures(links={((1, 2, 3), (2, 1, 3))})).swaps
    (3, 2, 3, 2, 3)
    >>> route_around((1, 2, 3), (3, 1, 2), Failures({(2, 1, 3), (3, 2, 1)}))
    CutOff(start=1, goal=3)
    """
    if enclosed := enclosed_ends(start, goal, failed):
        return CutOff(enclosed.get(start), enclosed.get(goal))
    free = _FreeWalks(start, goal, failed)
    length, number = free.shortest(stage)
    node, swaps = start, []
    with stage("Tracing a route", length) as advance:
        for left in reversed(range(length)):
            swaps.append(free.next_swap(node, left))
            node = permutations.swapped(node, swaps[-1])
            advance(1)
    return Route((start, *permutations.walk(start, swaps)), tuple(swaps), number)


class _Obstacle(NamedTuple):
    entry: Permutation
    exit: Permutation
    steps: int


def _obstacles(failed: Failures) -> list[_Obstacle]:
    """The failures as obstacles: one for each node, and one for each direction of a link.

    A link at a failed node is left out, or one step would meet two obstacles at once.
    """
    links = [ends for ends in failed.links if failed.nodes.isdisjoint(ends)]
    return [
        *(_Obstacle(node, node, 0) for node in failed.nodes),
        *(_Obstacle(a, b, 1) for ends in links for a, b in (ends, reversed(ends))),
    ]


class _Walks:
    """All walks between two nodes. They depend only on the class of one relative to the other."""

    def __init__(self, index: Index, n: int) -> None:
        self.distance = vertex.weight(index)
        self._index, self._n = index, n
        self._counts: list[int] = []

    def up_to(self, excess: int) -> list[int]:
        """The number of walks of each excess from 0 to `excess`."""
        if not self._counts:  # the shortest have a formula of their own, which is much quicker
            self._counts.append(vertex.shortest_paths(self._index))
        for missing in range(len(self._counts), excess + 1):
            self._counts.append(walks.walks_to(self._index, self._n, self.distance + 2 * missing))
        return self._counts[: excess + 1]


class _Visit(NamedTuple):
    """An obstacle, as seen from a node at which walks to the goal begin."""

    least_excess: int  # of such a walk that meets it
    leaving: list[int]  # the free walks from its exit by excess, as far as they are known


class _LastVisits:
    """The walks from one node whose last obstacle is one of a group.

    The obstacles of a group have the same number of `steps`, and their entries lie in one class
    relative to that node.

    Those obstacles share N_s, so their free walks are added up first. In a small graph, where
    classes are few and detours can be long, that saves most of the products.
    """

    def __init__(self, arriving: _Walks, steps: int, visits: list[_Visit]) -> None:
        self._arriving, self._visits = arriving, visits
        self._is_the_origin = arriving.distance + steps == 0
        self._least = min(visit.least_excess for visit in visits)
        self._leaving: list[int] = []  # the sums, by excess from the least

    def count(self, excess: int) -> int:
        if excess < self._least:
            return 0
        # From a failed node to itself, the term s = 0 is left out.
        most = excess - 1 if self._is_the_origin else excess
        for missing in range(self._least + len(self._leaving), most + 1):
            self._leaving.append(
                sum(leaving[missing - least] for least, leaving in self._visits if least <= missing)
            )
        return sum(map(mul, self._leaving, reversed(self._arriving.up_to(excess - self._least))))


class _Origin(NamedTuple):
    """The terms of the recurrence for one node."""

    direct: _Walks
    last_visits: list[_LastVisits]

    def free(self, excess: int) -> int:
        """The number of free walks of one excess from this node to the goal.

        Each call must ask for a greater excess than the call before.
        """
        blocked = sum(visits.count(excess) for visits in self.last_visits)
        return self.direct.up_to(excess)[excess] - blocked


class _FreeWalks:
    """The free walks to one goal, for the nodes that a route from one start can reach."""

    def __init__(self, start: Permutation, goal: Permutation, failed: Failures) -> None:
        self._start, self._goal, self._failed = start, goal, failed
        self._classes: dict[Index, _Walks] = {}
        self._obstacles = _obstacles(failed)
        # The furthest come first: a count needs those of nodes beyond it from the same round.
        exits = {obstacle.exit for obstacle in self._obstacles}
        ordered = sorted(exits, key=lambda node: -self._between(start, node).distance)
        self._to_goal = {node: self._between(node, goal).distance for node in ordered}
        self._from_exits: dict[Permutation, list[int]] = {node: [] for node in ordered}

    def shortest(self, stage: Stage) -> tuple[int, int]:
        """The length and the number of the shortest surviving routes. There must be one."""
        start, origins = self._origin(self._start), {}
        shortest_through = {
            node: self._between(self._start, node).distance + onward
            for node, onward in self._to_goal.items()
        }
        for excess in count():
            length = start.direct.distance + 2 * excess
            in_reach = [node for node, least in shortest_through.items() if least <= length]
            with stage(f"Trying length {length}", len(in_reach)) as advance:
                for node in in_reach:
                    if node not in origins:
                        origins[node] = self._origin(node)
                    known = self._from_exits[node]
                    known.append(origins[node].free(len(known)))
                    advance(1)
            if number := start.free(excess):
                break
        return length, number

    def next_swap(self, node: Permutation, left: int) -> int:
        """A swap after which a free walk of `left` steps remains.

        Call `shortest` first, and then this for each node of the route in turn. It forgets the
        obstacles that the rest of the route is too short to meet.
        """
        self._obstacles = [
            obstacle
            for obstacle in self._obstacles
            if self._between(node, obstacle.entry).distance + self._onward(obstacle) <= left + 1
        ]
        return next(
            position
            for position, after, distance in self._candidates(node)
            if distance <= left and self._origin(after).free((left - distance) // 2)
        )

    def _candidates(self, node: Permutation) -> Iterator[tuple[int, Permutation, int]]:
        """Each neighbour in reach with its swap and distance to the goal, nearer ones first."""
        usual = permutations.route(permutations.relative(node, self._goal))[0]
        distance = self._between(node, self._goal).distance
        further = []
        for position in sorted(range(2, len(node) + 1), key=lambda other: other != usual):
            after = permutations.swapped(node, position)
            if self._failed.allow(node, after):
                remaining = self._between(after, self._goal).distance
                if remaining < distance:
                    yield position, after, remaining
                else:
                    further.append((position, after, remaining))
        yield from further

    def _origin(self, node: Permutation) -> _Origin:
        direct = self._between(node, self._goal)
        groups: dict[tuple[_Walks, int], list[_Visit]] = {}
        for obstacle in self._obstacles:
            arriving = self._between(node, obstacle.entry)
            least_excess = (arriving.distance + self._onward(obstacle) - direct.distance) // 2
            visit = _Visit(least_excess, self._from_exits[obstacle.exit])
            groups.setdefault((arriving, obstacle.steps), []).append(visit)
        return _Origin(direct, [_LastVisits(*kind, visits) for kind, visits in groups.items()])

    def _onward(self, obstacle: _Obstacle) -> int:
        """The least number of steps from an obstacle's entry, through the obstacle, to the goal."""
        return obstacle.steps + self._to_goal[obstacle.exit]

    def _between(self, node: Permutation, other: Permutation) -> _Walks:
        index = permutations.class_between(node, other)
        if index not in self._classes:
            self._classes[index] = _Walks(index, len(node))
        return self._classes[index]
