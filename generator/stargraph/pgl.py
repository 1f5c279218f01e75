"""The E-sets that come from PGL(2, 5). That they exist for every n ≥ 6 is Mogilnykh's result.

In ST_6 the group itself is an E-set, and so is its coset with the entries 1 and 2 renamed to each
other. A larger permutation is a member if it starts with one of 1..6, and striking 7..n from its
cycles leaves a member. See I. Yu. Mogilnykh, "Perfect codes from PGL(2,5) in Star graphs",
arXiv:1903.08824, and the site's page of proofs.
"""

from collections import Counter
from collections.abc import Iterator
from functools import cache
from itertools import product
from math import comb

from generator.stargraph import permutations, vertex
from generator.stargraph.distributions import diameter, require_countable
from generator.stargraph.permutations import Permutation
from generator.support.errors import InputError, whole

SMALLEST = 6


@cache
def group() -> list[Permutation]:
    """The maps x → (ax + b)/(cx + d) modulo 5, on the points 0, 1, 2, 3, 4, ∞ named 1..6."""

    def point(x: int, y: int) -> int:
        return x * pow(y, -1, 5) % 5 + 1 if y % 5 else 6

    line = [*((x, 1) for x in range(5)), (1, 0)]
    return sorted(
        {
            tuple(point(a * x + b * y, c * x + d * y) for x, y in line)
            for a, b, c, d in product(range(5), repeat=4)
            if (a * d - b * c) % 5
        }
    )


def _eset_in_st6(coset: bool) -> list[Permutation]:
    return (
        sorted(permutations.relative(p, (2, 1, 3, 4, 5, 6)) for p in group()) if coset else group()
    )


def _require_size(n: int) -> int:
    if whole(n, "n") < SMALLEST:
        raise InputError(f"the E-sets from PGL(2, 5) start at n = {SMALLEST}")
    return require_countable(n)


def pgl_eset(n: int, *, coset: bool = False) -> Iterator[Permutation]:
    """The (n−1)! members of the E-set from PGL(2, 5), or from its coset, one at a time.

    >>> (2, 3, 4, 5, 7, 6, 1) in pgl_eset(7)
    True
    """
    return _members(_require_size(n), _eset_in_st6(coset))


def _members(n: int, base: list[Permutation]) -> Iterator[Permutation]:
    """Extend each permutation of an E-set of ST_6 to n entries, in every way that is allowed.

    Each new entry follows an earlier one other than 1 in its cycle, or is a fixed point.
    """
    for start in base:
        follows = list(range(SMALLEST + 1, n + 1))  # an entry that follows itself is fixed
        while True:
            entries = [*start, *range(SMALLEST + 1, n + 1)]
            for new, earlier in enumerate(follows, SMALLEST + 1):
                entries[new - 1], entries[earlier - 1] = entries[earlier - 1], new
            yield tuple(entries)
            place = next((k for k, earlier in enumerate(follows) if earlier > 2), None)
            if place is None:
                break
            follows[: place + 1] = *range(SMALLEST + 1, SMALLEST + 1 + place), follows[place] - 1


def pgl_eset_distribution(n: int, *, coset: bool = False) -> list[int]:
    """The number of members of each weight in the E-set from PGL(2, 5), or from its coset.

    Mark the weight by x, and each fixed point other than 1 by y. From size k to k + 1, the new
    entry is fixed, or joins a fixed point, or follows a moved entry:

        G_{k+1} = (y + (k−1)x) G_k + (x³ − xy) ∂G_k/∂y

    In powers of y − x², each term of G_6 then grows by itself, as `rising_sums` says for y = 1.

    >>> pgl_eset_distribution(7)
    [1, 0, 0, 25, 90, 140, 209, 190, 60, 5]
    """
    n = _require_size(n)
    from generator.stargraph.polynomial import rising_sums  # loads FLINT

    terms: list[Counter[int]] = [Counter() for _ in range(SMALLEST)]
    for member in _eset_in_st6(coset):
        index = permutations.classify(member)
        fixed = vertex.multiplier(index, SMALLEST)
        for power in range(fixed + 1):
            terms[power][vertex.weight(index) + 2 * (fixed - power)] += comb(fixed, power)
    return rising_sums(terms, n - SMALLEST, diameter(n) + 1)
