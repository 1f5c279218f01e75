"""The closed form and the sequences across n, against the search and the recurrence."""

from collections import Counter
from fractions import Fraction
from math import comb, prod

import numpy as np
import pytest
from flint import fmpz
from hypothesis import given
from hypothesis import strategies as st

from generator import count_polynomial, weight_count
from generator.audit.files.derivation import weights_up_to
from generator.publish.contents.formulas import MODE_CHECKED
from generator.stargraph import closed_forms
from tests import brute, truth
from tests.support import sampled


@pytest.mark.parametrize("n", range(2, 8))
def test_against_the_search(n):
    weights = brute.search(n)[0]
    counts = Counter(weights.values())
    assert [weight_count(n, weight) for weight in range(12)] == [counts[k] for k in range(12)]
    # The coefficient counts the permutations that move each of 2..n.
    moving = Counter(weights[p] for p in weights if all(p[k] != k + 1 for k in range(1, n)))
    for weight in range(n - 1, 12):
        assert count_polynomial(weight)[n - 1] == moving[weight]


@given(st.integers(2, 100), st.integers(0, 150))
def test_against_the_recurrence(n, weight):
    assert weight_count(n, weight) == [*truth.permutations(n), *[0] * 150][weight]


@given(st.integers(4, 10**18), st.integers(3, 60))
def test_the_recurrence_holds_far_beyond_any_distribution(n, weight):
    last, before = (lambda k, m=m: weight_count(m, weight - k) for m in (n - 1, n - 2))
    expected = last(0) + (n - 1) * last(1) - (n - 2) * (before(1) - before(3))
    assert weight_count(n, weight) == expected


def test_both_sides_of_the_largest_polynomial():
    counts = truth.permutations(700)
    weights = 1000, 1001, len(counts) - 1, len(counts), 10**30
    assert [weight_count(700, weight) for weight in weights] == [
        *counts[1000:1002],
        counts[-1],
        0,
        0,
    ]


def test_numpy_integers_do_not_overflow():
    n = 10**18
    assert weight_count(np.int64(n), np.int8(3)) == (n - 1) * (n - 2) * (2 * n - 5) // 2


@pytest.mark.parametrize("weight", range(13))
def test_the_factors_multiply_out_to_the_counts(weight):
    factors, denominator = closed_forms.factored_count(weight)
    for n in range(1, weight + 3):
        values = (sum(c * n**power for power, c in enumerate(factor)) for factor in factors)
        assert Fraction(prod(values), denominator) == [*truth.permutations(n), *[0] * 13][weight]


def test_each_line_against_the_recurrence():
    for line in closed_forms.lines_up_to(100):
        counts, (mean, variance) = truth.permutations(line.n), truth.mean_and_variance(line.n)
        reciprocals = sum(Fraction(count, k) for k, count in enumerate(counts) if k)
        pairs = comb(sum(counts), 2)
        assert line[1:-1] == (
            *(sum(counts), sum(counts) * counts[1] // 2, len(counts) - 1, counts[-1]),
            *(counts.index(max(counts)), mean, variance),
            pairs * mean * sum(counts) / (sum(counts) - 1),
            reciprocals * sum(counts) / 2,
        )
        assert line.n > 14 or line.classes == sum(truth.classes(line.n))


@pytest.mark.parametrize("largest", sampled([60, MODE_CHECKED], 60))
def test_the_shape_of_the_distribution(largest):
    excesses = set()
    for n, counts in enumerate(weights_up_to(largest), 1):
        big = list(map(fmpz, counts))
        assert all(b * b > a * c for a, b, c in zip(big, big[1:], big[2:], strict=False)), n
        if n >= 4:
            mode = counts.index(max(counts))
            mean = Fraction(sum(weight * each for weight, each in enumerate(counts)), sum(counts))
            assert counts.count(counts[mode]) == 1
            assert abs(mode - mean) < 1
            excesses.add(mode - n)
    assert excesses <= {-1, 0, 1, 2, 3}, "the page's table of the mode ends too early"


def test_w_3_has_two_roots_that_are_not_real():
    assert sum(abs(root.imag) > 0.1 for root in np.roots(truth.permutations(3))) == 2
