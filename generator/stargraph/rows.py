"""The rows and vertices of Λ_n, listed directly and lazily.

A row of the pruned tree is a partition into parts ≥ 2, so nothing here builds the
Fibonacci-sized tree in order to prune it.
"""

from collections.abc import Iterator
from functools import cache
from math import factorial, perm, prod

from generator.stargraph.distributions import class_distribution
from generator.stargraph.vertex import Index, Lengths, from_steps, symmetries
from generator.support.errors import InputError, whole
from generator.support.limits import enforce_items

#: At this n or weight every list is already far too long, so there is no need to count further.
PAST_LISTING = 150


def rows(n: int, *, pruned: bool = True) -> Iterator[Lengths]:
    """The closed cycles of each row of Λ_n, in the standard order.

    >>> list(rows(6))
    [(), (2,), (3,), (4,), (5,), (2, 2), (2, 3)]
    """
    for depth in range((n - 1) // 2 + 1):
        yield from _extensions((), depth, n - 1, pruned)


def _extensions(closed: Lengths, missing: int, room: int, pruned: bool) -> Iterator[Lengths]:
    """Each way to extend `closed` by `missing` more cycles of total length at most `room`."""
    if missing == 0:
        yield closed
        return
    shortest = closed[-1] if pruned and closed else 2
    longest = room // missing if pruned else room - 2 * (missing - 1)
    for size in range(shortest, longest + 1):
        if missing == 1:  # most rows end here; spare each a generator of its own
            yield (*closed, size)
        else:
            yield from _extensions((*closed, size), missing - 1, room - size, pruned)


def row_vertices(closed: Lengths, n: int) -> list[Index]:
    """The vertices of one row, from left to right."""
    *start, first = from_steps(closed, 0)
    return [(*start, last) for last in range(first, n)]


def vertices(n: int, *, pruned: bool = True) -> Iterator[Index]:
    """The index strings of Λ_n, in the standard order."""
    for closed in rows(n, pruned=pruned):
        yield from row_vertices(closed, n)


def row_cardinalities(closed: Lengths, n: int) -> list[int]:
    """c(u) along a row, with the work that its vertices share done once."""
    shared = symmetries(closed)
    return [count // shared for count in _arrangements(n)[sum(closed) :]]


def row_shortest_paths(closed: Lengths, n: int) -> list[int]:
    """The number of shortest paths for each vertex of a row, with the shared work done once."""
    if not closed:
        return [1] * n
    shared = prod(closed)
    ratios = _factorial_ratios(len(closed), n)[sum(closed) :]
    return [shared * cycle * ratio for cycle, ratio in enumerate(ratios, 1)]


@cache
def _arrangements(n: int) -> list[int]:
    return [perm(n - 1, last) for last in range(n)]


@cache
def _factorial_ratios(depth: int, n: int) -> list[int]:
    """w! / ℓ! for each i_j, at a depth of 1 or more."""
    return [factorial(last + depth) // factorial(last + 1) for last in range(n)]


def vertices_of_weight(weight: int) -> list[Index]:
    """V_ω, the vertices of Λ_∞ of this weight, in the standard order.

    >>> vertices_of_weight(6)
    [(6,), (2, 5), (3, 5), (4, 5), (5, 5), (2, 4, 4)]
    """
    weight = whole(weight, "a weight")
    if weight < 0:
        raise InputError(f"a weight cannot be negative, as {weight} is")
    counted = min(weight, PAST_LISTING)
    enforce_items(class_distribution(counted + 2)[counted], "the set of this weight")
    return [
        from_steps(closed, weight - depth - sum(closed))
        for depth in range(weight // 3 + 1)
        for closed in _extensions((), depth, weight - depth, pruned=True)
    ]


def rows_as_drawn(n: int, *, pruned: bool = True) -> list[Lengths]:
    """The rows from top to bottom: depth first, the branch further right first.

    In this order no vertical arc meets a row on its way.
    """
    return sorted(rows(n, pruned=pruned), key=lambda closed: [-size for size in closed])


def duplicate_rows(n: int) -> list[list[Lengths]]:
    """The groups of rows of the unpruned tree that stand for the same classes.

    The groups come in the order of the letters A, B, … in the paper's figures.
    """
    groups: dict[Lengths, list[Lengths]] = {}
    for closed in rows(n, pruned=False):
        groups.setdefault(tuple(sorted(closed)), []).append(closed)
    order = sorted(groups, key=lambda kept: (sorted(set(kept)), len(kept), kept))
    return [groups[kept] for kept in order if len(groups[kept]) > 1]
