"""Charts of the distributions. Only here do exact counts become floats."""

from collections.abc import Sequence
from math import exp, pi, sqrt

from matplotlib.axes import Axes
from matplotlib.collections import PolyCollection
from matplotlib.ticker import MaxNLocator

from generator.figures.canvas import canvas, save
from generator.figures.style import COLOURS, SANS_SERIF
from generator.figures.svg import tidy_svg
from generator.stargraph import distributions

_WIDTH, _HEIGHT = 336, 230


def _colour(name: str) -> str:
    return COLOURS[name].light


def chart_svg(kind: str, n: int, name: str, description: str) -> str:
    """One of the `CHARTS`."""
    with canvas(_WIDTH, _HEIGHT) as figure:
        axes = figure.add_axes((0.17, 0.18, 0.78, 0.69))
        axes.xaxis.set_major_locator(MaxNLocator(6, integer=True, steps=[1, 2, 5, 10]))
        axes.yaxis.set_major_locator(MaxNLocator(4, integer=True, steps=[1, 2, 5, 10]))
        axes.grid(axis="y")
        CHARTS[kind](axes, n)
        raw = save(figure, "svg").decode()
    return tidy_svg(raw, name, description, SANS_SERIF)


def _name_axes(axes: Axes, across: str, up: str) -> None:
    """Fixed places spare matplotlib from measuring every tick label to find them."""
    axes.set_xlabel(across)
    axes.xaxis.set_label_coords(0.5, -0.15)
    axes.set_ylabel(up)
    axes.yaxis.set_label_coords(-0.15, 0.5)
    axes.set_title("", y=1)
    axes.set_ylim(bottom=0)


def _bars(
    axes: Axes, heights: Sequence[float], span: tuple[float, float] = (-0.4, 0.4), first: int = 0
) -> PolyCollection:
    left, right = span
    corners = [
        [(x + left, 0), (x + left, height), (x + right, height), (x + right, 0)]
        for x, height in enumerate(heights, first)
    ]
    bars = PolyCollection(corners, facecolors=_colour("bar"), linewidths=0)
    axes.add_collection(bars)
    axes.autoscale_view()
    return bars


def _legend(axes: Axes) -> None:
    axes.legend(loc="lower left", bbox_to_anchor=(0, 1), ncols=2, borderaxespad=0, handlelength=1.4)


def _percent(counts: Sequence[int]) -> list[float]:
    total = sum(counts)
    return [100 * count / total for count in counts]


def _permutations(axes: Axes, n: int) -> None:
    _bars(axes, _percent(distributions.weight_distribution(n)))
    _name_axes(axes, "weight", "% of permutations")


def _classes(axes: Axes, n: int) -> None:
    _bars(axes, distributions.class_distribution(n)).set_facecolor(_colour("bar2"))
    _name_axes(axes, "weight", "classes")


def _esets(axes: Axes, n: int) -> None:
    spread = distributions.distributions(n)
    _bars(axes, _percent(spread.first_eset), (-0.4, 0)).set_label("C₁")
    hollow = _bars(axes, _percent(spread.other_eset), (0.05, 0.35))
    hollow.set(label="any other Cᵢ", facecolor="none", edgecolor=_colour("thread0"), linewidth=1.3)
    _legend(axes)
    _name_axes(axes, "weight", "% of the E-set")


def _normal(axes: Axes, n: int) -> None:
    shares = _percent(distributions.weight_distribution(n))
    mean = sum(weight * share for weight, share in enumerate(shares)) / 100
    variance = sum((weight - mean) ** 2 * share for weight, share in enumerate(shares)) / 100
    reach = 4.5 * sqrt(variance)
    first, last = max(0, round(mean - reach)), round(mean + reach)
    _bars(axes, shares[first : last + 1], first=first).set_label(f"n = {n}")
    xs = [first + (last - first) * step / 100 for step in range(101)]
    ys = [100 * exp(-((x - mean) ** 2) / (2 * variance)) / sqrt(2 * pi * variance) for x in xs]
    axes.plot(xs, ys, color=_colour("thread0"), label="normal curve")
    _legend(axes)
    _name_axes(axes, "weight", "% of permutations")


def _growth(axes: Axes, n: int) -> None:
    sizes = range(2, n + 1)
    diameters = [distributions.diameter(size) for size in sizes]
    means = [float(distributions.mean_weight(size)) for size in sizes]
    axes.plot(sizes, diameters, color=_colour("thread0"), linestyle="--", label="diameter")
    axes.plot(sizes, means, color=_colour("bar"), label="mean")
    _legend(axes)
    _name_axes(axes, "n", "distance")


CHARTS = {
    "permutations": _permutations,
    "classes": _classes,
    "esets": _esets,
    "normal": _normal,
    "growth": _growth,
}
