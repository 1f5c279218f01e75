"""The tables that have a look of their own, each with its label.

A committed page holds only the label, by which the site finds the look again. So a template takes
the label from here, and it can be reworded here with no harm to the look.
"""

from typing import NamedTuple

from generator.stargraph.distributions import diameter
from generator.support import limits
from generator.tables import counts, sequences, spectra, trees
from generator.tables.model import TableDefinition


class Links(NamedTuple):
    """The links in the cells of a table.

    The index strings in these `columns` lead to their boxes on a `page` of the same n.

    With `anchors`, each is also the address of its line.
    """

    columns: tuple[str, ...]
    page: str
    anchors: bool = False


class Sheet(NamedTuple):
    """The look on the site of the table that has this `label`.

    `style` names classes of tables.css. The table of `data` explains the headings.
    """

    label: str
    style: str = ""
    data: TableDefinition | None = None
    links: Links | None = None


#: On a phone, a last column with this heading runs across the table, under the rest of its line.
MEANING = "meaning"

_WEIGHTS = tuple(map(str, range(diameter(limits.BUILD.largest) + 1)))

#: The table that is shown as a box of facts. Its columns are the fact, its value and its meaning.
KEY_FACTS = Sheet("Key facts")

TABLE_P = Sheet("The table P", "strings", trees.P, Links(("index",), "lambda.html", True))
TABLE_T = Sheet("The table T", "strings", trees.T, Links(_WEIGHTS, "lambda.html"))
THREADS = Sheet("The threads", "strings", trees.THREADS, Links(("index", "psi"), ""))
ARCS = Sheet("The arcs", "strings", trees.ARCS)
DISTRIBUTION = Sheet("The counts by weight", data=counts.DISTRIBUTION)
DEPTHS = Sheet("Classes by weight and depth", data=counts.DEPTHS)
ESET_MEMBERS = Sheet("The members of the E-sets", data=counts.ESET_COUNTS)
EIGENVALUES = Sheet("Eigenvalues", data=spectra.SPECTRUM)

PAPERS_P = Sheet("The paper's table P", "strings", trees.P)
PAPERS_T = Sheet("The paper's table T", "strings", trees.T)
PAPERS_THREADS = Sheet("The paper's threads", "strings", trees.THREADS)
PAPERS_LISTS = Sheet("The paper's lists V", "strings wrapping")

ROUTE = Sheet("A shortest route", "strings")
EXAMPLE_STRINGS = Sheet("Examples of index strings", "strings tight")
ESETS_BY_WEIGHT = Sheet("E-sets by weight", data=counts.DISTRIBUTION)
SWAPS_NEEDED = Sheet("The swaps needed", "tight")
BOXES_OF_A_WEIGHT = Sheet("The boxes of one weight", "tight")
TERMS = Sheet("The terms", "wrapping tight")
SUMMARY = Sheet("Summary of the distances", "long-cells", sequences.SUMMARY)
SETS_V = Sheet("The sets V", "strings wrapping")

BY_LABEL = {sheet.label: sheet for sheet in list(globals().values()) if isinstance(sheet, Sheet)}
