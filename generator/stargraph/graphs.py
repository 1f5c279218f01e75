"""The trees and quotients as NetworkX graphs, with index strings as nodes.

A node has `weight` (w), `cardinality` (c), `sigma` (Σ), `ell` (ℓ), `multiplier` (m), `divisor` (d,
or 0), `depth` and `shortest_paths`. An arc has `kind`, `label`, `up`, `down` and `edges`; a
horizontal arc also has `multiplier` and `ell`, a vertical arc or thread `divisor`.
"""

from __future__ import annotations

from typing import TYPE_CHECKING

from generator.stargraph import census, permutations, rows, vertex
from generator.stargraph.arcs import Arc, arcs
from generator.stargraph.vertex import Index
from generator.support.limits import enforce_items

if TYPE_CHECKING:
    from networkx import DiGraph


def unpruned_tree(n: int) -> DiGraph[Index]:
    """Λ_n before pruning: every index string, so some classes more than once.

    >>> len(unpruned_tree(8))
    54
    """
    return labelled_graph("unpruned", n)


def pruned_tree(n: int) -> DiGraph[Index]:
    """Λ_n: one vertex for each class.

    >>> len(pruned_tree(9))
    67
    """
    return labelled_graph("lambda", n)


def threaded_tree(n: int) -> DiGraph[Index]:
    """Γ_n: Λ_n with a thread in place of each vertical arc that was cut.

    >>> threaded_tree(6).edges[(3, 5), (2, 5, 5)]["kind"]
    'thread'
    """
    return labelled_graph("gamma", n)


def quotient(n: int) -> DiGraph[Index]:
    """Q_n: Γ_n with the split arcs, so that every edge of ST_n lies over an arc.

    >>> sum(edges for _, _, edges in quotient(4).edges(data="edges"))
    36
    """
    return labelled_graph("quotient", n)


def labelled_graph(name: str, n: int) -> DiGraph[Index]:
    """The graph of `arcs.GRAPHS` with this name, as a NetworkX graph with all its labels."""
    n = vertex.require_size(n)
    enforce_items(census.items(name, min(n, rows.PAST_LISTING)), "the graph for this n")

    from networkx import DiGraph  # slow to import, and most commands never need it

    graph: DiGraph[Index] = DiGraph(name=name, n=n)
    strings = rows.vertices(n, pruned=name != "unpruned")
    graph.add_nodes_from((index, vertex_labels(index, n)) for index in strings)
    graph.add_edges_from((arc.tail, arc.head, arc_labels(arc)) for arc in arcs(n, name))
    return graph


def vertex_labels(index: Index, n: int) -> dict[str, object]:
    return {
        "weight": vertex.weight(index),
        "cardinality": vertex.cardinality(index, n),
        "sigma": permutations.representative(index),
        "ell": vertex.length(index),
        "multiplier": vertex.multiplier(index, n),
        "divisor": vertex.divisor(index),
        "depth": vertex.depth(index),
        "shortest_paths": vertex.shortest_paths(index),
    }


def arc_labels(arc: Arc) -> dict[str, object]:
    labels: dict[str, object] = {
        "kind": arc.kind,
        "label": arc.label,
        "up": arc.up,
        "down": arc.down,
        "edges": arc.edges,
    }
    if arc.kind == "horizontal":
        labels.update(multiplier=arc.up, ell=vertex.length(arc.tail))
    elif arc.kind != "split":
        labels.update(divisor=arc.down)
    return labels
