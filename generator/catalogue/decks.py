"""The distances of a shuffled deck to six decimals, as tables and pages show them."""

import csv
from decimal import Decimal
from functools import cache
from math import ceil, log
from typing import NamedTuple

from generator.stargraph.shuffling import distances
from generator.support.progress import Stage, silent_stage
from generator.support.project_files import STORED_CURVE

#: The deck whose curve is stored.
REAL_DECK = 52

#: The decks that the site compares.
DECKS = 12, 20, 30, REAL_DECK

_MIXED = Decimal("0.01")


class Rounded(NamedTuple):
    variation: Decimal
    separation: Decimal


def rounded_curve(n: int, steps: int | None = None, stage: Stage = silent_stage) -> list[Rounded]:
    """Both distances of a deck of n cards from a fair shuffle after each step, to six decimals.

    The curve runs from 0 to `steps` steps, or without `steps`, until the variation is under 1/100.

    >>> [str(each.variation) for each in rounded_curve(2)]
    ['0.500000', '0.000000']
    """
    found = distances(n, _steps_to_mix(n) if steps is None else steps, stage)
    curve = [Rounded(_six_places(each.variation), _six_places(each.separation)) for each in found]
    if steps is None:
        return curve[: 1 + next(r for r, each in enumerate(curve) if each.variation < _MIXED)]
    return curve


@cache
def curve_of(n: int) -> list[Rounded]:
    """The rounded curve of a deck, long enough for both distances to be under 1/100."""
    if n != REAL_DECK:
        return rounded_curve(n, _steps_to_mix(n))
    text = STORED_CURVE.read_text(encoding="ascii")
    lines = csv.DictReader(text.splitlines())
    return [Rounded(Decimal(line["variation"]), Decimal(line["separation"])) for line in lines]


def steps_until(n: int, measure: str, bound: Decimal) -> int:
    """The least number of steps after which `measure`, a field of `Rounded`, is at most `bound`.

    >>> steps_until(12, "variation", Decimal("0.5"))
    23
    """
    return next(r for r, each in enumerate(curve_of(n)) if getattr(each, measure) <= bound)


def _steps_to_mix(n: int) -> int:
    """A number of steps that brings both distances under 1/100.

    After n(log n + c) steps both distances are about e^−c or less.
    """
    return ceil(n * (log(n) + 5))


def _six_places(value: float) -> Decimal:
    """Round a distance to six decimals, in the same way on every machine.

    Small decks have exact ties at six places. Rounding to ten first breaks them alike on every
    machine, whatever the last bits of its sums are.
    """
    return Decimal(f"{value:.10f}").quantize(Decimal("0.000001"))
