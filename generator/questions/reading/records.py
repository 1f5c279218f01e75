"""The items in JSON, in a data frame, or in any other collection that the library is given."""

import json
import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import chain, islice
from numbers import Integral
from typing import Any

from generator.questions.reading.heads import ID_HEADING, numbering
from generator.questions.reading.items import LINKS, MEMBERS, NODES, Item, Scope
from generator.support.errors import InputError, quoted

#: The fields of an answer of `route --json` that list its failures.
_FAILURES = {"failed": NODES, "failed_links": LINKS}


def items_in_json(text: str, source: str, scope: Scope) -> Iterator[Item] | None:
    """The items of an array, of records or of an answer of `route`. None for any other text."""
    has_records = re.match(r'[\s\[]*\{\s*"[^"]*"\s*:', text)
    if not (has_records or re.match(r"\s*\[", text)):
        return None
    try:
        members = _values(text, has_records=bool(has_records))
    except (ValueError, RecursionError) as error:
        if not has_records:
            return None
        raise InputError(f"{source} starts as JSON, but is none: {error}") from None
    if has_records or any(_is_an_item(member, scope) for member in members[:3]):
        return chain.from_iterable(
            _of_answer(member, source, scope) or _of_member(f"item {k} of {source}", member, scope)
            for k, member in enumerate(members, 1)
        )
    return None


def _values(text: str, has_records: bool) -> list[Any]:
    """The members of the array in a text, or else the records on its lines."""

    def without_repeats(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
        if len(record := dict(pairs)) < len(pairs):
            raise ValueError("an object has the same key twice")
        return record

    listed = "[" + re.sub(r"(?<=\})(?=[ \t]*\n\s*\{)", ",", text) + "]" if has_records else text
    # A number that is too long for a node stays text, since converting it takes quadratic time.
    values: list[Any] = json.loads(
        listed,
        object_pairs_hook=without_repeats,
        parse_int=lambda digits: int(digits) if len(digits) < 20 else digits,
    )
    return values[0] if has_records and isinstance(values[0], list) and not values[1:] else values


def _of_answer(value: Any, source: str, scope: Scope) -> Iterator[Item] | None:
    if not isinstance(value, dict) or scope.kind is MEMBERS or not value.keys() & _FAILURES:
        return None
    if not (value.keys() <= _FAILURES.keys() or value.keys() >= {"start", "goal"}):
        return None
    return chain.from_iterable(
        items_in(value.get(field, []), f"'{field}' of {source}", scope._replace(kind=kind))
        for field, kind in _FAILURES.items()
    )


def items_in(collection: Any, name: str, scope: Scope) -> Iterator[Item]:
    """The items of a data frame, or of any other collection. `name` is what messages call it."""
    if not _is_a_collection(collection):
        example = ["2134"] if scope.kind.width == 1 else [("1234", "2134")]
        raise InputError(f"{name} must be a collection of {scope.kind.noun}s, such as {example}")
    is_a_frame = hasattr(collection, "columns") and hasattr(collection, "to_numpy")
    if is_a_frame and scope.kind.columns(collection.columns):
        for k, row in enumerate(collection.itertuples(index=False)):
            yield from _of_record(f"{name}[{k}]", list(collection.columns), row, scope)
        return
    labels = (
        collection.values() if isinstance(collection, dict) else getattr(collection, "index", ())
    )
    for label in islice(labels, 1) if isinstance(labels, Iterable) else ():
        if scope.mentions_a_node(str(label)):
            raise InputError(f"{name} has nodes as its keys and as its values; pass a list of one")
    for k, member in enumerate(_rows(collection, name, scope) if is_a_frame else collection):
        yield from _of_member(f"{name}[{k}]", member, scope)


def _rows(frame: Any, name: str, scope: Scope) -> Iterator[Any]:
    """The rows of a data frame that names no field, without a first column of ids."""
    header = list(map(str, frame.columns))
    if scope.kind is NODES and LINKS.columns(header):
        raise InputError(f"the columns of {name} name links; pass it as avoid_links")
    has_ids = bool(header[1:] and ID_HEADING.fullmatch(header[0]))
    header, words = header[has_ids:], " ".join(header[has_ids:])
    word = numbering(header)
    may_be_a_row = (
        word == "" and not has_ids and header[0] == "1" and isinstance(frame.columns[0], str)
    )
    if may_be_a_row or (word is None and re.search(r"\d|^$", words)):
        raise InputError(
            f"the columns of {name} are {quoted(words)}, which may be a row, or out of order; "
            "name them, or if the file has no header, read it with header=None"
        )
    for row in frame.itertuples(index=False):
        cells = list(row[has_ids:])
        yield cells[0] if len(cells) == 1 else cells


def _of_member(place: str, member: Any, scope: Scope) -> Iterator[Item]:
    if isinstance(member, Mapping) and any(isinstance(key, str) for key in member):
        return _of_record(place, list(member), list(member.values()), scope)
    return iter([scope.item(place, *_cells(member, scope))])


def _of_record(place: str, header: list[Any], row: Sequence[Any], scope: Scope) -> Iterator[Item]:
    columns = scope.kind.columns(header)
    if not columns or any(isinstance(row[at], dict) and "0" in row[at] for at in columns[0]):
        raise InputError(
            f"{place} has no field for one {scope.kind.noun}; call it "
            f"{' and '.join(map(repr, scope.kind.fields[0]))}, and in pandas, use orient='records'"
        )
    eset = str(row[header.index("eset")]) if "eset" in header else ""
    for places in columns:
        yield scope.item(place, *(_cell(row[at]) for at in places))._replace(eset=eset)


def _is_an_item(member: Any, scope: Scope) -> bool:
    """Whether JSON holds an item here. A node in nested brackets may be cycles, and is text."""
    is_nested = isinstance(member, list) and member and isinstance(member[0], list)
    return not (is_nested and scope.kind.width == 1) and scope.holds(*_cells(member, scope))


def _cells(member: Any, scope: Scope) -> list[Any]:
    """The nodes of a member. A link is a pair, which may have its data too, or 2n entries."""
    if scope.kind.width == 1 or not _is_a_collection(member):
        return [_cell(member)]
    cells = list(islice(member, 2 * scope.sizes[-1] + 1))
    if len(cells) == 3 and isinstance(cells[2], Mapping):
        del cells[2]
    if len(cells) > 2 and len(cells) % 2 == 0:
        return [cells[: len(cells) // 2], cells[len(cells) // 2 :]]
    return list(map(_cell, cells))


def _cell(value: Any) -> Any:
    """A cell, with a whole number as text again. A reader of CSV takes 2134 for a number."""
    is_whole = isinstance(value, Integral) or (isinstance(value, float) and value.is_integer())
    return str(int(value)) if is_whole and abs(value) < 1e20 else value


def _is_a_collection(value: object) -> bool:
    return isinstance(value, Iterable) and not isinstance(value, str)
