"""Comparing the lines of a data file with the lines that it must have."""

from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from typing import NamedTuple

from generator.audit.files.text import Fault, JsonForm, Numbered
from generator.support.errors import quoted


class Expected(NamedTuple):
    """What a data file must hold: `lines` that map each header to its value.

    `key` names the columns that identify a line. The lines are in their documented order, which the
    first `ordered_by` columns of the key fix. `further` checks a file whose cells are all right.
    A file across n may go on to a larger n than these lines, and `up_to` then says what it holds.
    """

    key: tuple[str, ...]
    lines: list[dict[str, object]]
    json_form: JsonForm = JsonForm()
    ordered_by: int = 2
    further: Callable[[str, list[Numbered]], Iterable[Fault]] = lambda name, lines: ()
    up_to: "Callable[[int], Expected] | None" = None


def faults(name: str, lines: list[Numbered], expected: Expected) -> Iterator[Fault]:
    """The wrong cells of a file, and its missing, repeated, extra and misplaced lines."""
    if not lines:
        yield Fault(name, 0, "", "is empty")
        return
    (header_line, header), *body = lines
    if wrong_header := list(_header_faults(name, header_line, header, list(expected.lines[0]))):
        yield from wrong_header
        return

    def key_of(cells: list[str]) -> tuple[str, ...]:
        return tuple([cells[place] for place in places])

    def named(key: tuple[str, ...]) -> str:
        pairs = zip(expected.key, key, strict=True)
        return " and ".join(f"{column} {quoted(cell)}" for column, cell in pairs)

    places = [header.index(column) for column in expected.key]
    true_lines = ([str(line[column]) for column in header] for line in expected.lines)
    truth = {key_of(cells): cells for cells in true_lines}
    ranks = {key[: expected.ordered_by]: rank for rank, key in enumerate(truth)}
    seen: dict[tuple[str, ...], int] = {}
    previous = 0
    for number, cells in body:
        if len(cells) != len(header):
            yield Fault(name, number, "", f"has {len(cells)} cells, not {len(header)}")
        elif (key := key_of(cells)) not in truth:
            yield Fault(name, number, ", ".join(expected.key), f"no line may have {named(key)}")
        elif seen.setdefault(key, number) != number:
            yield Fault(name, number, ", ".join(expected.key), f"repeats line {seen[key]}")
        else:
            rank = ranks[key[: expected.ordered_by]]
            if rank < previous:
                yield Fault(name, number, "", "is out of order")
            previous = rank
            if cells != truth[key]:
                yield from _cell_faults(name, number, header, cells, truth[key])
    for key in truth:
        if key not in seen:
            yield Fault(name, 0, "", f"the line with {named(key)} is missing")


def _header_faults(name: str, line: int, header: list[str], true: list[str]) -> Iterator[Fault]:
    if len(header) == 1:
        yield Fault(name, line, "", f"is not the comma-separated header {','.join(true)}")
        return
    for column in Counter(true) - Counter(header):
        yield Fault(name, line, column, "is missing from the header")
    for column in Counter(header) - Counter(true):
        yield Fault(name, line, quoted(column), "is repeated" if column in true else "is unknown")


def _cell_faults(
    name: str, line: int, header: list[str], cells: list[str], true: list[str]
) -> Iterator[Fault]:
    for column, cell, value in zip(header, cells, true, strict=True):
        if cell != value:
            yield Fault(name, line, column, f"has {_shown(cell)}, but {_shown(value)} is right")


def _shown(cell: str) -> str:
    """Quote a cell for a message, with room for a long count that differs in its last digit."""
    return quoted(cell, longest=200)
