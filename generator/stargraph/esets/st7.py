"""The kinds of E-set of ST_7 other than the C_i."""

from functools import cache
from itertools import product
from typing import NamedTuple

import numpy as np

from generator.stargraph.esets import arrays, outer
from generator.stargraph.esets.arrays import ROW, Array, Integers
from generator.stargraph.esets.outer import Choice


class ConstructedKind(NamedTuple):
    """One kind, with the `arrays` of all its sets in which 7 never stands first.

    The first of those is the example that is published, and `choice` constructs it.
    """

    arrays: Integers
    choice: Choice

    @property
    def example(self) -> Array:
        return tuple(self.arrays[0].tolist())


@cache
def kinds() -> list[ConstructedKind]:
    """The kinds of the sets that `outer` constructs, from the smallest to the largest.

    Within a kind, and among kinds of one size, the sets of ST_6 in the cells decide the order.
    """
    choices = [Choice(*each) for each in product(outer.theta(), outer.POINTS, (False, True))]
    made = _arrays_of(choices)
    in_order = outer.esets_of_st6()
    ranks = np.array(list(map(in_order.index, outer.labelled_sets())))
    left = np.lexsort(ranks[made].T[::-1])
    numbers = arrays.first_rows(arrays.renumbered(made))
    found = []
    while len(left):
        example = tuple(made[left[0]].tolist())
        is_alike = np.isin(numbers[left], arrays.first_rows(arrays.images(7, example)))
        found.append(ConstructedKind(made[left[is_alike]], choices[left[0]]))
        left = left[~is_alike]
    return sorted(found, key=lambda kind: len(kind.arrays))


def _arrays_of(choices: list[Choice]) -> Integers:
    """The array of the E-set that each choice constructs.

    The τ with η(τ)(p) = a have the label (g⁻¹(a), g⁻¹(p)). With τ⁻¹, the two change places.
    """
    g, a, inverted = map(np.array, zip(*choices, strict=True))
    of_places = g.argsort()
    of_a = np.take_along_axis(of_places, a[:, None] - 1, 1)
    covered = np.where(inverted[:, None], 6 * of_places + of_a, 6 * of_a + of_places)
    made: Integers = arrays.covered_labels().argsort()[np.arange(ROW), covered]
    return made
