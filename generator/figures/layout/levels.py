"""The geometry of graphs drawn by weight: Q_n, and the small star graphs themselves.

Every edge joins two neighbouring levels, so a straight line between them meets no box.
"""

from collections import defaultdict
from itertools import accumulate, pairwise
from itertools import permutations as permutations_by_weight
from statistics import fmean
from typing import NamedTuple

from generator.figures.layout.scene import (
    MARGIN,
    Box,
    Label,
    Point,
    Rect,
    Scene,
    Wire,
    box_size,
    class_fill,
)
from generator.figures.style import STROKES, TINTS
from generator.stargraph import permutations, rows, vertex
from generator.stargraph.arcs import arcs, first_split_edge
from generator.stargraph.notation import compact

_Key = tuple[int, ...]
_Link = tuple[_Key, _Key, str]

_WEIGHT_STRIP = 52  # the strip on the left that names the weights
_SPACE = 14  # between boxes of one level, at least
_SPREAD = 450  # a quotient that is narrower spreads its levels, up to this width,
_WIDEST_PITCH = 100  # and up to this much for each box


class _Node(NamedTuple):
    level: int
    lines: tuple[str, ...]
    fill: str


def quotient_scene(n: int, *, tinted: bool = False) -> Scene:
    """Lay out Q_n in levels by weight. A box shows the index string and the size of its class.

    If `tinted`, each box has the colour that `star_scene` gives its class.
    """
    nodes = {
        index: _Node(
            vertex.weight(index),
            (compact(index), str(vertex.cardinality(index, n))),
            TINTS[number] if tinted else class_fill(vertex.last_step(index)),
        )
        for number, index in enumerate(rows.vertices(n))
    }
    return _by_level(nodes, [(arc.tail, arc.head, arc.kind) for arc in arcs(n)], classes=True)


def star_scene(n: int, colouring: str) -> Scene:
    """ST_n for n ≤ 4, coloured and labelled by "class" or by "eset"."""
    classes = list(rows.vertices(n))
    nodes = {}
    for sigma in permutations_by_weight(range(1, n + 1)):
        index = permutations.classify(sigma)
        if colouring == "class":
            name, tint = compact(index), classes.index(index)
        else:
            name, tint = f"C{sigma[0]}", sigma[0]
        nodes[sigma] = _Node(vertex.weight(index), (compact(sigma), name), TINTS[tint])
    links = [
        (sigma, neighbour, "edge")
        for sigma, node in nodes.items()
        for position in range(2, n + 1)
        for neighbour in permutations.walk(sigma, [position])
        if nodes[neighbour].level > node.level
    ]
    return _by_level(nodes, links, classes=False)


def marked_scene(n: int) -> Scene:
    """ST_4 by class, with a bold line for the edge that the page on the quotient is about."""
    scene, marked = star_scene(n, "class"), first_split_edge()
    scene.wires = [
        wire._replace(stroke=STROKES["marked"]) if wire.ends == marked else wire
        for wire in scene.wires
    ]
    return scene


def _by_level(nodes: dict[_Key, _Node], links: list[_Link], *, classes: bool) -> Scene:
    levels = _untangled(nodes, links)
    width, height = max(box_size(node.lines) for node in nodes.values())
    pitch, widest = width + _SPACE, max(map(len, levels))
    # Wider levels stand further apart, so that their lines stay steep enough to follow.
    gaps = [max(28, min(pitch * max(map(len, pair)) // 6, 400)) for pair in pairwise(levels)]
    tops = list(accumulate((height + gap for gap in gaps), initial=MARGIN))
    if classes:
        pitch = max(pitch, min(_WIDEST_PITCH, _SPREAD // widest))
    across = _WEIGHT_STRIP + (widest - 1) * pitch + width
    scene = Scene(across + 2 * MARGIN, tops[-1] + height + MARGIN)
    rects = {}
    for weight, (level, top) in enumerate(zip(levels, tops, strict=True)):
        scene.labels.append(Label(f"ω={weight}", MARGIN + 16, top + height / 2))
        for place, key in enumerate(level):
            left = MARGIN + _WEIGHT_STRIP + pitch * (place + (widest - len(level)) / 2)
            rects[key] = Rect(left, top, left + width, top + height)
            node = nodes[key]
            scene.boxes.append(Box(rects[key], node.lines, node.fill, key))
    leaving = _ports([(tail, head) for tail, head, _ in links], rects)
    arriving = _ports([(head, tail) for tail, head, _ in links], rects)
    for tail, head, kind in links:
        start: Point = leaving[tail, head], rects[tail].bottom
        end: Point = arriving[head, tail], rects[head].top
        scene.wires.append(Wire((start, end), kind, STROKES[kind], (tail, head)))
    return scene


def _untangled(nodes: dict[_Key, _Node], links: list[_Link]) -> list[list[_Key]]:
    """The nodes of each level, in an order in which few lines cross.

    Each level is sorted again and again by where the neighbours of its nodes lie.
    """
    levels: list[list[_Key]] = [[] for _ in range(max(node.level for node in nodes.values()) + 1)]
    for key, node in nodes.items():
        levels[node.level].append(key)
    neighbours = defaultdict(list)
    for tail, head, _ in links:
        neighbours[tail].append(head)
        neighbours[head].append(tail)
    place = dict.fromkeys(nodes, 0.0)
    for level in (levels + levels[::-1]) * 4:
        level.sort(key=lambda key: fmean([place[other] for other in neighbours[key]]))
        place.update((key, number - len(level) / 2) for number, key in enumerate(level))
    return levels


def _ports(
    pairs: list[tuple[_Key, _Key]], rects: dict[_Key, Rect]
) -> dict[tuple[_Key, _Key], float]:
    """For each (box, other), the x at which their line meets the box, spread along its side."""
    others = defaultdict(list)
    for key, other in sorted(pairs, key=lambda pair: rects[pair[1]].x):
        others[key].append(other)
    return {
        (key, other): round(rect.left + (rect.right - rect.left) * (number + 0.5) / len(group))
        for key, group in others.items()
        for rect in [rects[key]]
        for number, other in enumerate(group)
    }
