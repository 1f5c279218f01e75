"""The legend of a drawing of a graph. It lists only what occurs in that drawing."""

from typing import Literal, NamedTuple

from generator.publish.markdown.render import render
from generator.stargraph import arcs, rows
from generator.stargraph.census import census
from generator.support import limits

#: The names of the drawings that have a legend.
WITH_LEGEND = limits.DRAWN.keys()

#: Up to this many threads share one colour.
_MOST_THREADS_IN_ONE_COLOUR = 2

Boxes = Literal["full", "count", "index"]


class Legend(NamedTuple):
    """What the legend of one drawing has to explain.

    `boxes` says what a box shows: all about its vertex ("full"), its index string with a count
    ("count"), or only its index string ("index").
    """

    boxes: Boxes
    pruned: bool
    arcs: list[arcs.ArcKind]
    coloured_threads: bool
    frames: bool
    letters: bool


def legend(name: str, n: int) -> str:
    """The HTML of the legend for one of the `WITH_LEGEND` drawings."""
    counts = census(n).arcs
    kinds = arcs.GRAPHS["lambda" if name == "index" else name]
    boxes: Boxes = "index" if name == "index" else "count" if name == "quotient" else "full"
    shown = Legend(
        boxes=boxes,
        pruned=name != "unpruned",
        arcs=[kind for kind in kinds if counts[kind]],
        coloured_threads=name != "quotient" and counts["thread"] > _MOST_THREADS_IN_ONE_COLOUR,
        frames=name == "unpruned" and bool(rows.duplicate_rows(n)),
        letters=n >= 10 if boxes == "full" else n > 10,  # a member goes up to n, a string to n − 1
    )
    return render("html/legend", legend=shown)
