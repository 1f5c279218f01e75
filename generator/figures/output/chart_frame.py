"""The frame of a chart: its size, axes, legend and title. Lengths are in points."""

import numpy as np
from matplotlib.axes import Axes
from matplotlib.collections import PolyCollection
from matplotlib.figure import Figure
from matplotlib.ticker import MaxNLocator

from generator.figures.charts.axes import Chart
from generator.figures.output.canvas import blank_figure

#: In a column of 240 points, the type of 12 points shrinks to 8.5.
_WIDTH = 336
_LEFT, _RIGHT = 57, 17
_TITLE, _PLOT, _AXIS, _LEGEND = 28, 160, 42, 22

#: A chart of more bars than this leaves out the tails, in which no bar reaches
#: this share of the tallest.
_MOST_BARS, _LEAST_VISIBLE = 60, 1 / 1000


def chart_figure(chart: Chart, n: int) -> Figure:
    """Plot a chart for one n. Call this within `own_settings`."""
    figure = blank_figure(_WIDTH, _TITLE + _PLOT + _AXIS)
    axes = figure.add_axes((0, 0, 1, 1))
    axes.xaxis.set_major_locator(MaxNLocator(6, integer=True, steps=[1, 2, 5, 10]))
    axes.yaxis.set_major_locator(MaxNLocator(4, integer=True, steps=[1, 2, 5, 10]))
    axes.grid(axis="y")
    axes.set(xlabel=chart.across, ylabel=chart.up)
    axes.xaxis.set_label_coords(0.5, -0.15)  # fixed places spare measuring every tick label
    axes.yaxis.set_label_coords(-0.15, 0.5)
    chart.plot(axes, n)
    if chart.floor is not None:
        axes.set_ylim(bottom=chart.floor, auto=True)  # a caller's log scale finds its own limits
    _crop_to_visible_bars(axes)
    _add_legend(axes)
    axes.set_title(chart.title.format(n=n), y=1)
    below = _AXIS + (_LEGEND if axes.get_legend() else 0)
    height = _TITLE + _PLOT + below
    figure.set_figheight(height / 72)
    across = _WIDTH - _LEFT - _RIGHT
    axes.set_position((_LEFT / _WIDTH, below / height, across / _WIDTH, _PLOT / height))
    return figure


def _crop_to_visible_bars(axes: Axes) -> None:
    """If there are very many bars, show only those that can be seen, and name the whole range."""
    series = (each for each in axes.collections if isinstance(each, PolyCollection))
    corners = (np.asarray(bar.vertices) for each in series for bar in each.get_paths())
    bars = [(round(each[:4, 0].mean()), each[:, 1].max()) for each in corners]
    places = {place for place, _ in bars}
    if len(places) <= _MOST_BARS:
        return
    least = _LEAST_VISIBLE * max(height for _, height in bars)
    visible = [place for place, height in bars if height >= least]
    axes.set_xlim(min(visible) - 1, max(visible) + 1)
    whole_range = f"(all: {min(places)} to {max(places)})".replace("-", "−")
    axes.set_xlabel(f"{axes.get_xlabel()} {whole_range}")


def _add_legend(axes: Axes) -> None:
    """List the labelled series under the horizontal axis, in the middle of the whole chart."""
    if axes.get_legend_handles_labels()[0]:
        axes.legend(
            loc="upper center",
            bbox_to_anchor=(0.43, -0.24),
            ncols=4,
            borderaxespad=0,
            handlelength=1.2,
            handletextpad=0.4,
            columnspacing=1,
        )
