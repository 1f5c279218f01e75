"""One item of a list, which is a node or a link, and the fields of a table that hold it."""

import re
from collections.abc import Iterator, Sequence
from itertools import islice
from typing import NamedTuple

from generator.questions.reading.index_strings import names_a_class, no_single_node
from generator.questions.reading.objects import Given, read
from generator.questions.reading.pieces import inside, pieces
from generator.questions.reading.written import Choices, Written
from generator.support.errors import InputError, quoted

#: The text of no item is longer, so a longer one is refused unread.
_LONGEST = 10_000

#: What NetworkX prints after the nodes of an edge.
_EDGE_DATA = re.compile(r"""[\s,]\{(?:(?=['"])(?![^{}]*target)[^{}]*)?\}$""")

#: What may be a node within other words.
_MENTIONS = r"[a-zA-Z\d]{3,}", r"\d{3,}", r"\d(?:[ ,;\t-]+\d+)+", r"\(\d[\d ,]+\)"


class Kind(NamedTuple):
    """What a list holds. An item has the nodes in one tuple of `fields`."""

    noun: str
    fields: tuple[tuple[str, ...], ...]

    @property
    def width(self) -> int:
        return len(self.fields[0])

    def columns(self, header: Sequence[object]) -> list[list[int]]:
        """For each item in a row under this header, the places of its nodes."""
        names = [str(heading).strip().lower() for heading in header]
        fields = [each for each in self.fields if set(each) <= set(names)]
        if self.width == 1:
            wanted = [name for (name,) in fields if name != "state"] or ["state"]
            return [[at] for at, name in enumerate(names) if name in wanted]
        if any(names.count(name) > 1 for each in fields for name in each):
            raise InputError("two fields of the links have the same name; rename one")
        return [[names.index(name) for name in each] for each in fields]


NODES = Kind("failed node", (("node",), ("permutation",), ("state",)))
LINKS = Kind("failed link", (("source", "target"), ("from", "to")))
MEMBERS = Kind("member", NODES.fields)


class Item(NamedTuple):
    """A node or a link, with its `place` in messages. `eset` is its row's field of that name."""

    place: str
    nodes: tuple[Written, ...]
    eset: str = ""


class Scope(NamedTuple):
    """What a list must hold: items of one `kind`, whose lists of images have one of the `sizes`."""

    kind: Kind
    choices: Choices
    sizes: range

    def item(self, place: str, *cells: Given) -> Item:
        """Read an item from a cell for each node, or from one text. An error names the place."""
        try:
            return Item(place, self._nodes(cells))
        except InputError as error:
            raise type(error)(f"{place}: {error}") from None

    def holds(self, *cells: Given) -> bool:
        try:
            return bool(self._nodes(cells))
        except InputError:
            return False

    def mentions_a_node(self, text: str) -> bool:
        """Whether a node stands at the start of a text: as a whole cell, or among other words."""
        text = text[:1000]
        cells = [*text.split(";"), *text.split(","), *text.split("\t")]
        words = (word.replace("-", " ") for each in _MENTIONS for word in re.findall(each, text))
        return any(map(self._replace(kind=NODES).holds, {*cells, *words}))

    def _nodes(self, cells: Sequence[Given]) -> tuple[Written, ...]:
        if len(cells) == self.kind.width:
            return tuple(map(self._node, cells))
        refusal = None
        if len(cells) == 1 and isinstance(cells[0], str):
            for pair in _pairs(cells[0][: _LONGEST + 1]):
                try:
                    return tuple(map(self._node, pair))
                except InputError as error:
                    refusal = refusal or error
        raise refusal or InputError("this is no pair of nodes, such as 1234 2134")

    def _node(self, given: Given) -> Written:
        if isinstance(given, str) and len(given) > _LONGEST:
            raise InputError(f"cannot read {quoted(given)}, which is too long for a node")
        node = read_node(given, self.choices, listed=True)
        if node.shape == "nested" and (node.images or not node.cycles[1:] or self.choices.compose):
            raise InputError(
                "nested brackets may hold one node or several; for one, give --brackets"
            )
        size, least, most = node.size, self.sizes[0], self.sizes[-1]
        if size > most or (size < least and not node.cycles):
            wanted = most if least == most else f"from {least} to {most}"
            gap = f"; in GAP, use ListPerm(p, {least})" * (size < least and "[" in str(given))
            raise InputError(f"it has {max(size, 0)} entries, but a node here has {wanted}{gap}")
        return node


def read_node(given: Given, choices: Choices, *, listed: bool = False) -> Written:
    """Read a permutation, and refuse an index string as what it is."""
    try:
        return read(given, choices, listed=listed)
    except InputError:
        if isinstance(given, str) and names_a_class(given):
            raise no_single_node(given) from None
        raise


def _pairs(text: str) -> Iterator[Sequence[str]]:
    """The ways to cut a link in two: at its one separator, or after half of its entries."""
    text = text.strip().removeprefix('"').removesuffix('"') if text.count('"') == 2 else text
    for each in filter(None, (text.strip(), inside(text.strip()))):
        bare = _EDGE_DATA.sub("", each.strip())
        for separator in "<?[-–—]+>?|[→↔]", "[;\t]", ",", "\n", r"\s":
            if len(parts := list(islice(pieces(bare, separator), 3))) == 2:
                yield parts
        words = re.findall(r"[^\s,;]+", bare)
        if len(words) > 2 and len(words) % 2 == 0 and not re.search(r"[(\[{]", bare):
            yield " ".join(words[: len(words) // 2]), " ".join(words[len(words) // 2 :])
