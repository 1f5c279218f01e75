"""The nodes in plain lines. A line is one node, or a collection of any number.

templates/assets/members.js does the same in the browser, for failed nodes.
"""

import re
from collections.abc import Iterator
from functools import cache
from typing import NamedTuple

from generator.errors import InputError, quoted
from generator.limits import MOST_FAILED
from generator.reading.expected import Expectation
from generator.reading.notations.index_strings import names_a_class
from generator.reading.notations.permutation import Reading
from generator.reading.report import Leftovers
from generator.reading.split.enclosures import SEPARATORS, collection_in, parted
from generator.reading.split.rows import Piece, Row, unquoted
from generator.reading.together import CYCLES_AS_ONE
from generator.reading.tuples import as_tuples

_FLAT_BRACKETS = re.compile(r"(?:[(\[{][^()\[\]{}]*[)\]}] ?)+")

#: Numbers in at most one bracket. If they are a node, they are no collection, and telling that at
#: once spares a long list much work.
_ONLY_NUMBERS = re.compile(r"[(\[]?[0-9, ]*[)\]]?")

#: What R prints before a vector.
_R_VECTOR = re.compile(r"^\[1\] ")


class _Members(NamedTuple):
    """The `texts` of the members of a line, and the `asides` of the collection that holds them."""

    texts: list[str]
    asides: list[str]
    from_gap: bool = False


def rows_of(lines: list[Piece], expected: Expectation, left: Leftovers) -> Iterator[Row]:
    """Yield a row for each node in some lines.

    Among single nodes, a collection of one or none is a node too: SymPy's cycles look like that.
    """
    is_all_of_a_set = expected.kind.is_a_set and len(lines) == 1
    members_of = cache(lambda line: _members(line, expected, may_be_a_product=not is_all_of_a_set))
    all_collections = all(members_of(line) is not None for line in lines)
    for line in lines:
        members = members_of(line)
        if members is None or (len(members.texts) < 2 and not all_collections):
            yield Row(line.place, [unquoted(line.text)], doubt=_on_gaps(line.text, expected))
            continue
        for aside in members.asides:
            left.add_cell(line.place, aside)
        count = len(members.texts)
        for member in expected.numbered(members.texts, line.place):
            inner = _members(member, expected, may_be_a_product=True)
            if inner and len(inner.texts) > 1:
                raise InputError(
                    f"{member.place} is a collection itself; give one list of all the nodes"
                )
            cells = [unquoted(member.text)]
            yield Row(member.place, cells, nodes_in_line=count, from_gap=members.from_gap)


def is_two_nodes(node: Reading, expected: Expectation) -> bool:
    """Whether a text that reads as two-line notation is rather two nodes of a list.

    It is if its first row is a list of images that is not in order.
    """
    top = expected.reading(node.parts.bodies[0]) if node.parts.form == "rows" else None
    return top is not None and list(top.images) != sorted(top.images)


def _on_gaps(line: str, expected: Expectation) -> str:
    """The note on a line of cycles with gaps between them, as there are between nodes."""
    node = expected.reading(line)
    has_gaps = re.search(r"[)\]}][\s\"']+[(\[{]", line)
    return CYCLES_AS_ONE if has_gaps and node and node.parts.brackets else ""


def _members(line: Piece, expected: Expectation, *, may_be_a_product: bool) -> _Members | None:
    """Split a line into its members, or return None if it is no collection."""
    if _ONLY_NUMBERS.fullmatch(line.text) and expected.fits(line.text):
        return None
    collection = collection_in(line.text)
    inside, asides = collection or (_R_VECTOR.sub("", line.text), [])
    if collection and not inside.strip():
        return _Members([], asides)
    ways = [parted(inside, separators) for separators in SEPARATORS]
    for texts in ways:
        if len(set(texts)) > expected.kind.most_texts:
            raise expected.too_many_texts(Piece(f"item 1 in {line.place}", texts[0]), line.place)

    from_gap = collection is not None and inside[0] == inside[-1] == " "
    for texts in ways if collection else ways[:1]:
        if len(texts) > (0 if collection else 1) and (
            _are_surely_nodes(texts, expected, are_enclosed=collection is not None)
            or (from_gap and _are_as_gap_prints_them(texts, expected))
        ):
            return _Members(texts, asides, from_gap)

    if not may_be_a_product and len(ways[0]) > 1 and all(map(expected.fits, ways[0])):
        return _Members(ways[0], asides, from_gap)
    if (node := expected.reading(line.text)) and is_two_nodes(node, expected):
        return _Members(node.parts.bodies, [node.parts.name])
    if expected.fits(line.text):
        return None
    texts = _only_reading(ways, line.place, expected)
    return _Members(texts, asides, from_gap) if texts else None


def _are_surely_nodes(texts: list[str], expected: Expectation, *, are_enclosed: bool) -> bool:
    """Whether members are separate nodes, even if `locate` would read them as one permutation.

    They are if all are lists of images, or all tuples, or all strings in a collection.
    """
    different = list(dict.fromkeys(texts))[: MOST_FAILED + 1]  # no node has more cycles
    nodes = [node for text in different if (node := expected.fitting(text))]
    if len(nodes) < len(different):
        return False
    openers = {text[0] for text in different}
    if openers <= set("[{\"'") and all(node.parts.form == "list" for node in nodes):
        return True
    return bool(as_tuples(nodes, expected)) or (are_enclosed and openers <= set("\"'"))


def _are_as_gap_prints_them(texts: list[str], expected: Expectation) -> bool:
    """Whether members are all cycles in round brackets, or all lists of images of any length.

    GAP's `Cycles` prints one node as lists too. But just one of those has a 1, which comes first.
    """
    if all(text[0] == "(" for text in texts):
        return True
    nodes = (text[0] == "[" and expected.reading(text) for text in texts)
    are_lists = all(node and node.parts.form == "list" for node in nodes)
    return are_lists and (len(texts) > 1 or not re.match(r"\[ [01]\b", texts[0]))


def _only_reading(ways: list[list[str]], place: str, expected: Expectation) -> list[str]:
    """Choose among the `ways` to split a line that is not one permutation, and return its members.

    A way is chosen if all its members are nodes. If at best some are, or if they could also be one
    product of cycles, that is an error. There are no members if no way gives any node.
    """
    for texts in ways:
        if texts and all(map(expected.fits, texts)):
            if len(texts) == 1 or not all(_FLAT_BRACKETS.fullmatch(unquoted(t)) for t in texts):
                return texts
            if texts is ways[-1]:  # spaces alone do not part cycles into nodes
                return []
            raise InputError(
                f"{place} could be {len(texts)} nodes, or one product of cycles; for nodes, put "
                "each on a line of its own, and a list of images in square brackets; for a "
                "product, leave out what stands between the cycles"
            )
    for texts in ways:
        if len(texts) > 1 and any(map(expected.fits, texts)):
            for member in expected.numbered(texts, place):
                number = unquoted(member.text)
                if expected.is_short_number(number) and not names_a_class(number):
                    raise InputError(
                        f"{member.place} is {quoted(number)}, which is too short for a node; "
                        "in a table with other columns, call that of the nodes 'node'"
                    )
                expected.require(*member)
    return []
