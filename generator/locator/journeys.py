"""Reading the two ends of a route and the failed nodes, as permutations of one size."""

import re
from collections.abc import Iterable
from typing import NamedTuple

from generator.errors import InputError, whole
from generator.limits import MOST_FAILED, ROUTE
from generator.locator.reading import Choices, Remark, Written, read, read_together
from generator.stargraph.permutations import Permutation, cycles

#: A permutation in any form that `locate` reads.
Given = str | Iterable[object]

_START, _GOAL = "the start", "the goal"


class Failure(NamedTuple):
    """A failed node, with its name in messages, such as "line 3 of 'down.txt'", and any doubt of
    whether it was meant as one."""

    name: str
    given: Given
    doubt: str = ""


class Journey(NamedTuple):
    """The ends, and the distinct failed nodes in the order given. `notes` are on the reading."""

    start: Permutation
    goal: Permutation
    failed: tuple[Permutation, ...]
    notes: tuple[str, ...]


def read_journey(
    start: Given, goal: Given, failures: Iterable[Failure], choices: Choices, n: int | None = None
) -> Journey:
    """
    >>> read_journey("213", "(1 3)", [Failure("first", "(2 3)"), Failure("next", "132")], Choices())
    Journey(start=(2, 1, 3), goal=(3, 2, 1), failed=((1, 3, 2),), notes=())
    """
    n = None if n is None else whole(n, "n")
    ends = read_ends(start, goal, choices, n)
    failures, alone = _read_failures(failures, choices, n)
    together = read_together(ends + alone, choices, n, max(each.size for each in ends + alone))
    names = [_START, _GOAL, *(each.name for each in failures)]
    n = n or _common_size(list(zip(names, together, strict=True)))
    ROUTE.enforce(n)
    first, last, *nodes = (written.on(n) for written in together)
    notes = [
        (name, note) for name, each in zip(names, together, strict=True) for note in each.notes
    ]
    failed: dict[Permutation, None] = {}
    for failure, written, node in zip(failures, alone, nodes, strict=True):
        if doubt := failure.doubt or _doubt(failure.given, written):
            notes.append((failure.name, doubt))
        if node in (first, last):
            raise _failed_end(failure.name, _START if node == first else _GOAL, doubt)
        failed[node] = None
        if len(failed) > MOST_FAILED:
            raise past_the_limit(failure.name)
    return Journey(first, last, tuple(failed), _gathered(notes))


def read_ends(start: Given, goal: Given, choices: Choices, n: int | None) -> list[Written]:
    if n is not None:
        ROUTE.enforce(n)
    return [read_node(_START, start, choices, n), read_node(_GOAL, goal, choices, n)]


def read_node(name: str, given: Given, choices: Choices, n: int | None) -> Written:
    """One permutation on its own. An error starts with its name."""
    try:
        written = read(given, choices)
        ROUTE.enforce(max(written.size, 2))
        if n is not None:
            written.on(n)
    except InputError as error:
        raise type(error)(f"{name}: {error}") from None
    return written


def past_the_limit(name: str) -> InputError:
    return InputError(f"{name} is past the limit: at most {MOST_FAILED} nodes may fail")


def _failed_end(name: str, end: str, doubt: str) -> InputError:
    message = f"{name} is {end}; a route needs both of its ends to survive"
    return InputError(f"{message}. {doubt}" if doubt else message)


def _read_failures(
    failures: Iterable[Failure], choices: Choices, n: int | None
) -> tuple[list[Failure], list[Written]]:
    """Stops when the limit is surely passed. Until the base is known, a node can look like two."""
    taken, alone = [], []
    distinct: dict[bool, set[object]] = {True: set(), False: set()}
    for failure in failures:
        written = read_node(failure.name, failure.given, choices, n)
        taken.append(failure)
        alone.append(written)
        distinct[written.is_open].add(tuple(cycles(written.images)))
        if len(distinct[written.is_open]) > MOST_FAILED:
            raise past_the_limit(failure.name)
    return taken, alone


def _doubt(given: Given, written: Written) -> str:
    """The note on a text that was read as one node, and could be two or none."""
    if not isinstance(given, str):
        return ""
    if written.parts.form == "rows":
        return "Read as one node in two-line notation. For two nodes, give each on its own."
    if not written.size:
        return "The empty brackets were read as a failed node, the identity."
    if written.parts.brackets and re.search(r"[)\]}][\s\"']*[,;][\s\"']*[(\[{]", given):
        return "The cycles were read as one node. For several nodes, give each on its own."
    return ""


def _common_size(named: list[tuple[str, Written]]) -> int:
    """The largest entry. Cycles stretch to any size; a list of images has its own."""
    name_of_largest, largest = max(named, key=lambda pair: pair[1].size)
    for name, written in named:
        if not written.stretches and 0 < written.size < largest.size:
            raise InputError(
                f"the permutations have different sizes: {name} has {written.size} entries and "
                f"{name_of_largest} has {largest.size}; write them all at one size"
            )
    return max(largest.size, 2)


def _gathered(notes: list[tuple[str, str]]) -> tuple[str, ...]:
    """Each note once, with the name of the first permutation that it is about."""
    about: dict[str, list[str]] = {}
    for name, note in notes:
        about.setdefault(note, []).append(name)
    gathered = []
    for note, (first, *others) in about.items():
        text = f"For {first}{f' and {len(others)} more' if others else ''}: {note}"
        gathered.append(Remark(text) if isinstance(note, Remark) else text)
    return tuple(gathered)
