"""What all charts share: their definition, colours and bars."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import TYPE_CHECKING, NamedTuple

from generator.figures.style import COLOURS

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.collections import PolyCollection


class Chart(NamedTuple):
    """A chart: the function that plots it for one of its `sizes`, and all its words.

    `across` and `up` name the two axes, and the `description` is its alternative text. There and in
    the `title`, {n} stands for the size. The vertical axis starts at the `floor`, if there is one.

    A series that `plot` gives a label is listed in the legend.
    """

    plot: Callable[[Axes, int], object]
    sizes: range
    title: str
    across: str
    up: str
    description: str
    floor: float | None = 0


def colour(name: str) -> str:
    return COLOURS[name].light


def bars(
    axes: Axes, heights: Sequence[float], span: tuple[float, float] = (-0.4, 0.4), first: int = 0
) -> PolyCollection:
    from matplotlib.collections import PolyCollection

    left, right = span
    corners = [
        [(x + left, 0), (x + left, height), (x + right, height), (x + right, 0)]
        for x, height in enumerate(heights, first)
    ]
    shapes = PolyCollection(corners, facecolors=colour("bar"), linewidths=0)
    axes.add_collection(shapes)
    axes.autoscale_view()
    return shapes


def percent(counts: Sequence[int]) -> list[float]:
    total = sum(counts)
    return [100 * count / total for count in counts]
