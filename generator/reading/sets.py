"""The members of a set, as permutations of one size."""

import re
from collections.abc import Iterable
from math import factorial
from typing import NamedTuple

from generator.errors import InputError, quoted
from generator.reading.expected import MEMBERS, Expectation
from generator.reading.listings import (
    Item,
    Listing,
    listing_of_collection,
    listing_of_text,
    with_tuples_as_images,
)
from generator.reading.notations.permutation import Choices, Reading, read_together
from generator.reading.split.lines import LINE_END
from generator.reading.together import Given, common_size, gathered
from generator.stargraph.notation import spaced
from generator.stargraph.permutations import Permutation

#: The most notes on single members. Thousands of members can each have one of their own.
_MOST_NOTES = 5

_NAMES_OF_THE_IDENTITY = "e", "ε", "i", "id", "identity"

#: The header of `table eset` as text. There a run of spaces parts a member from its weight.
_TABLE_AS_TEXT = re.compile(r"\W*permutation  +weight\s")


class Members(NamedTuple):
    """The different members of a set, with `notes` on how they were read."""

    n: int
    permutations: frozenset[Permutation]
    notes: list[str]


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
    if _TABLE_AS_TEXT.match(text):
        text = re.sub("  +", ",", text)
    listing = listing_of_text(text, source, Expectation(MEMBERS, choices))
    if not listing.items:
        raise InputError(f"{source} is empty: no line has a permutation")
    return _as_a_set(listing, source, choices)


def members_in_collection(collection: Iterable[Given]) -> Members:
    """The set that a caller of the library passed."""
    expected, source = Expectation(MEMBERS, Choices()), MEMBERS.argument
    listing = listing_of_collection(collection, expected)
    if not listing.items:
        raise InputError(f"{source} is empty; an E-set of ST_n has (n - 1)! members")
    return _as_a_set(with_tuples_as_images(listing, source, expected), source, Choices())


def _as_a_set(listing: Listing, source: str, choices: Choices) -> Members:
    """Take each member in the light of the others. Repeats count once, with a note."""
    alone = [item.nodes[0] for item in listing.items]
    together = read_together(alone, choices, None, _shortest_list(alone))
    named = [(item.name, node) for item, node in zip(listing.items, together, strict=True)]
    for name, node in named:  # a cycle can turn out to count from 0, and so grow
        MEMBERS.enforce_size(name, node)
    n = common_size(named)
    _refuse_several_sets(listing, source, n)
    members = [(name, node.on(n)) for name, node in named]
    notes = listing.notes + _on_reading(listing.items, together) + _on_repeats(members)
    if all(each.stretches for each in together):
        notes.append(f"Cycles do not show n. It was taken to be {n}, as no entry is larger.")
    return Members(n, frozenset(member for _, member in members), notes)


def _refuse_several_sets(listing: Listing, source: str, n: int) -> None:
    """Refuse a table whose field 'eset' parts it into whole sets, as in the files of the site."""
    sizes = list(listing.skipped_fields.get("eset", {}).values())
    if len(sizes) > 1 and set(sizes) == {factorial(n - 1)}:
        raise InputError(
            f"{source} holds {len(sizes)} sets, which its field 'eset' tells apart; keep the rows "
            f"of one, or write one with 'table eset {n} --kind 1 --format csv'"
        )


def _shortest_list(members: list[Reading]) -> int:
    """The length from which a cycle gets the note that it could be a list of images.

    A list has all n entries. None gets the note if other members are surely cycles, as GAP's are.
    """
    n = max(each.size for each in members)
    has_cycles = any(each.stretches and len(each.parts.bodies) > 1 for each in members)
    return n + 1 if has_cycles else n


def _on_reading(items: list[Item], members: list[Reading]) -> list[str]:
    pairs = zip(items, members, strict=True)
    notes = gathered(
        [(item.name, note) for item, node in pairs for note in node.notes + item.doubts]
    )
    if len(notes) <= _MOST_NOTES:
        return list(notes)
    return [*notes[:_MOST_NOTES], f"Notes on {len(notes) - _MOST_NOTES:,} more are left out."]


def _on_repeats(members: list[tuple[str, Permutation]]) -> list[str]:
    """The one note on members that stand more than once, or none."""
    first_name: dict[Permutation, str] = {}
    repeats = []
    for name, member in members:
        if member in first_name:
            repeats.append(f"{name} is {spaced(member)}, as is {first_name[member]}")
        first_name.setdefault(member, name)
    in_all = f" There are {len(repeats):,} repeats in all." if len(repeats) > 1 else ""
    return [f"A repeated member counts once: {first}.{in_all}" for first in repeats[:1]]
