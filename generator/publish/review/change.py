"""One difference between two versions of site/pages."""

from typing import Literal, NamedTuple

#: What differs. "rows" and "columns" stand for their order, and "words" for a page's wording.
Part = Literal[
    "n", "file", "table", "column", "columns", "row", "rows", "cell", "sentence", "words"
]
Verb = Literal["added", "removed", "changed", "renamed", "reordered"]

#: The folder of any n, in the name of a file that each n has.
EACH_N = "nNN/"


class Change(NamedTuple):
    """What happened to which part, and where.

    For the files of one `n`, `file` starts with `EACH_N`. In a table across n, `n` is that of
    the row. `table` is the label of a table on a page, and `row` has the name and the cell of each
    column that identifies the row.

    `context` is the Markdown of a sentence, or that round a table. `cells` are those of a column or
    row that came or went. For a changed cell, `fellows` has the old cells of its column by their
    keys, or those of its row if weights head the columns.
    """

    part: Part
    verb: Verb
    file: str = ""
    n: int | None = None
    table: str = ""
    column: str = ""
    row: tuple[tuple[str, str], ...] = ()
    old: str = ""
    new: str = ""
    context: str = ""
    cells: tuple[str, ...] = ()
    fellows: frozenset[tuple[tuple[str, ...], str]] = frozenset()

    @property
    def is_on_a_page(self) -> bool:
        return self.file.endswith(".md")

    @property
    def key(self) -> tuple[str, ...]:
        return tuple(cell for _, cell in self.row)
