"""The weights of E-sets: the rule, and all distributions, held against the plain graph."""

from collections import Counter
from fractions import Fraction
from itertools import combinations, pairwise
from math import prod

import pytest
from flint import fmpz_mat, fmpz_poly
from hypothesis import given, settings
from hypothesis import strategies as st
from sympy.utilities.iterables import partitions

from generator import eset_of_kind, pgl_eset
from generator.catalogue import eset_kinds
from generator.catalogue.eset_weights import all_distributions
from generator.stargraph.esets import outer, rule
from tests import brute, truth


@st.composite
def renamed_sets(draw):
    n = draw(st.sampled_from([2, 4, 5, 6, 6, 7, 7, 8, 8]))
    kind = draw(st.integers(1, len(eset_kinds.kinds(n))))
    names = draw(st.permutations(range(1, n + 1)))
    return n, kind, [brute.times(names, member) for member in eset_of_kind(n, kind)]


def assert_the_rule_holds(members, n):
    true = Counter(map(brute.index_of, members))
    starting_with_1 = Counter(brute.index_of(member) for member in members if member[0] == 1)
    found = rule.counts_by_class(n, starting_with_1)
    assert {index: count for index, count in found.items() if count} == true
    directions = rule.free_classes(n)
    for index in rule.shaded(n):
        assert true[index] == sum(true[free] * directions[free][index] for free in directions)


@settings(max_examples=40)
@given(renamed_sets())
def test_the_rule_gives_every_class_and_the_table_has_the_distribution(case):
    n, kind, members = case
    assert_the_rule_holds(members, n)
    distribution = tuple(brute.tally(map(brute.search(n)[0].get, members), n))
    (listed,) = (each for each in all_distributions(n) if each.distribution == distribution)
    assert kind in listed.kinds


@pytest.mark.sweep
def test_the_rule_holds_for_a_set_of_st9():
    assert_the_rule_holds(list(pgl_eset(9)), 9)


def contents(n):
    """Those of all cells that can be added to a partition of n − 1."""
    shapes = [[*sorted(Counter(each).elements(), reverse=True), 0] for each in partitions(n - 1)]
    return [
        length - row
        for shape in shapes
        for row, length in enumerate(shape)
        if row == 0 or shape[row - 1] > length
    ]


@pytest.mark.parametrize("n", range(3, 13))
def test_the_free_boxes_are_as_many_as_the_page_says_and_each_moves_the_mean_as_it_says(n):
    directions = rule.free_classes(n)
    assert len(directions) == contents(n).count(-1)

    def total_weight(given):
        counts = rule.counts_by_class(n, given)
        return sum((index[-1] + len(index) - 1) * count for index, count in counts.items())

    smaller = truth.permutations(n - 1)
    assert total_weight({}) == sum(weight * count for weight, count in enumerate(smaller, 1))
    for change in directions.values():
        gained = total_weight(change) - total_weight({})
        assert gained == sum(change.values()) * Fraction(n - 3, n - 1)


def test_the_counts_of_distributions_are_those_of_a_separate_program():
    assert [len(all_distributions(n)) for n in range(2, 9)] == [2, 2, 2, 2, 4, 12, 1552]
    assert sum(each.distribution[0] for each in all_distributions(8)) == 803


def test_the_cycle_lengths_that_the_outer_automorphism_keeps():
    def lengths(p):
        *closed, last = (b - a for a, b in pairwise((0, *brute.index_of(p))))
        return "".join(map(str, sorted([*closed, last + 1] if last else closed)))

    kept = {lengths(p) for p, image in outer.theta().items() if lengths(p) == lengths(image)}
    assert kept == {"", "22", "4", "24", "5"}


@pytest.mark.parametrize("n", range(3, 8))
def test_the_quoted_eigenvalues_of_the_functions_on_classes(n):
    examples = {brute.index_of(p): p for p in brute.search(n)[0]}
    around = [Counter(map(brute.index_of, brute.neighbours(p))) for p in examples.values()]
    matrix = fmpz_mat([[each[index] for index in examples] for each in around])
    assert matrix.charpoly() == prod(fmpz_poly([-content, 1]) for content in contents(n))


@pytest.mark.parametrize("kind", range(1, 8))
def test_each_orbit_of_the_two_subgroups_holds_an_equal_share(kind):
    members = list(eset_of_kind(7, kind))

    def parity(entries):
        return sum(a > b for a, b in combinations(entries, 2)) % 2

    orbits = {30: lambda p: p[5:], 40: lambda p: (frozenset(p[1:4]), parity(p[4:]))}
    for first in {p[0] for p in members}:
        for index, orbit in orbits.items():
            shares = Counter(orbit(p) for p in members if p[0] == first)
            assert (len(shares), len(set(shares.values()))) == (index, 1)
