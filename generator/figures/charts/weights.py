"""Charts of the distributions."""

from __future__ import annotations

from math import exp, pi, sqrt
from typing import TYPE_CHECKING

from generator.figures.charts.axes import Chart, bars, colour, percent
from generator.stargraph import closed_forms, distributions, pgl

if TYPE_CHECKING:
    from matplotlib.axes import Axes

_SUPERSCRIPTS = str.maketrans("0123456789", "⁰¹²³⁴⁵⁶⁷⁸⁹")


def _permutations(axes: Axes, n: int) -> None:
    bars(axes, percent(distributions.weight_distribution(n)))


def _classes(axes: Axes, n: int) -> None:
    """Plot the numbers of classes. Past four digits they get a unit, a power of 1000."""
    counts = distributions.class_distribution(n)
    digits = len(str(max(counts)))
    power = 3 * ((digits - 1) // 3) if digits > 4 else 0
    heights = [count / 10**power for count in counts]
    bars(axes, heights).set_facecolor(colour("bar2"))
    if power:
        axes.set_ylabel(f"{axes.get_ylabel()} / 10{str(power).translate(_SUPERSCRIPTS)}")


def _esets(axes: Axes, n: int) -> None:
    spread = distributions.distributions(n)
    bars(axes, percent(spread.first_eset), (-0.4, 0)).set_label("C₁")
    hollow = bars(axes, percent(spread.other_eset), (0.05, 0.35))
    hollow.set(label="Cᵢ", facecolor="none", edgecolor=colour("thread0"), linewidth=1.3)
    if n >= pgl.SMALLEST:
        for label, marker, shade in ("group", "o", "ink"), ("coset", "x", "thread3"):
            shares = percent(pgl.pgl_eset_distribution(n, coset=label == "coset"))
            axes.plot(shares, marker, color=colour(shade), markersize=4, label=label)


def _normal(axes: Axes, n: int) -> None:
    shares = percent(distributions.weight_distribution(n))
    facts = distributions.summary(n)
    mean, variance = float(facts.mean), float(facts.variance)
    reach = 4.5 * sqrt(variance)
    first, last = max(0, round(mean - reach)), round(mean + reach)
    bars(axes, shares[first : last + 1], first=first).set_label("permutations")
    xs = [first + (last - first) * step / 100 for step in range(101)]
    ys = [100 * exp(-((x - mean) ** 2) / (2 * variance)) / sqrt(2 * pi * variance) for x in xs]
    axes.plot(xs, ys, color=colour("thread0"), label="normal curve")


def _growth(axes: Axes, n: int) -> None:
    sizes = range(2, n + 1)
    diameters = [distributions.diameter(size) for size in sizes]
    means = [float(facts.mean) for facts in distributions.summaries(n)]
    axes.plot(sizes, diameters, color=colour("thread0"), linestyle="--", label="diameter")
    axes.plot(sizes, means, color=colour("bar"), label="mean")


def _mode(axes: Axes, largest: int) -> None:
    sizes, modes = range(4, largest + 1), closed_forms.modes_up_to(largest)
    axes.plot(sizes, [modes[n] - n for n in sizes], color=colour("bar"), label="mode − n")
    means = [
        float(facts.mean - n)
        for n, facts in enumerate(distributions.summaries(largest), 2)
        if n in sizes
    ]
    axes.plot(sizes, means, color=colour("thread0"), linestyle="--", label="mean − n")


CHARTS = {
    "permutations": Chart(
        plot=_permutations,
        sizes=range(2, 2001),
        title="Permutations by weight, n = {n}",
        across="weight",
        up="% of permutations",
        description="Bar chart of the share of permutations at each weight for n = {n}",
    ),
    "classes": Chart(
        plot=_classes,
        sizes=range(2, 2001),
        title="Classes by weight, n = {n}",
        across="weight",
        up="classes",
        description="Bar chart of the number of classes at each weight for n = {n}",
    ),
    "esets": Chart(
        plot=_esets,
        sizes=range(2, 1001),
        title="E-sets by weight, n = {n}",
        across="weight",
        up="% of the E-set",
        description="Bar chart comparing the weights in the E-sets, for n = {n}",
    ),
    "normal": Chart(
        plot=_normal,
        sizes=range(4, 2001),
        title="The weights near their mean, n = {n}",
        across="weight",
        up="% of permutations",
        description="Bar chart of the weights for n = {n} "
        "under the normal curve of equal mean and variance",
    ),
    "mode": Chart(
        plot=_mode,
        sizes=range(5, 1001),
        title="Mode and mean, n = 4 to {n}",
        across="n",
        up="weight − n",
        description="Line chart of the mode and the mean weight, less n, for n up to {n}",
        floor=-2,
    ),
    "growth": Chart(
        plot=_growth,
        sizes=range(3, 501),
        title="Diameter and mean, n = 2 to {n}",
        across="n",
        up="distance",
        description="Line chart of the diameter and the mean distance for n up to {n}",
    ),
}
