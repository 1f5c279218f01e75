"""A graph as one file for use elsewhere: a picture, or data."""

from collections.abc import Iterator
from typing import BinaryIO

from generator.figures.graphfiles.dot import dot
from generator.figures.graphfiles.graphml import graphml
from generator.figures.graphfiles.network import network
from generator.figures.graphfiles.sparse6 import sparse6
from generator.figures.layout import graph_scene
from generator.figures.output.tikz import tikz


def write_graph(name: str, n: int, file_format: str, file: BinaryIO, *, compact: bool) -> None:
    """Write a graph to a file as "svg", "pdf" or "png", or in a format of `graph_text`."""
    if file_format not in ("svg", "pdf", "png"):
        text = graph_text(name, n, file_format, compact=compact)
        file.writelines(map(str.encode, text))
        return
    from generator.figures.output import painter  # loads matplotlib, which no other format needs

    scene = graph_scene(name, n, compact=compact)
    if file_format == "svg":
        file.write(painter.scene_svg(scene, name, f"The graph '{name}' for n = {n}").encode())
    else:
        file.write(painter.scene_file(scene, file_format))


def graph_text(name: str, n: int, file_format: str, *, compact: bool = False) -> Iterator[str]:
    """The text of a graph's file, in pieces.

    The format is "tex", "graphml" or "dot"; or "s6", which always holds ST_n.
    """
    if file_format == "tex":
        return tikz(graph_scene(name, n, compact=compact))
    if file_format == "s6":
        return sparse6(n)
    write = {"graphml": graphml, "dot": dot}[file_format]
    return write(network(name, n))
