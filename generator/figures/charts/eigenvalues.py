"""Charts of the spectrum."""

from __future__ import annotations

from math import factorial, pi, sqrt
from typing import TYPE_CHECKING

from generator.figures.charts.axes import Chart, bars, colour, percent
from generator.stargraph.spectrum import spectrum

if TYPE_CHECKING:
    from matplotlib.axes import Axes

#: The chart of the semicircle, which spans −2..2, reaches this far to each side of 0.
_REACH = 2.5


def _shares(axes: Axes, n: int) -> None:
    bars(axes, percent(list(spectrum(n).values())), first=1 - n)


def _semicircle(axes: Axes, n: int) -> None:
    """Plot the scaled spectrum under the semicircle, as steps of width 1/√n and total area 1."""
    scale, total = sqrt(n), factorial(n)
    shown = {k: count / total for k, count in spectrum(n).items() if abs(k) <= _REACH * scale}
    edges = [(k - 0.5) / scale for k in (*shown, max(shown) + 1)]
    heights = [share * scale for share in shown.values()]
    axes.stairs(heights, edges, fill=True, color=colour("bar"), label="eigenvalues")
    xs = [step / 50 for step in range(-100, 101)]
    ys = [sqrt(4 - x * x) / (2 * pi) for x in xs]
    axes.plot(xs, ys, color=colour("thread0"), label="semicircle")
    axes.set_xlim(-_REACH, _REACH)


CHARTS = {
    "spectrum": Chart(
        plot=_shares,
        sizes=range(2, 2001),
        title="The spectrum, n = {n}",
        across="eigenvalue",
        up="% of all",
        description="Bar chart of the share of each eigenvalue for n = {n}",
    ),
    "semicircle": Chart(
        plot=_semicircle,
        sizes=range(2, 2001),
        title="The spectrum, scaled, n = {n}",
        across="eigenvalue / √n",
        up="density",
        description="The eigenvalues for n = {n}, divided by the root of n, "
        "under the semicircle law",
    ),
}
