"""The titles and the header above a list."""

import csv
import re
from collections.abc import Sequence
from itertools import islice, pairwise
from math import factorial
from typing import NamedTuple

from generator.questions.reading.items import LINKS, MEMBERS, NODES, Scope
from generator.questions.reading.pieces import pieces
from generator.support.errors import InputError, quoted
from generator.support.limits import MOST_MEMBERS

ID_HEADING = re.compile(r"(?i)|#|id|index|row|no\.?|nr\.?|unnamed: 0")

#: The start of a line with more in it than empty cells or a comment. A column may be headed "#".
_LINE = re.compile(r"""(?m)^(?![ \t]*#[^,;\t])[ \t,;"]*[^\s,;"].{0,10000}""")
#: What no title has: a digit, the identity, an empty list, or a bracket at its start or its end.
_NO_TITLE = re.compile(r"\d|\(\s*\)|^\s*[(\[{]|[(\[{]\s*[\]}]?$")
_NAMES_OF_THE_IDENTITY = "e", "ε", "i", "id", "identity"
_MOST_TITLES = 100


class Head(NamedTuple):
    """What stands above the rows, which start at `end`. `has_ids` tells of a first column of ids.

    The `delimiter` of the header is a character, or else the pattern of a gap.
    """

    end: int = 0
    header: Sequence[str] = ()
    delimiter: str = ""
    has_ids: bool = False


def head_of(text: str, source: str, scope: Scope) -> Head:
    found = list(islice(_LINE.finditer(text), _MOST_TITLES))
    lines = [(line, row[0] if row else "") for line, row in pairwise([*found, None]) if line]
    for line, row in lines:
        if scope.mentions_a_node(line[0].partition(" #")[0]):
            break
        if head := _naming_the_field(line[0], row, source, scope):
            return head._replace(end=line.end())

    head = Head()
    for line, row in lines:
        words = line[0].partition(" #")[0]
        cells, delimiter = _cells(words.rstrip(" ,;\t"))
        below = _cells(row.rstrip(" ,;\t"), delimiter)[0]
        while cells[1:] and below[1:] and not cells[0] and not below[0]:  # an empty column
            del cells[0], below[0]
        has_ids = bool(cells[1:] and ID_HEADING.fullmatch(cells[0]))
        place = f"line {line_number(text, line.start())} of {source}"
        if row and _are_positions(cells[has_ids:], has_ids, below, scope):
            return Head(line.end(), cells, delimiter, has_ids or len(below) > len(cells))
        if (delimiter or cells[:1] == ["0"]) and _may_be_positions(cells, below, line, scope):
            remedy = "for the identity, put it in square brackets, and for a header, delete it"
            raise InputError(f"{place} has two readings; {remedy}")
        if words.strip(' ,;\t"').lower() in _NAMES_OF_THE_IDENTITY:
            raise InputError(f"{place} is {quoted(words)}; for the identity, write ()")
        if _NO_TITLE.search(words) or scope.mentions_a_node(words):
            break
        is_header = delimiter and sum(map(bool, cells[has_ids:])) + has_ids > 1
        head = Head(line.end(), cells, delimiter, has_ids) if is_header else Head(line.end())
    return head


def line_number(text: str, position: int) -> int:
    return text.count("\n", 0, position) + 1


def numbering(headings: Sequence[str]) -> str | None:
    """The word before the numbers of headings such as x1, x2, x3, or None if they are not such."""
    first = re.fullmatch(r"([A-Za-z_]* ?)([01])", headings[0]) if headings else None
    if first and all(each == f"{first[1]}{k}" for k, each in enumerate(headings, int(first[2]))):
        return first[1]
    return None


def _are_positions(cells: list[str], has_ids: bool, below: list[str], scope: Scope) -> bool:
    """Whether a line surely heads the columns with their positions, and so is not the identity."""
    word, more = numbering(cells), len(below) - len(cells)
    if cells[1:] and "abcdefghijklmnopqrstuvwxyz".startswith("".join(cells).lower()):
        return more in (0, 1) and all(map(str.isdigit, below))
    if word is None or word or has_ids or cells == ["0"]:
        return word is not None
    # pandas numbers columns from 0. Its rows then have an id, count from 1, or are of another form.
    may_be_a_row = scope.holds(" ".join(cells)) and any(re.match("0(?![0-9])", c) for c in below)
    is_a_row_below = more == 0 and scope.holds("\t".join(below))
    return cells[0] == "0" and (more == 1 or (is_a_row_below and not may_be_a_row))


def _may_be_positions(
    cells: list[str], below: list[str], line: re.Match[str], scope: Scope
) -> bool:
    """Whether it matters if a first row such as 1,2,3,4 is the identity or a header."""
    are_alike = len(below) == len(cells) and all(scope.holds(" ".join(c)) for c in (cells, below))
    if numbering(cells) != "" or not are_alike:
        return False
    others = islice(_LINE.finditer(line.string, line.end()), MOST_MEMBERS)
    rows = {",".join(re.findall(r"\d+", row[0][:500])) for row in others}
    is_one_too_many = scope.kind is not MEMBERS or len(rows) == factorial(len(cells) - 1)
    return is_one_too_many and ",".join(cells) not in rows


def _naming_the_field(line: str, row: str, source: str, scope: Scope) -> Head | None:
    """The header in a line that names the field. With spaces alone it may be a title instead."""
    cells, delimiter = _cells(line)
    if scope.kind is NODES and LINKS.columns(cells) and not NODES.columns(cells):
        raise InputError(f"the header of {source} names links; give it to --avoid-links-file")
    if not (columns := scope.kind.columns(cells)):
        return None
    for gap in [delimiter] if delimiter or not (cells[1:] and row) else [r"\s\s+", r"\s"]:
        below = _cells(row, delimiter)[0] if gap == delimiter else list(pieces(row, gap))
        # R and pandas print a first column that has no heading.
        has_ids = len(below) == len(cells) + 1 and gap not in ",;" and _is_an_id(below[0], scope)
        if gap == delimiter:
            return Head(0, cells, gap, has_ids and bool(below[-1]))
        if len(below) == len(cells) + has_ids:
            named = [below[at + has_ids] for at in columns[0]]
            others = " ".join(cell for cell in below if cell not in named)
            may_be_misplaced = '"' not in line and scope.mentions_a_node(others)
            if scope.holds(*named) and not may_be_misplaced:
                return Head(0, cells, gap, has_ids)
    return None


def _is_an_id(cell: str, scope: Scope) -> bool:
    return cell.strip('"').isdigit() and not scope.mentions_a_node(cell)


def _cells(line: str, delimiter: str | None = None) -> tuple[list[str], str]:
    """The cells of a line, and what parts them. For spaces, that is empty."""
    if delimiter is None:
        delimiter = next((each for each in "\t;," if each in re.sub('"[^"]*"', "", line)), "")
    rows = csv.reader([line.strip(" ")], delimiter=delimiter or " ", skipinitialspace=True)
    return [cell.strip() for cell in next(rows, [])], delimiter
