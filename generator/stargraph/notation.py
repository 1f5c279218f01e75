"""The two ways of writing sequences and cycles: spaced decimals, and the paper's compact form."""

from collections.abc import Iterable

DIGITS = "0123456789abcdefghijklmnopqrstuvwxyz"

#: The largest entry that the compact form can write.
LARGEST_DIGIT = len(DIGITS) - 1


def spaced(entries: Iterable[int]) -> str:
    """Write entries as decimals with spaces between them.

    >>> spaced((2, 4, 6, 8, 10, 10))
    '2 4 6 8 10 10'
    """
    return " ".join(map(str, entries))


def compact(entries: Iterable[int]) -> str:
    """Write entries in the paper's compact form: one character each, with letters from 10 on.

    >>> compact((2, 4, 6, 8, 10, 10))
    '2468aa'
    """
    return "".join([DIGITS[entry] for entry in entries])


def spaced_cycles(cycles: Iterable[Iterable[int]]) -> str:
    """Write cycles in parentheses, with spaces between their entries.

    >>> spaced_cycles([(1, 5, 4), (2, 3)])
    '(1 5 4)(2 3)'
    """
    return "".join([f"({spaced(cycle)})" for cycle in cycles])


def from_compact(text: str) -> tuple[int, ...]:
    """The entries of a compact string."""
    return tuple(map(DIGITS.index, text))
