"""Where each box, wire and label of a drawing goes."""

from collections.abc import Callable
from functools import partial
from typing import NamedTuple

from generator.figures.layout.cycles import cycles_scene
from generator.figures.layout.levels import marked_scene, quotient_scene, star_scene
from generator.figures.layout.outlines import outline_scene
from generator.figures.layout.rule import rule_scene
from generator.figures.layout.scene import Scene
from generator.figures.layout.story import STORY_SIZES, story_scene
from generator.figures.layout.torus import torus_scene
from generator.figures.layout.trees import BARE, BY_INDEX, COMPACT, FULL, TreeLook, tree_scene
from generator.support import limits


class Drawing(NamedTuple):
    """A drawing: the function that lays it out for one of its `sizes`, and its alternative text.

    The `description` is that text, with {n} for the size.
    """

    scene: Callable[[int], Scene]
    sizes: range
    description: str


def _within(limit: limits.Limit) -> range:
    return range(limit.smallest, limit.largest + 1)


def _tree(graph: str, look: TreeLook, description: str) -> Drawing:
    limit = limits.UNPRUNED_PICTURE if graph == "unpruned" else limits.PICTURE
    return Drawing(partial(tree_scene, graph, look=look), _within(limit), description)


TREES = {
    "unpruned": _tree(
        "unpruned",
        FULL,
        "The tree Lambda {n} before pruning, with any duplicate rows framed",
    ),
    "lambda": _tree(
        "lambda",
        FULL,
        "The pruned tree Lambda {n}: a box for each class, in rows that arcs join",
    ),
    "index": _tree(
        "lambda",
        BY_INDEX,
        "The pruned tree Lambda {n}, each box showing only its index string",
    ),
    "strings": _tree(
        "unpruned",
        BARE,
        "The tree Lambda {n} before pruning, each box showing only its index string",
    ),
    "gamma": _tree(
        "gamma",
        FULL,
        "The threaded tree Gamma {n}: the pruned tree, with a dashed thread for any arc "
        "that was cut",
    ),
    "threads": _tree(
        "gamma",
        COMPACT,
        "The threaded tree Gamma {n}, small, each box showing only its index string",
    ),
}

_STAR = "The star graph ST {n} in levels by weight, each permutation marked with its "
_SMALL_STARS, _ONLY_4, _ONLY_5 = _within(limits.STAR_PICTURE), range(4, 5), range(5, 6)

DRAWINGS = TREES | {
    "story": Drawing(
        story_scene,
        STORY_SIZES,
        "Three trees for n = {n}: unpruned with its copies tinted, then pruned, then threaded",
    ),
    "outline": Drawing(
        outline_scene,
        range(2, limits.DRAWN["lambda"] + 1),
        "The whole of the pruned tree Lambda {n} in outline, with a box for each class",
    ),
    "quotient": Drawing(
        quotient_scene,
        _within(limits.PICTURE),
        "The quotient Q {n}: the classes in levels by weight, with all arcs between them",
    ),
    "folded": Drawing(
        partial(quotient_scene, tinted=True),
        _SMALL_STARS,
        "The star graph ST {n} with each class folded into one box, in the colour of that class",
    ),
    "class": Drawing(partial(star_scene, colouring="class"), _SMALL_STARS, _STAR + "class"),
    "eset": Drawing(partial(star_scene, colouring="eset"), _SMALL_STARS, _STAR + "E-set"),
    "marked": Drawing(
        marked_scene, _ONLY_4, _STAR + "class, and the edge from 4123 to 2143 in bold"
    ),
    "rule": Drawing(
        lambda _: rule_scene(),
        range(6, 7),
        "The tree Lambda 6, each box with the number of members of PGL(2, 5) in its class",
    ),
    "torus": Drawing(
        lambda _: torus_scene(), _ONLY_4, "The star graph ST 4 as twelve hexagons of a honeycomb"
    ),
    "cycles": Drawing(
        cycles_scene, _ONLY_5, "The two cycles of a permutation of {n} entries, as arrows"
    ),
    "cut": Drawing(
        partial(cycles_scene, swaps=(5,)),
        _ONLY_5,
        "The cycles of 53214 after a swap that cuts one",
    ),
    "join": Drawing(
        partial(cycles_scene, swaps=(2,)),
        _ONLY_5,
        "The cycles of 53214 after a swap that joins them",
    ),
}


def graph_scene(name: str, n: int, *, compact: bool = False) -> Scene:
    """The geometry of one of the `DRAWINGS`, or of "star". Only the three trees are `compact`."""
    if compact:
        return tree_scene(name, n, COMPACT)
    return DRAWINGS["class" if name == "star" else name].scene(n)
