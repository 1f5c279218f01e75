"""The rows of a table, such as CSV, whose header names the fields of the items among others."""

import re
from collections.abc import Iterator
from itertools import chain, islice
from typing import NamedTuple

from generator.errors import InputError, quoted
from generator.reading.expected import Expectation
from generator.reading.pick import Columns, named_columns
from generator.reading.report import Leftovers
from generator.reading.split.headings import ID_HEADING, SAMPLE, csv_cells, delimiter_of, titles_of
from generator.reading.split.lines import Line, bracket_steps, comment_starts, without_comments
from generator.reading.split.pairs import is_an_item
from generator.reading.split.rows import Row, unquoted

#: How a line starts that somebody has commented out. A ticket such as #12 starts otherwise.
_COMMENTED_OUT = re.compile(r"#[\s#>]")


class Header(NamedTuple):
    """The header of a table: its `headings`, their `delimiter`, and the `columns` of the items."""

    line: Line
    headings: tuple[str, ...]
    delimiter: str
    columns: Columns

    @property
    def may_be_prose(self) -> bool:
        """Whether it is mere words with spaces between them, as a title is."""
        return self.delimiter == " " and not self.line.text.startswith('"')

    @property
    def has_ids(self) -> bool:
        return bool(ID_HEADING.fullmatch(self.headings[0]))

    def cells_of(self, line: Line) -> list[str]:
        """Split a row. pandas and R print its number under no heading, and that is dropped."""
        cells = _cells(line.text, self.delimiter)
        is_printed = self.delimiter == " " or (self.delimiter == "\t" and line.text[:1] == '"')
        has_a_number = len(cells) == len(self.headings) + 1 and cells[0].isdigit()
        return cells[1:] if is_printed and has_a_number else cells

    def padded_cells_of(self, line: Line) -> list[str]:
        """Split a row into a cell for each heading, or into more if it has more."""
        cells = self.cells_of(line)
        return cells + [""] * (len(self.headings) - len(cells))

    def is_shorter_than(self, cells: list[str]) -> bool:
        return any(cells[len(self.headings) :])

    def too_many_cells(self, line: Line) -> InputError:
        return InputError(
            f"{line.place} has more cells than the {len(self.headings)} of the header; "
            "put double quotes round a cell that has several words or numbers"
        )

    def with_comment_placed(self, line: Line, expected: Expectation) -> Line:
        """Start the comment of a row at the first # that leaves it all its cells, and its item.

        So a # is part of a cell where the row needs that cell.
        """
        whole = line.text + line.comment
        if not line.comment or line.number <= self.line.number or _COMMENTED_OUT.match(whole):
            return line
        starts = chain(islice(comment_starts(whole), SAMPLE), [len(whole)])
        rows = (row for row in map(line.cut_at, starts) if self._is_complete(row, expected))
        return next(rows, line)

    def _is_complete(self, row: Line, expected: Expectation) -> bool:
        cells = self.cells_of(row)
        if len(cells) < len(self.headings) or self.is_shorter_than(cells):
            return False
        if self.columns and all(expected.fits(cells[k]) for k in chain(*self.columns)):
            return True
        return self.has_ids and is_an_item(self.delimiter.join(cells[1:]), expected)

    def sets_fields_apart(self, lines: list[Line], expected: Expectation) -> bool:
        """Whether the header names the items among other fields, and is true of some row.

        Under a header of just one item and its id, the rows are plain lines. There one node may
        spread over several cells. A title that happens to say "node" is true of no row.
        """
        if not self.columns or len(self.headings) == self.has_ids + expected.kind.width:
            return False
        rows = [row for row in lines if row.number > self.line.number and not row.is_empty][:SAMPLE]
        if self.may_be_prose:
            with_nodes = (
                [k for k, cell in enumerate(self.cells_of(row)) if expected.fits(cell)]
                for row in rows
            )
            return sorted(chain(*self.columns)) in with_nodes
        for cells in (self.padded_cells_of(row) for row in rows if len(self.cells_of(row)) > 1):
            if all(cells[k] and not expected.is_short_number(cells[k]) for k in self.columns[0]):
                return True
        return not rows


def header_among(lines: list[Line], expected: Expectation) -> Header | None:
    """The last of the titles that names a field for the items, or else the last of all.

    The last line of words need not be the header, since a row with a slip in its node is one too.
    """
    headers = []
    for title in reversed(titles_of([line for line in lines if not line.is_empty], expected)):
        delimiter = delimiter_of(title.text)
        headings = tuple(_cells(title.text.rstrip(f"{delimiter} "), delimiter))
        headers.append(Header(title, headings, delimiter, named_columns(headings, expected.kind)))
    return max(headers, key=lambda header: bool(header.columns), default=None)


def rows_of(
    header: Header, lines: list[Line], expected: Expectation, left: Leftovers
) -> Iterator[Row]:
    """Yield the rows below a header, and refuse one that does not agree with it."""
    for line in lines:
        left.add_cell(line.place, line.comment)  # it may be a row with a slip in it
    for line in without_comments(lines, left):
        if line.number < header.line.number:
            left.add_line("Skipped a title in {}.", line.number)
        elif line.number > header.line.number:
            cells = header.padded_cells_of(line)
            if header.is_shorter_than(cells):
                raise header.too_many_cells(line)
            for column in chain(*header.columns):
                _require_a_node(line, header.headings[column], cells[column], expected)
            yield Row(line.place, cells[: len(header.headings)], header.headings)


def _require_a_node(line: Line, heading: str, cell: str, expected: Expectation) -> None:
    field = f"the field {quoted(heading)} in {line.place}"
    if not cell or "\n" in cell:  # only a remark may have a line break
        line.refuse_open_quote()
        cause = "; a # outside quotes starts a comment" if line.comment else ""
        raise InputError(f"{field} is empty{cause}")
    expected.require(field, cell)


def _cells(text: str, delimiter: str) -> list[str]:
    """Split a line as CSV, except inside brackets. pandas prints [2, 1, 3] with no quotes."""
    steps = list(bracket_steps(text))
    has_brackets = bool(steps) and sum(steps) == 0  # a remark may leave one open
    cells: list[list[str]] = []
    depth = 0
    for part in csv_cells(re.sub(f'{delimiter} "', f'{delimiter}"', text.strip(" ")), delimiter):
        if depth <= 0:
            cells.append([])
        cells[-1].append(part)
        depth += sum(bracket_steps(part)) if has_brackets else 0
    return [unquoted(delimiter.join(parts)) for parts in cells]
