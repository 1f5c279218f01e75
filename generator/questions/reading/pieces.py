"""Cutting a text where no bracket and no quote is open."""

import re
from collections.abc import Iterator

from generator.support.errors import InputError

_DEEPEST = 50

#: A bracket with none inside it, a quotation, or else one half of a bracket.
_ENCLOSURES = r"""[(\[{][^()\[\]{}"']*[)\]}]|"[^"\n]*"|'[^'\n]*'|([(\[{])|([)\]}])"""


def spans(text: str, separator: str) -> Iterator[tuple[int, int]]:
    """The start and the end of each piece between the outermost matches of a pattern."""
    start = depth = 0
    for mark in re.finditer(f"{_ENCLOSURES}|({separator})", text):
        if mark.lastindex == 3 and not depth:
            yield start, mark.start()
            start = mark.end()
        elif mark.lastindex == 2:
            depth = max(depth - 1, 0)
        elif mark.lastindex == 1 and (depth := depth + 1) > _DEEPEST:
            raise InputError(f"brackets nest over {_DEEPEST} deep, or are left open")
    yield start, len(text)


def pieces(text: str, separator: str) -> Iterator[str]:
    """Those pieces that are not empty.

    >>> list(pieces("(1,2), '3,4',,5", ","))
    ['(1,2)', "'3,4'", '5']
    """
    found = (text[start:end].strip() for start, end in spans(text, separator))
    return (piece for piece in found if piece)


def inside(text: str) -> str | None:
    """What stands in the bracket round a whole text, or None if there is no such bracket."""
    if text[:1] + text[-1:] not in ("()", "[]", "{}"):
        return None
    depth = 0
    for mark in re.finditer(_ENCLOSURES, text):
        depth += (mark.lastindex == 1) - (mark.lastindex == 2)
        if not 0 < depth <= _DEEPEST:
            return text[1:-1] if mark.end() == len(text) else None
    return None
