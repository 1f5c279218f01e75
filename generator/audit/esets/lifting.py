"""The two E-sets from PGL(2, 5), found with none of the atlas's formulas."""

from collections import Counter
from functools import cache

import numpy as np
from numpy.typing import NDArray

from generator.audit.search import Search, encode, search

#: The name of each set, and whether it is the coset.
IS_COSET = {"group": False, "coset": True}

_GENERATORS = (1, 2, 3, 4, 0, 5), (0, 2, 4, 1, 3, 5), (5, 4, 2, 3, 1, 0)


@cache
def _in_st6(coset: bool) -> NDArray[np.uint8]:
    """The members of PGL(2, 5) as all products of its generators, with entries counted from 0.

    For the coset, the entries 0 and 1 are exchanged.
    """
    group = {tuple(range(6))}
    while new := {tuple(p[k] for k in g) for p in group for g in _GENERATORS} - group:
        group |= new
    names = np.array([1, 0, 2, 3, 4, 5] if coset else range(6), dtype=np.uint8)
    return names.take(sorted(group))


def members(graph: Search, coset: bool) -> NDArray[np.bool_]:
    """The E-set from the group or its coset, as a mask of the vertices.

    It is found by the definition: strike 7..n from the cycles of every vertex.
    """
    left = graph.entries
    for entry in reversed(range(6, graph.n)):
        left = np.where(left == entry, left[:, entry:], left)[:, :entry]
    mask: NDArray[np.bool_] = np.isin(encode(left), encode(_in_st6(coset)))
    return mask & (graph.entries[:, 0] < 6)


def by_recurrence(n: int, coset: bool) -> Counter[int]:
    """The number of members of each weight in the E-set from the group or its coset.

    The recurrence counts the members by their weight and their fixed points other than 1.
    """
    graph = _st6()
    base = members(graph, coset)
    fixed_points = (graph.entries[base, 1:] == np.arange(1, 6)).sum(axis=1)
    counts = Counter(zip(fixed_points.tolist(), graph.distances[base].tolist(), strict=True))
    for size in range(6, n):
        before, counts = counts, Counter()
        for (fixed, weight), count in (+before).items():
            counts[fixed + 1, weight] += count
            counts[fixed - 1, weight + 3] += count * fixed
            counts[fixed, weight + 1] += count * (size - 1 - fixed)
    by_weight: Counter[int] = Counter()
    for (_fixed, weight), count in counts.items():
        by_weight[weight] += count
    return by_weight


@cache
def _st6() -> Search:
    return search(6)
