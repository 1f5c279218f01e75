"""Permutations that were passed as the rows of a data frame."""

from collections.abc import Iterable
from numbers import Integral
from typing import Any

from generator.locator.fields import ID_HEADING
from generator.locator.journeys import Given


def members(collection: Any) -> Iterable[Given]:
    """Those of any collection. Iterating a frame would give its headings.

    A column of ids is left out. Then a row is a list of images, or what its only cell holds.
    """
    if not (hasattr(collection, "columns") and hasattr(collection, "to_numpy")):
        yield from collection
        return
    headings = list(collection.columns)
    first = int(len(headings) > 1 and bool(ID_HEADING.fullmatch(str(headings[0]))))
    for row in collection.to_numpy():
        cells = list(row[first:])
        if len(cells) != 1:
            yield cells
        else:  # a reader of CSV takes 2134 for a number
            yield str(cells[0]) if isinstance(cells[0], Integral) else cells[0]
