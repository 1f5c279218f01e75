"""Charts of the distance of a deck from a fair shuffle."""

from math import log

from matplotlib.axes import Axes
from matplotlib.ticker import MultipleLocator

from generator.decks import DECKS, curve_of
from generator.figures.charts.axes import Chart, colour, legend, name_axes

_LOOKS = ("bar2", ":"), ("thread2", "-."), ("thread0", "--"), ("bar", "-")


def _both_distances(axes: Axes, n: int) -> None:
    variation, separation = (list(map(float, each)) for each in zip(*curve_of(n), strict=True))
    axes.plot(variation, color=colour("bar"), label="variation")
    axes.plot(separation, color=colour("thread0"), linestyle="--", label="separation")
    _label_chart(axes, "swaps", "distance")


def _cutoff(axes: Axes, largest: int) -> None:
    for n, (name, pattern) in zip(DECKS, _LOOKS, strict=True):
        if n <= largest:
            shown = curve_of(n)[: round(2 * n * log(n))]
            variation = [float(each.variation) for each in shown]
            scaled = [steps / (n * log(n)) for steps in range(len(variation))]
            axes.plot(scaled, variation, color=colour(name), linestyle=pattern, label=str(n))
    axes.xaxis.set_major_locator(MultipleLocator(0.5))
    _label_chart(axes, "swaps / (n log n)", "variation")


def _label_chart(axes: Axes, across: str, up: str) -> None:
    axes.yaxis.set_major_locator(MultipleLocator(0.5))
    legend(axes)
    name_axes(axes, across, up)


CHARTS = {
    "fall": Chart(
        _both_distances, "Line chart of the two distances of {n} cards from a fair shuffle"
    ),
    "cutoff": Chart(_cutoff, "Line chart of the variation of decks of up to {n} cards, scaled"),
}
