"""The tables of shuffling: the distances after each step, and the steps that are needed."""

from collections.abc import Callable, Iterator
from decimal import Decimal
from functools import cache, partial

from generator.catalogue.decks import (
    DECKS,
    REAL_DECK,
    Rounded,
    curve_of,
    rounded_curve,
    steps_until,
)
from generator.stargraph.shuffling import enforce_steps
from generator.support import limits
from generator.support.progress import progress
from generator.tables.model import CellKind, Column, Option, Record, TableDefinition

_BOUNDS = {"half": "0.5", "quarter": "0.25", "hundredth": "0.01"}


def _distances(curve: Callable[[int], list[Rounded]]) -> TableDefinition:
    return TableDefinition(
        name="shuffle",
        file=f"data/shuffle-{REAL_DECK}.csv",
        description="how far a deck is from a fair shuffle after each number of random swaps",
        columns=(
            Column(
                "steps", CellKind.NUMBER, "$r$", "The number of random swaps with the top card."
            ),
            Column(
                "variation",
                CellKind.ROUNDED,
                "variation, rounded",
                "The total variation distance, rounded to six decimals.",
            ),
            Column(
                "separation",
                CellKind.ROUNDED,
                "separation, rounded",
                "The separation distance, rounded to six decimals.",
            ),
        ),
        records=lambda n: ((steps, *map(str, each)) for steps, each in enumerate(curve(n))),
        lines=lambda n: len(curve(n)),
        limit=limits.SHUFFLE,
    )


def _computed(steps: int | None) -> TableDefinition:
    """The table of the distances up to that step, which shows its progress."""
    enforce_steps(steps or 0)
    meaning = "the number of swaps (default: until variation is under 0.01)"
    curve = cache(partial(rounded_curve, steps=steps, stage=progress))
    return _distances(curve)._replace(option=Option("steps", "R", meaning, _computed))


SHUFFLE = _computed(None)
STORED_SHUFFLE = _distances(curve_of)


def _needed(_largest: int) -> Iterator[Record]:
    for n in DECKS:
        bounds = list(map(Decimal, _BOUNDS.values()))
        yield (
            n,
            *(steps_until(n, measure, bound) for measure in Rounded._fields for bound in bounds),
        )


STEPS_NEEDED = TableDefinition(
    name="shuffle-steps",
    file="data/shuffle-steps.csv",
    description="the random swaps that bring a deck within a given distance of a fair shuffle",
    columns=(
        Column("n", CellKind.NUMBER, "cards", "The number of cards."),
        *(
            Column(
                f"{measure}_{word}",
                CellKind.NUMBER,
                f"{measure} {bound}",
                f"The swaps until the {measure} is at most {bound}.",
            )
            for measure in Rounded._fields
            for word, bound in _BOUNDS.items()
        ),
    ),
    records=_needed,
    lines=lambda _largest: len(DECKS),
)
