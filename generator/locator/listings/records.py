"""The failures in JSON objects: records with named fields, and answers of `route --json`."""

import json
from collections.abc import Iterator
from contextlib import suppress

from generator.errors import InputError
from generator.locator.fields import Kind, how_to_name, named_places, other_fields
from generator.locator.listings.items import Item
from generator.locator.listings.pairs import pairs_of
from generator.locator.listings.scope import Scope, distinct_items

#: For each kind of failure, its field in an answer of `route --json`.
FAILED: dict[Kind, str] = {"node": "failed", "link": "failed_links"}


class Record:
    """A JSON object. Unlike a dict, it keeps every value of a name that is repeated."""

    def __init__(self, fields: list[tuple[str, object]]) -> None:
        self.names = [name for name, _ in fields]
        self.values = [value for _, value in fields]

    def lists_named(self, wanted: str) -> list[list[object]]:
        """The values of that name that are lists."""
        fields = zip(self.names, self.values, strict=True)
        return [value for name, value in fields if name == wanted and isinstance(value, list)]

    @property
    def is_an_answer(self) -> bool:
        """Whether `route --json` wrote it, so that its other nodes are the ends and a route."""
        return {"start", "goal", "failed", "distance"} <= set(self.names)


def records_in(text: str, name: str) -> dict[str, Record]:
    """The records by their names, if the text is a JSON object or a list of them; or else none."""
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


def records_in_each(lines: dict[str, str]) -> dict[str, Record]:
    """The records of some lines, each given with its name. All must have records, or none."""
    found = {name: records_in(line, name) for line, name in lines.items()}
    with_records = [name for name in found if found[name]]
    without = [name for name in found if not found[name]]
    if with_records and without:
        raise InputError(
            f"{with_records[0]} has a JSON record, but {without[0]} has none; "
            "write all the failures in one way"
        )
    return {name: record for records in found.values() for name, record in records.items()}


def items_of_record(record: Record, name: str, kind: Kind, scope: Scope) -> Iterator[Item]:
    """The failures in the named fields of a record, or in its list as an answer has one."""
    places, lists = named_places(record.names, kind), record.lists_named(FAILED[kind])
    if not places and not lists:
        raise InputError(
            f"{name} is a JSON object with no list '{FAILED[kind]}', as 'route --json' gives one, "
            f"and no field for a {kind}; {how_to_name(kind)}, or give the list alone"
        )
    for group in places:
        if any(isinstance(record.values[place], Record) for place in group):
            raise InputError(
                f"{name} has an object where a node belongs; write one record for each {kind}, "
                "as pandas does with orient='records'"
            )
        yield Item(name, tuple(_as_text(record.values[place]) for place in group))
    members = (_as_text(member) for listed in lists for member in listed)
    for text, item in distinct_items(members, name).items():
        yield from pairs_of(text, item, scope) if kind == "link" else [Item(item, (text,))]


def skipped_fields(record: Record, kind: Kind) -> list[str]:
    """The names of the fields that `items_of_record` does not read."""
    others = other_fields(record.names, named_places(record.names, kind))
    return [name for name in others if not (name == FAILED[kind] and record.lists_named(name))]


def _as_text(value: object) -> str:
    """A value as one would type it. Of an object within it, only the names and values show."""
    if isinstance(value, Record):
        fields = zip(value.names, map(_as_text, value.values), strict=True)
        return "{" + ", ".join(f"{name}: {text}" for name, text in fields) + "}"
    if isinstance(value, list):
        return f"[{', '.join(map(_as_text, value))}]"
    return value if isinstance(value, str) else json.dumps(value)
