"""Graphviz's DOT. Every edge leads one weight further, so `dot` draws a level for each weight."""

from collections.abc import Iterator

from generator.figures.graphfiles.network import Labels, Network
from generator.figures.style import COLOURS, STROKES

_PATTERNS = {"thread": "dashed", "split": "dotted"}


def dot(graph: Network) -> Iterator[str]:
    """The lines of a graph's DOT file.

    The labels become attributes. Each kind of arc looks as it does in the pictures.
    """
    keyword, joint = ("digraph", "->") if graph.directed else ("graph", "--")
    box: Labels = {"shape": "box", "style": "filled", "fillcolor": COLOURS["box"].light}
    yield f'{keyword} "{graph.name}" {{\n  graph [n={graph.n}];\n  node{_attributes(box)};\n'
    for node, labels in graph.nodes():
        lines = [labels[graph.title]]
        if "cardinality" in labels:
            lines.append(f"{labels['weight']}, {labels['cardinality']}")
        label = r"\n".join(map(str, lines))
        yield f'  "{node}"{_attributes({"label": label, **labels})};\n'
    for tail, head, labels in graph.edges():
        look = _look(str(labels["kind"])) if labels else {}
        yield f'  "{tail}" {joint} "{head}"{_attributes(labels | look)};\n'
    yield "}\n"


def _look(kind: str) -> Labels:
    colour, width, _ = STROKES[kind]
    style = _PATTERNS.get(kind, "solid")
    return {"color": COLOURS[colour].light, "penwidth": width, "style": style}


def _attributes(labels: Labels) -> str:
    listed = ", ".join([f'{name}="{value}"' for name, value in labels.items()])
    return f" [{listed}]" if listed else ""
