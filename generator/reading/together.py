"""What a route and a set share: reading several permutations, each under its name in messages."""

import re
from collections.abc import Iterable
from typing import NamedTuple

from generator.errors import InputError
from generator.limits import ROUTE
from generator.reading.notations.index_strings import names_a_class, no_single_node
from generator.reading.notations.permutation import Choices, Remark, Written, read

#: A permutation in any form that `locate` reads.
Given = str | Iterable[object]

CYCLES_AS_ONE = "The cycles were read as one node. For several nodes, give each on its own."

#: The entries of a tuple, spaced as Python prints them.
_TUPLE = re.compile(r"[0-9]+(?:, [0-9]+)+")


class FromTuple(str):
    """A list of images in square brackets, which was written as a tuple in round ones."""


class NamedNode(NamedTuple):
    """A failed node or a member of a set, with its name in messages, such as "line 3 of
    'down.txt'", and any doubt of whether it was meant as one."""

    name: str
    given: Given
    doubt: str = ""

    @property
    def nodes(self) -> tuple[Given]:
        return (self.given,)


def read_node(name: str, given: Given, choices: Choices, n: int | None) -> Written:
    """Read one permutation without regard to the others. An error starts with its `name`."""
    try:
        written = read(given, choices)
        ROUTE.enforce(max(written.size, 2))
        if n is not None:
            written.on(n)
    except InputError as error:
        if isinstance(given, str) and names_a_class(given):
            raise no_single_node(name, given) from None
        raise type(error)(f"{name}: {error}") from None
    return written


def tuple_entries(written: Written) -> str | None:
    """The entries of a single cycle that looks like a Python tuple, such as "2, 1, 3, 4"."""
    brackets, bodies = written.parts.brackets, written.parts.bodies
    looks_so = brackets == "Round" and len(bodies) == 1 and _TUPLE.fullmatch(bodies[0])
    return bodies[0] if looks_so else None


def doubt_about(given: Given, written: Written) -> str:
    """The note on something that was read as one node, and could be two."""
    if not isinstance(given, str) or not written.size:
        return ""
    if written.parts.form == "rows":
        return "Read as one node in two-line notation. For two nodes, give each on its own."
    if written.parts.brackets and re.search(r"[)\]}][ \"']*[,;\t\n][\s\"']*[(\[{]", given):
        return CYCLES_AS_ONE
    return ""


def common_size(named: list[tuple[str, Written]]) -> int:
    """The n to use when none is given: the largest entry of any permutation, and at least 2.

    Cycles stretch to any size. A list of images has its own, and is refused if it is shorter.
    """
    name_of_largest, largest = max(named, key=lambda pair: pair[1].size)
    for name, written in named:
        if not written.stretches and 0 < written.size < largest.size:
            raise InputError(
                f"the permutations have different sizes: {name} has {written.size} entries and "
                f"{name_of_largest} has {largest.size}; write them all at one size"
            )
    return max(largest.size, 2)


def gathered(notes: list[tuple[str, str]]) -> tuple[str, ...]:
    """Merge equal notes, and lead each with the name of the first permutation that it is about."""
    about: dict[str, list[str]] = {}
    for name, note in notes:
        about.setdefault(note, []).append(name)
    merged = []
    for note, (first, *others) in about.items():
        text = f"For {first}{f' and {len(others)} more' if others else ''}: {note}"
        merged.append(Remark(text) if isinstance(note, Remark) else text)
    return tuple(merged)
