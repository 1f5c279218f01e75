"""The inside of a collection that is written out as text, such as [a, b] or list(a, b).

templates/assets/members.js does the same in the browser.
"""

import re
from typing import NamedTuple

from generator.errors import InputError
from generator.reading.notations.surroundings import strip_surroundings
from generator.reading.split.rows import PADDING, unquoted

#: The ways to part the members of a line, in the order in which they are tried.
SEPARATORS = ",", ";\t", " "

_COLLECTION = re.compile(
    r"(array|tensor|matrix|frozenset|set|list|c|(?:out|in)?(?:multi)?edge(?:data)?view)?"
    r" ?([(\[{].*)"
)
_KEYWORD = re.compile(r"[a-z_]+ ?=")


class Collection(NamedTuple):
    """The text `inside` a collection, and the `asides` that say nothing of its members.

    These are a name before it, as in `down = […]`, and keyword arguments such as `dtype=int8`.
    """

    inside: str
    asides: list[str]


def collection_in(text: str) -> Collection | None:
    """The collection that one bracket encloses, or None if there is no such bracket.

    () is the identity and no collection, so it gives None too, as does a mapping.
    """
    try:
        bare = strip_surroundings(text)
    except InputError:
        return None
    found = _COLLECTION.fullmatch(bare.text)
    if not found or not _is_one_bracket(found[2]) or bare.text.replace(" ", "") == "()":
        return None
    inside, asides = found[2][1:-1], [bare.name]
    if found[1]:
        given = parted(inside, ",")
        # NumPy prints the shape of an empty array. It looks like a cycle, but is worth no note.
        asides += [each for each in given if _KEYWORD.match(each) and not each.startswith("shape")]
        arguments = [each for each in given if not _KEYWORD.match(each)]
        wrapped = len(arguments) == 1 and _is_one_bracket(arguments[0])
        inside = arguments[0][1:-1] if wrapped else ",".join(arguments)
    return None if ":" in inside else Collection(inside, asides)


def _is_one_bracket(text: str) -> bool:
    depth = 0
    for bracket in re.finditer(r"[][(){}]", text):
        depth += 1 if bracket[0] in "([{" else -1
        if depth == 0:
            return text[0] in "([{" and bracket.end() == len(text)
    return False


def parted(text: str, separators: str) -> list[str]:
    """Split a text at those of the `separators` that stand outside all brackets and quotes."""
    cuts, depth = [-1], 0
    for mark in re.finditer(rf""""[^"]*"|'[^']*'|[][(){{}}{separators}]""", text):
        depth += (mark[0] in ("(", "[", "{")) - (mark[0] in (")", "]", "}"))
        if depth == 0 and mark[0] in separators:
            cuts.append(mark.start())
    pieces = (
        text[start + 1 : end] for start, end in zip(cuts, [*cuts[1:], len(text)], strict=True)
    )
    return [piece.strip(PADDING) for piece in pieces if unquoted(piece)]
