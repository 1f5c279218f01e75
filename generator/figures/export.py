"""A graph as one file for use elsewhere: a picture, or GraphML."""

from collections.abc import Iterable
from typing import Any, BinaryIO

from generator.figures.scenes import graph_scene
from generator.stargraph.graphs import labelled_graph
from generator.stargraph.notation import spaced

_LONG = 2**63 - 1


def write_picture(name: str, n: int, file_format: str, file: BinaryIO) -> None:
    """Write "svg", "pdf" or "png"."""
    from generator.figures import drawing  # loads matplotlib, which GraphML does not need

    scene = graph_scene(name, n)
    if file_format == "svg":
        file.write(drawing.scene_svg(scene, name, f"The graph '{name}' for n = {n}").encode())
    else:
        file.write(drawing.scene_file(scene, file_format))


def write_graphml(name: str, n: int, file: BinaryIO) -> None:
    """Node ids and Σ are spaced decimals; the labels are those of the library's graphs."""
    import networkx

    graph: Any = networkx.relabel_nodes(labelled_graph(name, n), spaced)
    for labels in graph.nodes.values():
        labels["sigma"] = spaced(labels["sigma"])
    _spell_long_counts(graph.nodes.values(), "cardinality")
    _spell_long_counts(graph.nodes.values(), "shortest_paths")
    _spell_long_counts(graph.edges.values(), "edges")
    networkx.write_graphml(graph, file, named_key_ids=True)


def _spell_long_counts(items: Iterable[dict[str, Any]], key: str) -> None:
    """GraphML's widest integer has 64 bits. A label that outgrows it is a string throughout."""
    if any(labels[key] > _LONG for labels in items):
        for labels in items:
            labels[key] = str(labels[key])
