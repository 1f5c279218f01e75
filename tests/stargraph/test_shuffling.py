"""The distances of a shuffled deck, against exact fractions."""

import sys
from collections import Counter
from dataclasses import FrozenInstanceError, astuple
from fractions import Fraction
from itertools import pairwise
from math import factorial

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from generator import shuffle_distances
from generator.catalogue import decks
from generator.stargraph import shuffling
from tests import brute, truth
from tests.support import ROOT, sampled, succeed

STORED = ROOT / "generator/catalogue/data/shuffle-52.csv"


def assert_close(n, exact):
    for found, true in zip(shuffle_distances(n, len(exact) - 1), exact, strict=True):
        assert astuple(found) == pytest.approx(tuple(map(float, true)), rel=0, abs=1e-13)


@pytest.mark.parametrize("n", sampled(range(2, 8), 2, 3, 4, 5))
def test_against_the_walk_on_all_permutations(n):
    everything, exact = list(brute.search(n)[0]), []
    ways = Counter(everything[:1])
    for steps in range(41):
        lacking = [1 - Fraction(ways[p] * factorial(n), n**steps) for p in everything]
        exact.append((sum(max(each, 0) for each in lacking) / factorial(n), max(lacking)))
        ways = {p: ways[p] + sum(ways[q] for q in brute.neighbours(p)) for p in everything}
    assert_close(n, exact)


@pytest.mark.parametrize("n", sampled([8, 11, 16], 8))
def test_against_the_walk_on_the_quotient(n):
    assert_close(n, truth.shuffled(n, 5 * n))


@settings(max_examples=15)
@given(st.integers(2, 30), st.integers(0, 1000))
def test_the_chances_sum_to_1_and_the_distances_never_rise(n, steps):
    total = sum(shares @ ratios for shares, ratios in shuffling.chances(n, steps))
    assert total == pytest.approx([1] * (steps + 1), rel=0, abs=1e-12)
    found = shuffle_distances(n, steps)
    assert all(0 <= each.variation <= each.separation + 1e-12 for each in found)
    for before, after in pairwise(found):
        assert after.variation <= before.variation + 1e-12
        assert after.separation <= before.separation + 1e-12


def test_the_records_are_frozen():
    with pytest.raises(FrozenInstanceError):
        shuffle_distances(3, 0)[0].variation = 0


@pytest.mark.parametrize("n", sampled([*range(2, 13), 40], 2, 3, 12))
def test_the_table_ends_when_the_variation_is_under_a_hundredth(n, run):
    *_, before, last = run("table", "shuffle", n, "--format", "csv").stdout.splitlines()
    assert float(last.split(",")[1]) < 0.01 <= float(before.split(",")[1])


def test_a_tie_is_rounded_alike_on_every_machine():
    assert {str(decks._six_places(2**-7 + noise)) for noise in (-1e-13, 0, 1e-13)} == {"0.007812"}


def test_the_stored_curve_has_the_reference_values():
    """They are from a separate program."""
    found = [str(decks.curve_of(52)[steps].variation) for steps in (150, 200, 250, 300)]
    assert found == ["0.660959", "0.346301", "0.141526", "0.054231"]


OTHER_KERNEL = {"OPENBLAS_NUM_THREADS": "3", "OPENBLAS_CORETYPE": "Nehalem"}


@pytest.mark.parametrize("blas", [{}, pytest.param(OTHER_KERNEL, marks=pytest.mark.sweep)])
def test_the_stored_curve_is_derived_again(blas):
    printed = succeed("table", "shuffle", 52, "--steps", 450, "--format", "csv", env=blas)
    assert printed == STORED.read_text()


def test_long_work_shows_progress_and_stops_at_ctrl_c(run, monkeypatch):
    def interrupt(_):
        raise KeyboardInterrupt

    monkeypatch.setattr(shuffling, "factorial", interrupt)
    monkeypatch.setattr(sys.stderr, "isatty", lambda: True)
    result = run("table", "shuffle", 20)
    assert (result.returncode, "Shuffling" in result.stderr) == (130, True)
