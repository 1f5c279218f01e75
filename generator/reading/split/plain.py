"""The rows of a text whose lines hold only items, but for titles and a first column of ids."""

import re
from collections.abc import Iterator

from generator.errors import InputError
from generator.reading.expected import Expectation
from generator.reading.report import Leftovers
from generator.reading.split import members, pairs, records
from generator.reading.split.headings import (
    ID_HEADING,
    SAMPLE,
    counts_from,
    own_cells,
    refuse_shuffled_columns,
    titles_of,
)
from generator.reading.split.lines import Line, unwrapped
from generator.reading.split.pairs import is_an_item
from generator.reading.split.rows import Piece, Row, unquoted
from generator.reading.split.tables import Header

_ROW_NUMBER = re.compile(r"([0-9]{1,9})[.:]?")


def rows_of(
    lines: list[Line], header: Header | None, expected: Expectation, left: Leftovers
) -> Iterator[Row]:
    """Yield a row for each item in the lines. A `header` among them only explains a long row."""
    lines = [line for line in unwrapped(lines) if not line.is_empty]
    titles = _titles_and_header(lines, expected)
    body = lines[len(titles) :]
    for title in titles:
        left.add_line("Skipped a title or header in {}.", title.number)
    if titles:
        refuse_shuffled_columns(own_cells(titles[-1].text)[0], titles[-1].place)

    has_ids = _has_ids(body, titles[-1] if titles else None, expected)
    pieces = [Piece(line.place, _without_id(line, left) if has_ids else line.text) for line in body]
    if header and header.columns and len(header.headings) > 1:
        for line, piece in zip(body[:SAMPLE], pieces, strict=False):
            if header.is_shorter_than(header.cells_of(line)) and not _holds_items(piece, expected):
                raise header.too_many_cells(line)

    rows = _rows(expected.bounded(pieces), expected, left)
    return rows if has_ids else _doubting_the_first(rows, body, expected)


def _rows(pieces: list[Piece], expected: Expectation, left: Leftovers) -> Iterator[Row]:
    if found := records.records_in_each(pieces, expected):
        return records.rows_of(found, expected, left)
    if expected.kind.width == 1:
        return members.rows_of(pieces, expected, left)
    return (row for piece in pieces for row in pairs.rows_of(piece, expected, left))


def _holds_items(piece: Piece, expected: Expectation) -> bool:
    try:
        rows = list(_rows([piece], expected, Leftovers("")))
    except InputError:
        return False
    return all(row.header or all(map(expected.fits, row.cells)) for row in rows)


def _titles_and_header(lines: list[Line], expected: Expectation) -> list[Line]:
    """The lines at the top that hold no item."""
    titles = titles_of(lines, expected)
    body = lines[len(titles) :]
    if not body:  # prose alone, such as the error of another program, is no empty table
        return titles if titles and _is_a_bare_header(titles[-1].text) else []
    if _has_ids(body, titles[-1] if titles else None, expected):
        return titles
    return [*titles, body[0]] if _is_counting_header(body, expected) else titles


def _is_a_bare_header(text: str) -> bool:
    return len(own_cells(text)[0]) > 1 and " " not in unquoted(text.replace('"', ""))


def _is_counting_header(body: list[Line], expected: Expectation) -> bool:
    """Whether the first line counts, such as 0, 1, 2, and is written unlike the rows below it."""
    first, others = body[0], body[1:SAMPLE]
    if counts_from(first.text) is None:
        return False
    if _has_ids(body[1:], first, expected):
        return True
    start = counts_from(unquoted(first.text))
    if start == "0" and not is_an_item(unquoted(first.text), expected):
        return any(is_an_item(row.text, expected) for row in others)  # pandas, over whole nodes
    bases = {node.base for row in others if (node := expected.fitting(row.text))}
    return bases == {1} if start == "0" else start == "a" and bool(bases - {None})


def _doubting_the_first(
    rows: Iterator[Row], body: list[Line], expected: Expectation
) -> Iterator[Row]:
    """Add a note to a first row that counts, since that may be a header after all."""
    start = counts_from(body[0].text) if body else None
    if start and (len(body) > 1 or start == "0") and (first := next(rows, None)):
        note = f"Read as a {expected.kind.noun}, the identity. If it is a header, put # before it."
        yield first._replace(doubt=note)
    yield from rows


def _has_ids(body: list[Line], heading: Line | None, expected: Expectation) -> bool:
    """Whether the first column of a table holds ids or row numbers.

    The heading or the numbering must suggest it, and the rows must fit better without that column.
    Under a heading of ids, it is enough that they fit as well.
    """
    sample = [line.text for line in body[:SAMPLE]]
    if not sample:
        return False
    ids, rests = zip(*map(_first_cell_and_rest, sample), strict=True)
    headings = own_cells(heading.text)[0] if heading else []
    named = len(headings) > 1 and bool(ID_HEADING.fullmatch(headings[0].strip()))
    unheaded = len(headings) == len(own_cells(sample[0])[0]) - 1
    if not (named or (unheaded and not any(map(expected.fits, ids))) or _are_row_numbers(ids)):
        return False
    without, whole = (sum(is_an_item(text, expected) for text in each) for each in (rests, sample))
    return without > whole or (named and without == whole > 0)


def _are_row_numbers(ids: tuple[str, ...]) -> bool:
    numbers = [int(found[1]) if (found := _ROW_NUMBER.fullmatch(each)) else None for each in ids]
    return any(numbers == list(range(first, first + len(ids))) for first in (0, 1))


def _first_cell_and_rest(text: str) -> tuple[str, str]:
    (first, *others), delimiter = own_cells(text)
    return first.strip(), delimiter.join(others)


def _without_id(line: Line, left: Leftovers) -> str:
    first, rest = _first_cell_and_rest(line.text)
    left.add_note(f"In {left.source}, the first column was skipped as ids or row numbers.")
    left.add_cell(line.place, first)
    return rest
