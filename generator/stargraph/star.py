"""ST_n itself. Its vertices come in lexicographic order, so the identity is number 0."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import permutations as arrangements
from math import factorial
from typing import TYPE_CHECKING

from generator.stargraph import permutations, vertex
from generator.stargraph.permutations import Permutation
from generator.support.limits import enforce_items

if TYPE_CHECKING:
    from networkx import Graph


def star_vertices(n: int) -> Iterator[Permutation]:
    return arrangements(range(1, n + 1))


def star_edges(n: int) -> Iterator[tuple[int, int]]:
    """The edges of ST_n, each as the numbers of its two ends.

    The smaller number comes first, and the edges come in the order of the larger.

    >>> list(star_edges(3))
    [(0, 2), (1, 3), (1, 4), (2, 4), (3, 5), (0, 5)]
    """
    number: dict[Permutation, int] = {}
    for later, sigma in enumerate(star_vertices(n)):
        number[sigma] = later
        first = sigma[0]
        for place, entry in enumerate(sigma):
            if entry < first:  # so the swap gives an earlier permutation
                yield number[entry, *sigma[1:place], first, *sigma[place + 1 :]], later


def permutation_star_graph(n: int) -> Graph[Permutation]:
    """ST_n on tuples in lexicographic order, each with its `weight` and the `index` of its class.

    The `swap` of an edge is the position that it swaps with position 1.

    >>> graph = permutation_star_graph(5)
    >>> len(graph), graph.size(), graph.nodes[5, 3, 2, 1, 4]
    (120, 240, {'weight': 5, 'index': (2, 4)})
    >>> graph.edges[(1, 2, 3, 4, 5), (4, 2, 3, 1, 5)]
    {'swap': 4}
    """
    n = vertex.require_size(n)
    items = factorial(min(n, 20)) * (n + 1) // 2  # a lower bound will do, and comes at once
    enforce_items(items, "the star graph, in vertices and edges,")
    from networkx import Graph  # slow to import, and most commands never need it

    graph: Graph[Permutation] = Graph(name="star", n=n)
    nodes = list(star_vertices(n))
    graph.add_nodes_from(
        (sigma, {"weight": vertex.weight(index), "index": index})
        for sigma, index in zip(nodes, map(permutations.classify, nodes), strict=True)
    )
    ends = ((nodes[earlier], nodes[later]) for earlier, later in star_edges(n))
    graph.add_edges_from((one, other, {"swap": other.index(one[0]) + 1}) for one, other in ends)
    return graph
