"""Tables whose columns depend on the data, made ready for the macro `grid` of a template."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from generator.publish.markdown.sheets import Sheet
from generator.publish.markdown.table_files import TableFiles, files_of_one_n
from generator.tables.excerpts import Excerpt, excerpt

GridLine = Sequence[object]


class Grid(NamedTuple):
    """The headings and lines of a table, ready for the macro `grid`.

    `align` has an l or an r for each heading. A line may end early.
    """

    headings: Sequence[object]
    align: str
    lines: Sequence[GridLine]


def numbers(headings: Iterable[object], lines: Iterable[GridLine]) -> Grid:
    """A grid of numbers, in which every column is aligned to the right."""
    listed = list(headings)
    return Grid(listed, "r" * len(listed), list(lines))


def of_excerpt(shown: Excerpt) -> Grid:
    """The grid that shows an excerpt, with true minus signs."""
    return Grid(
        headings=[column.heading for column in shown.columns],
        align="".join("r" if column.kind.numeric else "l" for column in shown.columns),
        lines=[[str(cell).replace("-", "−") for cell in record] for record in shown.lines],
    )


class DataTable(NamedTuple):
    """As much of a table of data as a page shows, out of `total` lines."""

    label: str
    grid: Grid
    total: int
    files: TableFiles


def labelled(label: str, files: TableFiles, total: int | None = None) -> DataTable:
    """A table under a label, for the macro `data_table`.

    `total` is for a table whose compact form has fewer lines than its file.
    """
    shown = excerpt(files.table, files.n, total)
    return DataTable(label, of_excerpt(shown), shown.total, files)


def data_table(sheet: Sheet, n: int, total: int | None = None) -> DataTable:
    """The table of one n that a sheet shows, for the macro `data_table`."""
    (table,) = sheet.data
    return labelled(sheet.label, files_of_one_n(table, n), total)
