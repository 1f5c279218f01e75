"""The weight distributions of the E-sets of each star graph up to ST_8.

NumPy is loaded only where there is more than kind 1.
"""

from collections import Counter
from collections.abc import Iterable
from fractions import Fraction
from functools import cache
from math import factorial
from typing import NamedTuple

from generator.catalogue.eset_kinds import EsetKind, kinds
from generator.stargraph import permutations
from generator.stargraph.distributions import diameter, eset_distribution
from generator.stargraph.permutations import Permutation

#: The number of members of each weight, from 0.
Distribution = tuple[int, ...]


class SharedDistribution(NamedTuple):
    """One weight distribution, with the number of E-sets that have it, and their `kinds`."""

    distribution: Distribution
    esets: int
    kinds: list[int]


def distribution_of(members: Iterable[Permutation], n: int) -> Distribution:
    """The number of these permutations at each weight of ST_n."""
    counts = Counter(map(permutations.weight, members))
    return tuple(counts[weight] for weight in range(diameter(n) + 1))


@cache
def all_distributions(n: int) -> list[SharedDistribution]:
    """Every distribution that an E-set of ST_n has, in dictionary order.

    >>> all_distributions(3)[0]
    SharedDistribution(distribution=(0, 1, 1, 0), esets=2, kinds=[1])
    """
    standard, *others = kinds(n)
    esets = Counter(tuple(eset_distribution(n, i)) for i in range(1, n + 1))
    having = {distribution: [standard.number] for distribution in esets}
    if others:
        from generator.stargraph.esets.renamings import tally

        distributions, renamings = tally(n, [kind.array for kind in others])
        of_all_kinds = ([kind.esets for kind in others] @ renamings).tolist()
        for distribution, total, column in zip(
            distributions, of_all_kinds, renamings.T, strict=True
        ):
            esets[distribution] += total // factorial(n)
            numbers = column.nonzero()[0] + others[0].number
            having.setdefault(distribution, []).extend(numbers.tolist())
    return [SharedDistribution(each, esets[each], having[each]) for each in sorted(esets)]


def inner_distribution(n: int, kind: EsetKind) -> tuple[Fraction, ...]:
    """The mean number of members at each distance from one member, for any set of a kind.

    That is the mean distribution over the renamings that take a member to the identity.
    """
    if not kind.array:
        return tuple(map(Fraction, eset_distribution(n, 1)))
    from generator.stargraph.esets.renamings import tally

    distributions, (renamings,) = tally(n, [kind.array])
    pairs = zip(distributions, renamings.tolist(), strict=True)
    with_the_identity = [(distribution, count) for distribution, count in pairs if distribution[0]]
    return tuple(
        Fraction(sum(each[weight] * count for each, count in with_the_identity), factorial(n - 1))
        for weight in range(diameter(n) + 1)
    )
