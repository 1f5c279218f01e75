"""All E-sets of ST_7. Two are of one kind if renaming entries and permuting positions makes one
into the other. Some entry never stands first, so each kind has sets in which that entry is 7."""

from functools import cache
from typing import NamedTuple

import numpy as np

from generator.audit.esets.exact_cover import all_esets
from generator.audit.esets.labellings import symmetries
from generator.audit.esets.layered_cover import covers
from generator.audit.search import Array, Search, encode, search


class FoundKind(NamedTuple):
    """One kind of E-set of ST_7.

    `choices` are its lines of `Found.choices`. The first is the one that is published.

    `size` counts all its E-sets.
    """

    choices: list[int]
    size: int


class Found(NamedTuple):
    """The E-sets of ST_7 that the search finds, and their kinds.

    Each line of `choices` is an E-set in which 7 never stands first, as six of the `layers`.

    The kinds come from the smallest to the largest.
    """

    graph: Search
    layers: Array
    choices: Array
    kinds: list[FoundKind]

    def members(self, choice: int) -> list[int]:
        return sorted(self.layers[self.choices[choice]].ravel().tolist())


@cache
def found() -> Found:
    small, graph = search(6), search(7)
    esets = np.array(all_esets(6))
    with_7 = (np.insert(small.entries, place, 6, axis=1) for place in range(1, 7))
    layers = np.vstack([np.searchsorted(graph.codes, encode(each))[esets] for each in with_7])
    whole = np.arange(len(esets))[:, None]
    choices = np.array(sorted(covers(small, esets, whole))) + len(esets) * np.arange(6)
    # Giving 7 each name in turn reaches every E-set, once for each entry that it never starts with.
    kinds = []
    for orbit in _orbits(graph, layers, choices):
        absent = 7 - len(set(graph.entries[layers[choices[orbit[0]]], 0].ravel().tolist()))
        kinds.append(FoundKind(orbit, 7 * len(orbit) // absent))
    return Found(graph, layers, choices, sorted(kinds, key=lambda kind: (kind.size, kind.choices)))


def _orbits(graph: Search, layers: Array, choices: Array) -> list[list[int]]:
    """The orbits of the choices under renaming 1..6 and permuting the positions 2..7.

    Those symmetries take layers to layers.
    """
    moves = [symmetries(graph, (cycle,))[0] for cycle in ((1, 2), (1, 2, 3, 4, 5, 6))]
    moves += [symmetries(graph, (cycle,))[1] for cycle in ((2, 3), (2, 3, 4, 5, 6, 7))]
    images = [
        _places_among(choices, _places_among(layers, move[layers])[choices]).tolist()
        for move in moves
    ]
    orbits, seen = [], set()
    for start in range(len(choices)):
        if start not in seen:
            seen.add(start)
            orbit = [start]
            for choice in orbit:
                orbit += (new := {image[choice] for image in images} - seen)
                seen |= new
            orbits.append(orbit)
    return orbits


def _places_among(sets: Array, others: Array) -> Array:
    """The place of each of `others` among `sets`. Both arrays have a set on each line."""
    number = {line.tobytes(): k for k, line in enumerate(np.sort(sets))}
    return np.array([number[line.tobytes()] for line in np.sort(others).astype(sets.dtype)])
