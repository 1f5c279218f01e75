"""The pages that help to take the atlas's data elsewhere."""

from collections.abc import Iterable

import generator
from generator.publish import own_settings
from generator.publish.markdown.page import Context, Page
from generator.publish.markdown.table_files import TableFiles
from generator.support import limits
from generator.support.tex import tex_of_a_name
from generator.tables.definitions import TABLES
from generator.tables.sequences import OEIS_TRIANGLE

#: The year of this version. The date of the build would make the pages change from day to day.
_YEAR = 2027

#: The n of the snippets. Their graphs take a moment at this size, and it has a thread.
_EXAMPLE = 6


def _code(sizes: tuple[int, ...]) -> Context:
    """The n of the snippets. Those that read files need an n that is built, or even drawn."""
    stored = min(sizes, key=lambda n: abs(n - _EXAMPLE))
    drawn = stored if stored <= limits.DRAWN["gamma"] else None
    return {"n": _EXAMPLE, "stored": stored, "drawn": drawn}


def columns_context(pages: Iterable[Page]) -> Context:
    """The context of the page Columns: the tables of each n, and those that these pages declare.

    The atlas's main table leads the latter.
    """
    general = [declared for page in pages for declared in page.tables]
    general.sort(key=lambda declared: (declared.table is not OEIS_TRIANGLE, declared.table.file))
    of_each_n = [TableFiles(table, _EXAMPLE) for table in TABLES.values()]
    return {"of_each_n": of_each_n, "general": general}


def _cite(sizes: tuple[int, ...]) -> Context:
    name, author = map(tex_of_a_name, (own_settings.site_name(), own_settings.site_author()))
    authors = [each for each in author.split(" and ") if each]
    return {"name": name, "authors": authors, "version": generator.__version__, "year": _YEAR}


CODE = Page("code", "Use the data", _code)
CITE = Page("cite", "How to cite", _cite)
