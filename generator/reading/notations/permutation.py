"""Reading a permutation from pasted text or a sequence, with notes on any other way to read it.

templates/assets/reading.js does the same in the browser, function for function.
tests/data/locate-cases.json holds the two to the same answers and the same messages.
"""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import NamedTuple

from generator.errors import InputError, quoted
from generator.limits import LOCATE
from generator.reading.notations.arrays import read_object
from generator.reading.notations.brackets import Bracketed, read_brackets
from generator.reading.notations.entries import Groups, alphabetic, entries_of, number
from generator.reading.notations.products import (
    ORDERS,
    Order,
    both_products,
    multiply,
    shown_cycles,
)
from generator.reading.notations.surroundings import EXAMPLES, strip_surroundings
from generator.stargraph.permutations import Permutation

#: The limit on the text of one permutation, in characters. The wordiest known form of the largest
#: takes a third of this.
LONGEST_TEXT = 1_000_000


@dataclass(frozen=True)
class Choices:
    """The options for reading a permutation, which settle what its text cannot say."""

    zero_based: bool = False
    one_based: bool = False
    compose: Order | None = None

    def __post_init__(self) -> None:
        if self.zero_based and self.one_based:
            raise InputError("entries count from 0 or from 1; ask for only one of the two")
        if self.compose not in (None, *ORDERS):
            raise InputError(f"compose is {quoted(str(self.compose))}, not {' or '.join(ORDERS)}")


class Context(NamedTuple):
    """What the other permutations of a call tell about the one that is being read.

    `bases` are the numbers that they count from. A list of images has at least `shortest_list`
    entries.
    """

    bases: frozenset[int] = frozenset()
    shortest_list: int = 0


class Remark(str):
    """A note that only says what was done. Any other note names a second reading."""


class Reading(NamedTuple):
    """A permutation as far as it was given, counted from 1. Cycles `stretch` to any size.

    `base` is what its own text shows that it counts from, if it shows that.
    """

    images: Permutation
    stretches: bool
    zero_based: bool
    notes: list[str]
    base: int | None
    parts: Bracketed

    @property
    def size(self) -> int:
        return len(self.images)

    @property
    def has_unknown_base(self) -> bool:
        """Whether the permutation's entries could count from 0 as well as from 1."""
        return self.base is None and self.stretches

    def on(self, n: int) -> Permutation:
        """The permutation of 1..n, with the entries that were not named left in place."""
        if n < self.size:
            raise InputError(f"n = {n} is too small: the permutation needs n = {self.size} or more")
        return (*self.images, *range(self.size + 1, n + 1))


def read(permutation: str | Iterable[object], choices: Choices) -> Reading:
    """Understand one permutation, or raise an `InputError` that says what is wrong with it.

    >>> read("(154.32)", Choices()).on(6)
    (5, 3, 2, 1, 4, 6)
    """
    if not isinstance(permutation, str):
        return _understand(read_object(permutation), choices, Context())
    if len(permutation) > LONGEST_TEXT:
        raise InputError(f"the text has over {LONGEST_TEXT:,} characters; {EXAMPLES}")
    text, decimal, sympy_tex, name = strip_surroundings(permutation)
    parts = read_brackets(text, product=choices.compose is not None)
    parts = parts._replace(decimal=parts.decimal or decimal, sympy_tex=sympy_tex, name=name)
    return _understand(parts, choices, Context())


def read_together(
    alone: list[Reading], choices: Choices, n: int | None, shortest_list: int = 0
) -> list[Reading]:
    """Read the permutations of one call again, each in the light of the others.

    Cycles that contain neither 0 nor n count from where the others do.

    >>> both = [read(text, Choices()) for text in ("0 1 2 3", "(1 2)")]
    >>> read_together(both, Choices(), None)[1].on(4)
    (1, 3, 2, 4)
    """
    n = n or max((each.size for each in alone if not each.stretches), default=0)
    bases = [1 if each.has_unknown_base and 0 < each.size == n else each.base for each in alone]
    shown = frozenset(base for base in bases if base is not None)
    return [
        each  # nothing about such a list depends on the others
        if each.parts.form == "list" and each.base is not None
        else _understand(
            each.parts, choices, Context(shown if base is None else frozenset(), shortest_list)
        )
        for each, base in zip(alone, bases, strict=True)
    ]


