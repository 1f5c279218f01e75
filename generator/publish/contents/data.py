"""The pages that help to take the atlas's data elsewhere."""

import generator
from generator.publish.markdown.page import Context, Page
from generator.tables.definitions import TABLES
from generator.tables.sequences import OEIS_TRIANGLE, TRIANGLE

#: The year of this version. The date of the build would make the pages change from day to day.
_YEAR = 2026

#: The n of the snippets. Their graphs take a moment at this size, and it has a thread.
_EXAMPLE = 6


def _code(sizes: tuple[int, ...]) -> Context:
    """The n of the snippets. The one that reads files needs an n that is built."""
    return {"n": _EXAMPLE, "stored": _EXAMPLE if _EXAMPLE in sizes else sizes[0]}


def _columns(sizes: tuple[int, ...]) -> Context:
    """Every table that a page declares. The atlas's main one leads the general ones."""
    from generator.publish import contents  # only now, since that module lists this page

    general = [declared.table for page in contents.PAGES for declared in page.tables]
    general.sort(key=lambda table: (table is not OEIS_TRIANGLE, table.file))
    # The released address #triangle stays with permutations.csv.
    anchors = {TRIANGLE.file: "permutation-triangle"}
    return {
        "of_each_n": TABLES.values(),
        "general": [(table, anchors.get(table.file, table.name)) for table in general],
    }


PAGES = (
    Page("code", "Use the data", _code),
    Page("columns", "Columns of the data files", _columns),
    Page("cite", "How to cite", lambda sizes: {"version": generator.__version__, "year": _YEAR}),
)
