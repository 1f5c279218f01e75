"""The weight distributions that E-sets have under all renamings of their entries.

Renaming moves a set nearer to the identity or further away. Permuting the positions gives no other
weights, since it is a renaming followed by a conjugation, which keeps weights. So the sets of a
kind have each distribution in the same share as the n! renamings of any one of them.

A renaming first chooses the entries that take the parts of 7 and 8. What it does to the other six
only permutes the a of the labels. So each cell and label is counted once, and the counts are added.
"""

from collections.abc import Sequence
from functools import cache
from itertools import permutations as arrangements
from math import factorial
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from generator.stargraph.distributions import diameter
from generator.stargraph.esets import arrays, outer
from generator.stargraph.esets.arrays import Array, Integers


class Tally(NamedTuple):
    """The `distributions` of some sets, and how many of the n! `renamings` give each.

    `renamings` has a line for each set, and a column for each distribution.
    """

    distributions: list[tuple[int, ...]]
    renamings: Integers


def tally(n: int, sets: Sequence[Array]) -> Tally:
    """Count the renamings of the sets with these arrays by their distributions. n is 6, 7 or 8."""
    owners, renamed = _with_each_order_of_a(sets)
    by_cell = _distributions_of_cells(n)
    _, _, choices, weights = by_cell.shape
    totals = np.zeros((len(renamed), choices, weights), dtype=np.uint16)
    for of_each_label, labels in zip(by_cell, renamed.T, strict=True):
        totals += of_each_label[labels]

    # As strings of bytes, equal distributions are found much faster than by sorting.
    strings: list[bytes] = totals.view(f"V{totals.itemsize * weights}").ravel().tolist()
    numbers = {string: number for number, string in enumerate(dict.fromkeys(strings))}
    found = np.fromiter(map(numbers.__getitem__, strings), dtype=np.int64)
    places = np.repeat(owners, choices) * len(numbers) + found
    counts = np.bincount(places, minlength=len(sets) * len(numbers)).reshape(len(sets), -1)
    counts *= factorial(n) // counts.sum(axis=1, keepdims=True)
    return Tally([tuple(np.frombuffer(each, np.uint16).tolist()) for each in numbers], counts)


def _with_each_order_of_a(sets: Sequence[Array]) -> tuple[Integers, Integers]:
    """All the arrays that renaming 1..6 makes of these, each with the number of its original."""
    owners, renamed = [], []
    for number, array in enumerate(sets):
        used = sorted({label // 6 for label in array})
        a, b = np.divmod(array, 6)
        new_names = np.array(list(arrangements(range(6), len(used))))
        renamed.append(6 * new_names[:, np.searchsorted(used, a)] + b)
        owners += [number] * len(new_names)
    return np.array(owners), np.vstack(renamed)


@cache
def _distributions_of_cells(n: int) -> NDArray[np.uint16]:
    """The members by cell, by label, by the choice of the entries past 6, and by weight.

    Permutations are looked up as numbers in base n.
    """
    digits = n ** np.arange(n)
    everything = np.array(list(arrangements(range(n))))
    weight_by_code = np.zeros(n**n, dtype=np.uint8)
    weight_by_code[everything @ digits] = _weights(everything)

    choices = arrangements(range(n), n - 6)
    names = np.array([(*sorted(set(range(n)) - set(choice)), *choice) for choice in choices])
    the_six = names[:, np.array(list(outer.theta())) - 1]
    sets = map(set, outer.labelled_sets())
    has_label = np.array([[sigma in each for sigma in outer.theta()] for each in sets], "float32")
    one_of_each_weight = np.eye(diameter(n) + 1, dtype="float32")

    by_cell = []
    for cell in arrays.cells(n):
        of_the_six = the_six @ digits[arrays.free_positions(n, cell)]
        codes = of_the_six.T + names[:, 6:] @ digits[list(cell)]
        members = one_of_each_weight.take(weight_by_code[codes], axis=0)
        by_cell.append(np.tensordot(has_label, members, 1))
    return np.array(by_cell, dtype=np.uint16)


def _weights(permutations: Integers) -> Integers:
    """The weight of each line of an array of permutations, whose entries count from 0.

    That is the number of moved entries plus the number of their cycles, less 2 if the first moves.
    """
    places = np.arange(permutations.shape[1])
    least_in_cycle = np.broadcast_to(places, permutations.shape)
    for _ in places:
        least_in_cycle = np.minimum(places, np.take_along_axis(least_in_cycle, permutations, 1))
    moved = permutations != places
    cycles = (moved & (least_in_cycle == places)).sum(axis=1)
    weights: Integers = moved.sum(axis=1) + cycles - 2 * moved[:, 0]
    return weights
