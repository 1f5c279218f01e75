"""Sections 1 and 6 of the paper: ST_n and ST_∞ as Cayley graphs."""

from collections.abc import Iterator
from itertools import pairwise
from math import factorial

import numpy as np

from generator.audit.cases import Case, case_at
from generator.audit.claims import evidence
from generator.audit.claims.verdicts import Claim


def cayley() -> Iterator[Case]:
    for n in evidence.LARGEST_SEARCHED:
        graph = evidence.graph(n)
        yield case_at(factorial(n), int((graph.distances >= 0).sum()), n=n, what="generated")
        for i, neighbours in enumerate(graph.neighbours, 2):
            transposition = [i - 1, *range(1, i - 1), 0, *range(i, n)]
            products = graph.entries[:, transposition]
            yield case_at(True, np.array_equal(products, graph.entries[neighbours]), n=n, i=i)


def infinite_star() -> Iterator[Case]:
    """Check that each ST_n lies in the next, with the same edges, weights and classes.

    The permutations that fix their last entry come in the order of the smaller graph.
    """
    for small, large in pairwise(map(evidence.graph, evidence.LARGEST_SEARCHED)):
        inside = np.flatnonzero(large.entries[:, -1] == small.n)
        renumbered = np.array([large.shapes.index(shape) for shape in small.shapes])
        for what, these, those in (
            ("edges", inside[small.neighbours], large.neighbours[:-1, inside]),
            ("weights", small.distances, large.distances[inside]),
            ("classes", renumbered[small.classes], large.classes[inside]),
        ):
            yield case_at(True, np.array_equal(these, those), n=small.n, what=what)


CLAIMS = (
    Claim("cayley", evidence.BY_SEARCH, cayley),
    Claim("infinite-star", evidence.BY_SEARCH, infinite_star),
)
