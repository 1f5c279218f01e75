"""What the puzzle of the home page shows before the first move."""

from itertools import pairwise
from typing import NamedTuple

from generator.figures.layout.levels import star_scene
from generator.figures.output.keyed_svg import Marks, Sketch, arc_key, sketch
from generator.stargraph import permutations
from generator.stargraph.notation import compact
from generator.stargraph.permutations import Permutation


class Puzzle(NamedTuple):
    """A sketch of ST_n, with the `marks` that light one shortest `route` to the identity."""

    star: Sketch
    route: list[Permutation]
    marks: Marks


def puzzle(start: Permutation) -> Puzzle:
    route = [start, *permutations.walk(start, permutations.route(start))]
    marks = {compact(entries): "seen" for entries in route} | {compact(start): "current"}
    marks |= {arc_key(nearer, further): "taken" for further, nearer in pairwise(route)}
    return Puzzle(sketch(star_scene(len(start), "class")), route, marks)
