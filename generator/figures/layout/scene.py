"""A picture as plain data. Units are CSS pixels, and y grows downwards."""

from dataclasses import dataclass, field
from itertools import pairwise
from math import hypot
from typing import NamedTuple

from generator.figures.style import ADVANCE, Stroke
from generator.stargraph.vertex import Index

Point = tuple[float, float]

MARGIN = 12
TEXT_SIZE = 12
SMALL_TEXT = 11
LINE_HEIGHT = 14
PADDING = 4
_ARROWHEAD = 8


class Rect(NamedTuple):
    left: float
    top: float
    right: float
    bottom: float

    @property
    def x(self) -> float:
        return (self.left + self.right) / 2

    @property
    def y(self) -> float:
        return (self.top + self.bottom) / 2

    @property
    def width(self) -> float:
        return self.right - self.left

    @property
    def height(self) -> float:
        return self.bottom - self.top


class Label(NamedTuple):
    """Monospace text centred on a point. It has a `key` where a page has to find it."""

    text: str
    x: float
    y: float
    size: int = SMALL_TEXT
    colour: str = "soft"
    bold: bool = False
    key: str = ""

    @property
    def rect(self) -> Rect:
        half = text_width(self.text, self.size) / 2
        return Rect(self.x - half, self.y - self.size / 2, self.x + half, self.y + self.size / 2)


class Box(NamedTuple):
    """A rectangle with lines of text, the first in bold.

    `string` names its class or its permutation.
    """

    rect: Rect
    lines: tuple[str, ...]
    fill: str
    string: Index | None = None

    @property
    def name(self) -> str:
        return self.lines[0]

    @property
    def outline(self) -> str:
        """The colour of the rim. A box that is a mere stroke has the same as its fill."""
        return "bar" if self.fill == "bar" else "soft"

    @property
    def labels(self) -> list[Label]:
        first = self.rect.y - LINE_HEIGHT * (len(self.lines) - 1) / 2
        return [
            Label(text, self.rect.x, first + LINE_HEIGHT * line, TEXT_SIZE, "ink", line == 0)
            for line, text in enumerate(self.lines)
        ]


class Wire(NamedTuple):
    """An arc from its first point to its last; of kind "edge", a line with no arrowhead.

    `ends` names the boxes at its tail and head, where a page has to know them.
    """

    points: tuple[Point, ...]
    kind: str
    stroke: Stroke
    ends: tuple[Index, Index] | None = None


@dataclass
class Scene:
    """A whole picture: its size, and all that is drawn in it.

    `cuts` are the heights, between rows, at which a printed picture may pass to a new sheet.
    `line_weight` is a factor for the width of every line.
    """

    width: float
    height: float
    boxes: list[Box] = field(default_factory=list)
    frames: list[Rect] = field(default_factory=list)
    wires: list[Wire] = field(default_factory=list)
    labels: list[Label] = field(default_factory=list)
    cuts: list[float] = field(default_factory=list)
    line_weight: float = 1
    has_arrowheads: bool = True

    @property
    def bands(self) -> list[tuple[float, float]]:
        """The top and bottom of each piece that the cuts leave."""
        return list(pairwise([0, *self.cuts, self.height]))

    def all_labels(self) -> list[Label]:
        """The free labels and those in boxes."""
        return [*self.labels, *(label for box in self.boxes for label in box.labels)]


def text_width(text: str, size: int) -> float:
    return len(text) * size * ADVANCE


def box_size(lines: tuple[str, ...]) -> tuple[int, int]:
    """The even width and height of a box that holds these lines."""
    width = max(text_width(line, TEXT_SIZE) for line in lines) + 2 * PADDING
    return max(26, 2 * round(width / 2)), LINE_HEIGHT * len(lines) + 2 * PADDING


def class_fill(last_step: int) -> str:
    """The colour of the box of a class.

    Classes that fix 1, which start the rows and make up C_1, are shaded.
    """
    return "box" if last_step else "closed"


def towards(start: Point, goal: Point, distance: float) -> Point:
    share = distance / hypot(goal[0] - start[0], goal[1] - start[1])
    return start[0] + (goal[0] - start[0]) * share, start[1] + (goal[1] - start[1]) * share


def arrowhead(wire: Wire) -> tuple[Point, list[Point]]:
    """The point at which a wire's line should stop, and the triangle that goes on from there."""
    tip = wire.points[-1]
    x, y = towards(tip, wire.points[-2], _ARROWHEAD)
    across, along = (tip[1] - y) * 0.45, (tip[0] - x) * 0.45
    return (x, y), [tip, (x + across, y - along), (x - across, y + along)]


def line_between(box: Rect, other: Rect) -> tuple[Point, Point]:
    """The part of the line between the middles of two boxes that lies outside both."""
    return _point_on_rim(box, other), _point_on_rim(other, box)


def _point_on_rim(box: Rect, other: Rect) -> Point:
    across, down = other.x - box.x, other.y - box.y
    share = 1 / max(2 * abs(across) / box.width, 2 * abs(down) / box.height)
    return box.x + share * across, box.y + share * down
