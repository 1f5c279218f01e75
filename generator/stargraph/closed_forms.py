"""The number a(n, ω) of permutations of weight ω in closed form, and its sequences across n.

A permutation of weight ω has some k entries other than 1 out of place, and ω − k closed cycles. So

    a(n, ω) = Σ_k b(ω, k) · C(n−1, k),

where b(ω, k) counts the ways to arrange k given entries in that way. It does not depend on n, so
a(n, ω) is a polynomial in n. The page "Proofs" has the details.
"""

from collections.abc import Iterator
from fractions import Fraction
from itertools import count, islice, zip_longest
from math import lcm
from operator import mul
from typing import NamedTuple

from generator.stargraph.census import censuses
from generator.stargraph.distributions import diameter, summaries
from generator.stargraph.vertex import require_size
from generator.support import limits
from generator.support.errors import InputError, whole


def weight_count(n: int, weight: int) -> int:
    """The number a(n, ω) of permutations of 1..n that have this weight. It is 0 past the diameter.

    A weight up to 1,000 works for any n up to 10^18, and any weight for n up to 10,000.

    >>> weight_count(5, 4), weight_count(10**9, 2)
    (44, 999999997000000002)
    """
    n, weight = require_size(n), _require_weight(weight)
    has_a_polynomial = weight <= limits.POLYNOMIALS.largest
    if n > (limits.LARGEST_N_OF_A_COUNT if has_a_polynomial else limits.DISTRIBUTION.largest):
        raise InputError(
            f"weight_count takes a weight up to {limits.POLYNOMIALS.largest:,} for n up to 10^18, "
            f"and any weight for n up to {limits.DISTRIBUTION.largest:,}"
        )
    if weight > diameter(n):
        return 0
    if not has_a_polynomial:
        from generator.stargraph.polynomial import weight_polynomial  # loads FLINT

        return weight_polynomial(n, weight + 1)[weight]
    total, binomial = 0, 1
    for k, arrangements in enumerate(count_polynomial(weight)):
        total += arrangements * binomial
        binomial = binomial * (n - 1 - k) // (k + 1)
    return total


def count_polynomial(weight: int) -> list[int]:
    """The b(ω, k) for k = 0..ω, with which a(n, ω) = Σ b(ω, k) · C(n−1, k), for ω up to 1,000.

    >>> count_polynomial(4)
    [0, 0, 0, 5, 24]
    """
    weight = _require_weight(weight)
    if weight > limits.POLYNOMIALS.largest:
        raise InputError(f"count_polynomial takes a weight up to {limits.POLYNOMIALS.largest:,}")
    return next(islice(count_polynomials(), weight, None))


def count_polynomials() -> Iterator[list[int]]:
    """The `count_polynomial` of each weight from 0, without end.

    Let e(ω, k) count those of the b(ω, k) arrangements that leave 1 fixed. The last of the k
    entries joins a cycle or pairs with another entry, and otherwise some entry follows 1:

        e(ω, k) = (k−1) · (e(ω−1, k−1) + e(ω−3, k−2)),    b(ω, k) = e(ω, k) + k · b(ω−1, k−1).
    """
    arrangements = [1]
    fixing_1: list[list[int]] = [[0], [0], [1]]  # e for the last three weights
    for weight in count(1):
        yield arrangements
        paired, _, joined = ([*row, 0, 0] for row in fixing_1)
        closed = [0, 0] + [(k - 1) * (joined[k - 1] + paired[k - 2]) for k in range(2, weight + 1)]
        arrangements = [0] + [closed[k] + k * arrangements[k - 1] for k in range(1, weight + 1)]
        fixing_1 = [*fixing_1[1:], closed]


def _require_weight(weight: int) -> int:
    weight = whole(weight, "a weight")
    if weight < 0:
        raise InputError("a weight cannot be negative; weights start at 0")
    return weight


class Factored(NamedTuple):
    """A polynomial in n as a product of irreducible `factors`, over a whole `denominator`.

    Each factor lists its integer coefficients from the constant one up.
    """

    factors: list[list[int]]
    denominator: int


def factored_count(weight: int) -> Factored:
    """The polynomial a(n, ω) of one weight, with its factors by degree and then by their root.

    >>> factored_count(3)
    Factored(factors=[[-1, 1], [-2, 1], [-5, 2]], denominator=2)
    """
    from flint import fmpq_poly

    total, binomial = fmpq_poly(), fmpq_poly([1])
    for k, arrangements in enumerate(count_polynomial(weight)):
        total += arrangements * binomial
        binomial *= fmpq_poly([-1 - k, 1]) / (k + 1)
    # The polynomial is monic, so its numerator has no constant factor.
    _, powers = total.numer().factor()
    factors = [list(map(int, each.coeffs())) for each, power in powers for _ in range(power)]
    factors.sort(key=lambda each: (len(each), each[-1], -each[0]))
    return Factored(factors, int(total.denom()))


class SummaryLine(NamedTuple):
    """The numbers of one n that form sequences across n.

    The `mode` is the commonest weight, and the lesser of two that tie. The Harary index is the sum
    of the reciprocals of the distances over all pairs.
    """

    n: int
    vertices: int
    edges: int
    diameter: int
    farthest: int
    mode: int
    mean: Fraction
    variance: Fraction
    wiener_index: int
    harary_index: Fraction
    classes: int


def line_of(n: int) -> SummaryLine:
    """The `SummaryLine` of one n.

    >>> line = line_of(4)
    >>> line.mode, line.mean, line.harary_index, line.classes
    (3, Fraction(31, 12), Fraction(123, 1), 7)
    """
    *_, last = lines_up_to(n)
    return last


def lines_up_to(largest: int) -> Iterator[SummaryLine]:
    """The `SummaryLine` of each n from 2."""
    trees = censuses(largest)
    weights = range(1, diameter(largest) + 1)
    multiple = lcm(*weights)
    shares = [multiple // weight for weight in weights]
    for (n, counts), facts in zip(_distributions(largest), summaries(largest), strict=True):
        yield SummaryLine(
            n=n,
            mode=_mode(counts),
            harary_index=_over_weights(counts, shares) * facts.vertices / 2,
            classes=trees[n].vertices,
            **facts._asdict(),
        )


def modes_up_to(largest: int) -> dict[int, int]:
    """The commonest weight for each n from 2. Of two that tie, it is the lesser.

    >>> modes_up_to(5)
    {2: 0, 3: 1, 4: 3, 5: 4}
    """
    return {n: _mode(counts) for n, counts in _distributions(largest)}


def _mode(counts: list[int]) -> int:
    return counts.index(max(counts))


def _distributions(largest: int) -> Iterator[tuple[int, list[int]]]:
    """Each n from 2 with its counts, by W_n = (1 + (n−1)x) W_{n−1} − (n−2)(x − x³) W_{n−2}."""
    before = last = [1]
    for n in range(2, largest + 1):
        shifted = zip_longest(last, [0, *last], [0, *before], [0, 0, 0, *before], fillvalue=0)
        counts = [a + (n - 1) * b + (n - 2) * (d - c) for a, b, c, d in shifted]
        before, last = last, counts[: diameter(n) + 1]
        yield n, last


def _over_weights(counts: list[int], shares: list[int]) -> Fraction:
    """The sum of a(n, ω)/ω over the weights from 1. `shares` has a common multiple over each.

    The whole parts are added apart, so that no long count is multiplied by that long multiple.
    """
    wholes, remainders = zip(*map(divmod, counts[1:], count(1)), strict=True)
    whole_part: int = sum(wholes)
    return whole_part + Fraction(sum(map(mul, remainders, shares)), shares[0])
