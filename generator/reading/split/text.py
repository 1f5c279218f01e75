"""The choice among the three forms of a text: JSON, a table with named fields, and plain lines."""

from collections.abc import Iterator

from generator.reading.expected import Expectation
from generator.reading.report import Leftovers
from generator.reading.split import plain, records, tables
from generator.reading.split.lines import lines_of, refuse_deep_nesting, without_comments
from generator.reading.split.rows import Row


def rows_of(text: str, expected: Expectation, left: Leftovers) -> Iterator[Row]:
    """Split a text into rows, in whichever form it has."""
    refuse_deep_nesting(text, left.source)
    if found := records.records_in(text, left.source):
        return records.rows_of(found, expected, left)
    lines = lines_of(text, expected, left)
    header = tables.header_among(lines, expected)
    if header:
        restored = [header.with_comment_placed(line, expected) for line in lines]
        if header.sets_fields_apart(lines if header.may_be_prose else restored, expected):
            return tables.rows_of(header, restored, expected, left)
        if not header.may_be_prose:
            return plain.rows_of(without_comments(restored, left), header, expected, left)
    return plain.rows_of(without_comments(lines, left), None, expected, left)
