"""The pages that help to take the atlas's data elsewhere."""

import generator
from generator.publish.contents.esets import DISTRIBUTIONS, ESETS_OF_ST7
from generator.publish.markdown.page import Context, Page
from generator.tables.counts import TRIANGLE
from generator.tables.definitions import TABLES
from generator.tables.esets import ESETS_OF_ST6
from generator.tables.networks import HYPERCUBE
from generator.tables.shuffles import STEPS_NEEDED, STORED_SHUFFLE

#: That of this version. The date of the build would make the pages change from day to day.
_YEAR = 2026

#: The n of the snippets. Their graphs take a moment at this size, and it has a thread.
_EXAMPLE = 6


def _code(sizes: tuple[int, ...]) -> Context:
    """The snippet that reads files needs an n that is built."""
    return {"n": _EXAMPLE, "stored": _EXAMPLE if _EXAMPLE in sizes else sizes[0]}


def _columns(sizes: tuple[int, ...]) -> Context:
    general = TRIANGLE, DISTRIBUTIONS, ESETS_OF_ST6, ESETS_OF_ST7, HYPERCUBE
    shuffles = STORED_SHUFFLE, STEPS_NEEDED
    return {"of_each_n": TABLES.values(), "general": (*general, *shuffles)}


PAGES = (
    Page("code", "Use the data", _code),
    Page("columns", "Columns of the data files", _columns),
    Page("cite", "How to cite", lambda sizes: {"version": generator.__version__, "year": _YEAR}),
)
