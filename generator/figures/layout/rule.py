"""The tree Λ_6 with the members of PGL(2, 5) in each box, for the rule on the weights of E-sets."""

from collections import Counter

from generator.figures.layout.scene import Scene, Wire
from generator.figures.layout.trees import BARE, tree_scene
from generator.figures.style import STROKES
from generator.stargraph import permutations, pgl
from generator.stargraph.vertex import Index

#: The class whose equation the page works out, and the head of its one split arc.
WORKED: Index = (3,)
_SPLIT_HEAD: Index = (2, 3)

_TWO_LINES = BARE._replace(box_height=36, gutter=26, gap=20)
_CORNER = 6  # from the corner of a box to the split arc


def members_by_class() -> Counter[Index]:
    """The number of members of PGL(2, 5) in each class of ST_6."""
    return Counter(map(permutations.classify, pgl.group()))


def rule_scene() -> Scene:
    """Lay out the tree, with the one arc that the worked equation needs beyond it."""
    scene, members = tree_scene("lambda", pgl.SMALLEST, _TWO_LINES), members_by_class()
    scene.boxes = [
        box._replace(lines=(box.name, str(members[box.string or ()]))) for box in scene.boxes
    ]
    rects = {box.string: box.rect for box in scene.boxes}
    tail, head = rects[WORKED], rects[_SPLIT_HEAD]
    inside, lane = tail.left + _CORNER, tail.left - _TWO_LINES.gutter / 2
    below, above = tail.bottom + _TWO_LINES.gap / 2, head.top - _TWO_LINES.gap + _CORNER
    points = (
        *((inside, tail.bottom), (inside, below), (lane, below)),
        *((lane, above), (inside, above), (inside, head.top)),
    )
    scene.wires.append(Wire(points, "split", STROKES["split"], (WORKED, _SPLIT_HEAD)))
    return scene
