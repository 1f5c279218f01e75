"""What the puzzle of the home page shows, position by position."""

from typing import NamedTuple

from generator.figures.layout.levels import star_scene
from generator.figures.output.keyed_svg import Marks, Sketch, arc_key, sketch
from generator.stargraph import permutations
from generator.stargraph.notation import compact
from generator.stargraph.permutations import Permutation


class Position(NamedTuple):
    """One order of the puzzle's entries, on the way to the sorted one.

    `swap` is the position to tap next, or 0 once they are sorted.
    """

    entries: Permutation
    swap: int
    marks: Marks

    @property
    def swapped(self) -> tuple[int, int]:
        """The two entries that change places next."""
        return self.entries[0], self.entries[self.swap - 1]


class Puzzle(NamedTuple):
    n: int
    star: Sketch
    positions: list[Position]


def puzzle(start: Permutation) -> Puzzle:
    """The puzzle: a sketch of ST_n, and the positions along a shortest route from `start`."""
    route = permutations.route(start)
    marks: Marks = {}
    positions: list[Position] = []
    for entries, swap in zip([start, *permutations.walk(start, route)], [*route, 0], strict=True):
        if positions:
            last = positions[-1].entries
            marks |= {compact(last): "seen", arc_key(entries, last): "taken"}
        marks[compact(entries)] = "current"
        positions.append(Position(entries, swap, dict(marks)))
    return Puzzle(len(start), sketch(star_scene(len(start), "plain")), positions)
