"""The geometry of Λ_n and Γ_n in the paper's layout: a column for each i_j, a line for each row.

A thread joins two boxes of one column, the head lower down. It runs in a lane beside the column:
on the left, where its head has no neighbour, or on the free right side of the last column.
"""

from collections import defaultdict
from string import ascii_uppercase
from typing import Literal, NamedTuple

from generator.figures.layout.scene import (
    MARGIN,
    SMALL_TEXT,
    Box,
    Label,
    Rect,
    Scene,
    Wire,
    box_size,
    class_fill,
    text_width,
)
from generator.figures.style import STROKES, THREAD_COLOURS
from generator.stargraph import permutations, rows, vertex
from generator.stargraph.arcs import Arc, arcs
from generator.stargraph.notation import compact
from generator.stargraph.vertex import Index

_LANE = 8
_CLEARANCE = 6  # between a column and its lanes
_ARRIVALS = 12  # the most between two threads that reach one box
_STUB = 10  # from the corner of a box to where its thread leaves
_FRAME = 4
_ONE_SHEET = 13  # rows: a tree with no more is printed in one piece
_BAND = 4  # rows that stay together in print
_WIDTH_PER_ROW = 330  # more of them in a broad tree, which is printed smaller
_ABOVE_ROW = 8  # where a cut passes under the labels and over the arrowheads


class TreeLook(NamedTuple):
    """What the picture of a tree says, and how much room it takes.

    With `facts`, a box has the weight, the size and Σ(u) under its index string, and duplicate rows
    are framed. The `labels` of the arcs are the factors ×m and ÷d, the same with •ℓ for ×m, or
    none. The `gutter` lies between two columns, and the `gap` between two rows.
    """

    facts: bool
    labels: Literal["factors", "bullets", "none"]
    box_height: int
    gutter: int = 30  # room for the label of a horizontal arc, and an arrowhead
    gap: int = 26
    margin: int = MARGIN


FULL = TreeLook(facts=True, labels="factors", box_height=50)
BY_INDEX = TreeLook(facts=False, labels="bullets", box_height=22)
BARE = TreeLook(facts=False, labels="none", box_height=22)
#: In this look Γ_7 fits one column of an article, 8.2 cm wide, without shrinking.
COMPACT = TreeLook(facts=False, labels="none", box_height=16, gutter=12, gap=12, margin=4)


