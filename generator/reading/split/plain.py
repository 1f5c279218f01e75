"""The rows of a table or a plain list, without its title, its header and its column of ids."""

import csv
import re
from collections.abc import Callable
from itertools import takewhile
from string import ascii_lowercase
from typing import NamedTuple

from generator.reading.expected import Scope, unquoted
from generator.reading.fields import ID_HEADING, refuse_shuffled_columns
from generator.reading.split.lines import Line

#: The number of rows that decide what kind a table is, and the most lines of titles above them.
SAMPLE, _MOST_TITLES = 20, 5

#: The most characters in a title or header. That is room for a heading over each of 100 columns.
_LONGEST_TITLE = 5000

_WORD = re.compile(r"\b[^\W\d_]{2,}\b|[^\W\d_]{2,}_")
#: The headings that programs make up: V1, x_0, and R's [,1].
_LABELS = re.compile(r"(?:(?:[^\W\d]{1,20}[0-9]{0,3}|\[,[0-9]+\])(?:[\s,;]+|$))+")
_ENTRIES = re.compile(r"[(\[{]\s*[0-9)\]}]|(?:\b[0-9]+[\s,;]+){2}[0-9]")
_RECORD = re.compile(r"""\{\s*["']""")
_ROW_NUMBER = re.compile(r"([0-9]{1,9})[.:]?")

_Test = Callable[[str], bool]


class Table(NamedTuple):
    """The `rows` of a table, without any column of ids, and the `headings` above them."""

    headings: list[Line]
    rows: list[Line]
    had_ids: bool
    first_may_be_a_header: bool


def table_of(lines: list[Line], source: str, scope: Scope, is_item: _Test) -> Table:
    """Part lines into headings and rows. `is_item` tells whether a row is a node, or a link."""
    table = _parted(lines, scope, is_item)
    for header in table.headings[-1:]:
        refuse_shuffled_columns(_cells(header.text)[0], f"line {header.number} of {source}")
    return table


def _parted(lines: list[Line], scope: Scope, is_item: _Test) -> Table:
    headings = titles_of(lines, scope)
    rows = lines[len(headings) :]
    if not rows:  # prose alone, such as the error of another program, is no empty table
        return (
            Table(headings, [], False, False)
            if _is_header(headings)
            else Table([], lines, False, False)
        )
    had_ids = _has_ids(rows, headings[-1] if headings else None, scope, is_item)
    if not had_ids and _counts(rows[0].text) is not None:
        had_ids = _has_ids(rows[1:], rows[0], scope, is_item)
        if had_ids or _is_counting_header(rows, scope, is_item):
            headings, rows = [*headings, rows[0]], rows[1:]
        else:
            may_be_a_header = len(rows) > 1 or _counts(rows[0].text) == "0"
            return Table(headings, rows, False, may_be_a_header)
    if had_ids:
        rows = [Line(row.number, _split(row.text)[1]) for row in rows]
    return Table(headings, rows, had_ids, False)


def titles_of(lines: list[Line], scope: Scope) -> list[Line]:
    """The lines of words at the top of a text. The last of them may be a header."""
    return list(takewhile(lambda line: _is_title(line.text, scope), lines[:_MOST_TITLES]))


def _is_title(text: str, scope: Scope) -> bool:
    """Whether a line is a title or a header.

    Such a line has words, and nothing that could be a node, even a mistyped one.
    """
    bare = unquoted(text)
    if len(bare) > _LONGEST_TITLE or scope.reading(text) or _RECORD.search(text):
        return False
    if not (_WORD.search(bare) or _LABELS.fullmatch(bare)):
        return False
    if _counts(text) is not None:
        return True
    if _ENTRIES.search(bare):
        return False
    words = set(re.findall(r"\w+", bare))
    return not any(scope.fits(word) or _is_long_number(word) for word in words)


def _is_long_number(word: str) -> bool:
    return len(word) > 9 and any(map(str.isdigit, word))


def _is_header(lines: list[Line]) -> bool:
    cells = _cells(lines[-1].text)[0] if lines else []
    return len(cells) > 1 and " " not in unquoted("".join(lines[-1].text.split('"')))


def _counts(text: str) -> str | None:
    """The first entry of a row that counts 0, 1, … or 1, 2, … or a, b, …; None for any other row.

    A heading of ids before the count is passed over.
    """
    cells = [cell.strip().lower() for cell in _cells(text)[0]]
    cells = list(filter(None, cells[bool(ID_HEADING.fullmatch(cells[0])) :]))
    numbers = list(map(str, range(len(cells) + 1)))
    counting = cells in (numbers[:-1], numbers[1:], list(ascii_lowercase[: len(cells)]))
    return cells[0] if cells and counting else None


def _is_counting_header(rows: list[Line], scope: Scope, is_item: _Test) -> bool:
    """Whether a first row that counts, such as 0, 1, 2, is a header and no node.

    It is a header if it is written unlike the other rows.
    """
    first, others = unquoted(rows[0].text), rows[1:SAMPLE]
    bases = {each.base for row in others if (each := scope.fitting(row.text))}
    if _counts(first) == "0" and not is_item(first):  # as by pandas, over cells that are nodes
        return any(is_item(row.text) for row in others)
    return {"0": bases == {1}, "a": bool(bases - {None})}.get(_counts(first) or "", False)


def _has_ids(rows: list[Line], heading: Line | None, scope: Scope, is_item: _Test) -> bool:
    """Whether the first column of a table holds ids or row numbers.

    The heading or the numbering must suggest it, and the rows must fit better without that column.
    Under a heading of ids, it is enough that they fit as well.
    """
    sample = [row.text for row in rows[:SAMPLE]]
    if not sample:
        return False
    ids, rests = zip(*map(_split, sample), strict=True)
    headings = _cells(heading.text)[0] if heading else []
    named = len(headings) > 1 and bool(ID_HEADING.fullmatch(headings[0].strip()))
    unheaded = len(headings) == len(_cells(sample[0])[0]) - 1 and not any(map(scope.fits, ids))
    if not (named or unheaded or _are_row_numbers(ids)):
        return False
    without, whole = (sum(map(is_item, texts)) for texts in (rests, sample))
    return without > whole or (named and without == whole > 0)


def _are_row_numbers(ids: tuple[str, ...]) -> bool:
    numbers = [int(found[1]) if (found := _ROW_NUMBER.fullmatch(each)) else None for each in ids]
    return any(numbers == list(range(first, first + len(ids))) for first in (0, 1))


def _split(text: str) -> tuple[str, str]:
    """Split a row into its first cell and the text of the other cells."""
    (first, *others), delimiter = _cells(text)
    return first.strip(), delimiter.join(others)


def _cells(text: str) -> tuple[list[str], str]:
    """Split a row into its cells, and return them with their delimiter.

    The delimiter is the first one outside quotes. R's labels become cells: [1,] for its first row
    is read as 1, and [,1] for its first column as V1.
    """
    text = re.sub(r"^\[([0-9]+),\]", r"\1", text)
    text = re.sub(r"\[,([0-9]+)\]", r"V\1", text)
    unquoted_part = re.sub(r'"[^"]*"', "", text)
    found = re.search("[,;\t]" if re.match(r"[^\W\d]", text) else "[,;\t ]", unquoted_part)
    delimiter = found[0] if found else " "
    try:
        (cells,) = csv.reader([text], delimiter=delimiter, skipinitialspace=delimiter == " ")
    except csv.Error:  # a cell is too long to be an id or a permutation
        cells = [text]
    return cells or [""], delimiter
