"""Values that owe nothing to the formulas or the tables: from the search, or from the auditor."""

from collections import Counter
from fractions import Fraction
from functools import cache
from math import comb, factorial

import numpy as np

from generator.audit.files.derivation import derived, weights_up_to
from generator.audit.files.facts import observed
from generator.audit.search import encode, search


@cache
def facts(n):
    return observed(search(n)) if n <= 8 else derived(n)


@cache
def _triangle(largest):
    return weights_up_to(largest)


def permutations(n):
    """By weight, from the recurrence of OEIS A007799."""
    return _triangle(max(n, 100))[n - 1]


def classes(n):
    counts = Counter(found.weight for found in facts(n).classes.values())
    return [counts[weight] for weight in range(len(counts))]


@cache
def mean_and_variance(n):
    counts = permutations(n)
    mean = Fraction(sum(weight * count for weight, count in enumerate(counts)), sum(counts))
    squares = sum(weight**2 * count for weight, count in enumerate(counts))
    return mean, Fraction(squares, sum(counts)) - mean**2


def distances_between(members):
    """The mean number of members at each distance from one member, over all pairs."""
    graph, entries = search(len(members[0])), np.array(members, dtype=np.uint8) - 1
    renamed = (np.argsort(member).astype(np.uint8)[entries] for member in entries)
    counts = [graph.distribution(np.searchsorted(graph.codes, encode(each))) for each in renamed]
    return [Fraction(int(total), len(members)) for total in np.sum(counts, axis=0)]


def measures(n):
    """The degree, diameter and mean distance of ST_n, and of the least hypercube that holds it."""
    counts = permutations(n)
    k = next(k for k in range(100) if 2**k >= sum(counts))
    cube_mean = Fraction(sum(ones * comb(k, ones) for ones in range(k + 1)), 2**k)
    return (counts[1], len(counts) - 1, mean_and_variance(n)[0]), (k, k, cube_mean)


@cache
def shuffled(n, steps, number=Fraction):
    """The variation and the separation after each step, by the walk on the classes.

    `chances` has n! times the chance of one member of each class.
    """
    classes, crossings = facts(n).classes, facts(n).crossings
    places = {shape: place for place, shape in enumerate(classes)}
    tails, heads = (np.array([places[ends[side]] for ends in crossings]) for side in (0, 1))
    kind = float if number is float else object
    up, down = (
        np.array(each, dtype=kind) for each in list(zip(*crossings.values(), strict=True))[:2]
    )
    shares = np.array([number(each.size) / factorial(n) for each in classes.values()])
    chances = np.array([number(factorial(n) * (each.weight == 0)) for each in classes.values()])
    found = []
    for _ in range(steps + 1):
        found.append((shares @ np.maximum(1 - chances, 0), 1 - chances.min()))
        following = chances.copy()
        np.add.at(following, tails, up * chances[heads])
        np.add.at(following, heads, down * chances[tails])
        chances = following / n
    return found
