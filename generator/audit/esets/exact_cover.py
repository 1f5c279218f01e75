"""All E-sets of a small ST_n: the ways to tile it with closed neighbourhoods."""

from collections.abc import Iterator
from functools import cache, reduce
from operator import or_

import numpy as np

from generator.audit.search import Search, encode, search


@cache
def all_esets(n: int) -> list[tuple[int, ...]]:
    """All E-sets of ST_n, each as its sorted vertex numbers.

    Renaming the entries maps ST_n onto itself and any vertex to the identity. So every E-set is a
    renamed copy of one through the identity, and only those need a search.
    """
    graph = search(n)
    found: set[tuple[int, ...]] = set()
    for members in _through_identity(graph):
        if tuple(sorted(members)) not in found:
            renamed = graph.entries[:, graph.entries[members]]
            numbers = np.sort(np.searchsorted(graph.codes, encode(renamed)), axis=1)
            found.update(map(tuple, numbers.tolist()))
    return sorted(found)


def _through_identity(graph: Search) -> Iterator[list[int]]:
    """The E-sets that hold the identity, found by backtracking.

    Sets of vertices are bits of an integer. The vertex with the fewest options is covered first.
    """
    around = [[number, *others] for number, others in enumerate(graph.neighbours.T.tolist())]
    ball = [sum(1 << number for number in near) for near in around]
    rivals = [reduce(or_, (ball[number] for number in near)) for near in around]

    def extend(chosen: list[int], uncovered: list[int], allowed: int) -> Iterator[list[int]]:
        newest = chosen[-1]
        allowed &= ~rivals[newest]
        uncovered = uncovered.copy()
        for number in around[newest]:
            uncovered.remove(number)
        if not uncovered:
            yield chosen
            return
        tightest, fewest = 0, graph.n + 1
        for number in uncovered:
            if (options := (ball[number] & allowed).bit_count()) < fewest:
                tightest, fewest = number, options
                if options <= 1:
                    break
        for option in around[tightest]:
            if allowed >> option & 1:
                yield from extend([*chosen, option], uncovered, allowed)

    nearest_first = np.argsort(graph.distances, kind="stable").tolist()
    return extend([0], nearest_first, (1 << len(around)) - 1)
