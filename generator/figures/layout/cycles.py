"""The cycles of a permutation, side by side: a box for each entry, and an arrow to its image."""

from itertools import pairwise

from generator.figures.layout.scene import MARGIN, Box, Rect, Scene, Wire
from generator.figures.style import STROKES
from generator.stargraph import permutations

_SIDE, _GAP, _LOOP = 30, 24, 22


def cycles_scene(n: int, swaps: tuple[int, ...] = ()) -> Scene:
    """Lay out the cycles of the guide's example, n 3 2 1 4 5 … n−1, after the given swaps.

    `swaps` lists the positions to swap with position 1.
    """
    start = (n, 3, 2, 1, *range(4, n))
    *_, entries = start, *permutations.walk(start, swaps)
    fixed = [(place,) for place, entry in enumerate(entries, 1) if place == entry]
    scene = Scene(2 * MARGIN + n * (_SIDE + _GAP) - _GAP, 2 * MARGIN + _SIDE + _LOOP)
    for cycle in sorted(
        [*permutations.cycles(entries), *fixed], key=lambda c: (1 not in c, -len(c))
    ):
        fill = "tint1" if 1 in cycle else "tint2" if cycle[1:] else "box"
        rects = []
        for entry in cycle:
            left = MARGIN + len(scene.boxes) * (_SIDE + _GAP)
            rects.append(Rect(left, MARGIN, left + _SIDE, MARGIN + _SIDE))
            scene.boxes.append(Box(rects[-1], (str(entry),), fill))
        lines = [[(a.right, a.y), (b.left, b.y)] for a, b in pairwise(rects)]
        out, back, top = rects[-1].x + 8, rects[0].x - 8, MARGIN + _SIDE
        lines.append([(out, top), (out, top + _LOOP), (back, top + _LOOP), (back, top)])
        scene.wires += [Wire(tuple(line), "horizontal", STROKES["horizontal"]) for line in lines]
    return scene
