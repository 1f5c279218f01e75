"""W_n(x), whose coefficient of x^ω is the number of permutations of weight ω.

    W_n(x) = Σ_{k<n} C(n−1, k) · (1 − x²)^{n−1−k} · x^k · (x+1)(x+2)…(x+k)

Splitting the sum in two, again and again, turns the work into a few balanced products, which FLINT
multiplies in nearly linear time.
"""

from collections import Counter
from collections.abc import Sequence
from functools import cache

from flint import fmpz, fmpz_poly

from generator.support.progress import Advance, silent


def weight_polynomial(n: int, terms: int, advance: Advance = silent) -> list[int]:
    """The first `terms` coefficients of W_n, for n ≥ 1. `advance` is told of `work(n)` units."""
    polynomial = _rising_sum(n, 1, terms, advance)
    return [int(polynomial[power]) for power in range(terms)]


def rising_sums(factors: Sequence[Counter[int]], steps: int, terms: int) -> list[int]:
    """The first coefficients of Σ factors[m] · (1 − x²)^m · S_m. Each factor maps powers of x to
    their coefficients, and S_m is W_{steps+1} with x + len(factors) − 1 − m in place of x + 1."""
    total = fmpz_poly()
    for m, factor in enumerate(factors):
        start = fmpz_poly([factor[power] for power in range(max(factor, default=0) + 1)])
        if start:
            grown = _rising_sum(steps + 1, len(factors) - 1 - m, terms, silent)
            total += start * fmpz_poly([1, 0, -1]) ** m * grown
    return [int(total[power]) for power in range(terms)]


def _rising_sum(n: int, first: int, terms: int, advance: Advance) -> fmpz_poly:
    """The sum for W_n, with each product starting at x + `first`, up to x^`terms`."""

    @cache
    def damping(exponent: int) -> fmpz_poly:
        return fmpz_poly([1, 0, -1]) ** exponent

    def part(low: int, high: int) -> tuple[fmpz, fmpz_poly, fmpz_poly]:
        """For the terms low ≤ k < high: the gcd of their binomials, their sum without that and
        their other common factors, and the factors low..high−1 of the product."""
        if high - low == 1:
            return fmpz.bin_uiui(n - 1, low), fmpz_poly([1]), fmpz_poly([first + low, 1])
        middle = low + _left_size(high - low)
        left_factor, left, left_rising = part(low, middle)
        right_factor, right, right_rising = part(middle, high)
        factor = left_factor.gcd(right_factor)
        left *= left_factor // factor
        right *= right_factor // factor
        # A part ends up multiplied by x^low, so its higher powers are never needed.
        total = left.mul_low(damping(high - middle), max(0, terms - low))
        total += right.mul_low(left_rising, max(0, terms - middle)).left_shift(middle - low)
        advance((high - low) ** 2)
        return factor, total, left_rising * right_rising if high < n else fmpz_poly()

    _, polynomial, _ = part(0, n)  # the binomials include 1, so no factor is left outside
    return polynomial


def in_decimal(count: int) -> str:
    """Write an integer in decimal with FLINT. Python's own conversion takes quadratic time."""
    return str(fmpz(count))


def _left_size(terms: int) -> int:
    """How many terms go to the left part when a sum is split in two.

    Two fifths measure about a tenth faster than a half.
    """
    return max(1, 2 * terms // 5)


def work(n: int) -> int:
    """The total of the units that `weight_polynomial` reports."""
    return n * n + work(_left_size(n)) + work(n - _left_size(n)) if n > 1 else 0
