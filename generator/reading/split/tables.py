"""The failures in a table whose header names their columns among others."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from generator.errors import InputError, quoted
from generator.reading.expected import Scope, unquoted
from generator.reading.fields import (
    ID_HEADING,
    Kind,
    named_places,
    notes_on_other_fields,
    other_fields,
)
from generator.reading.split.lines import Line, steps
from generator.reading.split.plain import SAMPLE, titles_of
from generator.reading.split.rows import Found, Item


class _Header(NamedTuple):
    """The header of a table: its `headings`, their `delimiter`, and the `places` of the failures.

    It `may_be_prose` if it is mere words with spaces between them.
    """

    headings: list[str]
    delimiter: str
    places: list[tuple[int, ...]]
    may_be_prose: bool


def read_named_columns(lines: list[Line], source: str, kind: Kind, scope: Scope) -> Found | None:
    """Read a table by its header. Gives None if no header sets some columns apart from others."""
    # The last line of words need not be the header: a row with a slip in its node is one too.
    for place, title in reversed(list(enumerate(titles_of(lines, scope)))):
        header, rows = _header(title.text, kind), lines[place + 1 :]
        if header and _describes(header, rows[:SAMPLE], scope):
            notes = [f"Skipped the title above line {title.number} of {source}."] if place else []
            notes += notes_on_other_fields(other_fields(header.headings, header.places), source)
            return Found(scope.kept(_items(header, rows, source, scope)), notes)
    return None


def _header(text: str, kind: Kind) -> _Header | None:
    """Read a line as a header that names the columns of the failures, or return None.

    The result is also None if the header has only one failure and at most an id beside it. The rows
    of such a table are left to the reader of plain lists, where a node may spread over several
    cells.
    """
    found = re.search("[,;\t]", re.sub('"[^"]*"', "", text))
    delimiter = found[0] if found else " "
    headings = _cells(text, delimiter)
    while headings and not headings[-1]:
        headings.pop()
    places = named_places(headings, kind)
    if not places:
        return None
    has_ids = bool(ID_HEADING.fullmatch(headings[0]))
    is_plain = len(headings) == has_ids + len(places[0])
    may_be_prose = delimiter == " " and not text.startswith('"')
    return None if is_plain else _Header(headings, delimiter, places, may_be_prose)


def _describes(header: _Header, rows: list[Line], scope: Scope) -> bool:
    """Whether the header is true of some row, and no title that happens to say "node"."""
    if header.may_be_prose:
        named = sorted(place for group in header.places for place in group)
        with_nodes = (
            [place for place, cell in enumerate(_row(header, row)) if scope.fits(cell)]
            for row in rows
        )
        return named in with_nodes
    parted_rows = (row for row in rows if len(_cells(row.text, header.delimiter)) > 1)
    for cells in (_row(header, row) for row in parted_rows):
        picked = [cells[place] for place in header.places[0]]
        if all(cell and not scope.is_short_number(cell) for cell in picked):
            return True
    return not rows


def _items(header: _Header, rows: list[Line], source: str, scope: Scope) -> Iterator[Item]:
    for row in rows:
        name, cells = f"line {row.number} of {source}", _row(header, row)
        if any(cells[len(header.headings) :]):
            raise InputError(
                f"{name} has more cells than the {len(header.headings)} of the header; "
                "put double quotes round a cell that has several words or numbers"
            )
        for group in header.places:
            for place in group:
                field = f"the field {quoted(header.headings[place])} in {name}"
                if not cells[place]:
                    raise InputError(f"{field} is empty; a # outside quotes starts a comment")
                scope.require(field, cells[place])
            yield Item(name, tuple(cells[place] for place in group))


def _row(header: _Header, row: Line) -> list[str]:
    """Split a row into a cell for each heading, or into more if it has more.

    pandas and R print a row's number under no heading, and that number is dropped.
    """
    cells = _cells(row.text, header.delimiter)
    surplus = len(cells) - len(header.headings)
    is_printed = header.delimiter == " " or (header.delimiter == "\t" and row.text[0] == '"')
    if is_printed and surplus == 1 and cells[0].isdigit():
        return cells[1:]
    return cells + [""] * -surplus


def _cells(text: str, delimiter: str) -> list[str]:
    """Part a line at each delimiter that stands outside double quotes and brackets."""
    balanced = sum(steps(text)) == 0  # a remark may leave a bracket open
    marks = rf'"[^"]*"|[{delimiter}]' + r"|[][(){}]" * balanced
    cells, start, depth = [], 0, 0
    for mark in re.finditer(marks, text):
        depth += sum(steps(mark[0]))
        if mark[0] == delimiter and depth == 0:
            cells.append(text[start : mark.start()])
            start = mark.end()
    cells.append(text[start:])
    return [unquoted(cell) for cell in cells if cell or delimiter != " "]
