"""Walks and surviving routes on the searched ST_n, by definition and with none of the formulas."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from generator.audit.search import Array, Search


class Reach(NamedTuple):
    """What a search from one vertex finds.

    Each vertex has its distance, or −1 if it is out of reach, and its number of shortest routes.
    """

    distances: Array
    routes: Array

    @property
    def size(self) -> int:
        return int(np.count_nonzero(self.distances >= 0))


def walks(graph: Search, longest: int) -> Iterator[Array]:
    """For each length from 0, the walks from the identity to each vertex."""
    if (graph.n - 1) ** longest >= 2**63:
        raise OverflowError("the walks are too many for NumPy's integers")
    counts = np.zeros(len(graph.entries), dtype=np.int64)
    counts[0] = 1
    yield counts
    for _ in range(longest):
        counts = counts[graph.neighbours].sum(axis=0)
        yield counts


def reach(graph: Search, start: int, failed: list[int], cut: list[tuple[int, int]]) -> Reach:
    """Breadth-first search from a vertex, with the failed ones and the `cut` edges taken out."""
    distances = np.full(len(graph.entries), -1, dtype=np.int64)
    routes = np.zeros(len(graph.entries), dtype=np.int64)
    distances[start], routes[start] = 0, 1
    distance = 0
    while len(frontier := np.flatnonzero(distances == distance)):
        distance += 1
        arriving = np.zeros_like(routes)
        for line in graph.neighbours:
            arriving[line[frontier]] += routes[frontier]
        for ends in cut:
            for tail, head in ends, ends[::-1]:
                arriving[head] -= routes[tail] * (distances[tail] == distance - 1)
        arriving[failed] = 0
        new = (arriving > 0) & (distances == -1)
        distances[new], routes[new] = distance, arriving[new]
    return Reach(distances, routes)


def is_route(graph: Search, vertices: list[int], start: int, goal: int) -> bool:
    """Whether these vertices lead from start to goal along edges, with none repeated."""
    joined = (graph.neighbours[:, vertices[:-1]] == vertices[1:]).any(axis=0).all()
    distinct = len(set(vertices)) == len(vertices)
    return bool(joined) and distinct and (vertices[0], vertices[-1]) == (start, goal)
