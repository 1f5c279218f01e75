"""What the two files on shuffling must hold.

The small decks are walked from class to class, which shares nothing with the atlas's formula.
52 cards have too many classes for that. Their curve is held against the stored one, and against
what is true of every such curve.
"""

import csv
from collections.abc import Iterator
from decimal import Decimal
from functools import cache
from itertools import pairwise
from math import factorial

import numpy as np

from generator.audit.files.comparing import Expected
from generator.audit.files.derivation import walk_classes
from generator.audit.files.expectations import expects
from generator.audit.files.text import Fault, JsonForm, Numbered
from generator.support.project_files import STORED_CURVE

#: The decks that are walked, and the one whose curve is stored.
WALKED_DECKS, _STORED_DECK = (12, 20, 30), 52

_MEASURES = "variation", "separation"
_BOUNDS = {"half": Decimal("0.5"), "quarter": Decimal("0.25"), "hundredth": Decimal("0.01")}

#: For each number of swaps from 0, the two distances by their names.
_Curve = list[dict[str, Decimal]]


@expects(f"data/shuffle-{_STORED_DECK}.csv")
def curve_of_52() -> Expected:
    lines: list[dict[str, object]] = [
        {"steps": steps, **distances} for steps, distances in enumerate(_stored_curve())
    ]
    return Expected(("steps",), lines, JsonForm(decimals=_MEASURES), further=_shape_faults)


@expects("data/shuffle-steps.csv")
def steps_needed() -> Expected:
    curves = {n: _walked_curve(n) for n in WALKED_DECKS} | {_STORED_DECK: _stored_curve()}
    lines: list[dict[str, object]] = []
    for n, curve in curves.items():
        needed = {
            f"{measure}_{word}": sum(distances[measure] > bound for distances in curve)
            for measure in _MEASURES
            for word, bound in _BOUNDS.items()
        }
        lines.append({"n": n, **needed})
    return Expected(("n",), lines)


@cache
def _stored_curve() -> _Curve:
    lines = csv.DictReader(STORED_CURVE.read_text(encoding="ascii").splitlines())
    return [{measure: Decimal(line[measure]) for measure in _MEASURES} for line in lines]


def _walked_curve(n: int) -> _Curve:
    """The two distances of a deck of n cards from a fair shuffle, after each number of swaps.

    The curve goes on until both are under the least bound.

    `ratios` has, for each class, the chance of one member over the fair chance. A swap makes that
    the mean over the member and its neighbours. Only positive floats are added.
    """
    classes, crossings = walk_classes(n)
    places = {shape: place for place, shape in enumerate(classes)}
    shares = np.array([found.size / factorial(n) for found in classes.values()])
    tails, heads = (np.array([places[ends[side]] for ends in crossings]) for side in (0, 1))
    up = np.array([float(arc.up) for arc in crossings.values()])
    down = np.array([float(arc.down) for arc in crossings.values()])
    ratios = np.array([float(factorial(n)) * (found.weight == 0) for found in classes.values()])
    curve: _Curve = []
    while not curve or max(curve[-1].values()) > min(_BOUNDS.values()):
        variation, separation = shares @ np.maximum(1 - ratios, 0), 1 - ratios.min()
        curve.append({"variation": Decimal(variation), "separation": Decimal(separation)})
        from_above = np.bincount(tails, up * ratios[heads], len(ratios))
        from_below = np.bincount(heads, down * ratios[tails], len(ratios))
        ratios = (ratios + from_above + from_below) / n
    return curve


def _shape_faults(name: str, lines: list[Numbered]) -> Iterator[Fault]:
    """Yield a fault wherever a curve of distances has a shape that no true one has.

    On a true curve neither distance rises, and the variation is never more than the separation.
    """
    (_, header), *body = lines
    curve = [
        (number, dict(zip(header, map(Decimal, cells), strict=True))) for number, cells in body
    ]
    for (_, before), (number, after) in pairwise(curve):
        for measure in _MEASURES:
            if after[measure] > before[measure]:
                yield Fault(name, number, measure, "is more than in the line before")
        if after["variation"] > after["separation"]:
            yield Fault(name, number, "variation", "is more than the separation")
