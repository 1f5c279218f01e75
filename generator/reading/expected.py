"""What a command expects of a list: the kind of its items, their size, and how many."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import NamedTuple

from generator.errors import InputError, quoted
from generator.limits import ESET_CHECK, MOST_FAILED, MOST_MEMBERS, ROUTE, Limit
from generator.reading.notations.index_strings import names_a_class, no_single_node
from generator.reading.notations.permutation import LONGEST_TEXT, Choices, Reading
from generator.reading.split.rows import Piece, unquoted
from generator.reading.together import Given, read_node

#: The names of the one field of a node, or of the two fields of a link.
FieldNames = tuple[str, ...]


class ItemKind(NamedTuple):
    """What a list holds: failed nodes, failed links, or the members of a set."""

    #: What messages call one item.
    noun: str
    #: The number of nodes in one item.
    width: int
    #: The fields that hold an item, and those that do so where there is none of the first.
    fields: tuple[FieldNames, ...]
    fallback_fields: tuple[FieldNames, ...]
    #: The field of a JSON object that lists such items, as in an answer of `route --json`.
    list_field: str
    #: The command's option, and the library's argument with what it takes.
    option: str
    argument: str
    takes: str
    #: The limit on n, the most items, the most different texts of them, and the reason in words.
    sizes: Limit
    most_items: int
    most_texts: int
    too_many: str
    #: Whether the list is one whole. Then a repeat counts, and the list is never just one product.
    is_a_set: bool = False
    #: The kind of list that may be given in place of this one by mistake.
    mistaken_for: "ItemKind | None" = None

    def past_the_limit(self, name: str) -> InputError:
        return InputError(f"{name} is past the limit: {self.too_many}")

    def enforce_size(self, name: str, node: Reading) -> None:
        if node.size > self.sizes.largest:
            raise InputError(
                f"{name} has {node.size} entries, which is past the limit: "
                f"{self.sizes.work} takes n up to {self.sizes.largest}"
            )


FAILED_LINKS = ItemKind(
    noun="failed link",
    width=2,
    fields=(("source", "target"), ("from", "to")),
    fallback_fields=(),
    list_field="failed_links",
    option="--avoid-links-file",
    argument="avoid_links",
    takes="a collection of pairs of nodes, such as [('1234', '2134')]",
    sizes=ROUTE,
    most_items=MOST_FAILED,
    most_texts=25 * MOST_FAILED,  # with more, too many have failed, however each is spelt
    too_many=f"at most {MOST_FAILED} nodes and links may fail",
)
FAILED_NODES = FAILED_LINKS._replace(
    noun="failed node",
    width=1,
    fields=(("node",), ("permutation",)),
    fallback_fields=(("state",),),
    list_field="failed",
    option="--avoid-file",
    argument="avoid",
    takes="a collection of permutations, such as ['2134']",
    mistaken_for=FAILED_LINKS,
)
MEMBERS = FAILED_NODES._replace(
    noun="member",
    option="eset",
    argument="members",
    sizes=ESET_CHECK,
    most_items=MOST_MEMBERS,
    most_texts=MOST_MEMBERS,
    too_many=f"a set may have {MOST_MEMBERS:,} members",
    is_a_set=True,
    mistaken_for=None,
)


@dataclass(frozen=True)
class Expectation:
    """The `kind` of the items that a command expects, and what it knows of their nodes.

    These have `n` entries if that is known, and a list of images has at least `shortest_list`.
    A text `fits` if it could be such a node. However often one asks, a text is read only once.
    """

    kind: ItemKind
    choices: Choices
    n: int | None = None
    shortest_list: int = 2
    _readings: dict[Given, Reading | None] = field(default_factory=dict, repr=False)

    def read(self, name: str, cell: Given) -> Reading:
        """Read the permutation in a cell, of any size. An error starts with `name`."""
        known = self._attempt(cell) if isinstance(cell, str) else None
        return known or read_node(name, cell, self.choices)

    def reading(self, cell: str | tuple[int, ...]) -> Reading | None:
        """The permutation in a cell, of any size, or None if it holds none."""
        return self._attempt(unquoted(cell) if isinstance(cell, str) else cell)

    def fitting(self, cell: str | tuple[int, ...]) -> Reading | None:
        """The permutation in a cell, or None if it holds none of the expected size."""
        node = self.reading(cell)
        return node if node and self.has_the_size(node) else None

    def fits(self, cell: str | tuple[int, ...]) -> bool:
        return self.fitting(cell) is not None

    def has_the_size(self, node: Reading) -> bool:
        too_short = not node.stretches and node.size < self.shortest_list
        return not too_short and node.size <= (self.n or node.size)

    def is_short_number(self, text: str) -> bool:
        """Whether a text has too few digits for a node, as an id or a single entry has."""
        return text.isdigit() and len(text) < self.shortest_list

    def require(self, name: str, text: str) -> None:
        """Refuse a text that does not fit as a node, with an `InputError` that says why."""
        bare = unquoted(text)
        if names_a_class(bare):
            raise no_single_node(name, bare)
        if self.is_short_number(bare) or not self.has_the_size(self.read(name, bare)):
            size = self.n or f"{self.shortest_list} or more"
            raise InputError(f"{name} is {quoted(text)}, but a node here has {size} entries")

    def bounded(self, pieces: Iterable[Piece]) -> list[Piece]:
        """List the pieces that need reading. Refusing too many bounds the work on a long file."""
        kept: dict[object, Piece] = {}
        for number, piece in enumerate(pieces):
            kept.setdefault(number if self.kind.is_a_set else piece.text, piece)
            is_too_long = len(piece.text) > LONGEST_TEXT and not self.kind.is_a_set
            if is_too_long or len(kept) > self.kind.most_texts:
                raise self.too_many_texts(next(iter(kept.values())), piece.place)
        return list(kept.values())

    def too_many_texts(self, first: Piece, place: str) -> InputError:
        """The error for too long a list. Its `first` piece may show too large an n as the cause."""
        if node := self.reading(first.text):
            self.kind.enforce_size(first.place, node)
        return self.kind.past_the_limit(place)

    def numbered(self, members: Iterable[str], place: str) -> list[Piece]:
        """The `bounded` members of a collection, with places such as "item 3 in `place`"."""
        numbered = enumerate(members, 1)
        return self.bounded(Piece(f"item {k} in {place}", text) for k, text in numbered)

    def _attempt(self, cell: str | tuple[int, ...]) -> Reading | None:
        if cell not in self._readings:
            try:
                self._readings[cell] = read_node("", cell, self.choices)
            except InputError:
                self._readings[cell] = None
        return self._readings[cell]
