"""The eigenvalues of ST_n, which are integers k with |k| < n, and what follows from them.

Their multiplicities m_k = m_{−k} are the coefficients of a Laguerre polynomial in z − 2 + 1/z. Its
differential equation gives the recurrence used here. The site's page of proofs derives it.
"""

from collections import Counter
from decimal import Decimal, localcontext
from fractions import Fraction
from math import factorial, prod

from generator.stargraph.arcs import arcs
from generator.stargraph.distributions import require_countable
from generator.stargraph.vertex import ROOT, Index


def spectrum(n: int) -> dict[int, int]:
    """The multiplicity of each of 1−n..n−1 as an eigenvalue. Only 0 can be absent, for n ≤ 3.

    >>> spectrum(4)
    {-3: 1, -2: 6, -1: 3, 0: 4, 1: 3, 2: 6, 3: 1}
    """
    n = require_countable(n)
    m = [0] * (n - 1) + [1, 0, 0]
    for k in range(n - 1, 0, -1):
        mixed = (k * k + k - n) * (k * m[k] - (k + 1) * m[k + 1])
        m[k - 1] = (k * (k + n + 1) * m[k + 2] + mixed) // ((k + 1) * (n - k))
    return {k: m[abs(k)] for k in range(1 - n, n)}


def _laplacian_spectrum(n: int) -> dict[int, int]:
    """The eigenvalues n − 1 − k of the Laplacian that are not 0, with their multiplicities."""
    return {n - 1 - k: count for k, count in spectrum(n).items() if count and k < n - 1}


def kirchhoff_index(n: int) -> Fraction:
    """The sum of the resistances between all pairs of vertices, each edge being one ohm.

    >>> kirchhoff_index(3)
    Fraction(35, 2)
    """
    return factorial(n) * sum(
        (Fraction(m, value) for value, m in _laplacian_spectrum(n).items()), Fraction()
    )


def spanning_trees(n: int) -> dict[int, int]:
    """The number of spanning trees of ST_n, as the exponent of each prime in it.

    The number itself soon has too many digits to write out.

    >>> spanning_trees(4)
    {2: 7, 3: 4, 5: 6}
    """
    powers = Counter(_laplacian_spectrum(n))
    powers.subtract(range(2, n + 1))  # the matrix-tree theorem divides by n!
    primes: Counter[int] = Counter()
    for base, exponent in powers.items():
        for prime in range(2, base + 1):
            while base % prime == 0:
                base //= prime
                primes[prime] += exponent
    return dict(sorted((+primes).items()))


def expanded(powers: dict[int, int]) -> int:
    """A product of prime powers, multiplied out. Ask for its `digits` first."""
    return prod(prime**exponent for prime, exponent in powers.items())


def digits(powers: dict[int, int]) -> int:
    """The exact number of decimal digits of a product of prime powers, without multiplying it out.

    >>> digits({2: 7, 3: 4, 5: 6}), digits({2: 3, 5: 3})
    (9, 4)
    """
    tens = min(powers.get(2, 0), powers.get(5, 0))
    rest = Counter(powers) - Counter({2: tens, 5: tens})
    # The logarithm of the rest is irrational or absent, so enough places settle its whole part.
    places = 10
    while rest:
        with localcontext(prec=rest.total().bit_length() // 3 + 2 * places):
            whole, part = divmod(sum(e * Decimal(p).log10() for p, e in rest.items()), Decimal(1))
            if min(part, 1 - part) > Decimal(10) ** -places:
                return tens + int(whole) + 1
        places *= 2
    return tens + 1


def closed_walks(n: int, longest: int, graph: str = "quotient") -> list[int]:
    """For each length, the walks from the identity back to it that use the arcs of this graph.

    On Q_n these are all closed walks of ST_n. No formula for the spectrum is used.

    >>> closed_walks(3, 6)
    [1, 0, 2, 0, 6, 0, 22]
    """
    links = list(arcs(n, graph))
    to_a_member: Counter[Index] = Counter([ROOT])
    counts = [1]
    for _ in range(longest):
        before, to_a_member = to_a_member, Counter()
        for tail, head, _kind, up, down, _edges in links:
            if tail in before:
                to_a_member[head] += down * before[tail]
            if head in before:
                to_a_member[tail] += up * before[head]
        counts.append(to_a_member[ROOT])
    return counts


def moment(n: int, power: int) -> Fraction:
    """Σ m_k k^power / n!, which counts the closed walks of that length at one vertex."""
    return Fraction(sum(m * k**power for k, m in spectrum(n).items()), factorial(n))
