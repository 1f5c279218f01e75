"""The vertices of ST_8 that an array of labels describes, straight from the definitions."""

from functools import cache
from itertools import permutations

import numpy as np
from numpy.typing import NDArray

from generator.audit.search import Array, Search, encode, search

#: Two permutations that generate S_6, each followed by its image under the automorphism θ.
_GENERATORS = ("213456", "214365"), ("234561", "132564")


@cache
def theta() -> tuple[Search, Array]:
    """ST_6, and the image under θ of each of its vertices, with entries counted from 0.

    The pairs of a permutation and its image are all the products of the generating pairs.
    """
    generators = [[[int(digit) - 1 for digit in word] for word in pair] for pair in _GENERATORS]
    pairs = new = {(tuple(range(6)), tuple(range(6)))}
    while new:
        new = {
            (tuple(sigma[k] for k in step), tuple(image[k] for k in its_image))
            for sigma, image in new
            for step, its_image in generators
        } - pairs
        pairs = pairs | new
    return search(6), np.array([image for _sigma, image in sorted(pairs)])


def in_cell(sigmas: Array, positions: tuple[int, ...]) -> Array:
    """Some permutations of six entries, with the entries 7 and 8 put at these positions."""
    entries = np.zeros((len(sigmas), 8), dtype=np.uint8)
    entries[:, positions] = 6, 7
    entries[:, [place for place in range(8) if place not in positions]] = sigmas
    return entries


def members(graph: Search, array: list[str]) -> NDArray[np.bool_]:
    """The set that an array describes, as a mask of the vertices of ST_8.

    The array has a label, written as the digits a and b, for each two positions of 7 and 8. A
    vertex is a member if its other entries form a σ with θ(σ)(b) = a.
    """
    small, images = theta()
    mask = np.zeros(len(graph.entries), dtype=np.bool_)
    for positions, label in zip(permutations(range(1, 8), 2), array, strict=True):
        a, b = (int(digit) - 1 for digit in label)
        entries = in_cell(small.entries[images[:, b] == a], positions)
        mask[np.searchsorted(graph.codes, encode(entries))] = True
    return mask
