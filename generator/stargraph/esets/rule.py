"""The rule by which the members of an E-set that start with 1 determine all its weights.

Let e(u) count the members in the class u. Each of the c(u) balls around the permutations of u holds
exactly one member, so c(u) is e(u) plus a multiple of e(v) for each arc of Q_n between u and v.
Only the horizontal arc out of u leads to a later column. So the equation at u gives the count to
the right of u, and the counts of the **shaded** classes, which start the rows, give all others.
"""

from collections.abc import Mapping
from fractions import Fraction
from functools import cache
from typing import NamedTuple

from generator.stargraph import rows, vertex
from generator.stargraph.arcs import ArcKind, arcs
from generator.stargraph.vertex import Index


class Term(NamedTuple):
    """One arc of Q_n at a class. Each member of the `other` class has so many `neighbours` here."""

    other: Index
    kind: ArcKind
    neighbours: int


@cache
def equations(n: int) -> dict[Index, list[Term]]:
    """The terms of the equation at each class, with the classes in the order of their columns."""
    by_column = sorted(rows.vertices(n), key=lambda index: index[-1])
    terms: dict[Index, list[Term]] = {index: [] for index in by_column}
    for arc in arcs(n):
        terms[arc.head].append(Term(arc.tail, arc.kind, arc.up))
        terms[arc.tail].append(Term(arc.head, arc.kind, arc.down))
    return terms


def shaded(n: int) -> list[Index]:
    """The classes whose permutations start with 1, in the standard order."""
    return [vertex.from_steps(closed, 0) for closed in rows.rows(n)]


def counts_by_class(n: int, given: Mapping[Index, int]) -> dict[Index, int]:
    """The members of an E-set in each class, from those `given` for the shaded classes.

    A shaded class that is not named holds none.

    >>> counts_by_class(3, {})
    {(0,): 0, (2, 2): 0, (1,): 1, (2,): 1}
    """
    counts, _uncovered = _by_columns(n, given)
    return counts


def _by_columns(n: int, given: Mapping[Index, int]) -> tuple[dict[Index, int], list[int]]:
    """The counts, and the balls that they leave empty at each class of the last column."""
    counts = {index: given.get(index, 0) for index in shaded(n)}
    uncovered = []
    for index, terms in equations(n).items():
        right = vertex.beside(index)
        covered = sum(counts[term.other] * term.neighbours for term in terms if term.other != right)
        left_over = vertex.cardinality(index, n) - counts[index] - covered
        if index[-1] < n - 1:
            counts[right] = left_over
        else:
            uncovered.append(left_over)
    return counts, uncovered


def free_classes(n: int) -> dict[Index, dict[Index, Fraction]]:
    """The first shaded classes whose counts fix those of all the others.

    The equations of the last column bind the shaded counts. For each free class, this gives the
    change in every shaded class if that one gains a member and the other free ones gain none.

    >>> [list(free_classes(n)) for n in (5, 6)]
    [[(0,)], [(0,), (2, 2)]]
    """
    from flint import fmpq_mat

    # No member of C_2 is shaded and no ball is left empty, so these equations are homogeneous.
    unknowns = shaded(n)[::-1]  # elimination leaves the last unknowns free
    system = fmpq_mat([_by_columns(n, {index: 1})[1] for index in unknowns]).transpose()
    reduced, rank = system.rref()
    lines = [[Fraction(str(entry)) for entry in line] for line in reduced.tolist()[:rank]]
    bound = {
        unknowns[line.index(Fraction(1))]: dict(zip(unknowns, line, strict=True)) for line in lines
    }
    free = [index for index in shaded(n) if index not in bound]
    return {
        chosen: {
            index: -bound[index][chosen] if index in bound else Fraction(index == chosen)
            for index in shaded(n)
        }
        for chosen in free
    }
