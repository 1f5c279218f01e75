"""What an index string says about its class: the labels of one vertex of Λ_n."""

from collections.abc import Iterable
from itertools import accumulate, pairwise
from math import factorial, perm, prod

from generator.support.errors import InputError, whole

Index = tuple[int, ...]
Lengths = tuple[int, ...]

ROOT: Index = (0,)


def require_size(n: int) -> int:
    """Return `n` as a plain integer, or refuse it if there is no star graph ST_n."""
    n = whole(n, "n")
    if n < 2:
        raise InputError(f"n = {n} is too small: star graphs start at n = 2")
    return n


def steps(index: Index) -> Lengths:
    """The steps t_0 … t_j of an index string, which are the paper's C(u).

    >>> steps((2, 5, 8))
    (2, 3, 3)
    """
    return tuple([after - before for before, after in pairwise((0, *index))])


def from_steps(closed: Iterable[int], last_step: int) -> Index:
    """The string with these closed cycles, in this order, and this t_j."""
    return tuple(accumulate((*closed, last_step)))


def closed_cycles(index: Index) -> Lengths:
    """The lengths of the cycles that avoid 1, fixed points aside."""
    return steps(index)[:-1]


def last_step(index: Index) -> int:
    """t_j, the paper's a_u: one less than the length of the cycle through 1."""
    return index[-1] - index[-2] if len(index) > 1 else index[0]


def depth(index: Index) -> int:
    """j, the number of closed cycles."""
    return len(index) - 1


def weight(index: Index) -> int:
    """w(u), the distance of each member from the identity."""
    return index[-1] + depth(index)


def length(index: Index) -> int:
    """ℓ_u, the number of entries with which Σ(u) is written."""
    return index[-1] + 1


def below(index: Index) -> Index:
    """The head of the vertical arc, in the unpruned tree."""
    return (*index, index[-1])


def beside(index: Index) -> Index:
    """The head of the horizontal arc."""
    return (*index[:-1], index[-1] + 1)


def multiplier(index: Index, n: int) -> int:
    """m_u, the factor on the horizontal arc: the number of fixed points other than 1."""
    return n - length(index)


def repeats(index: Index) -> int:
    """How often t_j occurs among the steps; the paper's b_u where the vertical arc is kept."""
    return steps(index).count(last_step(index))


def divisor(index: Index) -> int:
    """d_u, the divisor on the vertical arc or thread; 0 where there is none.

    >>> divisor((2, 5, 8))
    6
    """
    step = last_step(index)
    return step * repeats(index) if step >= 2 else 0


def keeps_vertical_arc(index: Index) -> bool:
    """Whether a vertex of the pruned tree has a vertical arc: closing keeps the cycles sorted."""
    return last_step(index) >= max(closed_cycles(index), default=2)


def canonical(index: Index) -> Index:
    """The one string of the same class that survives pruning.

    >>> canonical((3, 5, 7))
    (2, 5, 7)
    """
    return from_steps(sorted(closed_cycles(index)), last_step(index))


def symmetries(closed: Lengths) -> int:
    """The number of ways to write down the same closed cycles: ∏ t_k · ∏ μ_s!."""
    return prod(closed) * prod(map(factorial, map(closed.count, set(closed))))


def cardinality(index: Index, n: int) -> int:
    """c(u), the number of permutations of 1..n in the class.

    >>> cardinality((2, 5, 8, 8), 9)
    1120
    """
    return perm(n - 1, index[-1]) // symmetries(closed_cycles(index))


def shortest_paths(index: Index) -> int:
    """The number of shortest paths from the identity to one member.

    The formula is from J. Irving and A. Rattan, Discrete Math. 309 (2009), 1435-1442.

    >>> shortest_paths((2, 4, 4))
    24
    """
    cycle_lengths = (last_step(index) + 1) * prod(closed_cycles(index))
    return factorial(weight(index)) * cycle_lengths // factorial(length(index))
