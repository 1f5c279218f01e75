"""A graph as data files hold it: named nodes and edges with flat labels."""

from collections.abc import Callable, Iterable, Iterator
from functools import partial
from typing import NamedTuple

from generator.stargraph import permutations, rows, vertex
from generator.stargraph.arcs import arcs
from generator.stargraph.graphs import arc_labels, vertex_labels
from generator.stargraph.notation import spaced
from generator.stargraph.star import star_edges, star_vertices

#: The labels of a node or an edge, by name. A value is an integer, or text that holds no quote and
#: no sign of markup.
Labels = dict[str, object]


class Network(NamedTuple):
    """A graph that is ready to be written to a data file.

    `nodes` and `edges` start afresh at each call; those of ST_n are made as they are read.

    `title` is the label that names a node.
    """

    name: str
    n: int
    directed: bool
    title: str
    nodes: Callable[[], Iterable[tuple[str, Labels]]]
    edges: Callable[[], Iterable[tuple[str, str, Labels]]]


def network(name: str, n: int) -> Network:
    """The graph with this name, which is one of `arcs.GRAPHS` or "star", ready to be written.

    The id of a node is like `v2_4`, since GraphML allows no space in it.
    """
    if name == "star":
        ids = list(map(_id, star_vertices(n)))
        return Network(
            name,
            n,
            False,
            "sigma",
            partial(_nodes_of_star, n, ids),
            partial(_edges_of_star, n, ids),
        )
    names = {index: _id(index) for index in rows.vertices(n, pruned=name != "unpruned")}
    nodes = [(node, _class_labels(index, n)) for index, node in names.items()]
    edges = [(names[arc.tail], names[arc.head], arc_labels(arc)) for arc in arcs(n, name)]
    return Network(name, n, True, "index", nodes.__iter__, edges.__iter__)


def _class_labels(index: vertex.Index, n: int) -> Labels:
    labels = {"index": spaced(index), **vertex_labels(index, n)}
    return labels | {"sigma": spaced(permutations.representative(index))}


def _id(entries: Iterable[int]) -> str:
    return "v" + "_".join(map(str, entries))


def _nodes_of_star(n: int, ids: list[str]) -> Iterator[tuple[str, Labels]]:
    for node, sigma in zip(ids, star_vertices(n), strict=True):
        index = permutations.classify(sigma)
        yield node, {"index": spaced(index), "weight": vertex.weight(index), "sigma": spaced(sigma)}


def _edges_of_star(n: int, ids: list[str]) -> Iterator[tuple[str, str, Labels]]:
    """The edges of ST_n, by the ids of their ends.

    The end nearer to the identity comes first, so that Graphviz sets the nodes by weight.
    """
    weights = list(map(permutations.weight, star_vertices(n)))
    for one, other in star_edges(n):
        near, far = (one, other) if weights[one] < weights[other] else (other, one)
        yield ids[near], ids[far], {}
