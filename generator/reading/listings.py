"""Several nodes or links in one text, as people and programs hand them over.

This finds the items, and leaves the reading of each to `reading`.
The rules are in docs/failed-nodes.md. templates/assets/listings.js mirrors those for plain lists.
"""

import re
from collections.abc import Iterator, Sequence
from itertools import starmap
from typing import NamedTuple

from generator.errors import InputError
from generator.reading.expected import Named, Scope
from generator.reading.fields import Kind, notes_on_other_fields
from generator.reading.journeys import FailedLink
from generator.reading.report import notes_on_skipped_nodes
from generator.reading.split.lines import (
    LINE_END,
    Line,
    lines_of,
    not_empty,
    refuse_deep_nesting,
    unwrapped,
)
from generator.reading.split.members import TUPLES, as_lists, nodes_of
from generator.reading.split.pairs import pair_of, pairs_of, without_data
from generator.reading.split.plain import table_of
from generator.reading.split.records import (
    FAILED,
    Record,
    items_of_record,
    records_in,
    records_in_each,
    skipped_fields,
)
from generator.reading.split.rows import Found, Item
from generator.reading.split.tables import read_named_columns
from generator.reading.together import NamedNode
from generator.stargraph.permutations import distance

_HEADER = "Read as {role}, the identity. If it is a header, put # before it."
_LINKS = "Read as failed nodes, though they pair up as links. For links, use --avoid-links-file."

_NAMES_A_LINK = re.compile(r"""['"](?:source|from)['"]""", re.IGNORECASE)

#: The option that reads each kind of failure.
_OPTIONS: dict[Kind, str] = {"node": "--avoid-file", "link": "--avoid-links-file"}


class Listing(NamedTuple):
    """The failures in a text, with `notes` on the whole of it, such as what was skipped."""

    failures: Sequence[NamedNode | FailedLink]
    notes: list[str]


def read_listing(text: str, source: str, scope: Scope) -> Listing:
    """The failed nodes in a text, which `source` names in messages.

    >>> from generator.reading.expected import Choices, RouteScope
    >>> scope = RouteScope("123", "321", Choices())
    >>> found = read_listing("id,node\\n7,213\\n9,132", "it", scope)
    >>> [(each.name, each.given) for each in found.failures]
    [('line 2 of it', '213'), ('line 3 of it', '132')]
    """
    links = _links_in(text, source, scope)
    try:
        items, notes = items_in(text, source, "node", scope)
        for item in items if links else ():
            scope.require(item.name, item.nodes[0])
    except InputError:
        if links:
            raise InputError(f"{source} lists links; give it to {_OPTIONS['link']}") from None
        raise
    on_links = _LINKS if links and not records_in(text, source) else ""
    failures = [
        NamedNode(name, node, f"{on_links} {note}".strip()) for name, (node,), note in items
    ]
    return Listing(failures, notes)


def read_link_listing(text: str, source: str, scope: Scope) -> Listing:
    """The failed links in a text, which `source` names in messages.

    >>> from generator.reading.expected import Choices, RouteScope
    >>> scope = RouteScope("123", "321", Choices())
    >>> read_link_listing("123 213 {}", "it", scope).failures
    [FailedLink(name='line 1 of it', first='123', second='213')]
    """
    items, notes = items_in(text, source, "link", scope)
    return Listing([FailedLink(item.name, *item.nodes) for item in items], notes)


def _links_in(text: str, source: str, scope: Scope) -> bool:
    """Whether a text reads as a list of links, each of two nodes that are adjacent."""
    try:
        links = items_in(text, source, "link", scope).items
    except InputError:
        return False
    for link in links:
        first, second = map(scope.fitting, link.nodes)
        if not first or not second:
            return False
        n = max(first.size, second.size, 2)
        if distance(first.on(n), second.on(n)) != 1:
            return False
    return bool(links)


