"""The rows of JSON objects: records with named fields, and answers of `route --json`."""

import json
import re
from collections.abc import Iterator
from contextlib import suppress

from generator.errors import InputError
from generator.reading.expected import FAILED_LINKS, FAILED_NODES, Expectation, ItemKind
from generator.reading.pick import named_columns
from generator.reading.report import Leftovers
from generator.reading.split import pairs
from generator.reading.split.rows import Piece, Row

#: A JSON object, as the pairs of a name and a value. Unlike a dict, it keeps a repeated name.
Record = tuple[tuple[str, object], ...]

#: The fields that mark an answer of `route --json`. Its other nodes are just the ends and a route.
_OF_AN_ANSWER = {"start", "goal", "failed", "distance"}

_STARTS_AS_A_RECORD = re.compile(r'[\[\s]*\{\s*"[^"]*"\s*:')


def records_in(text: str, place: str) -> dict[str, Record]:
    """The records in a text by their places. There are none unless it is one, or a list of them."""
    content: object = None
    if "{" in text:
        with suppress(ValueError):
            bare = text.strip("\ufeff \r\n\x1a,")
            content = json.loads(bare, parse_int=_entry_or_text, object_pairs_hook=tuple)
    if isinstance(content, tuple) and content:
        return {place: content}
    if isinstance(content, list) and all(isinstance(each, tuple) for each in content):
        return {f"item {k} in {place}": each for k, each in enumerate(content, 1)}
    return {}


def records_in_each(lines: list[Piece], expected: Expectation) -> dict[str, Record]:
    """The records in some lines, by their places. All lines must have records, or none."""
    found = {line.place: records_in(line.text, line.place) for line in lines}
    for line in lines:
        if not found[line.place] and _STARTS_AS_A_RECORD.match(line.text):
            raise InputError(f"{line.place} starts as JSON, but is no record or list of records")
    with_records = [place for place in found if found[place]]
    without = [place for place in found if not found[place]]
    if with_records and without:
        raise InputError(
            f"{with_records[0]} has a JSON record, but {without[0]} has none; "
            f"write all the {expected.kind.noun}s in one way"
        )
    return {place: record for each in found.values() for place, record in each.items()}


def rows_of(records: dict[str, Record], expected: Expectation, left: Leftovers) -> Iterator[Row]:
    """Yield a row for the fields of each record, and one for each member of its list of items."""
    kind = expected.kind
    for place, record in records.items():
        lists = _lists(record, kind)
        fields = [each for each in record if not _lists((each,), kind)]
        header = tuple(name for name, _ in fields)
        columns = named_columns(header, kind)
        if any(isinstance(fields[k][1], tuple) for item in columns for k in item):
            raise InputError(
                f"{place} has an object where a node belongs; write one record for each "
                f"{kind.noun}, as pandas does with orient='records'"
            )
        if columns or not lists:
            yield Row(place, [_cell(value) for _, value in fields] or [""], header or ("",))
        elif _OF_AN_ANSWER.issubset(name for name, _ in record):
            left.add_note(_on_an_answer(record, kind, left.source))
        else:
            for name, value in fields:
                left.add_field(place, name, _cell(value))
        for number, member in enumerate((each for listed in lists for each in listed), 1):
            yield from _rows_of_member(f"item {number} in {place}", member, expected, left)


def _rows_of_member(
    place: str, member: object, expected: Expectation, left: Leftovers
) -> Iterator[Row]:
    if expected.kind.width == 1:
        yield Row(place, [_cell(member)])
    elif isinstance(member, list) and len(member) == 2:
        yield Row(place, list(map(_cell, member)))
    else:
        yield from pairs.rows_of(Piece(place, str(_cell(member))), expected, left)


def _lists(record: Record, kind: ItemKind) -> list[list[object]]:
    """The lists of items of this kind that a record has."""
    return [value for name, value in record if name == kind.list_field and isinstance(value, list)]


def _on_an_answer(record: Record, kind: ItemKind, source: str) -> str:
    note = f"Only the field '{kind.list_field}' of the answer in {source} was read."
    for other in FAILED_NODES, FAILED_LINKS:
        if other.list_field != kind.list_field and any(_lists(record, other)):
            note += f" It also has {other.noun}s; only {other.option} reads those."
    return note


def _entry_or_text(digits: str) -> int | str:
    """Convert a JSON number, unless it is too long for an entry. A long one is slow to convert."""
    return int(digits) if len(digits) < 10 else digits


def _cell(value: object) -> str | list[int]:
    """A string or a list of entries as it is. Any other value, such as 2134, is a notation."""
    if isinstance(value, list) and len(value) > 1 and all(type(each) is int for each in value):
        return value
    return value if isinstance(value, str) else json.dumps(value)
