"""Every figure by its name, which is that in the site's figures/torus-4.svg."""

from generator.figures.charts import CHARTS
from generator.figures.charts.axes import Chart
from generator.figures.layout import DRAWINGS, Drawing
from generator.support.errors import InputError, quoted
from generator.support.ranges import format_range

FigureDefinition = Chart | Drawing

FIGURES: dict[str, FigureDefinition] = {**CHARTS, **DRAWINGS}


def definition_of(name: str, n: int) -> FigureDefinition:
    """The definition of a figure. A wrong name or size is an error that says what will do."""
    if not isinstance(name, str) or name not in FIGURES:
        raise InputError(f"no figure is called {quoted(str(name))}; there are {', '.join(FIGURES)}")
    sizes = FIGURES[name].sizes
    if n not in sizes:
        raise InputError(f"the figure '{name}' is drawn only for n = {format_range(sizes)}")
    return FIGURES[name]
