"""The search for the kinds of E-set of ST_8 other than the C_i.

A **row** of an array has the cells with one position of 7, and a **column** those with one of 8.
An array describes an E-set if each row and each column is the array of an E-set of ST_7.
"""

from collections.abc import Iterator
from itertools import combinations

import numpy as np
from numpy.typing import NDArray

from generator.stargraph.esets import arrays, st7
from generator.stargraph.esets.arrays import ROW, Array, Canonical, Integers
from generator.support.progress import Stage, silent_stage

_Mask = NDArray[np.bool_]

#: The rows, and likewise the columns. The cells on the diagonal are missing.
_LINES = range(7)

#: The number of unfinished arrays that are extended together. It bounds the memory.
_BATCH = 2000


def find_kinds(stage: Stage = silent_stage) -> list[Canonical]:
    """Search for the kinds of ST_8. They come by falling symmetries, and then by their arrays.

    Every kind has an array whose first row is the example of a kind of ST_7. So this lists the
    completions of those rows, and strikes them off orbit by orbit.
    """
    completed = []
    with stage("Completing rows", len(st7.kinds())) as advance:
        for kind in st7.kinds():
            completed.append(arrays.renumbered(completions(kind.example)))
            advance(1)
    listed = np.vstack(completed)
    starts = np.unique(arrays.first_rows(listed))
    left = set(map(tuple, listed.tolist()))
    found = []
    with stage("Sorting into kinds", len(left)) as advance:
        while before := len(left):
            array = left.pop()
            moves = np.isin(arrays.first_rows(arrays.images(8, array, width=ROW)), starts)
            left.difference_update(map(tuple, arrays.images(8, array, moves).tolist()))
            found.append(arrays.canonical(8, array))
            advance(before - len(left))
    return sorted(found, key=lambda kind: (-kind.symmetries, kind.array))


def completions(first_row: Array) -> Integers:
    """All arrays of ST_8 that start with this row, found row by row."""
    first, every_row = np.array([first_row]), np.vstack([kind.arrays for kind in st7.kinds()])
    options = [first, *(every_row[_fitting(0, first, row, every_row)[0]] for row in _LINES[1:])]
    fit = {(r, s): _fitting(r, options[r], s, options[s]) for r, s in combinations(_LINES, 2)}

    def extended(unfinished: Integers, allowed: list[_Mask]) -> Iterator[Integers]:
        """Finish some arrays. `allowed` has the options that each leaves to each missing row."""
        if not allowed:
            yield unfinished
            return
        row = len(_LINES) - len(allowed)
        pairs = np.argwhere(allowed[0])
        for start in range(0, len(pairs), _BATCH):
            lines, chosen = pairs[start : start + _BATCH].T
            later = [allowed[s - row][lines] & fit[row, s][chosen] for s in _LINES[row + 1 :]]
            is_alive = np.full(len(lines), True)
            for each in later:
                is_alive &= each.any(axis=1)
            longer = np.hstack([unfinished[lines], options[row][chosen]])
            yield from extended(longer[is_alive], [each[is_alive] for each in later])

    nothing_yet = np.zeros((1, 0), dtype=int)
    return np.vstack(list(extended(nothing_yet, [np.full((1, len(o)), True) for o in options])))


def _fitting(upper: int, upper_options: Integers, lower: int, lower_options: Integers) -> _Mask:
    """Which options for one row fit which for another.

    The two cells that they have in a column must cover different τ. That is so if the labels of
    the covered sets agree in just one of a and b.
    """
    fit = np.full((len(upper_options), len(lower_options)), True)
    for column in set(_LINES) - {upper, lower}:
        a, b = _covered(upper, column, upper_options)
        other_a, other_b = _covered(lower, column, lower_options)
        fit &= (a[:, None] == other_a) != (b[:, None] == other_b)
    return fit


def _covered(row: int, column: int, options: Integers) -> tuple[Integers, Integers]:
    """For each option for a row, the a and b of the set that its cell covers within a column."""
    labels = options[:, column - (column > row)]
    return np.divmod(arrays.covered_labels()[row - (row > column), labels], 6)
