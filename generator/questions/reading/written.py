"""A permutation as it was written: as images, as cycles, or so that it could be either."""

from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import chain
from typing import Literal, NamedTuple, get_args

from generator.stargraph import permutations
from generator.stargraph.notation import spaced_cycles
from generator.stargraph.permutations import Permutation
from generator.support.errors import InputError, quoted
from generator.support.limits import LOCATE

Entries = tuple[int, ...]

#: The order in which factors act: "left-to-right" as in GAP and SymPy, or as functions compose.
Order = Literal["left-to-right", "right-to-left"]
Brackets = Literal["cycles", "images"]
Shape = Literal["", "commas", "GAP", "tuple", "nested"]
ORDERS: tuple[Order, ...] = get_args(Order)
BRACKETS: tuple[Brackets, ...] = get_args(Brackets)


@dataclass(frozen=True)
class Choices:
    """The options for reading a permutation, which settle what its text cannot say."""

    zero_based: bool = False
    one_based: bool = False
    compose: Order | None = None
    brackets: Brackets | None = None

    def __post_init__(self) -> None:
        if self.zero_based and self.one_based:
            raise InputError("entries count from 0 or from 1; ask for only one of the two")
        for name, values in ("compose", ORDERS), ("brackets", BRACKETS):
            if (value := getattr(self, name)) not in (None, *values):
                raise InputError(f"{name} is {quoted(str(value))}, not {' or '.join(values)}")

    def base(self, entries: Iterable[int]) -> int | None:
        """What these entries count from, if the options say so or one of them is 0."""
        if 0 not in entries:
            return 0 if self.zero_based else 1 if self.one_based else None
        if self.one_based:
            raise InputError("the entry 0 cannot count from 1; leave out --one-based")
        return 0


class Written(NamedTuple):
    """A permutation by its `images`, counted from 1, or by its `cycles`, or by either of the two.

    The cycles keep their entries as written, and act from left to right. They count from `base`,
    which is None if the text leaves that open. They may then look as if they came `from_sympy`.

    The `shape` tells what `together` needs to choose between images and cycles: cycles with
    "commas", one round bracket with commas as "GAP" prints a cycle or as any other "tuple", or
    "nested" square brackets.
    """

    images: Permutation = ()
    cycles: tuple[Entries, ...] = ()
    base: int | None = None
    from_sympy: bool = False
    shape: Shape = ""

    @property
    def size(self) -> int:
        """The least n that it fits."""
        return len(self.images) or max(chain([-1], *self.cycles)) + (self.base == 0)

    def on(self, n: int) -> Permutation:
        """The permutation of 1..n, by its images if it has them. An open base counts as 1."""
        if self.images:
            return self.images + tuple(range(len(self.images) + 1, n + 1))
        shift = self.base == 0
        images = list(range(1 - shift, n + 1 - shift))
        for cycle in reversed(self.cycles):
            places = [entry + shift - 1 for entry in cycle]
            for at, image in enumerate([images[place] for place in places]):
                images[places[at - 1]] = image
        return tuple([image + 1 for image in images] if shift else images)


def from_images(entries: Sequence[int], choices: Choices) -> Written:
    first = 0 if choices.base(entries) == 0 else 1
    wanted = range(first, first + len(entries))
    if missing := set(wanted).difference(entries):
        _refuse_repeats(entries, "the list")
        raise InputError(
            f"the entry {min(missing)} is missing; "
            f"a list of length {len(entries)} holds each of {first}..{wanted[-1]}"
        )
    images = entries if first else [entry + 1 for entry in entries]
    return Written(tuple(images), base=first if entries else None)


def from_two_rows(top: Sequence[int], bottom: Sequence[int], choices: Choices) -> Written:
    """Two-line notation. If it leaves out fixed points, it stretches to any n, as cycles do."""
    for row in top, bottom:
        _refuse_repeats(row, "each row")
    if lone := set(top).symmetric_difference(bottom):
        raise InputError(f"the entry {min(lone)} is in one row only; two-line notation has both")
    image_of = dict(zip(top, bottom, strict=True))
    if max(top, default=0) + (choices.base(top) == 0) == len(top):
        return from_images([image_of[entry] for entry in sorted(top)], choices)
    cycles = []
    while image_of:
        cycle = list(image_of.popitem())
        while cycle[-1] in image_of:
            cycle.append(image_of.pop(cycle[-1]))
        cycles.append(tuple(cycle[:-1]))
    return from_cycles(cycles, choices)


def from_cycles(cycles: Sequence[Entries], choices: Choices, base: int | None = None) -> Written:
    """The product of cycles. `base` is what their notation counts from, if nothing else says."""
    entries = list(chain.from_iterable(cycles))
    shown = choices.base(entries)
    written = Written(cycles=tuple(cycles), base=base if shown is None else shown)
    if max(entries, default=0) >= LOCATE.largest:
        LOCATE.enforce(written.size)
    if len(set(entries)) == len(entries):
        return written
    for cycle in cycles:
        _refuse_repeats(cycle, "a cycle")
    backwards = written._replace(cycles=written.cycles[::-1])
    if choices.compose:
        return written if choices.compose == "left-to-right" else backwards
    left, right = (shown_images(each.on(written.size)) for each in (written, backwards))
    raise InputError(
        f"the cycles overlap at {_repeated(entries)}, so their product needs an order: "
        f"--compose left-to-right gives {left}, and --compose right-to-left gives {right}"
    )


def shown_images(images: Permutation) -> str:
    """A permutation for a message, in a spelling that has only one reading if it fits."""
    if len(images) <= 20:
        return str(list(images))
    text = spaced_cycles(permutations.cycles(images)) or "()"
    return text if len(text) <= 100 else f"{text[:100]}..."


def _repeated(entries: Iterable[int]) -> int:
    return next(entry for entry, count in Counter(entries).items() if count > 1)


def _refuse_repeats(entries: Sequence[int], where: str) -> None:
    if len(set(entries)) < len(entries):
        raise InputError(
            f"the entry {_repeated(entries)} is repeated; it may stand once in {where}"
        )
