"""Files that fill the limits on size, and that the reader must refuse, early or only at the end.

As a program, this writes one of them: it takes its name, its size and its path.
"""

import random
import sys
from collections.abc import Callable
from itertools import cycle, islice, permutations
from pathlib import Path

from generator.support.limits import MOST_MARKS, MOST_MEMBERS


def _filled(unit: str, opening: str = "", closing: str = "") -> Callable[[int], str]:
    """The unit, as often as fits in the limits on bytes and on separators."""
    marks = sum(not char.isalnum() and char not in " ." for char in unit)

    def text(size: int) -> str:
        times = min((size - 100) // len(unit.encode()), (MOST_MARKS - 100) // (marks or 0.01))
        return opening + unit * int(times) + closing

    return text


def _with_a_late_slip(row: str, header: str = "") -> Callable[[int], str]:
    """As many rows of distinct nodes of ST_9 as a list may have, and then one with a slip."""

    def text(size: int) -> str:
        nodes = permutations(range(9)) if size > 10**7 else cycle([range(9)])
        rows = (row.format(*node) for node in islice(nodes, min(MOST_MEMBERS - 1, size // 70)))
        return header + "".join(rows) + row.format(*[1] * 9)

    return text


REFUSED: dict[str, Callable[[int], str]] = {
    "random letters": lambda size: random.Random(0).randbytes(size // 2).hex(),
    "dotted words": _filled("a."),
    "spaced digits": _filled("1 "),
    "accents": _filled("\u0301"),
    "spaces": _filled(" ", closing="x"),
    "titles": _filled("title\n"),
    "comments": _filled("#\n", closing="1"),
    "empty cells": _filled(",\n", "node,why\n", "x"),
    "open brackets": _filled("("),
    "empty brackets": _filled("()", "[", "x]"),
    "empty arrays": _filled("[],", "[", "[]]"),
    "repeated keys": _filled('"node":1,', "{", '"node":1}'),
    "a long number": _filled("9", '{"node":', "}"),
    "a late slip in plain lines": _with_a_late_slip("{} " * 9 + "\n"),
    "a late slip in a table": _with_a_late_slip("fan," + "{}" * 9 + "\n", "why,node\n"),
    "a late slip in JSON": _with_a_late_slip('{{"node": [{},{},{},{},{},{},{},{},{}]}}\n'),
    "a late slip in SymPy's cycles": _with_a_late_slip("Permutation({}, {}, {})({}, {})\n"),
}

if __name__ == "__main__":
    Path(sys.argv[3]).write_text(REFUSED[sys.argv[1]](int(sys.argv[2])), encoding="utf-8")
