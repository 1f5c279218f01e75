"""One permutation, as a text or as an object: a sequence, an array, a tensor or a mapping."""

from collections.abc import Iterable, KeysView, Mapping, Set
from itertools import islice
from math import prod
from numbers import Integral
from typing import Any

from generator.questions.reading.texts import read_text
from generator.questions.reading.written import Choices, Written, from_images, from_two_rows
from generator.support.errors import InputError, NotWholeError, quoted, whole
from generator.support.limits import LOCATE

#: A permutation in any form that `locate` reads.
Given = str | Iterable[object]

#: No array has more dimensions than this. A list that contains itself would have no end of them.
_MOST_DIMENSIONS = 64


def read(given: Given, choices: Choices, *, listed: bool = False) -> Written:
    """Read a permutation. A mapping is two-line notation, and any other object a list of images.

    >>> read([[2], [1.0]], Choices()).images, read({3: 1, 1: 3}, Choices()).on(3)
    ((2, 1), (3, 2, 1))
    """
    if isinstance(given, str):
        return read_text(given, choices, listed=listed)
    if isinstance(given, Mapping):
        top, bottom = (_entries(_listed(iter(row))) for row in (given.keys(), given.values()))
        is_sympys = type(given).__name__ == "Cycle"  # it counts from 0
        return from_two_rows(top, bottom, Choices(zero_based=True) if is_sympys else choices)
    items = _listed(given)
    if not isinstance(items, list):
        what = f"{quoted(repr(given))} of the type {type(given).__name__}"
        raise NotWholeError(f"a permutation is text or a sequence, not {what}")
    for _ in range(_MOST_DIMENSIONS):  # down to one row at any depth, or one column
        items = list(map(_listed, items))
        if not items or not isinstance(items[0], list):
            break
        if items[1:] and any(isinstance(row, list) and len(row) != 1 for row in items):
            raise InputError(f"the array has {len(items)} rows; give one permutation, as one row")
        items = [entry for row in items for entry in (row if isinstance(row, list) else [[row]])]
    return from_images(_entries(items), choices)


def _entries(items: list[object]) -> list[int]:
    entries = [
        int(item) if isinstance(item, float) and item.is_integer() else whole(item, "an entry")
        for item in items
    ]
    if entries and not 0 <= min(entries) <= max(entries) <= LOCATE.largest:
        raise InputError(f"an entry is negative, or past the limit of n = {LOCATE.largest}")
    return entries


def _listed(item: Any) -> Any:
    """An item as a list if it can be one, and otherwise as it is.

    An object's own conversion comes first. Iterating would give a data frame's headings, and never
    get to the bottom of a matrix.
    """
    if isinstance(item, int | str | Integral):
        return item
    unordered = isinstance(item, Set | Mapping) or type(item).__name__ == "FiniteSet"  # SymPy's
    if unordered and not isinstance(item, KeysView):
        raise InputError(f"a {type(item).__name__} gives no order of images; pass a list")
    if not isinstance(shape := getattr(item, "shape", ()), tuple) or prod(shape) <= LOCATE.largest:
        for conversion in "tuple", "to_numpy":  # Sage's group elements iterate over their cycles
            item = getattr(item, conversion)() if hasattr(item, conversion) else item
        if hasattr(item, "tolist"):
            return item.tolist()
        try:
            listed = list(islice(item, LOCATE.largest + 1))
        except TypeError:
            return item
        if len(listed) <= LOCATE.largest:
            return listed
    raise InputError(f"there are more entries than the limit of n = {LOCATE.largest}")
