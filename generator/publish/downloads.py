"""The data files that a build makes and git ignores: tables in JSON and LaTeX, and graphs."""

from collections.abc import Callable, Iterator
from functools import partial
from typing import NamedTuple

from generator.figures.graphfiles import graph_text
from generator.figures.layout import TREES
from generator.publish import contents
from generator.publish.markdown.spelling import folder
from generator.stargraph.arcs import GRAPHS
from generator.support import limits

#: For each path in site/pages, what makes the lines of that file.
Downloads = dict[str, Callable[[], Iterator[str]]]


def general_downloads(sizes: tuple[int, ...]) -> Downloads:
    """The downloads of the general pages, in a site of these n."""
    files = [file for page in contents.PAGES for file in page.files(sizes)]
    return {file.path: file.lines for file in files if not file.is_committed}


def downloads(n: int) -> Downloads:
    """The downloads of one n."""
    files = [file for size_page in contents.SIZE_PAGES for file in size_page.files(n)]
    return {file.path: file.lines for file in files if not file.is_committed} | _graphs(n)


def _graphs(n: int) -> Downloads:
    """Each graph that the site draws for n, as TikZ and in any further forms."""
    return {
        f"{folder(n)}/{kind}{form.ending}": partial(
            graph_text, kind, n, form.ending.rpartition(".")[2], compact=form.compact
        )
        for kind, largest in limits.DRAWN.items()
        if n <= largest
        for form in graph_forms(kind)
    }


class GraphForm(NamedTuple):
    """A file of a drawn graph, besides its SVG. Its name is that of the graph, and the `ending`."""

    label: str
    ending: str
    compact: bool = False


def graph_forms(kind: str) -> list[GraphForm]:
    """The files that the site offers of one of the drawings that it has for each n."""
    forms = [GraphForm("TikZ", ".tex")]
    if kind in GRAPHS and kind in TREES:
        forms.append(GraphForm("compact TikZ", "-compact.tex", compact=True))
    if kind in GRAPHS:
        forms.append(GraphForm("GraphML", ".graphml"))
    return forms
