"""A chart or a drawing in each form: as SVG, as PDF or PNG, and as a `Figure` for the caller."""

from matplotlib.figure import Figure

from generator.figures.catalogue import FigureDefinition
from generator.figures.charts.axes import Chart
from generator.figures.output import painter
from generator.figures.output.canvas import own_settings, save
from generator.figures.output.chart_frame import chart_figure

#: A chart as PNG is small, so it can be fine enough for print.
_PRINT_DPI = 300


def as_file(definition: FigureDefinition, n: int, file_format: str) -> bytes:
    """A figure as "pdf" or "png"."""
    if not isinstance(definition, Chart):
        return painter.scene_file(definition.scene(n), file_format)
    with own_settings():
        return save(chart_figure(definition, n), file_format, _PRINT_DPI)


def as_figure(definition: FigureDefinition, n: int) -> Figure:
    """A figure that keeps its look when the caller draws it later, under other settings."""
    if not isinstance(definition, Chart):
        return painter.scene_figure(definition.scene(n))
    with own_settings():
        figure = chart_figure(definition, n)
        figure.draw_without_rendering()  # matplotlib makes the ticks only when it needs them
    return figure