def _understand(parts: Bracketed, choices: Choices, context: Context) -> Reading:
    declared = number(parts.size)
    notes: list[str]
    if parts.bodies and parts.form != "cycles" and (lettered := alphabetic(parts)):
        groups, notes = lettered, [Remark("Letters were read as numbers, from A = 1.")]
        first, base = 1, None
    else:
        groups, notes = entries_of(parts)
        base, remarks = _own_base(parts, groups, choices)
        first, doubts = _open_base(parts, groups, context) if base is None else (base, [])
        notes += remarks + doubts
    _refuse_repeats(parts, groups)
    if parts.form == "list":
        _refuse_gaps(groups[0], first)
    elif parts.form == "rows":
        _refuse_unlike(*groups)
    elif _could_be_a_list(parts, groups, first) and len(groups[0]) >= context.shortest_list:
        notes.append(
            f"{parts.brackets} brackets mean a cycle. For the list of images, write {groups[0]}."
        )
    shifted = _shifted(groups, 1 - first)
    size = max([declared, *(entry for group in shifted for entry in group)])
    LOCATE.enforce(max(size, 2))
    if parts.form == "cycles":
        notes += _on_overlap(groups, shifted, size, choices.compose)
        images = multiply(shifted, size, choices.compose or "left-to-right")
    else:
        places = shifted[0] if parts.form == "rows" else range(1, len(shifted[0]) + 1)
        image_of = dict(zip(places, shifted[-1], strict=True))
        images = tuple(image_of.get(place, place) for place in range(1, size + 1))
    stretches = parts.form == "cycles" or (parts.form == "rows" and len(groups[0]) < size)
    return Reading(images, stretches, first == 0, [*parts.notes, *notes], base, parts)


def _own_base(parts: Bracketed, groups: Groups, choices: Choices) -> tuple[int | None, list[str]]:
    """The number, 0 or 1, that the entries count from, and any note on that.

    The number is None unless the options or the text itself settle it.
    """
    has_zero = any(0 in group for group in groups)
    if choices.one_based:
        if has_zero:
            raise InputError("the entry 0 cannot count from 1; leave out --one-based")
        return 1, []
    if choices.zero_based or has_zero:
        why = "as asked" if choices.zero_based else "as it contains 0"
        return 0, [Remark(f"Read as 0-based, {why}. The answer counts from 1.")]
    if parts.sympy:
        note = "Read as 0-based, as in SymPy. The answer counts from 1."
        other = f"{note} With --one-based it is {shown_cycles(groups)}."
        return 0, [other if any(groups) else Remark(note)]
    is_whole = parts.form != "cycles" and 0 < len(groups[0]) == max(groups[0])
    return (1 if is_whole or parts.from_one else None), []


def _open_base(parts: Bracketed, groups: Groups, context: Context) -> tuple[int, list[str]]:
    """Choose whether entries count from 0 or from 1, where neither the options nor their own text
    say it. Return that base, and any note on the other reading.
    """
    if not any(groups):
        return 1, []
    if context.bases == {0}:
        return 0, ["Read as 0-based, like the others. If it counts from 1, write it as a list."]
    if 0 in context.bases:
        mixed = "Read as 1-based, though some of the others count from 0."
        return 1, [f"{mixed} If it does too, write it as a list."]
    if parts.brackets == "Round" and (parts.sympy_tex or _shows_a_size(groups)):
        other = f"with --zero-based it is {shown_cycles(_shifted(groups, 1))}"
        return 1, [f"Read as 1-based. SymPy writes this too, but counts from 0: {other}."]
    return 1, []


def _shifted(groups: Groups, by: int) -> Groups:
    return [[entry + by for entry in group] for group in groups]


def _shows_a_size(groups: Groups) -> bool:
    """Whether the cycles start with the largest entry alone, as SymPy writes it to show the size.

    SymPy puts the last entry first, in a cycle of its own, when it is fixed.
    """
    if not groups or len(groups[0]) != 1 or any(len(group) < 2 for group in groups[1:]):
        return False
    return all(entry < groups[0][0] for group in groups[1:] for entry in group)


def _could_be_a_list(parts: Bracketed, groups: Groups, first: int) -> bool:
    if not parts.brackets or len(groups) != 1 or len(groups[0]) < 2:
        return False
    return max(groups[0]) == first + len(groups[0]) - 1


def _repeated(entries: Iterable[int]) -> int | None:
    seen = set()
    for entry in entries:
        if entry in seen:
            return entry
        seen.add(entry)
    return None


def _refuse_repeats(parts: Bracketed, groups: Groups) -> None:
    where = {"list": "the list", "cycles": "a cycle", "rows": "each row"}[parts.form]
    for entry in map(_repeated, groups):
        if entry is not None:
            raise InputError(f"the entry {entry} is repeated; it may stand once in {where}")


def _refuse_gaps(entries: list[int], first: int) -> None:
    last = first + len(entries) - 1
    if missing := set(range(first, last + 1)).difference(entries):
        raise InputError(
            f"the entry {min(missing)} is missing; "
            f"a list of length {len(entries)} holds each of {first}..{last}"
        )


def _refuse_unlike(top: list[int], bottom: list[int]) -> None:
    if lone := set(top).symmetric_difference(bottom):
        raise InputError(
            f"the entry {min(lone)} is in one row only; two-line notation has each in both"
        )


def _on_overlap(groups: Groups, shifted: Groups, size: int, order: Order | None) -> list[str]:
    """The note on how overlapping cycles were multiplied, if any overlap.

    Cycles that overlap are refused until they have an order.
    """
    shared = _repeated(entry for group in groups for entry in group)
    if shared is None:
        return []
    if order is None:
        counted = "" if groups == shifted else "counted from 1, "
        raise InputError(
            f"the cycles overlap at {shared}, so their product needs an order: "
            f"{counted}{both_products(shifted, size)}"
        )
    side = order.partition("-")[0]
    return [Remark(f"The cycles were multiplied with the {side}most acting first.")]
