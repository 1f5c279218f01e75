"""Tables whose columns depend on the data, made ready for the macro `grid` of a template."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from generator.publish.markdown import phrases
from generator.publish.markdown.sheets import Sheet
from generator.tables import trees
from generator.tables.excerpts import Excerpt, excerpt
from generator.tables.model import Definition
from generator.tables.offers import gets_rounded, offers

Line = Sequence[object]


class Grid(NamedTuple):
    """`align` has an l or an r for each heading. A line may end early."""

    headings: Sequence[object]
    align: str
    lines: Sequence[Line]


def numbers(headings: Iterable[object], lines: Iterable[Line]) -> Grid:
    """A grid with every column to the right."""
    listed = list(headings)
    return Grid(listed, "r" * len(listed), list(lines))


def of_excerpt(shown: Excerpt) -> Grid:
    """With true minus signs."""
    return Grid(
        headings=[column.heading for column in shown.columns],
        align="".join("r" if column.kind.numeric else "l" for column in shown.columns),
        lines=[[str(cell).replace("-", "−") for cell in record] for record in shown.lines],
    )


class Files(NamedTuple):
    """The files of one table of one n. They are `rounded` if a spreadsheet would lose digits."""

    table: Definition
    n: int

    @property
    def rounded(self) -> bool:
        return gets_rounded(trees.ARCS if self.table is trees.THREADS else self.table, self.n)

    @property
    def lines(self) -> int:
        return self.table.lines(self.n)

    @property
    def other_links(self) -> str:
        """Those that follow the link to the CSV file."""
        return "".join(f" · [{offer.label}]({offer.file})" for offer in offers(self.table, self.n))

    def line(self, warning: str) -> str:
        """The line under the table. The `warning` is for one that gets rounded."""
        return phrases.TABLE_FILES(
            file=self.table.file,
            others=self.other_links,
            remark=" (the CSV file has the other arcs too)" if self.table is trees.THREADS else "",
            warning=f" {warning}" if self.rounded else "",
        )


class DataTable(NamedTuple):
    """As much of a table of data as a page shows, out of `total` lines."""

    label: str
    grid: Grid
    total: int
    files: Files


def data_table(sheet: Sheet, n: int, total: int | None = None) -> DataTable:
    """`total` is for a table whose compact form has fewer lines than its file."""
    (table,) = sheet.data
    shown = excerpt(table, n, total)
    return DataTable(sheet.label, of_excerpt(shown), shown.total, Files(table, n))
