"""Index strings, Σ(u) and cycles, worked out from the paper's definitions and written as text."""

from collections.abc import Iterable
from functools import lru_cache
from itertools import accumulate

from generator.audit.search import Shape


def words(numbers: Iterable[int]) -> str:
    return " ".join(map(str, numbers))


def string(shape: Shape) -> list[int]:
    first, closed = shape
    return list(accumulate((*closed, first - 1)))


@lru_cache(maxsize=1 << 15)
def sigma(shape: Shape) -> tuple[int, ...]:
    """Σ(u), the permutation that represents a class.

    It is found by one swap from that of the vertex before it in the tree.
    """
    first, closed = shape
    if first > 1:
        lead, *rest = sigma((first - 1, closed))
        return len(rest) + 2, *rest, lead
    return with_1_in_front(sigma((closed[-1] + 1, closed[:-1]))) if closed else (1,)


def with_1_in_front(entries: tuple[int, ...]) -> tuple[int, ...]:
    return 1, *(entries[0] if entry == 1 else entry for entry in entries[1:])


def cycles(entries: tuple[int, ...]) -> list[list[int]]:
    """The cycles of a permutation that are longer than 1, each starting at its least entry."""
    images = dict(enumerate(entries, 1))
    found = []
    for start in range(1, len(entries) + 1):
        if start in images:
            cycle = [start]
            while (entry := images.pop(cycle[-1])) != start:
                cycle.append(entry)
            found.append(cycle)
    return [cycle for cycle in found if len(cycle) > 1]


def bracketed(some_cycles: Iterable[list[int]]) -> str:
    return "".join([f"({words(cycle)})" for cycle in some_cycles])
