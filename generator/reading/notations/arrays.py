"""A permutation that was passed as an object: a sequence, an array, a tensor or a mapping."""

from collections.abc import Iterable, KeysView, Mapping, Set
from itertools import islice
from math import prod
from numbers import Integral
from typing import Any

from generator.errors import InputError, NotWholeError, quoted, whole
from generator.limits import LOCATE
from generator.reading.notations.brackets import Bracketed, many_rows
from generator.reading.notations.entries import negative

#: No array has more dimensions than this. A list that contains itself would have no end of them.
_MOST_DIMENSIONS = 64


def read_object(images: Iterable[object]) -> Bracketed:
    """Read a permutation that was passed as an object, into the form that a text is read into.

    A mapping is two-line notation. Anything else is a list: one row at any depth, or one column.

    >>> read_object([[2], [1.0]]).entries, read_object({3: 1, 1: 3}).entries
    ([[2, 1]], [[3, 1], [1, 3]])
    """
    if isinstance(images, Mapping):
        both = [_entries(_listed(iter(row))) for row in (images.keys(), images.values())]
        return Bracketed("rows", [], entries=both)
    items = _listed(images)
    if not isinstance(items, list):
        given = f"{quoted(repr(images))} of the type {type(images).__name__}"
        raise NotWholeError(f"a permutation is text or a sequence, not {given}")
    like_a_cycle = len(items) == 1 and isinstance(items[0], tuple)
    for _ in range(_MOST_DIMENSIONS):
        rows = []
        for row in map(_listed, items):
            if isinstance(row, list) and len(items) > 1 and len(row) != 1:
                raise InputError(many_rows(len(items)))
            rows.append(row)
        if not rows or not all(isinstance(row, list) for row in rows):
            items = rows
            break
        items = [entry for row in rows for entry in row]
    note = "Read as a list of images. For a cycle, pass text such as '(1 2 3)'."
    return Bracketed("list", [], entries=[_entries(items)], notes=(note,) if like_a_cycle else ())


def _entries(items: list[object]) -> list[int]:
    entries = [
        int(item) if isinstance(item, float) and item.is_integer() else whole(item, "an entry")
        for item in items
    ]
    if any(abs(entry) >= 10**9 for entry in entries):  # it may be too long even to write out
        raise InputError(f"an entry is past the limit of n = {LOCATE.largest}")
    if entries and min(entries) < 0:
        raise negative(str(min(entries)))
    return entries


def _listed(item: Any) -> Any:
    """Convert an item to a list if it can be one, and otherwise return it as it is.

    An object's own conversion comes first. Iterating would give a data frame's headings, and never
    get to the bottom of a matrix.
    """
    if isinstance(item, Integral | str):
        return item
    unordered = isinstance(item, Set | Mapping) or type(item).__name__ == "FiniteSet"  # SymPy's
    if unordered and not isinstance(item, KeysView):
        raise InputError(
            f"a {type(item).__name__} gives no order of images; pass a list such as [3, 1, 2]"
        )
    too_long = InputError(f"there are more entries than the limit of n = {LOCATE.largest}")
    if isinstance(shape := getattr(item, "shape", ()), tuple) and prod(shape) > LOCATE.largest:
        raise too_long if max(shape) == prod(shape) else InputError(many_rows(shape[0]))
    if callable(getattr(item, "tuple", None)):  # Sage's group elements iterate over their cycles
        item = item.tuple()
    if hasattr(item, "to_numpy"):
        item = item.to_numpy()
    if hasattr(item, "tolist"):
        return item.tolist()
    try:
        listed = list(islice(item, LOCATE.largest + 1))
    except TypeError:
        return item
    if len(listed) > LOCATE.largest:
        raise too_long
    return listed
