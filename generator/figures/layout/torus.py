"""ST_4 on the torus: twelve hexagons of a honeycomb, whose rim is to be glued.

A corner is a pair (x, y) in half widths of a hexagon and half lengths of an edge.
"""

from collections import Counter
from math import sqrt

from generator.figures.layout.scene import (
    MARGIN,
    Box,
    Point,
    Rect,
    Scene,
    Wire,
    box_size,
    line_between,
)
from generator.figures.style import STROKES
from generator.stargraph.notation import compact
from generator.stargraph.permutations import Permutation, swapped

_Corner = tuple[int, int]

_EDGE = 62  # pixels
_HEXAGONS = 12
#: The offsets from the middle of a hexagon to its corners, clockwise.
_CORNERS = (0, -2), (1, -1), (1, 1), (0, 2), (-1, 1), (-1, -1)


def torus_scene() -> Scene:
    swaps = _sides()
    nodes: dict[_Corner, Permutation] = {(0, -2): (1, 2, 3, 4)}
    reached = list(nodes)
    for corner in reached:  # the list grows as it is read
        for (start, end), position in swaps.items():
            if start == corner and end not in nodes:
                nodes[end] = swapped(nodes[corner], position)
                reached.append(end)

    width, height = box_size(("1234",))
    xs, ys = zip(*map(_in_pixels, nodes), strict=True)
    scene = Scene(
        round(max(xs) - min(xs)) + width + 2 * MARGIN, max(ys) - min(ys) + height + 2 * MARGIN
    )
    copies, rects = Counter(nodes.values()), {}
    for corner, node in nodes.items():
        x, y = _in_pixels(corner)
        left, top = round(x - min(xs)) + MARGIN, y - min(ys) + MARGIN
        rects[corner] = Rect(left, top, left + width, top + height)
        fill = "tint2" if copies[node] > 1 else "box"
        scene.boxes.append(Box(rects[corner], (compact(node),), fill))
    for start, end in swaps:
        if start < end:
            scene.wires.append(
                Wire(line_between(rects[start], rects[end]), "edge", STROKES["edge"])
            )
    return scene


def _sides() -> dict[tuple[_Corner, _Corner], int]:
    """The swap on each side of the hexagons nearest to the corner (0, −2), in both directions.

    The hexagons have three colours, and each alternates the two swaps that are not its colour.
    """
    cells = [(column, row) for column in range(-3, 4) for row in range(-3, 4)]
    cells.sort(key=lambda cell: 3 * (2 * cell[0] + cell[1]) ** 2 + (3 * cell[1] + 2) ** 2)
    swaps = {}
    for column, row in cells[:_HEXAGONS]:
        corners = [(2 * column + row + x, 3 * row + y) for x, y in _CORNERS]
        for side, (start, end) in enumerate(zip(corners, [*corners[1:], corners[0]], strict=True)):
            swaps[start, end] = swaps[end, start] = 2 + (column - row + 1 + side % 2) % 3
    return swaps


def _in_pixels(corner: _Corner) -> Point:
    return corner[0] * _EDGE * sqrt(3) / 2, corner[1] * _EDGE / 2
