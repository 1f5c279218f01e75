"""Step 4 of the reader: all that was left out of a list goes into a note, or an error."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import replace
from itertools import islice

from generator.errors import InputError, quoted
from generator.reading.expected import Expectation
from generator.reading.notations.permutation import Reading

#: What could be a node within a cell: a word, or a bracket or a quotation that holds no other.
_PARTS = (
    re.compile(r"[0-9A-Za-z]{2,}"),
    re.compile(r"[(\[{][^][(){}0-9]*[0-9][^][(){}]*[)\]}]"),
    re.compile(r'(?<=")[^"]*(?=")'),
    re.compile(r"(?<=')[^']*(?=')"),
)

#: The most skipped fields, and the most skipped nodes, that a note names.
_FIELDS_NAMED, _NODES_NAMED = 5, 3


class Leftovers:
    """All that the other steps leave out of one `source`. They hand it over as they go."""

    def __init__(self, source: str) -> None:
        self.source = source
        #: For each skipped field, how often it has each value.
        self.fields: dict[str, Counter[str]] = defaultdict(Counter)
        #: The headings of a data frame, which are its first row if the file had no header.
        self.headings: list[str] = []
        self._cells: dict[str, str] = {}
        self._lines: dict[str, list[int]] = defaultdict(list)
        self._notes: dict[str, None] = {}

    def add_cell(self, place: str, cell: object) -> None:
        """Leave a cell unread. It is reported if it could hold a node."""
        self._cells.setdefault(str(cell), place)

    def add_field(self, place: str, name: str, cell: object) -> None:
        """Leave a cell unread, and report its field as skipped."""
        self.fields[name.strip()][str(cell)] += 1
        self.add_cell(place, name)
        self.add_cell(place, cell)

    def add_line(self, note: str, number: int) -> None:
        """Give a note once, for all the lines that it is about. These take the place of its {}."""
        self._lines[note].append(number)

    def add_note(self, note: str) -> None:
        self._notes[note] = None

    def notes(self, read: list[Reading], expected: Expectation) -> list[str]:
        """The notes on all that is left, beside the nodes that were `read`.

        If none were read, then something that could be a node is an error.
        """
        if read and not expected.n:
            expected = replace(expected, shortest_list=max(2, *(node.size for node in read)))
        if heading := next(filter(expected.fits, self.headings), None):
            raise InputError(
                f"the heading {quoted(heading)} of {self.source} is a node; "
                "if the file has no header, read it with header=None"
            )
        return [
            *self._on_lines(),
            *self._notes,
            *self._on_fields(),
            *self._on_nodes(read, expected),
        ]

    def _on_lines(self) -> Iterator[str]:
        for note, (first, *others) in self._lines.items():
            more = f", and in {len(others)} more" if others else ""
            yield note.format(f"line {first} of {self.source}{more}")

    def _on_fields(self) -> Iterator[str]:
        if names := list(self.fields):
            listed = ", ".join(map(quoted, names[:_FIELDS_NAMED]))
            more = f" and {len(names) - _FIELDS_NAMED} more" if len(names) > _FIELDS_NAMED else ""
            yield f"Skipped the field{'s' if names[1:] else ''} {listed}{more} of {self.source}."

    def _on_nodes(self, read: list[Reading], expected: Expectation) -> Iterator[str]:
        unread = list(islice(self._unread_nodes(read, expected), _NODES_NAMED + 1))
        if unread and not read:
            text, place = unread[0]
            raise InputError(
                f"{place} has {quoted(text)}, which could be a node, where none is read; "
                f"put each {expected.kind.noun} on a line of its own"
            )
        if unread:
            listed = ", ".join(
                f"{quoted(text)} in {place}" for text, place in unread[:_NODES_NAMED]
            )
            more = ", and more" if len(unread) > _NODES_NAMED else ""
            yield f"Not read, though it could be a node: {listed}{more}."

    def _unread_nodes(
        self, read: list[Reading], expected: Expectation
    ) -> Iterator[tuple[str, str]]:
        """Yield each further node in the cells that are left, once, with its place."""
        known = {node.images for node in read}
        for cell, place in self._cells.items():
            parts = (part for pattern in _PARTS for part in pattern.findall(cell))
            for text in filter(_may_be_a_node, (*parts, cell)):
                if (node := expected.fitting(text)) and node.images not in known:
                    known.add(node.images)
                    yield text, place


def _may_be_a_node(text: str) -> bool:
    """Whether a text may be a node, by a quick test that spares reading most words in full.

    A node has two entries or more. A word that is a list of images has a 1 or an A, and no repeats.
    """
    if text.isalnum():
        return len(set(text)) == len(text) > 1 and not set(text).isdisjoint("1aA")
    return sum(map(str.isalnum, text)) > 1
