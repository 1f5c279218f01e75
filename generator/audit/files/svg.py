"""A finished drawing as a reader sees it: boxes with text, and the arcs that join them.

Only what is painted counts, and only where it lies. No id, link or other attribute is consulted.
"""

import re
from collections.abc import Iterator
from typing import NamedTuple
from xml.etree import ElementTree

import numpy as np

Point = tuple[float, float]

#: The widest gap, in pixels, between shapes that count as touching. Coordinates are rounded.
_TOUCH = 0.3
#: An arc's label lies at most this far from its start.
_NEAR = 60
#: The SVG attributes that are refused. The atlas never moves or hides a shape by these, and this
#: reader would not notice what they do.
_UNKNOWN = {"transform", "style", "display", "visibility", "opacity", "clip-path"}


class Box(NamedTuple):
    """A box of a drawing, with the `lines` of text in it.

    `level` is the label at its left, and `frame` the letter of the frame around it.
    """

    x: float
    fill: str
    lines: list[str]
    level: list[str]
    frame: list[str]


class Arc(NamedTuple):
    """A line or an arrow of a drawing. `look` is how it is drawn.

    `tail` and `head` are numbers of boxes, or None where that end meets no box.
    """

    tail: int | None
    head: int | None
    look: str
    pointed: bool
    labels: list[str]


class Seen(NamedTuple):
    """All that a drawing shows: its boxes, its arcs, and the `loose` text that belongs to none."""

    boxes: list[Box]
    arcs: list[Arc]
    loose: list[str]


class _Mark(NamedTuple):
    """One painted thing: a text at its one point, or a line through its points."""

    kind: str
    points: list[Point]
    paint: dict[str, str]
    text: str = ""


def read_drawing(content: bytes) -> Seen:
    """Read the boxes, arcs and loose text that an SVG file shows.

    Raise `ValueError` if the file is no drawing of boxes and arcs as the atlas makes them.
    """
    try:
        root = ElementTree.fromstring(content)
    except ElementTree.ParseError as error:
        raise ValueError(str(error)) from error
    _, _, width, height = map(float, root.get("viewBox", "").split())
    marks: dict[str, list[_Mark]] = {k: [] for k in ("box", "frame", "arrowhead", "wire", "text")}
    for mark in _painted(root, {"fill": "black", "stroke": "none"}):
        if all(0 <= x <= width and 0 <= y <= height for x, y in mark.points):
            marks[mark.kind].append(mark)
    sides = _sides(marks["box"])
    boxes = [
        Box((left + right) / 2, mark.paint["fill"], [], [], [])
        for mark, (left, _, right, _) in zip(marks["box"], sides.tolist(), strict=True)
    ]
    arcs = _arcs(marks["wire"], marks["arrowhead"], sides)
    texts = sorted(marks["text"], key=lambda mark: mark.points[0][1])
    starts = np.array([wire.points[0] for wire in marks["wire"]]).reshape(-1, 2)
    frames, loose = _sides(marks["frame"]), []
    for mark, inside in zip(texts, _within([t.points[0] for t in texts], sides), strict=True):
        x, y = mark.points[0]
        level_with = (sides[:, 1] <= y) & (y <= sides[:, 3])
        if inside is not None:
            boxes[inside].lines.append(mark.text)
        elif x < sides[:, 0].min(initial=width) and level_with.any():
            for number in np.flatnonzero(level_with):
                boxes[number].level.append(mark.text)
        elif mark.text.isalpha() and (frame := _within([(x - 20, y)], frames)[0]) is not None:
            for number in np.flatnonzero(level_with & (sides[:, 0] > frames[frame, 0])):
                boxes[number].frame.append(mark.text)
        elif (distances := np.hypot(*(starts - (x, y)).T)).min(initial=_NEAR) < _NEAR:
            arcs[distances.argmin()].labels.append(mark.text)
        else:
            loose.append(mark.text)
    return Seen(boxes, arcs, loose)


def _painted(node: ElementTree.Element, inherited: dict[str, str]) -> Iterator[_Mark]:
    paint, tag = inherited | node.attrib, node.tag.rpartition("}")[2]
    if unknown := _UNKNOWN.intersection(node.attrib):
        raise ValueError(f"it uses the attribute {min(unknown)}")
    filled, stroked = paint["fill"] != "none", paint["stroke"] != "none"
    if tag == "text" and filled:
        yield _Mark(tag, [(float(paint["x"]), float(paint["y"]))], paint, "".join(node.itertext()))
    elif tag == "rect" and filled:
        x, y, width, height = (float(node.attrib[key]) for key in ("x", "y", "width", "height"))
        yield _Mark("box", [(x, y), (x + width, y + height)], paint)
    elif tag == "path":
        for piece in paint["d"].split("M")[1:]:
            numbers = list(map(float, re.findall(r"-?[\d.]+", piece)))
            points = list(zip(numbers[::2], numbers[1::2], strict=True))
            if "z" in piece and (filled or stroked):
                corners = len(set(points))
                kind = "arrowhead" if corners == 3 else "box" if filled else "frame"
                yield _Mark(kind, points, paint)
            elif stroked:
                yield _Mark("wire", points, paint)
    elif tag in ("svg", "g", "a"):
        for child in node:
            yield from _painted(child, paint)


def _sides(marks: list[_Mark]) -> np.ndarray:
    """The left, top, right and bottom of each mark, as an array with a line for each."""
    return np.array([(*min(mark.points), *max(mark.points)) for mark in marks]).reshape(-1, 4)


def _within(points: list[Point], sides: np.ndarray) -> list[int | None]:
    """For each point, the first rectangle that it lies in or touches."""
    at = np.array(points).reshape(-1, 1, 2)
    inside = ((sides[:, :2] - _TOUCH <= at) & (at <= sides[:, 2:] + _TOUCH)).all(axis=2)
    return [int(row.argmax()) if row.any() else None for row in inside]


def _arcs(wires: list[_Mark], arrowheads: list[_Mark], sides: np.ndarray) -> list[Arc]:
    """Make an arc of each wire, by finding the boxes at its two ends.

    A wire with an arrowhead stops in the middle of the arrowhead's base, and its arc goes on to the
    tip.
    """
    corners = np.array([head.points[:3] for head in arrowheads]).reshape(-1, 3, 2)
    bases = corners[:, 1:].mean(axis=1)
    pointed = _within([wire.points[-1] for wire in wires], np.hstack([bases, bases]))
    ends = [
        wire.points[-1] if head is None else arrowheads[head].points[0]
        for wire, head in zip(wires, pointed, strict=True)
    ]
    tails, heads = _within([wire.points[0] for wire in wires], sides), _within(ends, sides)
    return [
        Arc(tail, head, _look(wire.paint), arrowhead is not None, [])
        for wire, tail, head, arrowhead in zip(wires, tails, heads, pointed, strict=True)
    ]


def _look(paint: dict[str, str]) -> str:
    if dash := re.match(r"[\d.]+", paint.get("stroke-dasharray", "")):
        return "dashed" if float(dash[0]) > 3 else "dotted"
    return "bold" if float(paint.get("stroke-width", 1)) > 1.2 else "thin"
