"""What a call tells about the permutations in its texts: their size, and how many there may be."""

from abc import ABC, abstractmethod
from collections.abc import Iterable
from itertools import islice

from generator.errors import InputError, quoted
from generator.limits import ESET_CHECK, MOST_FAILED, MOST_MEMBERS
from generator.reading.journeys import Tally, named_nodes, past_the_limit, read_ends
from generator.reading.notations.index_strings import names_a_class, no_single_node
from generator.reading.notations.permutation import LONGEST_TEXT, Choices, Written
from generator.reading.split.rows import Item
from generator.reading.together import Given, read_node

#: A piece of a text, after its name in messages.
Named = tuple[str, str]

#: The limit on different texts. With more, too many nodes have failed, however each is spelt.
_MOST_TEXTS = 25 * MOST_FAILED

#: Empty cells, and the marks that files keep or end with when they are joined or copied in DOS.
PADDING = " \t\xa0,;\ufeff\x1a"


def unquoted(text: str) -> str:
    """A text without a spreadsheet's quotes, and without the empty cells around it."""
    return text.replace('"', " ").strip(PADDING)


class Scope(ABC):
    """A reader of the nodes in the texts of one call. A text `fits` if it could be such a node.

    The nodes have `n` entries if that is known, and a list of images has at least `shortest_list`.
    """

    #: What messages call one item, and what they say that its node is read as.
    item: str
    role: str

    def __init__(self, choices: Choices, n: int | None, shortest_list: int) -> None:
        self._choices, self._n, self._shortest_list = choices, n, shortest_list
        self._read: dict[str, Written | None] = {}

    @abstractmethod
    def texts(self, named: Iterable[Named]) -> list[Named]:
        """List the texts that need reading. Refusing too many bounds the work on a long file."""

    @abstractmethod
    def kept(self, items: Iterable[Item]) -> list[Item]:
        """List the items of a text, and stop reading at the first that is past a limit."""

    @abstractmethod
    def are_tuples(self, bodies: list[str]) -> bool:
        """Whether items in round brackets, with these entries, are lists of images."""

    def numbered(self, members: Iterable[str], name: str) -> list[Named]:
        """The `texts` among the members of a collection, with names such as "item 3 in `name`"."""
        return self.texts((f"item {k} in {name}", each) for k, each in enumerate(members, 1))

    def require(self, name: str, text: str) -> None:
        """Refuse a text that does not fit as a node, with an `InputError` that says why."""
        bare = unquoted(text)
        if names_a_class(bare):
            raise no_single_node(name, bare)
        if self.is_short_number(bare) or not self._has_the_size(self.read(name, text)):
            size = self._n or f"{self._shortest_list} or more"
            raise InputError(f"{name} is {quoted(text)}, but a node here has {size} entries")

    def read(self, name: str, text: str) -> Written:
        """Read the permutation in a text, of any size, or raise an error led by `name`."""
        return self.reading(text) or read_node(name, unquoted(text), self._choices, None)

    def is_short_number(self, text: str) -> bool:
        """Whether a text has too few digits for a node, as an id or a single entry has."""
        return text.isdigit() and len(text) < self._shortest_list

    def reading(self, text: str) -> Written | None:
        """The permutation in a text, of any size, or None if the text is no permutation."""
        if text not in self._read:
            try:
                self._read[text] = read_node("", unquoted(text), self._choices, None)
            except InputError:
                self._read[text] = None
        return self._read[text]

    def fitting(self, text: str) -> Written | None:
        written = self.reading(text)
        return written if written and self._has_the_size(written) else None

    def fits(self, text: str) -> bool:
        return self.fitting(text) is not None

    def is_list(self, text: str) -> bool:
        """Whether a text is a list of all n images, and not cycles or two rows."""
        written = self.fitting(text)
        return written is not None and written.parts.form == "list"

    def _has_the_size(self, written: Written) -> bool:
        too_short = not written.stretches and written.size < self._shortest_list
        return not too_short and written.size <= (self._n or written.size)


class RouteScope(Scope):
    """The scope of failures, which have the size of the two ends of the route."""

    item, role = "failure", "a failed node"

    def __init__(self, start: Given, goal: Given, choices: Choices, n: int | None = None) -> None:
        ends = read_ends(start, goal, choices, n)
        lists = [end.size for end in ends if not end.stretches and end.size]
        shortest_list = min(lists, default=n or max(2, *(end.size for end in ends)))
        super().__init__(choices, n or max(lists, default=None), shortest_list)

    def texts(self, named: Iterable[Named]) -> list[Named]:
        names: dict[str, str] = {}
        for name, text in named:
            names.setdefault(text, name)
            if len(names) > _MOST_TEXTS or len(text) > LONGEST_TEXT:
                raise past_the_limit(name)
        return [(name, text) for text, name in names.items()]

    def kept(self, items: Iterable[Item]) -> list[Item]:
        tally = Tally()
        kept: dict[tuple[str, ...], Item] = {}
        for item in items:
            if item.nodes not in kept:
                kept[item.nodes] = item
                named = named_nodes(item.name, item.nodes).items()
                tally.add(item.name, [self.read(name, text) for name, text in named])
        return list(kept.values())

    def are_tuples(self, bodies: list[str]) -> bool:
        """Cycles are usually written from their least entry, so some tuple must start otherwise."""
        if not all(self.is_list(f"[{body}]") for body in bodies):
            return False
        rows = [list(map(int, body.split(","))) for body in bodies]
        return len(set(map(len, rows))) == 1 and any(row[0] != min(row) for row in rows)


class SetScope(Scope):
    """The scope of the members of a set, whose size is open until they are read.

    Repeats are kept, so that they can get a note.
    """

    item, role = "member", "a member"

    def __init__(self, choices: Choices, n: int | None = None) -> None:
        super().__init__(choices, n, n or 2)

    def texts(self, named: Iterable[Named]) -> list[Named]:
        found = list(islice(named, MOST_MEMBERS + 1))
        if len(found) > MOST_MEMBERS:
            name, text = found[0]
            if first := self.reading(text):  # so long a list is likely to be of too large an n
                enforce_member_size(name, first)
            enforce_member_count(found[-1][0], len(found))
        return found

    def kept(self, items: Iterable[Item]) -> list[Item]:
        """This also settles the size, which is that of the largest member."""
        kept, largest = [], 2
        for item in items:
            kept.append(item)
            written = self.read(item.name, item.nodes[0])
            enforce_member_count(item.name, len(kept))
            enforce_member_size(item.name, written)
            largest = max(largest, written.size)
        if kept:
            self._n = self._shortest_list = largest
        return kept

    def are_tuples(self, bodies: list[str]) -> bool:
        """Most must be lists of images, so that a slip in another is refused.

        The tuples of C_1 all start with 1, as cycles do. But no E-set consists of n-cycles.
        """
        return 2 * sum(bool(self.reading(f"[{body}]")) for body in bodies) > len(bodies)


def enforce_member_count(name: str, number: int) -> None:
    """Refuse the member of a set that has this `number`, if it is one too many."""
    if number > MOST_MEMBERS:
        raise InputError(f"{name} is past the limit: a set may have {MOST_MEMBERS:,} members")


def enforce_member_size(name: str, member: Written) -> None:
    """Refuse a member of a set whose n is too large."""
    if member.size > ESET_CHECK.largest:
        raise InputError(
            f"{name} has {member.size} entries, which is past the limit: "
            f"{ESET_CHECK.work} takes n up to {ESET_CHECK.largest}"
        )
