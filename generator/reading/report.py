"""The check that no node of a text is lost: each is in an item, or in a note, or in an error.

templates/assets/listings.js does the same in the browser.
"""

import re
from collections.abc import Iterable, Iterator

from generator.errors import InputError, quoted
from generator.reading.expected import Scope
from generator.reading.notations.permutation import Written

#: What could be a node by itself: a word, or a bracket or a quotation that holds no other.
_CANDIDATES = (
    re.compile(r"[0-9A-Za-z]{2,}"),
    re.compile(r"[(\[{][^][(){}0-9]*[0-9][^][(){}]*[)\]}]"),
    re.compile(r'"[^"]*"'),
    re.compile(r"'[^']*'"),
)

#: The shape that NumPy prints with an empty array. It looks like a cycle.
_SHAPE = re.compile(r"shape=\([0-9, ]*\)")

#: The most skipped nodes that a note spells out.
_LISTED = 3


def notes_on_skipped_nodes(
    parts: Iterable[tuple[str, str]], read: Iterable[str], scope: Scope
) -> list[str]:
    """The note on the nodes that stand in the named `parts` of a text, and were not `read`.

    If nothing was read at all, such a node is an error.
    """
    readings = list(filter(None, map(scope.reading, read)))
    skipped: dict[str, str] = {}
    for name, text in _unread(parts, readings, scope):
        if not readings:
            raise InputError(
                f"{name} has {quoted(text)}, which could be a node, where none is read; "
                f"put each {scope.item} on a line of its own"
            )
        skipped.setdefault(text, name)
        if len(skipped) > _LISTED:
            break
    if not skipped:
        return []
    listed = [f"{quoted(text)} in {name}" for text, name in skipped.items()]
    more = ", and more" * (len(listed) > _LISTED)
    return [f"Not read, though it could be a node: {', '.join(listed[:_LISTED])}{more}."]


def _unread(
    parts: Iterable[tuple[str, str]], readings: list[Written], scope: Scope
) -> Iterator[tuple[str, str]]:
    """Yield each piece of text that could be a node and was not read, after the name of its part.

    A cycle or an entry of a node that was read counts as read too.
    """
    nodes = {written.images for written in readings}
    known = {_words(body) for written in readings for body in written.parts.bodies}
    known |= {(word,) for words in known for word in words}
    for name, text in parts:
        for pattern in _CANDIDATES:
            for candidate in pattern.findall(_SHAPE.sub("", text)):
                if _words(candidate) in known or not _may_be_a_node(candidate):
                    continue
                written = scope.fitting(candidate)
                if not written or written.images in nodes:
                    continue
                bodies = list(map(_words, written.parts.bodies))
                if not known.issuperset(bodies) and len("".join(map("".join, bodies))) > 1:
                    yield name, candidate.strip("'\"")


def _words(text: str) -> tuple[str, ...]:
    return tuple(re.findall("[0-9a-z]+", text.lower()))


def _may_be_a_node(candidate: str) -> bool:
    """Whether a candidate may be a node, by a quick test that spares reading most words in full.

    A word that is a list of images has a 1 or an A, and no repeats.
    """
    if not candidate.isalnum():
        return True
    return len(set(candidate)) == len(candidate) and not set(candidate).isdisjoint("1aA")
