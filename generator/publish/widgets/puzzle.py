"""What the puzzle of the home page and the stepper of the guide show, moment by moment.

A moment's `marks` give a state to some keys of a sketch. A still picture is drawn with them, and a
script only puts the same marks on the live picture.
"""

from typing import Literal, NamedTuple

from generator.figures.layout.levels import star_scene
from generator.figures.layout.outlines import outline_scene
from generator.figures.output.keyed_svg import Sketch, arc_key, sketch
from generator.stargraph import algorithms, permutations
from generator.stargraph.algorithms import Line, Step
from generator.stargraph.census import census
from generator.stargraph.notation import compact
from generator.stargraph.permutations import Permutation
from generator.stargraph.vertex import Index

Marks = dict[str, str]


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


class Moment(NamedTuple):
    """The stepper's picture at one `step`, or before, between or after the two algorithms.

    A visit finds cycle lengths that are "new", or that "repeat" those of an earlier vertex.
    `passed` are the vertices since the moment before at which there was nothing to do.
    """

    kind: Literal["start", "new", "repeat", "cut", "pruned", "thread", "done"]
    step: Step | None
    marks: Marks
    passed: tuple[Index, ...] = ()


class Stepper(NamedTuple):
    """What the guide's stepper shows: the unpruned tree, and the moments of its pruning.

    `noted` are the lines with a new C(u). The key of each in a moment's marks is "c" followed by
    its index string.
    """

    n: int
    tree: Sketch
    noted: list[Line]
    moments: list[Moment]

    @property
    def unpruned(self) -> int:
        return census(self.n).unpruned

    @property
    def kept(self) -> int:
        return census(self.n).vertices

    @property
    def threads(self) -> int:
        return census(self.n).arcs["thread"]

    @property
    def stills(self) -> list[Moment]:
        """The moments that tell the story without scripts, and in print."""
        return [
            moment
            for moment in self.moments
            if moment.kind in ("repeat", "cut", "pruned", "thread")
        ]


def stepper(n: int) -> Stepper:
    """The unpruned tree, and how it looks at each step of `algorithms.replay`."""
    steps = algorithms.replay(n)
    threads = {step.line.string: step.others[0] for step in steps if step.action == "thread"}
    noted = [step.line for step in steps if step.line.lengths and not step.line.earlier]
    scene = outline_scene(n, threads)
    into = {
        wire.ends[1]: arc_key(*wire.ends)
        for wire in scene.wires
        if wire.ends and wire.kind != "thread"
    }
    lasting = {arc_key(*ends): "absent" for ends in threads.items()}
    lasting |= {_note_key(line.string): "absent" for line in noted}
    moments = [Moment("start", None, dict(lasting))]
    passed: list[Index] = []
    for step in steps:
        line = step.line
        if step.action == "thread" and moments[-1].kind != "thread":
            moments.append(Moment("pruned", None, dict(lasting), tuple(passed)))
            passed.clear()
        lasting[compact(line.string)] = "seen"
        if not line.lengths:
            passed.append(line.string)
            continue
        passing = {compact(line.string): "current"}
        if step.action == "thread":
            del lasting[arc_key(line.string, *step.others)]
            passing |= {arc_key(line.string, *step.others): "new", compact(*step.others): "earlier"}
        elif line.earlier:
            passing |= dict.fromkeys([compact(line.earlier), _note_key(line.earlier)], "earlier")
        elif line.lengths:
            del lasting[_note_key(line.string)]
            passing[_note_key(line.string)] = "current"
        if step.action == "cut":
            lasting |= {key: "dropped" for u in step.others for key in (compact(u), into[u])}
        moments.append(Moment(_kind(step), step, lasting | passing, tuple(passed)))
        passed.clear()
    return Stepper(n, sketch(scene), noted, [*moments, Moment("done", None, lasting)])


def _kind(step: Step) -> Literal["new", "repeat", "cut", "thread"]:
    if step.action == "visit":
        return "repeat" if step.line.earlier else "new"
    return step.action


def _note_key(index: Index) -> str:
    return f"c{compact(index)}"
