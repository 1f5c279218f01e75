"""What the stepper can show at one moment. `chapters` makes the moments of one n."""

from typing import Literal, NamedTuple

from generator.figures.output.keyed_svg import Marks
from generator.stargraph import permutations, vertex
from generator.stargraph.arcs import Arc
from generator.stargraph.permutations import Cycle, Permutation
from generator.stargraph.vertex import Index

Picture = Literal["unpruned", "threaded", "factors", "stacks"]

#: Each of these has its sentence in templates/html/moment.jinja.
Happening = (
    Literal["question", "right", "longer", "down", "class", "grown"]
    | Literal["rule", "pass", "keep", "cut", "pruned"]
    | Literal["loose", "thread", "threaded"]
    | Literal["root", "multiply", "divide", "fall", "add", "total"]
)


class Member(NamedTuple):
    """A permutation in the class of the box `string`, with all its n entries.

    `swapped` are the two positions of a swap that the moment shows.
    """

    string: Index
    entries: Permutation
    swapped: tuple[int, ...] = ()

    @property
    def cycles(self) -> list[Cycle]:
        return permutations.cycles(self.entries)


class Field(NamedTuple):
    """One cell of a line of P_n, with the paper's `symbol` for it and a `gloss` in plain words.

    If the paper prints something else there, `in_print` says what.
    """

    symbol: str
    gloss: str
    cell: int | str
    in_print: str | None


class Product(NamedTuple):
    """The path from the root to the class of a `member`, whose factors give its `size`."""

    member: Member
    path: list[Arc]
    size: int


class Stack(NamedTuple):
    """The `sizes` of the classes of one weight."""

    weight: int
    sizes: list[int]

    @property
    def total(self) -> int:
        return sum(self.sizes)


class Moment(NamedTuple):
    """One step of the story: what happens, and the `marks` on its picture.

    Its sentence names the box `at`, and perhaps the `earlier` box with the same cycle lengths, the
    `dropped` boxes, an `arc` or a `stack`. Beside the sentence stand some `members`, the `line` of
    P_n, and some `products`.

    A tall picture is cropped so that the boxes in `focus` stay in view. With none it is whole.
    """

    happening: Happening
    picture: Picture
    marks: Marks
    focus: tuple[Index, ...] = ()
    at: Index = vertex.ROOT
    earlier: Index = vertex.ROOT
    dropped: tuple[Index, ...] = ()
    arc: Arc | None = None
    stack: Stack | None = None
    members: tuple[Member, ...] = ()
    line: tuple[Field, ...] = ()
    products: tuple[Product, ...] = ()
