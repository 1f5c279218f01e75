"""The trees in outline: the layout of `trees`, packed so that all of it fits one screen.

Arcs have no labels, and a box holds its index string or, where that has no room, nothing.
"""

from generator.figures.layout.scene import Box, Rect, Scene, Wire, class_fill
from generator.figures.style import STROKES
from generator.stargraph import rows, vertex
from generator.stargraph.notation import compact
from generator.stargraph.vertex import Index

#: Up to this n the boxes of Λ_n have room for their index strings.
LARGEST_NAMED = 10

_WIDTH, _HEIGHT = 500, 510
_COLUMN, _ROW = 56, 36  # the most that one of them takes
_MARGIN = 4
#: The height of a box at full size. Between lower boxes there is no room for arrowheads, and the
#: lines grow thinner with the boxes.
_FULL_HEIGHT = 22
_THIN = 6  # a lower box is a mere stroke, and takes a strong colour
_STRONG_FILLS = {"box": "soft", "closed": "bar"}


def outline_scene(n: int) -> Scene:
    """Lay out Λ_n in outline."""
    drawn = rows.rows_as_drawn(n)
    across, down = min(_COLUMN, _WIDTH // n), min(_ROW, _HEIGHT / len(drawn))
    width, height = (
        round(across * (0.68 if n < 9 else 0.82)),
        min(_FULL_HEIGHT, down * (0.82 if down > _THIN else 0.6)),
    )
    scene = Scene(
        2 * _MARGIN + (n - 1) * across + width,
        round(2 * _MARGIN + (len(drawn) - 1) * down + height),
        line_weight=round(max(0.6, height / _FULL_HEIGHT), 2),
        has_arrowheads=height == _FULL_HEIGHT,
    )
    rects: dict[Index, Rect] = {}
    for line, closed in enumerate(drawn):
        for index in rows.row_vertices(closed, n):
            left, top = _MARGIN + index[-1] * across, _MARGIN + line * down
            rects[index] = rect = Rect(left, top, left + width, top + height)
            name = (compact(index),) if n <= LARGEST_NAMED else ()
            fill = class_fill(vertex.last_step(index))
            scene.boxes.append(
                Box(rect, name, _STRONG_FILLS[fill] if height < _THIN else fill, index)
            )
            if index != vertex.ROOT:
                scene.wires.append(_arc_into(index, rects))
    return scene


def _arc_into(head: Index, rects: dict[Index, Rect]) -> Wire:
    if vertex.last_step(head):
        tail, kind = (*head[:-1], head[-1] - 1), "horizontal"
        points = (rects[tail].right, rects[tail].y), (rects[head].left, rects[head].y)
    else:
        tail, kind = head[:-1], "vertical"
        points = (rects[tail].x, rects[tail].bottom), (rects[head].x, rects[head].top)
    return Wire(points, kind, STROKES[kind], (tail, head))
