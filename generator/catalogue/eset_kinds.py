"""The kinds of E-set of each star graph up to ST_8, by their published numbers.

Kind 1 is always the C_i. Those of ST_6 and ST_7 are constructed, and those of ST_8 are read from a
file, since their search takes seconds. NumPy is loaded only when there is more than kind 1.
"""

import csv
from collections.abc import Collection, Iterable, Iterator
from functools import cache
from itertools import permutations as arrangements
from math import factorial
from typing import NamedTuple

from generator.stargraph import pgl
from generator.stargraph.permutations import Permutation
from generator.support.errors import InputError, whole
from generator.support.limits import ESET_KINDS
from generator.support.project_files import STORED_KINDS


class EsetKind(NamedTuple):
    """One kind of E-set. `symmetries` counts the automorphisms that map one of its sets to itself.

    `array` describes one of its sets, as in `stargraph.esets.arrays`. For kind 1 it is empty.
    """

    number: int
    symmetries: int
    esets: int
    array: tuple[int, ...]


def automorphisms(n: int) -> int:
    """The number of automorphisms of ST_n."""
    return factorial(n) * factorial(n - 1)


@cache
def kinds(n: int) -> list[EsetKind]:
    """All kinds of E-set of ST_n.

    >>> [(kind.esets, kind.symmetries) for kind in kinds(6)]
    [(6, 14400), (36, 2400)]
    """
    if n == 8:
        lines = csv.DictReader(STORED_KINDS.read_text(encoding="ascii").splitlines())
        return list(map(_stored_kind, lines))
    return [
        EsetKind(number, automorphisms(n) // esets, esets, array)
        for number, (esets, array) in enumerate([(n, ()), *_constructed(n)], 1)
    ]


def eset_count(n: int) -> int:
    """The number of E-sets of ST_n, of all kinds."""
    return sum(kind.esets for kind in kinds(n))


def _constructed(n: int) -> list[tuple[int, tuple[int, ...]]]:
    """The number of sets and one array, for each kind but the first."""
    if n < pgl.SMALLEST:
        return []
    from generator.stargraph.esets import arrays, st7

    if n == pgl.SMALLEST:
        return [(len(arrays.LABELS), arrays.array_of(pgl.group()))]
    return [(n * len(kind.arrays), kind.example) for kind in st7.kinds()]


def _stored_kind(line: dict[str, str]) -> EsetKind:
    array = tuple(6 * (int(label[0]) - 1) + int(label[1]) - 1 for label in line["array"].split())
    return EsetKind(int(line["kind"]), int(line["symmetries"]), int(line["esets"]), array)


def written_labels(array: Iterable[int]) -> list[str]:
    """The labels of an array as files and pages have them: the digit a, and then the digit b.

    >>> written_labels([0, 8, 35])
    ['11', '23', '66']
    """
    return [f"{label // 6 + 1}{label % 6 + 1}" for label in array]


def eset_of_kind(n: int, kind: int) -> Iterator[Permutation]:
    """The members of one E-set of that kind, in lexicographic order. Kind 1 gives C_1.

    >>> list(eset_of_kind(3, 1))
    [(1, 2, 3), (1, 3, 2)]
    """
    n, kind = whole(n, "n"), whole(kind, "the kind")
    ESET_KINDS.enforce(n)
    count = len(kinds(n))
    if not 1 <= kind <= count:
        there_are = f"{count:,} kinds of E-set, numbered from 1" if count > 1 else "only kind 1"
        raise InputError(f"that kind does not exist: ST_{n} has {there_are}")
    if kind == 1:
        return ((1, *rest) for rest in arrangements(range(2, n + 1)))
    from generator.stargraph.esets import arrays

    return iter(arrays.members(n, kinds(n)[kind - 1].array))


def kind_of(eset: Collection[Permutation], n: int) -> EsetKind:
    """The kind of a set that is known to be an E-set of ST_n."""
    standard, *others = kinds(n)
    if len({member[0] for member in eset}) == 1:
        return standard
    if n == pgl.SMALLEST:
        return others[0]
    from generator.stargraph.esets import arrays

    # The stored arrays of ST_8 are canonical already.
    forms = [kind.array if n == 8 else arrays.canonical(n, kind.array).array for kind in others]
    return others[forms.index(arrays.canonical(n, arrays.array_of(eset)).array)]
