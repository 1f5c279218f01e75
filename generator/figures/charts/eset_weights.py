"""The chart of how the weights of the other E-sets differ from those of the C_i."""

from __future__ import annotations

from typing import TYPE_CHECKING

from generator.catalogue.eset_weights import all_distributions
from generator.figures.charts.axes import Chart, colour
from generator.stargraph.distributions import eset_distribution

if TYPE_CHECKING:
    from matplotlib.axes import Axes


def _differences(axes: Axes, n: int) -> None:
    first, other = (tuple(eset_distribution(n, i)) for i in (1, 2))

    def less_other(distribution: tuple[int, ...]) -> list[int]:
        return [count - usual for count, usual in zip(distribution, other, strict=True)]

    further = [each.distribution for each in all_distributions(n)]
    for distribution in (each for each in further if each not in (first, other)):
        (line,) = axes.plot(less_other(distribution), color=colour("bar"), linewidth=1)
    line.set_label("each other set")
    axes.plot(less_other(first), color=colour("thread0"), linestyle="--", label="C₁")


CHARTS = {
    "eset-weights": Chart(
        plot=_differences,
        sizes=range(6, 8),
        title="E-sets against Cᵢ, n = {n}",
        across="weight",
        up="more members than Cᵢ",
        description="Line chart of each weight distribution of an E-set for n = {n}, "
        "less that of C i",
        floor=None,
    ),
}
