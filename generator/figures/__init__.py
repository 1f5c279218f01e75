"""The figures, by role. `layout` places boxes and wires as plain data, `charts` puts numbers on
axes, and `output` writes them as SVG, PDF, PNG or TikZ. `catalogue` has them all by name.

Only `output` loads matplotlib on import; `charts` loads it when it draws.
"""

from __future__ import annotations

from typing import TYPE_CHECKING

from generator.support.errors import whole

if TYPE_CHECKING:
    from matplotlib.figure import Figure


def draw(name: str, n: int) -> Figure:
    """One of the site's figures for this n, as a matplotlib `Figure` to change, save or show.

    `python -m generator figure --list` has the names. pyplot is not used, and the back end and
    rcParams stay as they are.

    >>> draw("permutations", 9).axes[0].get_title()
    'Permutations by weight, n = 9'
    """
    from generator.figures.catalogue import definition_of

    n = whole(n, "n")
    definition = definition_of(name, n)

    from generator.figures.output.forms import as_figure

    return as_figure(definition, n)
