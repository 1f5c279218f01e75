"""What a route and a set share: several permutations, each under its name in messages."""

import re
from collections.abc import Iterable, Sequence
from typing import TypeVar

from generator.errors import InputError
from generator.limits import ROUTE
from generator.reading.notations.index_strings import names_a_class, no_single_node
from generator.reading.notations.permutation import Choices, Reading, Remark, read
from generator.stargraph.permutations import Permutation

#: A permutation in any form that `locate` reads.
Given = str | Iterable[object]

_Node = TypeVar("_Node")

CYCLES_AS_ONE = "The cycles were read as one node. For several nodes, give each on its own."


def read_node(name: str, given: Given, choices: Choices) -> Reading:
    """Read one permutation without regard to the others. An error starts with its `name`."""
    try:
        node = read(given, choices)
        ROUTE.enforce(max(node.size, 2))
    except InputError as error:
        if isinstance(given, str) and names_a_class(given):
            raise no_single_node(name, given) from None
        raise type(error)(f"{name}: {error}") from None
    return node


def on_size(name: str, node: Reading, n: int) -> Permutation:
    """The node as a permutation of 1..n. An error starts with its `name`."""
    try:
        return node.on(n)
    except InputError as error:
        raise InputError(f"{name}: {error}") from None


def named_nodes(name: str, nodes: Sequence[_Node]) -> dict[str, _Node]:
    """The one node of an item, or the two of a link, by their names in messages."""
    if len(nodes) == 1:
        return {name: nodes[0]}
    return {f"the first node of {name}": nodes[0], f"the second node of {name}": nodes[1]}


def doubt_about(given: Given, node: Reading) -> str:
    """The note on something that was read as one node, and could be two."""
    if not isinstance(given, str) or not node.size:
        return ""
    if node.parts.form == "rows":
        return "Read as one node in two-line notation. For two nodes, give each on its own."
    if node.parts.brackets and re.search(r"[)\]}][ \"']*[,;\t\n][\s\"']*[(\[{]", given):
        return CYCLES_AS_ONE
    return ""


def common_size(named: list[tuple[str, Reading]]) -> int:
    """The n to use when none is given: the largest entry of any permutation, and at least 2.

    Cycles stretch to any size. A list of images has its own, and is refused if it is shorter.
    """
    name_of_largest, largest = max(named, key=lambda pair: pair[1].size)
    for name, node in named:
        if not node.stretches and 0 < node.size < largest.size:
            from_gap = "".join(node.parts.bodies).startswith(" ")
            advice = f", as ListPerm(p, {largest.size}) does in GAP" if from_gap else ""
            raise InputError(
                f"the permutations have different sizes: {name} has {node.size} entries and "
                f"{name_of_largest} has {largest.size}; write them all at one size{advice}"
            )
    return max(largest.size, 2)


def gathered(notes: list[tuple[str, str]]) -> tuple[str, ...]:
    """Merge equal notes, and lead each with the name of the first permutation that it is about."""
    about: dict[str, list[str]] = {}
    for name, note in notes:
        about.setdefault(note, []).append(name)
    merged = []
    for note, (first, *others) in about.items():
        text = f"For {first}{f' and {len(others)} more' if others else ''}: {note}"
        merged.append(Remark(text) if isinstance(note, Remark) else text)
    return tuple(merged)
