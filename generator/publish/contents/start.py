"""The pages that explain and lead the way."""

from collections import Counter

from generator.figures.layout.story import STORY_SIZES
from generator.publish import own_settings
from generator.publish.markdown.grids import Grid, of_excerpt
from generator.publish.markdown.page import Context, Page
from generator.publish.widgets import stepper
from generator.questions.location import locate
from generator.stargraph import arcs, permutations, rows, vertex
from generator.support import limits
from generator.tables.counts import DISTRIBUTION
from generator.tables.excerpts import excerpt

#: The n of the puzzle and of the tree under it.
_PUZZLE = 4
#: The guide counts the vertices of this many columns.
_COLUMNS = 12


def _home(sizes: tuple[int, ...]) -> Context:
    """The site's name, and the smallest built tree that holds Λ_4, to which a picture leads."""
    name = own_settings.for_markdown(own_settings.site_name())
    holding = [n for n in sizes if _PUZZLE <= n <= limits.DRAWN["lambda"]]
    return {"name": name, "nearest_tree": min(holding, default=None)}


def _first_cut(n: int) -> Context:
    """The first thread, and the copy that its arc led to before it was cut."""
    thread = next(iter(arcs.threads(n)))
    return {"thread": thread, "copy": vertex.below(thread.tail)}


def _algorithms(sizes: tuple[int, ...]) -> Context:
    """The numbers of the four stills."""
    return {
        "n": stepper.STILL_N,
        "offered": STORY_SIZES,
        **_first_cut(stepper.STILL_N),
        "stack": stepper.still("count").stack,
    }


def _guide(sizes: tuple[int, ...]) -> Context:
    example = locate("53214")
    stations = permutations.walk(example.permutation, example.route)
    return {
        "example": example,
        "route": list(zip(example.route, stations, strict=True)),
        "cut": permutations.swapped(example.permutation, 5),
        "joined": permutations.swapped(example.permutation, 2),
        **_first_cut(6),
        "heights": _heights(),
        "esets": _esets_by_weight(),
    }


def _esets_by_weight() -> Grid:
    return of_excerpt(excerpt(DISTRIBUTION, 5))


def _heights() -> Grid:
    lines = []
    for name, pruned in ("unpruned", False), ("pruned", True):
        heights = Counter(index[-1] for index in rows.vertices(_COLUMNS, pruned=pruned))
        lines.append([name, *(heights[column] for column in range(_COLUMNS))])
    return Grid(["column", *range(_COLUMNS)], "l" + "r" * _COLUMNS, lines)


PAGES = (
    Page("index", "Home", _home),
    Page("algorithms", "Grow, prune, thread, count", _algorithms),
    Page("guide", "Guide", _guide),
    Page("locate", "Locate a permutation"),
)
