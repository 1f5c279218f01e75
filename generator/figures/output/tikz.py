"""A scene as TikZ that compiles alone, and under \\input scales to the room that it finds."""

from collections import defaultdict
from collections.abc import Iterator
from pathlib import Path
from string import Template

from generator.figures.layout.scene import Label, Point, Rect, Scene, arrowhead
from generator.figures.style import COLOURS, Stroke
from generator.support.tex import tex

#: Pixels to a unit of the picture. In pixels, a large tree would pass TeX's largest number.
_UNIT = 10
#: At full size a unit is this many points, so that the text in a box has 9 pt.
_FULL_SIZE = 7.5
#: The longest side of a picture, in points. With margins, it is the most that PDF readers open.
_LARGEST_SIDE = 14_000
#: The most shapes in one command. TikZ's time for a path grows with the square of its length.
_BATCH = 40


def tikz(scene: Scene) -> Iterator[str]:
    """The text of a scene's TikZ file, in pieces.

    The lengths in a style are multiples of \\pixel, and so shrink with the picture.
    """
    labels = scene.all_labels()
    strokes = {wire.stroke: _stroke_name(wire.stroke, wire.kind) for wire in scene.wires}
    colours = {"soft", "frame", *(box.fill for box in scene.boxes)}
    colours |= {item.colour for item in labels} | {stroke.colour for stroke in strokes}
    width, height = scene.width / _UNIT, scene.height / _UNIT
    unit = min(_FULL_SIZE, _LARGEST_SIDE / max(width, height))
    frame = Template(Path(__file__).with_name("picture.tex").read_text(encoding="ascii"))
    opening, closing = frame.substitute(
        width=f"{width:g}",
        height=f"{height:g}",
        unit=f"{unit:.3f}",
        paper=f"{width * unit + 2:.0f}pt,{height * unit + 2:.0f}pt",
        colours="%\n".join(
            rf"\definecolor{{atlas {name}}}{{HTML}}{{{COLOURS[name].light[1:].upper()}}}"
            for name in sorted(colours)
        ),
        strokes="\n".join(f"  {name}/.style={{{_style(it)}}}," for it, name in strokes.items()),
    ).split("% CONTENT\n")
    yield opening
    for (start, end), items in _batches(scene, labels, strokes).items():
        for first in range(0, len(items), _BATCH):
            yield "\n  ".join([start, *items[first : first + _BATCH]]) + end + "\n"
    yield closing


def _batches(
    scene: Scene, labels: list[Label], strokes: dict[Stroke, str]
) -> dict[tuple[str, str], list[str]]:
    """Group the shapes that look alike, by the start and the end of the command that draws them.

    With a command for each shape, the largest pictures would not fit into TeX's memory.
    """
    batches = defaultdict(list)
    for rect in scene.frames:
        batches[r"\draw[frame]", ";"].append(_rectangle(rect))
    for box in scene.boxes:
        batches[rf"\draw[box={box.fill}]", ";"].append(_rectangle(box.rect))
    for wire in scene.wires:
        points = list(wire.points)
        if wire.kind != "edge":  # TikZ's own arrowheads would not shrink with the rest
            points[-1], corners = arrowhead(wire)
            batches[rf"\fill[atlas {wire.stroke.colour}]", ";"].append(_path(corners))
        bent = ",bent" if len(points) > 2 else ""
        batches[rf"\draw[{strokes[wire.stroke]}{bent}]", ";"].append(_path(points))
    for label in labels:
        font = r"\bfseries" if label.bold else ""
        baseline = _point((label.x, label.y + 0.35 * label.size))
        start = rf"\labels{{{label.size}}}{{{label.colour}}}{{{font}}}{{"
        batches[start, "}"].append(rf"\at{baseline}{{{tex(label.text)}}}")
    return batches


def _stroke_name(stroke: Stroke, kind: str) -> str:
    return stroke.colour if kind == "thread" else f"{kind} line"


def _style(stroke: Stroke) -> str:
    style = rf"atlas {stroke.colour},line width={stroke.width:g}*\pixel"
    if stroke.dashes:
        style += r",dash pattern=on {:g}*\pixel off {:g}*\pixel".format(*stroke.dashes)
    return style


def _point(point: Point) -> str:
    return f"({point[0] / _UNIT:.2f},{point[1] / _UNIT:.2f})"


def _path(points: list[Point]) -> str:
    return "--".join(map(_point, points))


def _rectangle(rect: Rect) -> str:
    return f"{_point((rect.left, rect.top))} rectangle {_point((rect.right, rect.bottom))}"