def tree_scene(graph: str, n: int, look: TreeLook = FULL) -> Scene:
    """Lay out the tree with this name: "unpruned", "lambda" or "gamma"."""
    drawn = rows.rows_as_drawn(n, pruned=graph != "unpruned")
    line_of = {u: line for line, closed in enumerate(drawn) for u in rows.row_vertices(closed, n)}
    texts = {u: _box_text(u, n) if look.facts else (compact(u),) for u in line_of}
    links = list(arcs(n, graph))
    lanes = _lanes([arc for arc in links if arc.kind == "thread"], line_of)
    columns, width = _columns(n, texts, lanes, look)
    pitch = look.box_height + look.gap

    scene = Scene(width + look.margin, 2 * look.margin + len(drawn) * pitch - look.gap)
    if len(drawn) > _ONE_SHEET:
        band = max(_BAND, width // _WIDTH_PER_ROW)
        starts = range(band, len(drawn) - 1, band)
        scene.cuts = [look.margin + line * pitch - _ABOVE_ROW for line in starts]
    rects = {}
    for index, line in line_of.items():
        left, right = columns[index[-1]]
        top = look.margin + line * pitch
        rects[index] = Rect(left, top, right, top + look.box_height)
        fill = class_fill(vertex.last_step(index))
        scene.boxes.append(Box(rects[index], texts[index], fill, index))
    for arc in links:
        if arc.kind != "thread":
            _add_arc(scene, arc, rects, look)
    _add_threads(scene, n, lanes, rects, look)
    if graph == "unpruned" and look.facts:
        _add_frames(scene, n, rects)
    return scene


def letter(number: int) -> str:
    """The letters that name a group of duplicate rows: A for 0, then B, …, Z, AA, AB, …"""
    return (letter(number // 26 - 1) if number >= 26 else "") + ascii_uppercase[number % 26]


def _box_text(index: Index, n: int) -> tuple[str, ...]:
    counts = f"{vertex.weight(index)}, {vertex.cardinality(index, n)}"
    return compact(index), counts, compact(permutations.representative(index))


def _arc_text(arc: Arc, look: TreeLook) -> str:
    if look.labels == "none":
        return ""
    if arc.kind == "thread":
        return f"{arc.label}→{compact(arc.head)}"
    if arc.kind == "horizontal" and look.labels == "bullets":
        return f"•{vertex.length(arc.tail)}"
    return arc.label


def _lanes(threads: list[Arc], line_of: dict[Index, int]) -> dict[Arc, int]:
    """A lane for each thread, from 0 beside the column. Short ones go inside, to cross less."""
    taken: defaultdict[tuple[int, int], set[int]] = defaultdict(set)
    lanes = {}
    for arc in sorted(threads, key=lambda arc: line_of[arc.head] - line_of[arc.tail]):
        span = range(line_of[arc.tail], line_of[arc.head] + 1)
        lane = 0
        while not taken[arc.tail[-1], lane].isdisjoint(span):
            lane += 1
        taken[arc.tail[-1], lane].update(span)
        lanes[arc] = lane
    return lanes


def _columns(
    n: int, texts: dict[Index, tuple[str, ...]], lanes: dict[Arc, int], look: TreeLook
) -> tuple[list[tuple[int, int]], int]:
    """The left and right side of each column, and the right end of the picture."""
    widths, room = [0] * n, [0] * n
    for index, lines in texts.items():
        widths[index[-1]] = max(widths[index[-1]], box_size(lines)[0])
    for arc, lane in lanes.items():
        column = arc.tail[-1]
        room[column] = max(room[column], _CLEARANCE + _LANE * (lane + 1))
        caption = round(text_width(_arc_text(arc, look), SMALL_TEXT)) + _STUB + 4
        widths[column] = max(widths[column], caption)
    sides = []
    right = look.margin - look.gutter
    for column, width in enumerate(widths):
        left = right + look.gutter + (room[column] if column < n - 1 else 0)
        right = left + width
        sides.append((left, right))
    return sides, right + max(room[-1], _CLEARANCE)


def _add_arc(scene: Scene, arc: Arc, rects: dict[Index, Rect], look: TreeLook) -> None:
    tail, head = rects[arc.tail], rects[arc.head]
    label = _arc_text(arc, look)
    half = text_width(label, SMALL_TEXT) / 2
    if arc.kind == "horizontal":
        points = (tail.right, tail.y), (head.left, head.y)
        text = Label(label, tail.right + 4 + half, tail.y - 9)
    else:
        points = (tail.x, tail.bottom), (head.x, head.top)
        text = Label(label, tail.x + 7 + half, tail.bottom + look.gap / 2 - 1)
    if label:
        scene.labels.append(text)
    scene.wires.append(Wire(points, arc.kind, STROKES[arc.kind], (arc.tail, arc.head)))


def _add_threads(
    scene: Scene, n: int, lanes: dict[Arc, int], rects: dict[Index, Rect], look: TreeLook
) -> None:
    arriving: defaultdict[Index, list[Arc]] = defaultdict(list)
    for arc in sorted(lanes, key=lanes.__getitem__):
        arriving[arc.head].append(arc)
    for arc, lane in lanes.items():
        tail, head = rects[arc.tail], rects[arc.head]
        outwards, side = (1, tail.right) if arc.tail[-1] == n - 1 else (-1, tail.left)
        stub, turn = side - outwards * _STUB, tail.bottom + look.gap / 2
        along = side + outwards * (_CLEARANCE + _LANE * (lane + 1))
        others = arriving[arc.head]
        apart = min(_ARRIVALS, head.height / len(others))
        entry = head.y + apart * (others.index(arc) - (len(others) - 1) / 2)
        points = (stub, tail.bottom), (stub, turn), (along, turn), (along, entry), (side, entry)
        colour = THREAD_COLOURS[lane % len(THREAD_COLOURS)]
        stroke = STROKES["thread"]._replace(colour=colour)
        scene.wires.append(Wire(points, "thread", stroke, (arc.tail, arc.head)))
        if text := _arc_text(arc, look):
            centre = stub - outwards * (4 + text_width(text, SMALL_TEXT) / 2)
            scene.labels.append(Label(text, centre, turn, colour=colour))


def _add_frames(scene: Scene, n: int, rects: dict[Index, Rect]) -> None:
    for number, group in enumerate(rows.duplicate_rows(n)):
        for closed in group:
            members = rows.row_vertices(closed, n)
            first, last = rects[members[0]], rects[members[-1]]
            right = last.right + _FRAME
            scene.frames.append(
                Rect(first.left - _FRAME, first.top - _FRAME, right, last.bottom + _FRAME)
            )
            scene.labels.append(Label(letter(number), right + 14, last.y, 14, "frame", bold=True))
            scene.width = max(scene.width, right + 24 + MARGIN)
