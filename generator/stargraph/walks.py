"""The number of walks of any length from the identity to a permutation.

Let a_1 be the length of its cycle through 1 and a_2, … those of its closed cycles, with sum s. Let
f = n − s, and S(a) = 2 sinh(at/2). The numbers N_r of walks of r steps satisfy

    Σ_r N_r t^r / r! = S(1)^{s−2} · ∏ S(a_i) · Σ_j C(f, j) · S(1)^{2j} / (s + j)!

A walk uses the swaps of all moved entries and of some j fixed ones, and Goulden and Jackson count
the walks that use all of a given set. With z = e^t the right side is Σ c_k z^k over the integers
|k| < n, so N_r = Σ c_k k^r. Polynomials in z are sequences here, from the lowest power up.
"""

from collections.abc import Sequence
from functools import lru_cache
from math import comb, factorial, perm

from generator.stargraph import vertex
from generator.stargraph.vertex import ROOT, Index


def walks_to(index: Index, n: int, length: int) -> int:
    """N_r, the walks of that length from the identity to one member of a class.

    >>> [walks_to((0,), 3, length) for length in range(7)]
    [1, 0, 2, 0, 6, 0, 22]
    >>> walks_to((2, 4), 5, 5)
    6
    """
    spare = length - vertex.weight(index)
    if spare < 0 or spare % 2:
        return 0
    terms = enumerate(_coefficients(index, n), 1 - n)
    total: int = sum(coefficient * k**length for k, coefficient in terms)
    return total // factorial(n)


@lru_cache(maxsize=1024)
def _coefficients(index: Index, n: int) -> Sequence[int]:
    """n! · c_k for k from 1 − n to n − 1. Up to a power of z, S(a) is z^a − 1."""
    lengths = (vertex.last_step(index) + 1, *vertex.closed_cycles(index))
    polynomial = _without_cycles(sum(lengths), n)
    if index == ROOT:  # its one factor S(1) cancels S(1)^{s−2}
        return polynomial
    for length in lengths:
        polynomial = _times_binomial(polynomial, length)
    return polynomial


@lru_cache(maxsize=256)
def _without_cycles(covered: int, n: int) -> Sequence[int]:
    """The part of the generating function that depends only on n and on s, which is `covered`.

    It is n! times the sum over j, found by Horner's rule, and times S(1)^{s−2} if s > 2.
    """
    fixed = n - covered
    polynomial = [1]
    for unused in range(1, fixed + 1):  # f − j
        polynomial = _times_binomial(_times_binomial(polynomial, 1), 1)
        polynomial[unused] += comb(fixed, unused) * perm(n, unused)
    for _ in range(covered - 2):
        polynomial = _times_binomial(polynomial, 1)
    return polynomial


def _times_binomial(polynomial: Sequence[int], power: int) -> list[int]:
    """Multiply a polynomial by z^power − 1."""
    zeros = [0] * power
    raised, padded = [*zeros, *polynomial], [*polynomial, *zeros]
    return [high - low for high, low in zip(raised, padded, strict=True)]
