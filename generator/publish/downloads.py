"""The data files that a build makes and git ignores: tables in JSON and LaTeX, and graphs."""

from collections.abc import Callable, Iterator
from functools import partial

from generator.figures.graphfiles import graph_text
from generator.publish import contents
from generator.publish.markdown.render import folder
from generator.stargraph.arcs import GRAPHS
from generator.support import limits

#: For each path in site/pages, what makes the lines of that file.
Downloads = dict[str, Callable[[], Iterator[str]]]


def downloads(n: int | None) -> Downloads:
    """The downloads of one n, or those of the general pages if `n` is None."""
    if n is None:
        files = [file for page in contents.PAGES for file in page.files()]
        return {file.path: file.lines for file in files if not file.is_committed}
    files = [file for size_page in contents.SIZE_PAGES for file in size_page.files(n)]
    return {file.path: file.lines for file in files if not file.is_committed} | _graphs(n)


def _graphs(n: int) -> Downloads:
    """Each graph that the site draws for n, as TikZ and as GraphML."""
    return {
        f"{folder(n)}/{kind}.{ending}": partial(graph_text, kind, n, ending)
        for kind, largest in limits.DRAWN.items()
        if n <= largest
        for ending in (("tex", "graphml") if kind in GRAPHS else ("tex",))
    }
