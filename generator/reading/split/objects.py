"""The rows of what a caller of the library passed: a data frame, or any other collection."""

from collections.abc import Iterable, Iterator, Mapping
from itertools import islice
from numbers import Integral
from typing import Any

from generator.errors import InputError
from generator.reading.expected import ItemKind
from generator.reading.pick import named_columns
from generator.reading.report import Leftovers
from generator.reading.split.headings import ID_HEADING, refuse_shuffled_columns
from generator.reading.split.rows import Row


def rows_of(collection: Any, kind: ItemKind, left: Leftovers) -> Iterator[Row]:
    """Yield a row for each row of a data frame, or for each member of another collection."""
    if not _is_a_collection(collection):
        raise InputError(f"{kind.argument} takes {kind.takes}")
    if hasattr(collection, "columns") and hasattr(collection, "to_numpy"):
        yield from _rows_of_frame(collection, kind, left)
    else:
        for number, member in enumerate(collection):
            yield _row_of_member(f"{kind.argument}[{number}]", member, kind)
    if isinstance(collection, Mapping):
        for value in collection.values():
            left.add_cell(f"the values of {kind.argument}", _cell(value))
    if isinstance(index := getattr(collection, "index", None), Iterable):  # pandas'
        for label in index:
            left.add_cell(f"the index of {kind.argument}", _cell(label))


def _rows_of_frame(frame: Any, kind: ItemKind, left: Leftovers) -> Iterator[Row]:
    """Yield the rows of a data frame, without any first column of ids.

    If no column is named for the items, each is a whole row.
    """
    header = tuple(map(str, frame.columns))
    left.headings += [heading for heading in frame.columns if isinstance(heading, str)]
    has_ids = len(header) > 1 and bool(ID_HEADING.fullmatch(header[0]))
    is_named = bool(named_columns(header, kind))
    if not is_named and kind.width == 1:
        _check_positions(header, kind, left)
    for number, row in enumerate(frame.to_numpy()):
        if not header:
            raise InputError(f"{kind.argument} has no columns; for its index, pass that alone")
        place, cells = f"{kind.argument}[{number}]", list(row[has_ids:])
        if has_ids:
            left.add_cell(place, _cell(row[0]))
        if is_named:
            yield Row(place, list(map(_cell, cells)), header[has_ids:])
        elif kind.width == 1 and len(cells) > 1:
            yield Row(place, [cells])
        else:
            yield _item(place, list(map(_cell, cells)), kind)


def _check_positions(header: tuple[str, ...], kind: ItemKind, left: Leftovers) -> None:
    """Refuse columns that are not the positions of one node, in order."""
    if (other := kind.mistaken_for) and named_columns(header, other):
        raise InputError(f"the columns of {kind.argument} name links; pass it as {other.argument}")
    advice = ", or if the file has no header, read it with header=None"
    refuse_shuffled_columns(left.headings, kind.argument, advice)
    if kind.is_a_set:  # pandas takes the identity for a header, and many sets start with it
        left.add_cell(f"the headings of {kind.argument}", " ".join(left.headings))


def _row_of_member(place: str, member: Any, kind: ItemKind) -> Row:
    if isinstance(member, Mapping) and any(map(_is_a_name, member)):
        return Row(place, list(map(_cell, member.values())), tuple(map(str, member)))
    is_a_pair = kind.width == 2 and _is_a_collection(member)
    return _item(place, list(islice(member, 3)) if is_a_pair else [member], kind)


def _item(place: str, cells: list[Any], kind: ItemKind) -> Row:
    if len(cells) != kind.width:
        cause = "has more than two parts" if len(cells) > 2 else "is no pair"
        raise InputError(f"{place} {cause}; {kind.argument} takes {kind.takes}")
    return Row(place, cells)


def _is_a_collection(value: object) -> bool:
    return isinstance(value, Iterable) and not isinstance(value, str)


def _is_a_name(key: object) -> bool:
    """Whether the key of a mapping is a word, as in a record. Other mappings give images."""
    return isinstance(key, str) and key.replace("_", "").strip().isalpha()


def _cell(value: object) -> object:
    """The value of a cell, with a whole number turned back into text.

    A reader of CSV takes 2134 for a number, and beside a 0.5 for a float.
    """
    if isinstance(value, Integral) or (isinstance(value, float) and value.is_integer()):
        return str(int(value))
    return value
