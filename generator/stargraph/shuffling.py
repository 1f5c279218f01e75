"""How far a deck is from a fair shuffle, after swaps of its top card with a random card.

One step swaps position 1 with a position from 1 to n, so it may do nothing. If P_r(σ) is the chance
of σ after r steps, then n^r P_r(σ) has the generating function of `walks`, times e^t.

There that function is a sum of exponentials, whose terms cancel too badly for floats. Here it is
written in y = S(1)², as a combination of the series e^t y^k and e^t S(2) y^k. The factors of that
combination are positive, and so are the coefficients of those series, which are found exactly.
So each chance is a sum of products of positive floats, and has a small relative error. No bound
is derived; up to n = 16 the tests find both distances within 1e-10 of the exact ones.

A **type** is a list of cycle lengths of 2 or more. A polynomial in y is listed from its top down.
"""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from math import comb, factorial, perm
from typing import TYPE_CHECKING, NamedTuple

from generator.support import limits
from generator.support.errors import InputError, whole
from generator.support.progress import Stage, silent_stage

if TYPE_CHECKING:
    from numpy import float64
    from numpy.typing import NDArray

    _Floats = NDArray[float64]

_BATCH = 256  # types at a time, so that their chances stay in the processor's cache


@dataclass(frozen=True)
class ShuffleDistances:
    """Two distances from the fair shuffle, as floats."""

    variation: float
    separation: float


def shuffle_distances(n: int, steps: int) -> list[ShuffleDistances]:
    """The total variation and the separation of a deck of n cards, after 0 to `steps` steps.

    >>> [round(each.variation, 6) for each in shuffle_distances(3, 3)]
    [0.833333, 0.5, 0.277778, 0.203704]
    """
    return distances(whole(n, "n"), whole(steps, "the number of steps"))


def enforce_steps(steps: int) -> None:
    if not 0 <= steps <= limits.MOST_SHUFFLES:
        raise InputError(f"the number of steps must be from 0 to {limits.MOST_SHUFFLES:,}")


def distances(n: int, steps: int, stage: Stage = silent_stage) -> list[ShuffleDistances]:
    limits.SHUFFLE.enforce(n)
    enforce_steps(steps)
    import numpy as np  # only now, since it would slow the start of every command

    variation, least = np.zeros(steps + 1), np.ones(steps + 1)
    for shares, ratios in chances(n, steps, stage):
        np.minimum(least, ratios.min(axis=0), out=least)
        variation += shares @ np.maximum(1 - ratios, 0)
    return list(map(ShuffleDistances, variation.tolist(), (1 - least).tolist()))


def chances(n: int, steps: int, stage: Stage = silent_stage) -> "Iterator[tuple[_Floats, _Floats]]":
    """Yield the chances of the permutations after 0 to `steps` steps, a batch of types at a time.

    A batch gives the share of all permutations that each type has, and its n! P_r for each r.

    Each type comes twice, for the permutations that move 1 and for those that fix it.
    """
    import numpy as np

    series = [np.array(each) for each in _series(n, steps)]
    types = _types(n)
    with stage("Shuffling", sum(len(group.weights) for group in types.values())) as advance:
        for (moved, odd), (polynomials, weights) in types.items():
            for count, covered in (moved, moved), (n - moved, moved + 1):
                if not count:
                    continue
                # Where 1 is moved, the product of the cycles is divided by y.
                top, fixed = covered - 1 - odd, n - covered
                rest = np.array(
                    [comb(fixed, j) * float(perm(n, fixed - j)) for j in range(fixed + 1)]
                )
                powers = range(top, max(top - polynomials.shape[1], -1), -1)
                basis = np.array([rest @ series[odd][k : k + fixed + 1] for k in powers])
                shares = weights * (count / n / factorial(n - moved))
                for first in range(0, len(weights), _BATCH):
                    batch = slice(first, first + _BATCH)
                    yield shares[batch], polynomials[batch, : len(basis)] @ basis
            advance(len(weights))


def _series(n: int, steps: int) -> tuple[list[list[float]], list[list[float]]]:
    """For each k and r, the coefficient of t^r/r! in e^t y^k, and in e^t S(2) y^k, over n^r.

    The next coefficient is that of the derivative, and y′ = S(2), S(2)′ = y + 2, S(2)² = y(y + 4).
    """
    even, odd = [1] + [0] * (n - 1), [0] * (n - 1)
    tables: tuple[list[list[float]], list[list[float]]] = [[] for _ in even], [[] for _ in odd]
    for step in range(steps + 1):
        outcomes = n**step
        for table, coefficients in zip(tables, (even, odd), strict=True):
            for line, coefficient in zip(table, coefficients, strict=True):
                line.append(coefficient / outcomes)
        even, odd = (
            [even[0], *(even[k] + k * odd[k - 1] for k in range(1, n))],
            [odd[k] + (k + 1) * even[k + 1] + (4 * k + 2) * even[k] for k in range(n - 1)],
        )
    return tables


class _Types(NamedTuple):
    """A group of types, as two arrays with a line for each type.

    `polynomials` holds the product of the factors of its cycles. `weights` holds 1/z, where
    z = ∏ a^μ μ! for μ cycles of the length a.
    """

    polynomials: "_Floats"
    weights: "_Floats"


def _types(n: int) -> dict[tuple[int, bool], _Types]:
    """All types, by the entries that they move, and by whether a factor S(2) is left over."""
    import numpy as np

    found = {(0, False): _Types(np.ones((1, 1)), np.ones(1))}
    for length in range(n, 1, -1):
        grown = defaultdict(list)
        for (moved, odd), (polynomials, weights) in found.items():
            grown[moved, odd].append((polynomials, weights))
            for copies in range(1, (n - moved) // length + 1):
                factor = _factor(length)
                if length % 2 == 0:
                    factor, odd = np.convolve(factor, [1, 4]).tolist() if odd else factor, not odd
                moved += length
                product = np.zeros((polynomials.shape[1], moved // 2 + 1))
                for place, line in enumerate(product):
                    line[place : place + len(factor)] = factor[: len(line) - place]
                polynomials, weights = polynomials @ product, weights / (length * copies)
                grown[moved, odd].append((polynomials, weights))
        found = {
            key: _Types(*map(np.concatenate, zip(*parts, strict=True)))
            for key, parts in grown.items()
        }
    return found


def _factor(length: int) -> list[float]:
    """S(1)^a S(a) for a cycle of the length a, less the S(2) that an even one has.

    >>> _factor(3), _factor(4)
    ([1.0, 3.0], [1.0, 2.0])
    """
    half = length // 2
    if length % 2:
        return [length * comb(half + i, 2 * i) / (2 * i + 1) for i in range(half, -1, -1)]
    return [float(comb(half + i, 2 * i + 1)) for i in range(half - 1, -1, -1)]
