"""An E-set of ST_7 or ST_8 as an array of labels, and what the automorphisms do to that.

Take an E-set that is no C_i, with its entries renamed so that those past 6 never stand first. A
**cell** is a choice of positions for those entries. The members that have them there, read without
them, are an E-set of ST_6 with a label (a, b). The **array** has that label for each cell, in the
lexicographic order of the cells. ST_6 itself has a single cell.

Here positions and entries count from 0, and a label is the number 6a + b.
"""

from collections.abc import Collection
from functools import cache
from itertools import permutations as arrangements
from math import factorial
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from generator.stargraph.esets.outer import labelled_sets, theta
from generator.stargraph.permutations import Permutation

Array = tuple[int, ...]
Integers = NDArray[np.integer[Any]]

#: The cells of an array that share the position of 7, or all those of ST_7.
ROW = 6

LABELS = range(36)

_DIGITS = 6 ** np.arange(5, -1, -1)


@cache
def cells(n: int) -> list[tuple[int, ...]]:
    """The positions of 7, or of 7 and 8, in the order of an array."""
    return list(arrangements(range(1, n), n - 6))


def free_positions(n: int, cell: tuple[int, ...]) -> list[int]:
    """The positions of the entries 1..6 in a cell."""
    return [position for position in range(n) if position not in cell]


def members(n: int, array: Array) -> list[Permutation]:
    """The E-set that an array describes, in lexicographic order, with entries counted from 1."""
    found = []
    for cell, label in zip(cells(n), array, strict=True):
        for sigma in labelled_sets()[label]:
            entries = list(sigma)
            for position, entry in sorted(zip(cell, range(7, n + 1), strict=True)):
                entries.insert(position, entry)
            found.append(tuple(entries))
    return sorted(found)


def array_of(eset: Collection[Permutation]) -> Array:
    """The array of an E-set that is no C_i, once its entries are renamed as an array needs."""
    n = len(next(iter(eset)))
    firsts = {member[0] for member in eset}
    by_name = sorted(range(1, n + 1), key=lambda entry: entry not in firsts)
    names = {entry: name for name, entry in enumerate(by_name, 1)}
    possible = {cell: set(LABELS) for cell in cells(n)}
    for member in eset:
        renamed = [names[entry] for entry in member]
        cell = tuple(map(renamed.index, range(7, n + 1)))
        image = theta()[tuple(entry for entry in renamed if entry <= 6)]
        possible[cell] &= {6 * (a - 1) + b for b, a in enumerate(image)}
    return tuple(label for (label,) in possible.values())


@cache
def _theta_by_code() -> Integers:
    """θ of each permutation of six entries, under the number that has those as digits in base 6."""
    table = np.zeros((6**6, 6), dtype=np.uint8)
    table[(np.array(list(theta())) - 1) @ _DIGITS] = np.array(list(theta().values())) - 1
    return table


class _Moves(NamedTuple):
    """The automorphisms that keep the entries 1..6, each on a line.

    After a move, a cell has the label of the cell `source`, with `twist[b]` in place of its b.
    """

    source: Integers
    twist: Integers


@cache
def _moves(n: int) -> _Moves:
    """Every way to permute the positions after the first, and for ST_8 to exchange 7 and 8 too.

    A move sends the position p to `orders[p]`. That reorders the six free positions of a cell, and
    b changes by θ of that reordering.
    """
    orders = np.array([(0, *rest) for rest in arrangements(range(1, n))])
    numbers = np.zeros((n,) * (n - 6), dtype=np.intp)
    numbers[tuple(np.array(cells(n)).T)] = range(len(cells(n)))
    moves = np.arange(len(orders))
    source = np.zeros((len(orders), len(cells(n))), dtype=np.intp)
    twist = np.zeros((*source.shape, 6), dtype=np.uint8)
    for number, cell in enumerate(cells(n)):
        target = numbers[tuple(orders[:, cell].T)]
        reordering = orders[:, free_positions(n, cell)].argsort().argsort()
        source[moves, target] = number
        twist[moves, target] = _theta_by_code()[reordering @ _DIGITS]
    if n == 7:
        return _Moves(source, twist)
    mirror = [numbers[cell[::-1]] for cell in cells(n)]
    return _Moves(np.vstack([source, source[:, mirror]]), np.vstack([twist, twist[:, mirror]]))


def renumbered(arrays: Integers) -> Integers:
    """Some arrays, each with its a numbered in the order in which they appear.

    Renaming the entries 1..6 permutes the a in every way and keeps the b. So two arrays differ by
    such a renaming exactly if this makes them equal.
    """
    a, b = np.divmod(arrays, 6)
    places = np.arange(arrays.shape[1])
    first = np.stack([np.where(a == each, places, len(places)).min(1) for each in range(6)], 1)
    names = first.argsort(kind="stable").argsort()
    result: Integers = (6 * np.take_along_axis(names, a, 1) + b).astype(np.uint8)
    return result


def images(
    n: int, array: Array, chosen: NDArray[np.bool_] | None = None, width: int | None = None
) -> Integers:
    """The renumbered arrays that all moves make of an array, or only the `chosen` moves.

    With a `width`, only so many cells of each are worked out.
    """
    moves = slice(None) if chosen is None else chosen
    source, twist = (table[moves, :width] for table in _moves(n))
    a, b = np.divmod(np.array(array, dtype=np.uint8)[source], 6)
    return renumbered(6 * a + np.take_along_axis(twist, b[..., None], 2)[..., 0])


def first_rows(arrays: Integers) -> Integers:
    """The first row of each array as one number. The lesser row has the lesser number."""
    numbers: Integers = arrays[:, :ROW] @ 36 ** np.arange(ROW - 1, -1, -1)
    return numbers


class Canonical(NamedTuple):
    """The least array of a kind, and the number of automorphisms that keep one of its E-sets."""

    array: Array
    symmetries: int


def canonical(n: int, array: Array) -> Canonical:
    """The canonical form of an array. The first row rules out nearly all moves."""
    rows = first_rows(images(n, array, width=ROW))
    candidates = list(map(tuple, images(n, array, rows == rows.min()).tolist()))
    least = min(candidates)
    unused = 6 - len({label // 6 for label in array})
    return Canonical(least, candidates.count(least) * factorial(unused))


@cache
def covered_labels() -> Integers:
    """For each place p of τ, and each label of a set of ST_6, the label of the τ that it covers.

    Swapping 7 to the front of a member that has it after p entries gives a vertex 7τ. The first
    entry of the member has then moved to the place p.
    """
    moved = [[*range(1, place + 1), 0, *range(place + 1, 6)] for place in range(6)]
    a, b = np.divmod(LABELS, 6)
    table: Integers = 6 * a + _theta_by_code()[np.array(moved) @ _DIGITS].argsort()[:, b]
    return table
