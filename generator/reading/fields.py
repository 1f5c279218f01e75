"""The names of the fields that hold a node or a link, in a table, a data frame or a record."""

import re
from collections.abc import Iterable, Sequence
from itertools import pairwise
from typing import Literal

from generator.errors import InputError, quoted

Kind = Literal["node", "link"]

#: For each kind of failure, the sets of fields that give one.
_NAMES: dict[Kind, tuple[tuple[str, ...], ...]] = {
    "node": (("node",), ("state",), ("permutation",)),
    "link": (("source", "target"), ("from", "to")),
}

#: The heading of a column of ids or row numbers. pandas calls a blank one "Unnamed: 0".
ID_HEADING = re.compile(r"(?:.*[ _.])?(?:id|idx|index|no\.?|nr\.?|row)|unnamed: 0|", re.IGNORECASE)

_NUMBERED = re.compile(r"((?:[^\W\d]{1,20} ?)?)([0-9]{1,3})")

#: The most skipped fields that a note names.
_LISTED = 5


def named_places(headings: Sequence[str], kind: Kind) -> list[tuple[int, ...]]:
    """For each node or link that the headings name, the places of its one or two fields.

    >>> named_places(["Type", "Target", "Source"], "link"), named_places(["id"], "node")
    ([(2, 1)], [])
    """
    plain = [heading.strip().casefold() for heading in headings]
    found: list[tuple[int, ...]] = []
    for names in _NAMES[kind]:
        places = [[k for k, heading in enumerate(plain) if heading == name] for name in names]
        found += zip(*places, strict=False)
    return found


def other_fields(headings: Sequence[str], places: list[tuple[int, ...]]) -> list[str]:
    """The headings of the fields that hold no failure, which are those outside `places`."""
    picked = {place for group in places for place in group}
    return [heading.strip() for place, heading in enumerate(headings) if place not in picked]


def notes_on_other_fields(others: Iterable[str], source: str) -> list[str]:
    """The one note that names the skipped fields, or none if there are none."""
    names = list(dict.fromkeys(others))
    if not names:
        return []
    listed = ", ".join(map(quoted, names[:_LISTED]))
    more = f" and {len(names) - _LISTED} more" if len(names) > _LISTED else ""
    return [f"Skipped the field{'s' * (len(names) > 1)} {listed}{more} of {source}."]


def how_to_name(kind: Kind) -> str:
    """Advice for a record in which no field names a node, or a link."""
    return "call it " + ", or ".join(" and ".join(map(quoted, names)) for names in _NAMES[kind])


def refuse_shuffled_columns(headings: Iterable[str], name: str, other_advice: str = "") -> None:
    """Refuse numbered headings that are out of order. Sorting them as text puts x10 before x2."""
    labels = [_NUMBERED.fullmatch(heading.strip()) for heading in headings]
    for earlier, later in pairwise(filter(None, labels)):
        if earlier[1] == later[1] and int(earlier[2]) > int(later[2]):
            raise InputError(
                f"{name} has the column {earlier[0]} before {later[0]}; "
                f"put the columns in the order of the positions{other_advice}"
            )
