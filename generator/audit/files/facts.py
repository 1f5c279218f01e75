"""The facts of one ST_n from which every cell of its files follows."""

from fractions import Fraction
from typing import NamedTuple

from generator.audit.esets import lifting
from generator.audit.multiplicities import by_adjacency
from generator.audit.search import Crossing, Search, Shape


class Class(NamedTuple):
    weight: int
    size: int
    shortest_paths: int


class Facts(NamedTuple):
    """The classes, arcs and spectrum of one ST_n.

    `spreads` counts sets of permutations by weight, each under the header of its column.
    """

    n: int
    classes: dict[Shape, Class]
    crossings: dict[tuple[Shape, Shape], Crossing]
    spreads: dict[str, list[int]]
    multiplicities: dict[int, int | Fraction]


def observed(graph: Search) -> Facts:
    """The facts of one ST_n, as the search of the real graph found them."""
    classes = {
        shape: Class(int(graph.distances[member]), graph.sizes[shape], int(graph.paths[member]))
        for shape, member in zip(graph.shapes, graph.examples, strict=True)
    }
    spreads = {
        "permutations": graph.distribution(),
        "c1": graph.distribution(graph.starting_with(1)),
        "ci": graph.distribution(graph.starting_with(2)),
    }
    for column, coset in lifting.IS_COSET.items() if graph.n >= 6 else ():
        spreads[column] = graph.distribution(lifting.members(graph, coset))
    return Facts(graph.n, classes, graph.crossings, spreads, dict(by_adjacency(graph)))
