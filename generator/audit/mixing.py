"""The distances of a shuffled deck, held against the exact walk on the real graph."""

from collections.abc import Iterator
from fractions import Fraction

import numpy as np

from generator.audit.cases import Case
from generator.audit.search import Search
from generator.stargraph.shuffling import shuffle_distances

_STEPS = 40


def shuffled_distances(graph: Search) -> Iterator[Case]:
    """Compare both distances of a shuffled deck with their exact values, after each step.

    The exact values come from counting the choices of positions that lead to each permutation.
    """
    size = len(graph.entries)
    ways = np.zeros(size, dtype=object)
    ways[0] = 1
    for steps, stated in enumerate(shuffle_distances(graph.n, _STEPS)):
        outcomes = graph.n**steps
        lacking = [Fraction(outcomes - size * each, outcomes) for each in set(ways.tolist())]
        variation = Fraction(np.maximum(outcomes - size * ways, 0).sum(), size * outcomes)
        for name, exact in ("variation", variation), ("separation", max(lacking)):
            value = getattr(stated, name)
            close = abs(value - exact) < 1e-10
            yield Case(f"the {name} after {steps} steps", value, value if close else float(exact))
        ways = ways + ways[graph.neighbours].sum(axis=0)
