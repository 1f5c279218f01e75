"""The four steps of the reader in order, from a source to the items that it lists."""

from collections import Counter, defaultdict
from collections.abc import Iterable
from dataclasses import replace
from typing import Any, NamedTuple

from generator.errors import InputError
from generator.reading.expected import Expectation, ItemKind
from generator.reading.notations.permutation import Reading
from generator.reading.pick import pick
from generator.reading.report import Leftovers
from generator.reading.split import objects, text
from generator.reading.split.members import is_two_nodes
from generator.reading.split.rows import Row
from generator.reading.together import doubt_about, named_nodes
from generator.reading.tuples import as_tuples
from generator.stargraph.permutations import cycles, distance

_TUPLES = "Round brackets were read as tuples of images. For cycles, leave out the commas."


class Item(NamedTuple):
    """One item of a list: its `row`, its one or two `nodes`, and any `doubts` of that reading."""

    row: Row
    nodes: list[Reading]
    doubts: list[str]
    was_a_tuple: bool = False

    @property
    def name(self) -> str:
        return self.row.place


class Listing(NamedTuple):
    """The `items` of a source, and `notes` on the whole of it.

    `skipped_fields` counts the values of each field that was not read.
    """

    items: list[Item]
    notes: list[str]
    skipped_fields: dict[str, Counter[str]]


def listing_of_text(content: str, source: str, expected: Expectation) -> Listing:
    """The items in a text, which `source` names in messages.

    >>> from generator.reading.expected import FAILED_NODES
    >>> from generator.reading.notations.permutation import Choices
    >>> found = listing_of_text("node,rack\\n213,7", "it", Expectation(FAILED_NODES, Choices(), 3))
    >>> found.items[0].name, found.items[0].nodes[0].images, found.notes
    ('line 2 of it', (2, 1, 3), ["Skipped the field 'rack' of it."])
    """
    left = Leftovers(source)
    try:
        listing = _listing(text.rows_of(content, expected, left), expected, left)
    except InputError:
        _refuse_links(content, source, expected)
        raise
    if not all(expected.has_the_size(item.nodes[0]) for item in listing.items):
        _refuse_links(content, source, expected)
    for item in listing.items:
        if any(is_two_nodes(node, expected) for node in item.nodes):
            raise InputError(
                f"{item.name} has two rows where one node belongs; give each node on its own, "
                "or for two-line notation put the first row in order"
            )
    listing = with_tuples_as_images(listing, source, expected)
    if (other := expected.kind.mistaken_for) and _pair_up(listing.items):
        note = f"Read as failed nodes, though they pair up as links. For links, use {other.option}."
        for item in listing.items:
            item.doubts.insert(0, note)
    return listing


def listing_of_collection(collection: Any, expected: Expectation) -> Listing:
    """The items in what a caller of the library passed."""
    left = Leftovers(expected.kind.argument)
    return _listing(objects.rows_of(collection, expected.kind, left), expected, left)


def listing_of_arguments(rows: Iterable[Row], expected: Expectation) -> Listing:
    """The items that a command line gives one by one."""
    return _listing(rows, expected, Leftovers("the command line"))


def _listing(rows: Iterable[Row], expected: Expectation, left: Leftovers) -> Listing:
    """Pick, read and report. The rows are split only until one is past the limit."""
    items, tally = [], _Tally(expected.kind)
    for row in pick(rows, expected.kind, left):
        cells = named_nodes(row.place, row.cells)
        nodes = [expected.read(name, cell) for name, cell in cells.items()]
        tally.add(row.place, nodes)
        for node in nodes:
            left.add_cell(row.place, node.parts.name)
        doubts = dict.fromkeys([row.doubt, doubt_about(row.cells[0], nodes[0])])
        items.append(Item(row, nodes, list(filter(None, doubts))))
    notes = left.notes([node for item in items for node in item.nodes], expected)
    return Listing(items, notes, left.fields)


def with_tuples_as_images(listing: Listing, source: str, expected: Expectation) -> Listing:
    """Take the nodes of a listing as lists of images, if all were written as tuples."""
    nodes = [node for item in listing.items for node in item.nodes]
    from_gap = any(item.row.from_gap for item in listing.items)
    if not (found := as_tuples(nodes, expected, from_gap)):
        return listing
    tuples, items = iter(found), []
    for item in listing.items:
        own = [next(tuples) for _ in item.nodes]
        images = [expected.reading(each) or expected.read(item.name, each) for each in own]
        items.append(item._replace(nodes=images, was_a_tuple=True))
    return listing._replace(items=items, notes=[*listing.notes, f"For {source}: {_TUPLES}"])


class _Tally:
    """A count of the items of a list, which refuses the first that is surely past a limit.

    Until it is known whether entries count from 0 or from 1, one node can look like two. So the
    items that leave this open are counted apart from the others.
    """

    def __init__(self, kind: ItemKind) -> None:
        self._kind = kind
        self._count = 0
        self._groups: dict[object, set[object]] = defaultdict(set)

    def add(self, name: str, nodes: list[Reading]) -> None:
        self._kind.enforce_size(name, nodes[0])
        if self._kind.is_a_set:
            self._count += 1
        else:
            group = self._groups[tuple(node.has_unknown_base for node in nodes)]
            group.add(frozenset(tuple(cycles(node.images)) for node in nodes))
            self._count = len(group)
        if self._count > self._kind.most_items:
            raise self._kind.past_the_limit(name)


def _refuse_links(content: str, source: str, expected: Expectation) -> None:
    """Explain why a text does not hold the expected nodes, if the cause is that it lists links."""
    if not (other := expected.kind.mistaken_for):
        return
    try:
        links = listing_of_text(content, source, replace(expected, kind=other)).items
    except InputError:
        return
    if links and all(_are_adjacent(*link.nodes) for link in links):
        raise InputError(f"{source} lists links; give it to {other.option}") from None


def _pair_up(items: list[Item]) -> bool:
    """Whether each line has just two nodes, and those are adjacent."""
    if len(items) % 2 or any(item.row.nodes_in_line != 2 for item in items):
        return False
    nodes = [item.nodes[0] for item in items]
    return all(map(_are_adjacent, nodes[::2], nodes[1::2]))


def _are_adjacent(node: Reading, other: Reading) -> bool:
    n = max(node.size, other.size, 2)
    return distance(node.on(n), other.on(n)) == 1
