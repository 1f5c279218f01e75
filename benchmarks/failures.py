"""Patterns of failures. Each function gives a start, a goal and what has failed, for one n."""

from collections.abc import Iterator, Sequence
from itertools import chain, islice
from random import Random
from typing import NamedTuple

from generator.stargraph.failures import Link, link
from generator.stargraph.permutations import Permutation, relative, route, swapped, walk
from generator.support.limits import MOST_FAILED


class Problem(NamedTuple):
    start: Permutation
    goal: Permutation
    nodes: Sequence[Permutation] = ()
    links: Sequence[Link] = ()


def _neighbours(node: Permutation) -> list[Permutation]:
    return [swapped(node, position) for position in range(2, len(node) + 1)]


def _far_ends(n: int) -> tuple[Permutation, Permutation]:
    """The identity as the goal, and a start of 2-cycles, which is as far from it as any."""
    goal = tuple(range(1, n + 1))
    start = list(goal)
    for place in range(1, n - 1, 2):
        start[place], start[place + 1] = start[place + 1], start[place]
    return tuple(start), goal


def _outwards(end: Permutation) -> Iterator[Permutation]:
    """All neighbours but the last, then the same round that one, and so on along a corridor."""
    before, node = end, end
    for turn in range(MOST_FAILED):
        ahead = [other for other in _neighbours(node) if other != before]
        before, node = node, ahead.pop(-1 - turn % len(ahead))
        yield from ahead


def round_the_start(n: int) -> Problem:
    """n − 2 neighbours of the start."""
    start, goal = _far_ends(n)
    return Problem(start, goal, _neighbours(start)[:-1])


def round_the_goal(n: int) -> Problem:
    """n − 2 neighbours of the goal, which a guided search meets only at the end of each attempt."""
    start, goal = _far_ends(n)
    return Problem(start, goal, _neighbours(goal)[:-1])


def round_both_ends(n: int) -> Problem:
    """The most failures allowed, which leave each end a single corridor."""
    start, goal = _far_ends(n)
    halves = (islice(_outwards(end), MOST_FAILED // 2) for end in (start, goal))
    return Problem(start, goal, list(chain(*halves)))


def cut_off(n: int) -> Problem:
    """The goal and one neighbour enclosed, so that the search from the start runs to its bound."""
    start, goal = _far_ends(n)
    piece = goal, swapped(goal, 2)
    return Problem(
        start,
        goal,
        [other for node in piece for other in _neighbours(node) if other not in piece],
    )


def between_the_ends(n: int) -> Problem:
    """n − 2 neighbours of the goal, and the rest on shortest routes, in many different classes."""
    start, goal = _far_ends(n)
    random = Random(n)
    failed = _neighbours(goal)[:-1]
    while len(set(failed)) < MOST_FAILED:
        order = [1, *random.sample(range(2, n + 1), n - 1)]
        swaps = route(relative([start[place - 1] for place in order], order))
        failed.append(random.choice([*walk(start, (order[swap - 1] for swap in swaps))][:-1]))
    return Problem(start, goal, failed)


def corridor(n: int) -> Problem:
    """A winding corridor with walls of failed nodes: the longest of some greedy attempts."""
    random = Random(n)
    return max((_dig(n, random) for _ in range(200)), key=lambda dug: dug[0])[1]


def _dig(n: int, random: Random) -> tuple[int, Problem]:
    nodes = [tuple(range(1, n + 1))]
    walls: set[Permutation] = set()
    while True:
        closed = walls.union(nodes)
        ahead = [node for node in _neighbours(nodes[-1]) if node not in closed]
        if not ahead or len(walls) + len(ahead) - 1 > MOST_FAILED:
            return len(nodes), Problem(nodes[0], nodes[-1], sorted(walls))
        random.shuffle(ahead)
        # The fewer openings the next node has, the fewer new walls it needs; none is a dead end.
        ahead.sort(key=lambda node: len(set(_neighbours(node)) - closed) or n)
        nodes.append(ahead[0])
        walls.update(ahead[1:])


def links_between_the_ends(n: int) -> Problem:
    """As `between_the_ends`, with a link towards the goal in place of each node."""
    start, goal, nodes, _ = between_the_ends(n)
    links = {link(node, swapped(node, route(node)[0])) for node in nodes}
    return Problem(start, goal, links=sorted(links))


def corridor_of_links(n: int) -> Problem:
    """A winding corridor whose nodes have no other links left: the longest of some attempts."""
    random = Random(n)
    return max((_wind(n, random) for _ in range(200)), key=lambda wound: wound[0])[1]


def _wind(n: int, random: Random) -> tuple[int, Problem]:
    nodes = [tuple(range(1, n + 1))]
    cut: set[Link] = set()
    while True:
        here = nodes[-1]
        ahead = [node for node in _neighbours(here) if node not in nodes]
        if not ahead or len(cut) + len(ahead) - 1 > MOST_FAILED:
            return len(nodes), Problem(nodes[0], here, links=sorted(cut))
        random.shuffle(ahead)
        ahead.sort(key=lambda node: len(set(_neighbours(node)).difference(nodes)) or n)
        nodes.append(ahead[0])
        cut.update(link(here, other) for other in ahead[1:])