def items_in(text: str, source: str, kind: Kind, scope: Scope) -> Found:
    """Read a text in whichever form it has, and account for each node that is in no item."""
    refuse_deep_nesting(text, source)
    if records := records_in(text, source):
        found = _from_records(records, source, kind, scope)
        is_an_answer = all(record.is_an_answer for record in records.values())
        parts = [] if is_an_answer else [(source, text)]
    else:
        lines, skipped = lines_of(text, source, scope)
        if by_columns := read_named_columns(not_empty(lines), source, kind, scope):
            found = by_columns
            # Here a cell such as #12 can pass for a comment, so those are accounted for too.
            lines = list(starmap(Line, enumerate(LINE_END.split(text), 1)))
        else:
            lines = not_empty(unwrapped(lines))
            found = _from_plain_lines(lines, source, kind, scope)
        found.notes[:0] = [_on_skipped(what, where, source) for what, where in skipped.items()]
        parts = [(_name(line, source), _less_data(line.text, kind)) for line in lines]
    nodes = [node for item in found.items for node in item.nodes]
    notes = found.notes + notes_on_skipped_nodes(parts, nodes, scope)
    if lists := as_lists(nodes, scope):
        as_list = dict(zip(nodes, lists, strict=True))
        items = [
            item._replace(nodes=tuple(as_list[node] for node in item.nodes)) for item in found.items
        ]
        return Found(items, [*notes, f"For {source}: {TUPLES}"])
    return Found(found.items, notes)


def _from_records(records: dict[str, Record], source: str, kind: Kind, scope: Scope) -> Found:
    items = (
        item for name, each in records.items() for item in items_of_record(each, name, kind, scope)
    )
    found = Found(scope.kept(items), [])
    if all(record.is_an_answer for record in records.values()):
        note = f"Only the field '{FAILED[kind]}' of the answer in {source} was read."
        other: Kind = "link" if kind == "node" else "node"
        if any(any(record.lists_named(FAILED[other])) for record in records.values()):
            note += f" It also has failed {other}s; only {_OPTIONS[other]} reads those."
        return found._replace(notes=[note])
    skipped = (field for record in records.values() for field in skipped_fields(record, kind))
    return found._replace(notes=notes_on_other_fields(skipped, source))


def _from_plain_lines(lines: list[Line], source: str, kind: Kind, scope: Scope) -> Found:
    """Read lines that hold failures and nothing else, but for titles and a column of ids."""
    is_item = scope.fits if kind == "node" else lambda row: bool(pair_of(row, scope))
    table = table_of(lines, source, scope, is_item)
    rows = scope.texts((_name(row, source), row.text) for row in table.rows)
    if records := records_in_each(rows, scope):
        items, on_fields = _from_records(records, source, kind, scope)
    else:
        items, on_fields = scope.kept(_plain_items(rows, kind, scope)), []
    if table.first_may_be_a_header and items and kind == "node":
        items[0] = items[0]._replace(note=_HEADER.format(role=scope.role))
    notes = []
    if table.headings:
        numbers = [line.number for line in table.headings]
        notes.append(_on_skipped("a title or header", numbers, source))
    if table.had_ids:
        notes.append(f"In {source}, the first column was skipped as ids or row numbers.")
    return Found(items, notes + on_fields)


def _plain_items(rows: list[Named], kind: Kind, scope: Scope) -> Iterator[Item]:
    if kind == "node":
        return nodes_of(rows, scope)
    return (item for name, row in rows for item in pairs_of(row, name, scope))


def _less_data(line: str, kind: Kind) -> str:
    """A line of links without the data that follows each pair, such as {'weight': 1}.

    The line stays whole if that data could be a link itself, or if nodes are being read.
    """
    return without_data(line) if kind == "link" and not _NAMES_A_LINK.search(line) else line


def _name(line: Line, source: str) -> str:
    return f"line {line.number} of {source}"


def _on_skipped(what: str, numbers: list[int], source: str) -> str:
    more = f", and in {len(numbers) - 1} more" if len(numbers) > 1 else ""
    return f"Skipped {what} in line {numbers[0]} of {source}{more}."
