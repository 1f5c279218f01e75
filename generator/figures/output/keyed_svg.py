"""A scene made ready for templates/html/sketch.jinja.

matplotlib merges all boxes into a few paths. In a sketch each box and each wire is an element with
a key of its own, so that a page can light it up, dim it or make it a link.
"""

from collections.abc import Iterable
from typing import NamedTuple

from generator.figures.layout.scene import Box, Label, Point, Scene, Wire, arrowhead
from generator.figures.style import COLOURS
from generator.stargraph.notation import compact
from generator.stargraph.vertex import Index

#: A state for some keys of a sketch, which lessons.css makes visible. A still picture is drawn with
#: its marks, and a script only puts the same marks on the live picture.
Marks = dict[str, str]


class WirePath(NamedTuple):
    """A wire as SVG path data. `head` is empty where it has no arrowhead."""

    key: str
    shaft: str
    head: str


class Bundle(NamedTuple):
    """The wires that are painted alike."""

    colour: str
    width: str
    dashes: str
    wires: list[WirePath]

    @property
    def shafts(self) -> str:
        return "".join(wire.shaft for wire in self.wires)

    @property
    def heads(self) -> str:
        return "".join(wire.head for wire in self.wires) or "M0 0"


class Text(NamedTuple):
    """A label as the attributes of an SVG text element. `y` is its baseline."""

    text: str
    x: str
    y: str
    bold: bool
    key: str


class KeyedBox(NamedTuple):
    key: str
    x: str
    y: str
    width: str
    height: str
    fill: str
    outline: str
    labels: list[Text]


class Sketch(NamedTuple):
    """A scene as the template draws it.

    Its numbers and colours are the values of SVG attributes.
    """

    width: str
    height: str
    outline_width: str
    boxes: list[KeyedBox]
    bundles: list[Bundle]
    labels: list[Text]


def sketch(scene: Scene) -> Sketch:
    """Turn a scene into a sketch, in which each box and each wire has a key.

    The key of a box is its `string`, and that of a wire is its `arc_key`.
    """
    weight, pointed = scene.line_weight, scene.has_arrowheads
    bundles = [
        Bundle(
            colour=COLOURS[stroke.colour].light,
            width=f"{stroke.width * weight:.2f}",
            dashes=" ".join(map(str, stroke.dashes)),
            wires=[_wire_path(w, pointed=pointed) for w in scene.wires if w.stroke == stroke],
        )
        for stroke in sorted({wire.stroke for wire in scene.wires})
    ]
    return Sketch(
        width=f"{scene.width:g}",
        height=f"{scene.height:g}",
        outline_width=f"{0.9 * weight:.2f}",
        boxes=[_box(compact(box.string), box) for box in scene.boxes if box.string],
        bundles=bundles,
        labels=list(map(_text, scene.labels)),
    )


def _box(key: str, box: Box) -> KeyedBox:
    return KeyedBox(
        key,
        x=f"{box.rect.left:g}",
        y=f"{box.rect.top:.1f}",
        width=f"{box.rect.width:g}",
        height=f"{box.rect.height:.1f}",
        fill=COLOURS[box.fill].light,
        outline=COLOURS[box.outline].light,
        labels=list(map(_text, box.labels)),
    )


def _text(label: Label) -> Text:
    baseline = label.y + 0.35 * label.size
    return Text(label.text, f"{label.x:g}", f"{baseline:.1f}", label.bold, label.key)


def arc_key(tail: Index, head: Index) -> str:
    """The key by which a page finds the wire of an arc.

    >>> arc_key((3, 5), (2, 5, 5))
    '35-255'
    """
    return f"{compact(tail)}-{compact(head)}"


def _wire_path(wire: Wire, *, pointed: bool) -> WirePath:
    key = arc_key(*wire.ends) if wire.ends else ""
    if not pointed or wire.kind == "edge":
        return WirePath(key, _path(wire.points), "")
    stop, head = arrowhead(wire)
    return WirePath(key, _path([*wire.points[:-1], stop]), _path(head) + "z")


def _path(points: Iterable[Point]) -> str:
    return "M" + " ".join(f"{round(x, 1):g} {round(y, 1):g}" for x, y in points)
