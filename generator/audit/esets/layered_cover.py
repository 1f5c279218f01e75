"""The E-sets of ST_{n+1} in which n + 1 never stands first, from those of ST_n.

The members with n + 1 at any one position are a layer: an E-set of that copy of ST_n. Together the
n layers must cover each vertex that starts with n + 1 exactly once.
"""

from collections.abc import Iterator
from itertools import combinations

import numpy as np

from generator.audit.search import Array, Search, encode


def covers(
    graph: Search, pieces: Array, esets: Array, first: int | None = None
) -> Iterator[tuple[int, ...]]:
    """Each way to choose one of `esets` for every position so that the layers do not overlap.

    A choice is given by its number in `esets`. `first` fixes the choice at the first position.

    A line of `pieces` holds vertices of the searched ST_n, and one of `esets` numbers of pieces.
    Many E-sets share few pieces, so overlaps are worked out between those.
    """
    covered = [
        _incidence_matrix(_covered(graph, place)[pieces], len(graph.entries))
        for place in range(graph.n)
    ]
    clash = {(a, b): covered[a] @ covered[b].T for a, b in combinations(range(graph.n), 2)}
    holds = _incidence_matrix(esets, len(pieces))
    allowed = [np.arange(len(esets))] * graph.n
    if first is not None:
        overlaps = (holds[first] @ clash[0, b] @ holds.T for b in range(1, graph.n))
        allowed = [np.array([first]), *(np.flatnonzero(each == 0) for each in overlaps)]
    # For each choice, as bits, the choices at another position that it does not overlap.
    fits = {}
    for (a, b), between in clash.items():
        apart = holds[allowed[a]] @ between @ holds[allowed[b]].T == 0
        fits[a, b] = _rows_as_integers(apart)
        fits[b, a] = _rows_as_integers(np.ascontiguousarray(apart.T))
    numbers, chosen = [some.tolist() for some in allowed], [0] * graph.n

    def extend(left: dict[int, int]) -> Iterator[tuple[int, ...]]:
        """Complete the choice in every way, always at the position with the fewest options."""
        if not left:
            yield tuple(chosen)
            return
        place = min(left, key=lambda each: left[each].bit_count())
        options = left.pop(place)
        others = [(other, bits, fits[place, other]) for other, bits in left.items()]
        while options:
            option = options.bit_length() - 1
            options ^= 1 << option
            rest = {}
            for other, bits, fit in others:
                if not (remaining := bits & fit[option]):
                    break
                rest[other] = remaining
            else:
                chosen[place] = numbers[place][option]
                yield from extend(rest)

    return extend({place: (1 << len(some)) - 1 for place, some in enumerate(allowed)})


def _covered(graph: Search, place: int) -> Array:
    """For each vertex of the layer at this place, the vertex starting with n + 1 that it covers.

    Both are numbered as vertices of ST_n. The swap that brings n + 1 to the front puts the first
    entry at its place.
    """
    order = [*range(1, place + 1), 0, *range(place + 1, graph.n)]
    return np.searchsorted(graph.codes, encode(graph.entries[:, order]))


def _incidence_matrix(sets: Array, size: int) -> np.ndarray:
    """A line of 0 and 1 for each set. Floats multiply fast, and only 0 is asked of the products."""
    marks = np.zeros((len(sets), size), dtype=np.float32)
    np.put_along_axis(marks, sets, 1, axis=1)
    return marks


def _rows_as_integers(matrix: np.ndarray) -> list[int]:
    rows = np.packbits(matrix, axis=1, bitorder="little")
    return [int.from_bytes(row.tobytes(), "little") for row in rows]
