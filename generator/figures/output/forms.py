"""A chart as files, and any figure as a `Figure` for the caller."""

from collections.abc import Iterable

from matplotlib.figure import Figure

from generator.figures.catalogue import FigureDefinition
from generator.figures.charts.axes import Chart
from generator.figures.output import painter
from generator.figures.output.canvas import own_settings, save
from generator.figures.output.chart_frame import chart_figure
from generator.figures.output.inline_svg import inline_svg
from generator.figures.style import SANS_SERIF

#: A chart as PNG is small, so it can be fine enough for print.
_PRINT_DPI = 300


def chart_files(chart: Chart, n: int, name: str, formats: Iterable[str]) -> dict[str, bytes]:
    """Plot a chart once, and give it in each of the formats "svg", "pdf" and "png".

    `name` keeps the ids of its SVG apart from those of other figures.
    """
    with own_settings():
        figure = chart_figure(chart, n)
        files = {each: save(figure, each, _PRINT_DPI) for each in formats}
    if "svg" in files:
        description = chart.description.format(n=n)
        files["svg"] = inline_svg(files["svg"].decode(), name, description, SANS_SERIF).encode()
    return files


def as_figure(definition: FigureDefinition, n: int) -> Figure:
    """A figure that keeps its look when the caller draws it later, under other settings."""
    if not isinstance(definition, Chart):
        return painter.scene_figure(definition.scene(n))
    with own_settings():
        figure = chart_figure(definition, n)
        figure.draw_without_rendering()  # matplotlib makes the ticks only when it needs them
    return figure
