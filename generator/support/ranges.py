"""Sets of n as people type them: `9`, `2..12`, `2-12`, `4,6,8..10`."""

import re
import unicodedata
from collections.abc import Iterable
from itertools import groupby

from generator.support.errors import InputError, quoted
from generator.support.limits import Limit

_RANGE_SIGN = r"\s*(?:\.{2,}|[-‐‒–—−])\s*"
_PART = re.compile(r"(-?[0-9]{1,100})(?:\.\.([0-9]{1,100}))?")
_THOUSANDS = re.compile(r"(?<![0-9])1,[0-9]{3}(?![0-9])|[0-9],000")


def parse_range(text: str, limit: Limit) -> tuple[int, ...]:
    """The sorted values that `text` names, all within `limit`.

    >>> parse_range("4, 6, 8 – 10", Limit("build", 30))
    (4, 6, 8, 9, 10)
    """
    tidy = re.sub(rf"(?<=[0-9]){_RANGE_SIGN}", "..", unicodedata.normalize("NFKC", text))
    if _THOUSANDS.search(tidy):
        raise InputError(
            f"the comma in {quoted(text)} separates two values of n; write a large n without one"
        )
    parts = [_PART.fullmatch(part) for part in tidy.replace(",", " ").split()]
    values: set[int] = set()
    for part in parts or [None]:
        if part is None:
            cause = f"cannot read {quoted(text)} as a range" if parts else "the range is empty"
            raise InputError(f"{cause}; write it like 9, 2..8 or 4,6,8..10")
        first, last = int(part[1]), int(part[2] or part[1])
        if first > last:
            raise InputError(f"the range {first}..{last} runs backwards; write {last}..{first}")
        limit.enforce(first)
        limit.enforce(last)
        values.update(range(first, last + 1))
    return tuple(sorted(values))


def format_range(values: Iterable[int]) -> str:
    """The shortest usual spelling of a set of n.

    >>> format_range([4, 6, 8, 9, 10])
    '4,6,8..10'
    """
    groups = groupby(enumerate(sorted(set(values))), key=lambda pair: pair[1] - pair[0])
    runs = [[n for _, n in group] for _, group in groups]
    return ",".join(f"{run[0]}..{run[-1]}" if run[1:] else str(run[0]) for run in runs)
