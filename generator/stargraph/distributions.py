"""How permutations, classes and E-sets spread over the weights 0..D(n).

The paper's Theorems 4 and 6 count classes. The number of permutations is another distribution.
"""

from collections.abc import Iterator, Sequence
from fractions import Fraction
from math import factorial, prod
from operator import add
from typing import NamedTuple

from generator.stargraph.vertex import require_size
from generator.support import limits
from generator.support.errors import InputError, whole
from generator.support.progress import Advance, silent


def diameter(n: int) -> int:
    """D(n) = ⌊3(n−1)/2⌋, the largest weight in ST_n."""
    return 3 * (require_size(n) - 1) // 2


def require_countable(n: int) -> int:
    """Return `n` as a plain integer, or refuse it if its distributions are out of reach."""
    n = require_size(n)
    if n > limits.LIBRARY_DISTRIBUTION:
        raise InputError(f"distributions end at n = {limits.LIBRARY_DISTRIBUTION:,}")
    return n


def weight_distribution(n: int) -> list[int]:
    """The number of permutations of each weight (OEIS A007799).

    >>> weight_distribution(5)
    [1, 4, 12, 30, 44, 26, 3]
    """
    return permutations_by_weight(require_countable(n))


def class_distribution(n: int) -> list[int]:
    """The number of classes of each weight: the heights of the columns of T_n.

    >>> class_distribution(5)
    [1, 1, 1, 2, 3, 3, 1]
    """
    n = require_countable(n)
    totals = [0] * (diameter(n) + 1)
    for lightest, counts in _classes_of_each_depth(n):
        weights = slice(lightest, lightest + len(counts))
        totals[weights] = map(add, totals[weights], counts)
    return totals


def class_distribution_by_depth(n: int) -> list[list[int]]:
    """For each depth j, the number of classes of each weight (the paper's |W_ω^{j+1}(n)|).

    >>> class_distribution_by_depth(4)
    [[1, 1, 1, 1, 0], [0, 0, 0, 1, 2]]
    """
    n = require_countable(n)
    size = diameter(n) + 1
    limits.enforce_items(size * ((n + 1) // 2), f"the classes by depth for n = {n}")
    return [
        [0] * lightest + counts + [0] * (size - lightest - len(counts))
        for lightest, counts in _classes_of_each_depth(n)
    ]


def _classes_of_each_depth(n: int) -> Iterator[tuple[int, list[int]]]:
    """The least weight at each depth j, which is 3j, and the counts from that weight on.

    Taking 2 from each closed cycle leaves a partition into at most j parts of at most ω − 3j.
    So the counts are the coefficients of 1 / ((1−x) · (1−x)(1−x²)…(1−x^j)).
    """
    counts = [1] * n
    for depth in range((n - 1) // 2 + 1):
        counts = counts[: n - 2 * depth]
        # Divide by 1 − x^depth, a block of coefficients at a time.
        for start in range(depth, len(counts), depth) if depth else ():
            block = slice(start, start + depth)
            counts[block] = map(add, counts[block], counts[start - depth : start])
        yield 3 * depth, counts


def eset_distribution(n: int, i: int) -> list[int]:
    """The number of permutations of each weight in the E-set C_i = {σ : σ_1 = i}.

    >>> eset_distribution(4, 1), eset_distribution(4, 2)
    ([1, 0, 0, 3, 2], [0, 1, 2, 2, 1])
    """
    n = require_countable(n)
    if not 1 <= whole(i, "i") <= n:
        raise InputError(f"there is no E-set C_{i} in ST_{n}: i runs from 1 to {n}")
    return _other_eset(n) if i > 1 else distributions(n).first_eset


class Distributions(NamedTuple):
    """Counts by weight: of all permutations, of C_1, and of any one other C_i."""

    permutations: list[int]
    first_eset: list[int]
    other_eset: list[int]


def distributions(n: int) -> Distributions:
    """The three distributions of permutations, from the two polynomials that they share."""
    return completed(n, permutations_by_weight(n), _other_eset(n))


def permutations_by_weight(n: int, advance: Advance = silent) -> list[int]:
    """The number of permutations of each weight, with reports of progress.

    The result is that of `weight_distribution`. `advance` is told of `polynomial.work(n)` units.
    """
    return _coefficients(n, diameter(n) + 1, advance)


def completed(n: int, everything: list[int], other: list[int]) -> Distributions:
    """The three distributions, given those of all permutations and of one C_i with i > 1.

    C_1 has what the other n − 1 sets leave.
    """
    first = [total - (n - 1) * count for total, count in zip(everything, other, strict=True)]
    return Distributions(everything, first, other)


def _other_eset(n: int) -> list[int]:
    """The weight distribution of any C_i with i > 1.

    It is x · W_{n−1}(x), since C_i lies one step beyond the copy of ST_{n−1} that fixes i.
    """
    return [0, *_coefficients(n - 1, diameter(n))]


def _coefficients(n: int, terms: int, advance: Advance = silent) -> list[int]:
    from generator.stargraph.polynomial import weight_polynomial  # loads FLINT

    return weight_polynomial(n, terms, advance)


class Summary(NamedTuple):
    """The distances of ST_n in a few exact numbers; the mean counts the identity's own 0."""

    vertices: int
    edges: int
    diameter: int
    farthest: int
    mean: Fraction
    variance: Fraction
    wiener_index: int


def summary(n: int) -> Summary:
    """The size of ST_n and the statistics of its distances.

    >>> summary(4).mean, summary(4).wiener_index
    (Fraction(31, 12), 744)
    """
    n = require_countable(n)
    harmonic, squares = (sum(Fraction(1, k**power) for k in range(1, n + 1)) for power in (1, 2))
    return _summary(n, Fraction(harmonic), Fraction(squares))


def summaries(largest: int) -> Iterator[Summary]:
    """The `summary` of each n from 2, each from the sums of the one before."""
    harmonic = squares = Fraction(1)
    for n in range(2, largest + 1):
        harmonic += Fraction(1, n)
        squares += Fraction(1, n**2)
        yield _summary(n, harmonic, squares)


def _summary(n: int, harmonic: Fraction, squares: Fraction) -> Summary:
    """The key facts in closed form, given the sums of 1/k and of 1/k² up to n.

    The farthest vertices number (n−2)!! for odd n, and otherwise (n+1)!!/3.
    """
    vertices, mean = factorial(n), n + harmonic - 4 + Fraction(2, n)
    return Summary(
        vertices=vertices,
        edges=vertices * (n - 1) // 2,
        diameter=diameter(n),
        farthest=prod(range(n - 2, 0, -2)) if n % 2 else prod(range(n + 1, 0, -2)) // 3,
        mean=mean,
        variance=harmonic - squares + Fraction(4 * (n - 2), n**2),
        wiener_index=int(mean * vertices**2 / 2),
    )


def mean_of(counts: Sequence[int]) -> Fraction:
    """The mean weight of a set with these counts by weight."""
    return Fraction(sum(weight * count for weight, count in enumerate(counts)), sum(counts))
