"""The geometry of Λ_n and Γ_n in the paper's layout: a column for each i_j, a line for each row.

A thread joins two boxes of one column, the head lower down. It runs in a lane beside the column:
on the left, where its head has no neighbour, or on the free right side of the last column.
"""

from collections import defaultdict
from string import ascii_uppercase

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

_GUTTER = 30  # between columns: room for the label of a horizontal arc, and an arrowhead
_GAP = 26  # between rows
_LANE = 8
_CLEARANCE = 6  # between a column and its lanes
_STUB = 10  # from the corner of a box to where its thread leaves
_FRAME = 4
_ONE_SHEET = 13  # rows: a tree with no more is printed in one piece
_BAND = 4  # rows that stay together in print
_WIDTH_PER_ROW = 330  # more of them in a broad tree, which is printed smaller
_ABOVE_ROW = 8  # where a cut passes under the labels and over the arrowheads


def tree_scene(name: str, n: int) -> Scene:
    """Lay out the tree with this name: "unpruned", "lambda", "gamma", "index" or "strings".

    "index" is Λ_n with only the index string in each box. "strings" is the unpruned tree with such
    boxes, and with no labels on its arcs.
    """
    graph = {"index": "lambda", "strings": "unpruned"}.get(name, name)
    drawn = rows.rows_as_drawn(n, pruned=graph != "unpruned")
    line_of = {u: line for line, closed in enumerate(drawn) for u in rows.row_vertices(closed, n)}
    texts = {u: (compact(u),) if name != graph else _box_text(u, n) for u in line_of}
    links = list(arcs(n, graph))
    lanes = _lanes([arc for arc in links if arc.kind == "thread"], line_of)
    columns, width = _columns(n, texts, lanes)
    height = box_size(texts[vertex.ROOT])[1]

    scene = Scene(width + MARGIN, 2 * MARGIN + len(drawn) * (height + _GAP) - _GAP)
    if len(drawn) > _ONE_SHEET:
        band = max(_BAND, width // _WIDTH_PER_ROW)
        starts = range(band, len(drawn) - 1, band)
        scene.cuts = [MARGIN + line * (height + _GAP) - _ABOVE_ROW for line in starts]
    rects = {}
    for index, line in line_of.items():
        left, right = columns[index[-1]]
        top = MARGIN + line * (height + _GAP)
        rects[index] = Rect(left, top, right, top + height)
        fill = class_fill(vertex.last_step(index))
        scene.boxes.append(Box(rects[index], texts[index], fill, index))
    for arc in links:
        if arc.kind != "thread":
            bullet = name == "index" and arc.kind == "horizontal"
            label = f"•{vertex.length(arc.tail)}" if bullet else arc.label
            _add_arc(scene, arc, "" if name == "strings" else label, rects)
    _add_threads(scene, n, lanes, rects)
    if name == "unpruned":
        _add_frames(scene, n, rects)
    return scene


def letter(number: int) -> str:
    """The letters that name a group of duplicate rows: A for 0, then B, …, Z, AA, AB, …"""
    return (letter(number // 26 - 1) if number >= 26 else "") + ascii_uppercase[number % 26]


def _box_text(index: Index, n: int) -> tuple[str, ...]:
    counts = f"{vertex.weight(index)}, {vertex.cardinality(index, n)}"
    return compact(index), counts, compact(permutations.representative(index))


def _thread_text(arc: Arc) -> str:
    return f"{arc.label}→{compact(arc.head)}"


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
    n: int, texts: dict[Index, tuple[str, ...]], lanes: dict[Arc, int]
) -> tuple[list[tuple[int, int]], int]:
    """The left and right side of each column, and the right end of the picture."""
    widths, room = [0] * n, [0] * n
    for index, lines in texts.items():
        widths[index[-1]] = max(widths[index[-1]], box_size(lines)[0])
    for arc, lane in lanes.items():
        column = arc.tail[-1]
        room[column] = max(room[column], _CLEARANCE + _LANE * (lane + 1))
        caption = round(text_width(_thread_text(arc), SMALL_TEXT)) + _STUB + 4
        widths[column] = max(widths[column], caption)
    sides = []
    right = MARGIN - _GUTTER
    for column, width in enumerate(widths):
        left = right + _GUTTER + (room[column] if column < n - 1 else 0)
        right = left + width
        sides.append((left, right))
    return sides, right + max(room[-1], _CLEARANCE)


def _add_arc(scene: Scene, arc: Arc, label: str, rects: dict[Index, Rect]) -> None:
    tail, head = rects[arc.tail], rects[arc.head]
    half = text_width(label, SMALL_TEXT) / 2
    if arc.kind == "horizontal":
        points = (tail.right, tail.y), (head.left, head.y)
        text = Label(label, tail.right + 4 + half, tail.y - 9)
    else:
        points = (tail.x, tail.bottom), (head.x, head.top)
        text = Label(label, tail.x + 7 + half, tail.bottom + _GAP / 2 - 1)
    scene.labels += [text] if label else []
    scene.wires.append(Wire(points, arc.kind, STROKES[arc.kind]))


def _add_threads(scene: Scene, n: int, lanes: dict[Arc, int], rects: dict[Index, Rect]) -> None:
    arriving: defaultdict[Index, list[Arc]] = defaultdict(list)
    for arc in sorted(lanes, key=lanes.__getitem__):
        arriving[arc.head].append(arc)
    for arc, lane in lanes.items():
        tail, head = rects[arc.tail], rects[arc.head]
        outwards, side = (1, tail.right) if arc.tail[-1] == n - 1 else (-1, tail.left)
        stub, turn = side - outwards * _STUB, tail.bottom + _GAP / 2
        along = side + outwards * (_CLEARANCE + _LANE * (lane + 1))
        others = arriving[arc.head]
        entry = head.y + 12 * (others.index(arc) - (len(others) - 1) / 2)
        points = (stub, tail.bottom), (stub, turn), (along, turn), (along, entry), (side, entry)
        colour = THREAD_COLOURS[lane % len(THREAD_COLOURS)]
        stroke = STROKES["thread"]._replace(colour=colour)
        scene.wires.append(Wire(points, "thread", stroke, (arc.tail, arc.head)))
        text = _thread_text(arc)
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
