"""The cells of a line, and whether they are headings: words, labels, or a count of the columns."""

import csv
import re
from collections.abc import Iterable
from itertools import pairwise, takewhile
from string import ascii_lowercase

from generator.errors import InputError
from generator.reading.expected import Expectation
from generator.reading.split.lines import Line
from generator.reading.split.rows import unquoted

#: The number of rows that decide what kind a table is.
SAMPLE = 20

#: The heading of a column of ids or row numbers. pandas calls a blank one "Unnamed: 0".
ID_HEADING = re.compile(r"(?:.*[ _.])?(?:id|idx|index|no\.?|nr\.?|row)|unnamed: 0|", re.IGNORECASE)

#: The most lines of titles, and the most characters in one. That is room for 100 headings.
_MOST_TITLES, _LONGEST_TITLE = 5, 5000

_WORD = re.compile(r"\b[^\W\d_]{2,}\b|[^\W\d_]{2,}_")
#: The headings that programs make up: V1, x_0, and R's [,1].
_LABELS = re.compile(r"(?:(?:[^\W\d]{1,20}[0-9]{0,3}|\[,[0-9]+\])(?:[\s,;]+|$))+")
_NUMBERED_HEADING = re.compile(r"((?:[^\W\d]{1,20} ?)?)([0-9]{1,3})")
_ENTRIES = re.compile(r"[(\[{]\s*[0-9)\]}]|(?:\b[0-9]+[\s,;]+){2}[0-9]")
_RECORD = re.compile(r"""\{\s*["']""")


def delimiter_of(text: str, among: str = ",;\t") -> str:
    """The first of these characters that stands outside quotes, or else a space."""
    found = re.search(f"[{among}]", re.sub('"[^"]*"', "", text))
    return found[0] if found else " "


def csv_cells(text: str, delimiter: str) -> list[str]:
    """Split a line as CSV. Every table is split here."""
    try:
        (cells,) = csv.reader([text], delimiter=delimiter, skipinitialspace=delimiter == " ")
    except csv.Error:  # a line break outside a cell's quotes, or a cell too long for a permutation
        return [text]
    return cells or [""]


def own_cells(text: str) -> tuple[list[str], str]:
    """Split a line at the delimiter that it shows itself, and return that too.

    R's labels become cells: [1,] for its first row is read as 1, and [,1] for a column as V1.
    """
    text = re.sub(r"^\[([0-9]+),\]", r"\1", text)
    text = re.sub(r"\[,([0-9]+)\]", r"V\1", text)
    starts_with_a_word = re.match(r"[^\W\d]", text)
    delimiter = delimiter_of(text) if starts_with_a_word else delimiter_of(text, ",;\t ")
    return csv_cells(text, delimiter), delimiter


def titles_of(lines: list[Line], expected: Expectation) -> list[Line]:
    """The lines of words at the top of a text. The last of them may be a header."""
    return list(takewhile(lambda line: _is_title(line.text, expected), lines[:_MOST_TITLES]))


def _is_title(text: str, expected: Expectation) -> bool:
    """Whether a line has words, and nothing that could be a node, even a mistyped one."""
    bare = unquoted(text)
    if len(bare) > _LONGEST_TITLE or expected.reading(text) or _RECORD.search(text):
        return False
    if not (_WORD.search(bare) or _LABELS.fullmatch(bare)):
        return False
    if counts_from(text) is not None:
        return True
    if _ENTRIES.search(bare):
        return False
    words = set(re.findall(r"\w+", bare))
    return not any(expected.fits(word) or _is_long_number(word) for word in words)


def _is_long_number(word: str) -> bool:
    return len(word) > 9 and any(map(str.isdigit, word))


def counts_from(text: str) -> str | None:
    """The first entry of a line that counts 0, 1, … or 1, 2, … or a, b, …; None for any other.

    A heading of ids before the count is passed over.
    """
    cells = [cell.strip().lower() for cell in own_cells(text)[0]]
    cells = list(filter(None, cells[bool(ID_HEADING.fullmatch(cells[0])) :]))
    numbers = list(map(str, range(len(cells) + 1)))
    counting = cells in (numbers[:-1], numbers[1:], list(ascii_lowercase[: len(cells)]))
    return cells[0] if cells and counting else None


def refuse_shuffled_columns(headings: Iterable[str], place: str, other_advice: str = "") -> None:
    """Refuse numbered headings that are out of order. Sorting them as text puts x10 before x2."""
    labels = [_NUMBERED_HEADING.fullmatch(heading.strip()) for heading in headings]
    for earlier, later in pairwise(filter(None, labels)):
        if earlier[1] == later[1] and int(earlier[2]) > int(later[2]):
            raise InputError(
                f"{place} has the column {earlier[0]} before {later[0]}; "
                f"put the columns in the order of the positions{other_advice}"
            )
