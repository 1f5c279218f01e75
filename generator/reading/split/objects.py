"""The nodes or links that were passed as a data frame, records, or any other collection."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import islice
from numbers import Integral
from typing import Any

from generator.errors import InputError, quoted
from generator.reading.expected import Scope
from generator.reading.fields import (
    ID_HEADING,
    Kind,
    how_to_name,
    named_places,
    notes_on_other_fields,
    other_fields,
    refuse_shuffled_columns,
)
from generator.reading.journeys import FailedLink
from generator.reading.report import notes_on_skipped_nodes
from generator.reading.together import Given, NamedNode
from generator.stargraph.notation import spaced
from generator.stargraph.permutations import Permutation

_OF_NODES = "a collection of permutations, such as ['2134']"

#: For each argument of the library that is a collection, the kind of its items and what it takes.
_ARGUMENTS: dict[str, tuple[Kind, str]] = {
    "members": ("node", _OF_NODES),
    "avoid": ("node", _OF_NODES),
    "avoid_links": ("link", "a collection of pairs of nodes, such as [('1234', '2134')]"),
}


class Passed:
    """The collection that a caller passed as the argument of this `name`.

    Iterating yields each node or link, and remembers what was skipped.
    """

    def __init__(self, collection: Any, name: str) -> None:
        self._collection, self._name = collection, name
        self._kind, takes = _ARGUMENTS[name]
        self._advice = f"{name} takes {takes}"
        if not _is_a_collection(collection):
            raise InputError(self._advice)
        self._headings: list[str] = []
        self._skipped_fields: list[str] = []
        self._skipped_cells: list[tuple[str, str]] = []

    def __iter__(self) -> Iterator[NamedNode | FailedLink]:
        is_a_frame = hasattr(self._collection, "columns") and hasattr(self._collection, "to_numpy")
        yield from self._rows() if is_a_frame else self._members()
        if isinstance(index := getattr(self._collection, "index", None), Iterable):  # pandas'
            self._skip(f"the index of {self._name}", index)

    def nodes(self) -> Iterator[NamedNode]:
        """Iterate over a collection that holds no links."""
        return (each for each in self if isinstance(each, NamedNode))

    def notes(self, scope: Scope, read: Iterable[Permutation]) -> list[str]:
        """The notes on the fields and the possible nodes that were skipped while iterating.

        The `scope` tells which of the skipped cells could have been a node that was not `read`.
        """
        for heading in filter(scope.fits, self._headings):
            raise InputError(
                f"the heading {quoted(heading)} of {self._name} is a node; "
                "if the file has no header, read it with header=None"
            )
        cells = self._skipped_cells
        on_nodes = notes_on_skipped_nodes(cells, map(spaced, read), scope) if cells else []
        return notes_on_other_fields(self._skipped_fields, self._name) + on_nodes

    def _rows(self) -> Iterator[NamedNode | FailedLink]:
        """Yield the nodes or links in the rows of a data frame.

        If no column is named for them, each is a whole row, less any id in its first column.
        """
        frame = self._collection
        headings = list(map(str, frame.columns))
        self._headings = [heading for heading in frame.columns if isinstance(heading, str)]
        has_ids = len(headings) > 1 and bool(ID_HEADING.fullmatch(headings[0]))
        places = named_places(headings, self._kind)
        if places:
            self._skipped_fields += other_fields(headings, places)[has_ids:]
        elif self._kind == "node":
            if self._name == "avoid" and named_places(headings, "link"):
                raise InputError("the columns of avoid name links; pass it as avoid_links")
            if self._name == "members":  # pandas takes a first row 1,2,3 for a header
                self._skip("the headings of members", [" ".join(self._headings)])
            refuse_shuffled_columns(
                self._headings,
                self._name,
                ", or if the file has no header, read it with header=None",
            )
        for number, row in enumerate(frame.to_numpy()):
            name = f"{self._name}[{number}]"
            if not headings:
                raise InputError(f"{self._name} has no columns; for its index, pass that alone")
            if places:
                yield from self._named(name, row, places)
            else:
                self._skip(name, row[:has_ids])
                cells = list(row[has_ids:])
                is_a_list = self._kind == "node" and len(cells) != 1
                yield self._item(name, [cells] if is_a_list else list(map(_cell, cells)))

    def _members(self) -> Iterator[NamedNode | FailedLink]:
        for number, member in enumerate(self._collection):
            name = f"{self._name}[{number}]"
            if isinstance(member, Mapping) and any(map(_is_a_name, member)):
                fields = list(map(str, member))
                if not (places := named_places(fields, self._kind)):
                    advice = how_to_name(self._kind)
                    raise InputError(f"{name} has no field for a {self._kind}; {advice}")
                self._skipped_fields += other_fields(fields, places)
                yield from self._named(name, list(member.values()), places)
            elif self._kind == "link" and _is_a_collection(member):
                yield self._item(name, list(islice(member, 3)))
            else:
                yield self._item(name, [member])
        if isinstance(self._collection, Mapping):
            self._skip(f"the values of {self._name}", self._collection.values())

    def _named(
        self, name: str, cells: Sequence[Any], places: list[tuple[int, ...]]
    ) -> Iterator[NamedNode | FailedLink]:
        picked = {place for group in places for place in group}
        self._skip(name, (cell for place, cell in enumerate(cells) if place not in picked))
        for group in places:
            yield self._item(name, [_cell(cells[place]) for place in group])

    def _item(self, name: str, nodes: list[Any]) -> NamedNode | FailedLink:
        if self._kind == "node":
            return NamedNode(name, nodes[0])
        if len(nodes) != 2:
            cause = "has more than two parts" if len(nodes) > 2 else "is no pair"
            raise InputError(f"{name} {cause}; {self._advice}")
        return FailedLink(name, *nodes)

    def _skip(self, name: str, cells: Iterable[Any]) -> None:
        self._skipped_cells += [(name, f'"{_cell(cell)}"') for cell in cells]


def _is_a_collection(value: object) -> bool:
    return isinstance(value, Iterable) and not isinstance(value, str)


def _is_a_name(key: object) -> bool:
    """Whether the key of a mapping is a word, as in a record. Other mappings give images."""
    return isinstance(key, str) and key.replace("_", "").strip().isalpha()


def _cell(value: Any) -> Given:
    """The value of a cell, with a whole number turned back into text.

    A reader of CSV takes 2134 for a number, and beside a 0.5 for a float.
    """
    if isinstance(value, Integral) or (isinstance(value, float) and value.is_integer()):
        return str(int(value))
    given: Given = value
    return given
