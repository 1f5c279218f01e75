"""What all charts share: their frame, bars, legend and axis names."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from matplotlib.axes import Axes
from matplotlib.collections import PolyCollection
from matplotlib.ticker import MaxNLocator

from generator.figures.output.canvas import canvas, save
from generator.figures.output.inline_svg import inline_svg
from generator.figures.style import COLOURS, SANS_SERIF

_WIDTH, _HEIGHT = 336, 230


class Chart(NamedTuple):
    """A chart: the function that plots it for one n, and its alternative text.

    The `description` is that text, with {n} for the size.
    """

    plot: Callable[[Axes, int], object]
    description: str


def colour(name: str) -> str:
    return COLOURS[name].light


def chart_svg(chart: Chart, n: int, name: str) -> str:
    """Draw a chart for one n as SVG. `name` keeps its ids apart from those of other figures."""
    with canvas(_WIDTH, _HEIGHT) as figure:
        axes = figure.add_axes((0.17, 0.18, 0.78, 0.69))
        axes.xaxis.set_major_locator(MaxNLocator(6, integer=True, steps=[1, 2, 5, 10]))
        axes.yaxis.set_major_locator(MaxNLocator(4, integer=True, steps=[1, 2, 5, 10]))
        axes.grid(axis="y")
        chart.plot(axes, n)
        raw = save(figure, "svg").decode()
    return inline_svg(raw, name, chart.description.format(n=n), SANS_SERIF)


def name_axes(axes: Axes, across: str, up: str) -> None:
    """Label both axes, and start the vertical one at 0.

    The labels have fixed places, which spares matplotlib from measuring every tick label.
    """
    axes.set_xlabel(across)
    axes.xaxis.set_label_coords(0.5, -0.15)
    axes.set_ylabel(up)
    axes.yaxis.set_label_coords(-0.15, 0.5)
    axes.set_title("", y=1)
    axes.set_ylim(bottom=0)


def bars(
    axes: Axes, heights: Sequence[float], span: tuple[float, float] = (-0.4, 0.4), first: int = 0
) -> PolyCollection:
    left, right = span
    corners = [
        [(x + left, 0), (x + left, height), (x + right, height), (x + right, 0)]
        for x, height in enumerate(heights, first)
    ]
    shapes = PolyCollection(corners, facecolors=colour("bar"), linewidths=0)
    axes.add_collection(shapes)
    axes.autoscale_view()
    return shapes


def legend(axes: Axes) -> None:
    spacing = {"borderaxespad": 0, "handlelength": 1.2, "handletextpad": 0.4, "columnspacing": 1}
    axes.legend(loc="lower left", bbox_to_anchor=(0, 1), ncols=4, **spacing)


def percent(counts: Sequence[int]) -> list[float]:
    total = sum(counts)
    return [100 * count / total for count in counts]
