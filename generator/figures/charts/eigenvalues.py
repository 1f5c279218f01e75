"""Charts of the spectrum."""

from math import factorial, pi, sqrt

from matplotlib.axes import Axes

from generator.figures.charts.axes import Chart, bars, colour, legend, name_axes, percent
from generator.stargraph.spectrum import spectrum

#: The chart of the semicircle, which spans −2..2, reaches this far to each side of 0.
_REACH = 2.5


def _shares(axes: Axes, n: int) -> None:
    bars(axes, percent(list(spectrum(n).values())), first=1 - n)
    name_axes(axes, "eigenvalue", "% of all")


def _semicircle(axes: Axes, n: int) -> None:
    """Plot the scaled spectrum under the semicircle, as steps of width 1/√n and total area 1."""
    scale, total = sqrt(n), factorial(n)
    shown = {k: count / total for k, count in spectrum(n).items() if abs(k) <= _REACH * scale}
    edges = [(k - 0.5) / scale for k in (*shown, max(shown) + 1)]
    heights = [share * scale for share in shown.values()]
    axes.stairs(heights, edges, fill=True, color=colour("bar"), label=f"n = {n}")
    xs = [step / 50 for step in range(-100, 101)]
    ys = [sqrt(4 - x * x) / (2 * pi) for x in xs]
    axes.plot(xs, ys, color=colour("thread0"), label="semicircle")
    axes.set_xlim(-_REACH, _REACH)
    axes.set_yticks([0, 0.1, 0.2, 0.3, 0.4])
    legend(axes)
    name_axes(axes, "eigenvalue / √n", "density")


CHARTS = {
    "spectrum": Chart(_shares, "Bar chart of the share of each eigenvalue for n = {n}"),
    "semicircle": Chart(
        _semicircle,
        "The eigenvalues for n = {n}, divided by the root of n, under the semicircle law",
    ),
}
