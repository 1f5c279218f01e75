"""Charts of the distance of a deck from a fair shuffle."""

from __future__ import annotations

from decimal import Decimal
from math import log
from typing import TYPE_CHECKING

from generator.catalogue.decks import DECKS, curve_of, steps_until
from generator.figures.charts.axes import Chart, colour
from generator.support import limits

if TYPE_CHECKING:
    from matplotlib.axes import Axes

_DISTANCES = 0, 0.5, 1
_LOOKS = ("bar2", ":"), ("thread2", "-."), ("thread0", "--"), ("bar", "-")


def _both_distances(axes: Axes, n: int) -> None:
    variation, separation = (list(map(float, each)) for each in zip(*curve_of(n), strict=True))
    axes.plot(variation, color=colour("bar"), label="variation")
    axes.plot(separation, color=colour("thread0"), linestyle="--", label="separation")
    half = steps_until(n, "variation", Decimal("0.5"))
    axes.plot([half, half], [0, variation[half]], "o:", color=colour("ink"), markevery=[1], lw=0.8)
    axes.annotate(str(half), (half, 0), (-4, 5), textcoords="offset points", ha="right")
    axes.set_yticks(_DISTANCES)


def _cutoff(axes: Axes, largest: int) -> None:
    """Plot the variation for a deck, and for up to three smaller ones."""
    decks = [*[n for n in DECKS if n < largest][:3], largest]
    for n, (name, pattern) in zip(decks, _LOOKS[-len(decks) :], strict=True):
        shown = curve_of(n)[: round(2 * n * log(n))]
        variation = [float(each.variation) for each in shown]
        scaled = [steps / (n * log(n)) for steps in range(len(variation))]
        axes.plot(scaled, variation, color=colour(name), linestyle=pattern, label=f"n = {n}")
    axes.set_xticks([0, 0.5, 1, 1.5, 2])
    axes.set_yticks(_DISTANCES)


_SIZES = range(4, limits.SHUFFLE.largest + 1)

CHARTS = {
    "fall": Chart(
        plot=_both_distances,
        sizes=_SIZES,
        title="Shuffling {n} cards",
        across="random swaps",
        up="distance from fair",
        description="Line chart of the two distances of {n} cards from a fair shuffle",
    ),
    "cutoff": Chart(
        plot=_cutoff,
        sizes=_SIZES,
        title="Shuffling n cards, up to n = {n}",
        across="swaps / (n log n)",
        up="variation",
        description="Line chart of the variation of decks of up to {n} cards, scaled",
    ),
}
