"""Charts of the star graph beside the hypercube."""

from __future__ import annotations

from functools import partial
from typing import TYPE_CHECKING

from generator.figures.charts.axes import Chart, colour
from generator.stargraph import hypercube

if TYPE_CHECKING:
    from matplotlib.axes import Axes

_NAMES = {"degree": "degree", "diameter": "diameter", "mean": "mean distance"}


def _star_beside_cube(measure: str, axes: Axes, n: int) -> None:
    sizes = range(3, n + 1)
    star, cube = (
        [float(getattr(network(size), measure)) for size in sizes]
        for network in (hypercube.star, hypercube.cube)
    )
    axes.plot(sizes, star, color=colour("bar"), label="star graph")
    axes.plot(sizes, cube, color=colour("thread0"), linestyle="--", label="hypercube")


CHARTS = {
    measure: Chart(
        plot=partial(_star_beside_cube, measure),
        sizes=range(4, 61),
        title=f"The {name}, n = 3 to {{n}}",
        across="n",
        up=name,
        description=f"Line chart of the {name} of the star graph and the hypercube, "
        "for n up to {n}",
    )
    for measure, name in _NAMES.items()
}
