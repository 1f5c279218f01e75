"""Tables whose columns depend on the data, made ready for the macro `grid` of a template."""

from collections.abc import Collection, Iterable, Sequence
from typing import NamedTuple

from generator.publish.markdown.sheets import Sheet
from generator.publish.markdown.spelling import as_shown, folder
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
    """The grid that shows an excerpt."""
    kinds = [column.kind for column in shown.columns]
    return Grid(
        headings=[column.heading for column in shown.columns],
        align="".join("r" if kind.numeric else "l" for kind in kinds),
        lines=[list(map(as_shown, kinds, record)) for record in shown.lines],
    )


class DataTable(NamedTuple):
    """As much of a table of data as a page shows, out of `total` lines."""

    label: str
    grid: Grid
    total: int
    files: TableFiles


def labelled(label: str, files: TableFiles, built: Collection[int] = ()) -> DataTable:
    """The table that some files hold, under a label, for the macro `data_table`.

    In a table across n, each n that is `built` leads to its page.
    """
    shown = excerpt(files.table, files.n)
    grid = of_excerpt(shown)
    links: dict[object, str] = {str(n): f"[{n}]({folder(n)}/index.md)" for n in built}
    lines = [[links.get(first, first), *rest] for first, *rest in grid.lines]
    return DataTable(label, grid._replace(lines=lines), shown.total, files)


def of_one_n(sheet: Sheet, n: int) -> DataTable:
    """The table of one n that a sheet shows, for the macro `data_table`."""
    assert sheet.data, "the sheet shows no table of data"
    return labelled(sheet.label, files_of_one_n(sheet.data, n))
