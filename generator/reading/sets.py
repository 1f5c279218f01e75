"""Reading the members of a set, as permutations of one size."""

from collections.abc import Iterable
from typing import NamedTuple

from generator.errors import InputError, quoted
from generator.reading.expected import SetScope, enforce_member_count, enforce_member_size
from generator.reading.listings import items_in
from generator.reading.notations.permutation import Choices, Written, read_together
from generator.reading.split.lines import LINE_END
from generator.reading.split.members import TUPLES, as_lists
from generator.reading.split.objects import Passed
from generator.reading.together import (
    Given,
    NamedNode,
    common_size,
    doubt_about,
    gathered,
    read_node,
)
from generator.stargraph.notation import spaced
from generator.stargraph.permutations import Permutation

#: The most notes on single members. Thousands of members can each have one of their own.
_MOST_NOTES = 5

_NAMES_OF_THE_IDENTITY = "e", "ε", "i", "id", "identity"


class Members(NamedTuple):
    """The different members of a set, with `notes` on how they were read."""

    n: int
    permutations: frozenset[Permutation]
    notes: list[str]


class Member(NamedTuple):
    """One member as it was given, and as it reads by itself."""

    node: NamedNode
    alone: Written


def members_in_text(text: str, source: str, choices: Choices) -> Members:
    """The set that a text lists. `source` names the text in messages.

    >>> members_in_text("(2 3)\\n132", "it", Choices()).notes
    ['A repeated member counts once: line 2 of it is 1 3 2, as is line 1 of it.']
    """
    for number, line in enumerate(LINE_END.split(text), 1):
        if line.strip().lower() in _NAMES_OF_THE_IDENTITY:  # or it could pass for a title
            raise InputError(
                f"line {number} of {source} is {quoted(line)}; for the identity, write ()"
            )
    scope = SetScope(choices)
    items, notes = items_in(text, source, "node", scope)
    if not items:
        raise InputError(f"{source} is empty: no line has a permutation")
    listed = [
        Member(NamedNode(name, node, note), scope.read(name, node)) for name, (node,), note in items
    ]
    found = _as_a_set(listed, choices)
    return found._replace(notes=notes + found.notes)


def members_in_collection(collection: Iterable[Given]) -> Members:
    """The set that a caller of the library passed."""
    passed, listed = Passed(collection, "members"), []
    for node in passed.nodes():
        listed.append(_member(node))
        enforce_member_count(node.name, len(listed))
        enforce_member_size(node.name, listed[-1].alone)
    if not listed:
        raise InputError("members is empty; an E-set of ST_n has (n - 1)! members")
    notes = []
    texts = [each.node.given for each in listed if isinstance(each.node.given, str)]
    if len(texts) == len(listed) and (lists := as_lists(texts, SetScope(Choices()))):
        pairs = zip(listed, lists, strict=True)
        listed = [_member(each.node._replace(given=as_list)) for each, as_list in pairs]
        notes.append(TUPLES)
    found = _as_a_set(listed, Choices())
    notes += passed.notes(SetScope(Choices(), found.n), found.permutations)
    return found._replace(notes=notes + found.notes)


def _member(node: NamedNode) -> Member:
    return Member(node, read_node(node.name, node.given, Choices(), None))


def _as_a_set(listed: list[Member], choices: Choices) -> Members:
    """Read each member again in the light of the others. Repeats count once, with a note."""
    nodes, alone = [each.node for each in listed], [each.alone for each in listed]
    together = read_together(alone, choices, None, _shortest_list(alone))
    named = [(node.name, written) for node, written in zip(nodes, together, strict=True)]
    for name, written in named:  # a cycle can turn out to count from 0, and so grow
        enforce_member_size(name, written)
    n = common_size(named)
    members = [(name, written.on(n)) for name, written in named]
    notes = _on_reading(nodes, together) + _on_repeats(members)
    if all(each.stretches for each in together):
        notes.append(f"Cycles do not show n. It was taken to be {n}, as no entry is larger.")
    return Members(n, frozenset(member for _, member in members), notes)


def _shortest_list(members: list[Written]) -> int:
    """The length from which a cycle gets the note that it could be a list of images.

    A list has all n entries. None gets the note if other members are surely cycles, as GAP's are.
    """
    n = max(each.size for each in members)
    has_cycles = any(each.stretches and len(each.parts.bodies) > 1 for each in members)
    return n + 1 if has_cycles else n


def _on_reading(nodes: list[NamedNode], members: list[Written]) -> list[str]:
    notes = gathered(
        [
            (node.name, note)
            for node, written in zip(nodes, members, strict=True)
            for note in dict.fromkeys(
                [*written.notes, node.doubt, doubt_about(node.given, written)]
            )
            if note
        ]
    )
    more = len(notes) - _MOST_NOTES
    return [*notes[:_MOST_NOTES], *[f"Notes on {more:,} more are left out."] * (more > 0)]


def _on_repeats(members: list[tuple[str, Permutation]]) -> list[str]:
    """The one note on members that stand more than once, or none."""
    first_name: dict[Permutation, str] = {}
    repeats = []
    for name, member in members:
        if member in first_name:
            repeats.append(f"{name} is {spaced(member)}, as is {first_name[member]}")
        first_name.setdefault(member, name)
    in_all = f" There are {len(repeats):,} repeats in all." * (len(repeats) > 1)
    return [f"A repeated member counts once: {first}.{in_all}" for first in repeats[:1]]
