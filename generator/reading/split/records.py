"""The failures in JSON objects: records with named fields, and answers of `route --json`."""

import json
from collections.abc import Iterator
from contextlib import suppress

from generator.errors import InputError
from generator.reading.expected import Named, RouteScope, Scope
from generator.reading.fields import Kind, how_to_name, named_places, other_fields
from generator.reading.split.pairs import pairs_of
from generator.reading.split.rows import Item

#: For each kind of failure, its field in an answer of `route --json`.
FAILED: dict[Kind, str] = {"node": "failed", "link": "failed_links"}


class Record:
    """A JSON object. Unlike a dict, it keeps every value of a name that is repeated."""

    def __init__(self, fields: list[tuple[str, object]]) -> None:
        self.names = [name for name, _ in fields]
        self.values = [value for _, value in fields]

    def lists_named(self, wanted: str) -> list[list[object]]:
        """The values of the fields with the `wanted` name, as far as they are lists."""
        fields = zip(self.names, self.values, strict=True)
        return [value for name, value in fields if name == wanted and isinstance(value, list)]

    @property
    def is_an_answer(self) -> bool:
        """Whether the record is an answer that `route --json` wrote.

        Beside the failures, the nodes of an answer are just the ends and a route.
        """
        return {"start", "goal", "failed", "distance"} <= set(self.names)


def records_in(text: str, name: str) -> dict[str, Record]:
    """The JSON records in a text, by their names in messages.

    There are none unless the text is a JSON object or a list of them.
    """
    content: object = None
    if "{" in text:
        with suppress(ValueError):  # numbers stay text, since long ones are slow to convert
            content = json.loads(
                text.strip("\ufeff \r\n\x1a,"), parse_int=str, object_pairs_hook=Record
            )
    if isinstance(content, Record) and content.names:
        return {name: content}
    if isinstance(content, list) and all(isinstance(each, Record) for each in content):
        return {f"item {place} in {name}": each for place, each in enumerate(content, 1)}
    return {}


def records_in_each(lines: list[Named], scope: Scope) -> dict[str, Record]:
    """The JSON records in some lines, by their names in messages.

    All lines must have records, or none.
    """
    found = {name: records_in(line, name) for name, line in lines}
    with_records = [name for name in found if found[name]]
    without = [name for name in found if not found[name]]
    if with_records and without:
        raise InputError(
            f"{with_records[0]} has a JSON record, but {without[0]} has none; "
            f"write all the {scope.item}s in one way"
        )
    return {name: record for records in found.values() for name, record in records.items()}


def items_of_record(record: Record, name: str, kind: Kind, scope: Scope) -> Iterator[Item]:
    """Yield the failures in a record.

    They stand in the fields that are named for a node or a link, or in a list such as an answer of
    `route --json` has.
    """
    places, lists = named_places(record.names, kind), record.lists_named(FAILED[kind])
    if not places and not lists:
        no_answer = f"no list '{FAILED[kind]}', as 'route --json' gives one, and "
        raise InputError(
            f"{name} is a JSON object with {no_answer if isinstance(scope, RouteScope) else ''}"
            f"no field for a {kind}; {how_to_name(kind)}, or give the list alone"
        )
    for group in places:
        if any(isinstance(record.values[place], Record) for place in group):
            raise InputError(
                f"{name} has an object where a node belongs; write one record for each {kind}, "
                "as pandas does with orient='records'"
            )
        yield Item(name, tuple(_as_text(record.values[place]) for place in group))
    members = (_as_text(member) for listed in lists for member in listed)
    for item, text in scope.numbered(members, name):
        yield from pairs_of(text, item, scope) if kind == "link" else [Item(item, (text,))]


def skipped_fields(record: Record, kind: Kind) -> list[str]:
    """The names of the fields that `items_of_record` does not read."""
    others = other_fields(record.names, named_places(record.names, kind))
    return [name for name in others if not (name == FAILED[kind] and record.lists_named(name))]


def _as_text(value: object) -> str:
    """Write a JSON value as one would type it. An object shows only its names and values."""
    if isinstance(value, Record):
        fields = zip(value.names, map(_as_text, value.values), strict=True)
        return "{" + ", ".join(f"{name}: {text}" for name, text in fields) + "}"
    if isinstance(value, list):
        return f"[{', '.join(map(_as_text, value))}]"
    return value if isinstance(value, str) else json.dumps(value)
