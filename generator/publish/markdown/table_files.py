"""A table as a page publishes it: for which n, in which formats, and with what links."""

import posixpath
from collections.abc import Callable, Iterator
from functools import cache, partial
from typing import NamedTuple

from generator.publish.markdown import phrases
from generator.publish.markdown.spelling import as_shown
from generator.support import limits
from generator.support.project_files import IGNORED_ENDINGS
from generator.tables.compact import compact_table
from generator.tables.latex import write_for_a_page
from generator.tables.model import CellKind, Column, Table, TableDefinition
from generator.tables.writers import write_csv, write_json

#: A spreadsheet keeps this many digits of a number.
_DIGITS_KEPT = 15


class Format(NamedTuple):
    """One form in which a table is published, with the `label` of its link.

    In its `path`, {stem} is the path of the table's CSV file without the ending.
    """

    label: str
    path: str
    write: Callable[[Table], Iterator[str]]


def _latex_as_shown(table: Table) -> Iterator[str]:
    short = compact_table(table)
    headed = tuple(column._replace(symbol=column.heading) for column in short.columns)
    kinds = [column.kind for column in headed]
    records = [tuple(map(as_shown, kinds, record)) for record in short.records()]
    return write_for_a_page(short._replace(columns=headed, records=lambda: iter(records)))


CSV = Format("CSV", "{stem}.csv", write_csv)
JSON = Format("JSON", "{stem}.json", write_json)
EVERY_FORMAT = CSV, JSON, Format("LaTeX", "{stem}.tex", _latex_as_shown)


class File(NamedTuple):
    """One file of a table. Its `path` starts from the page that publishes it."""

    label: str
    path: str
    lines: Callable[[], Iterator[str]]

    @property
    def is_committed(self) -> bool:
        return not self.path.endswith(IGNORED_ENDINGS)

    @property
    def link(self) -> str:
        """A link that shows the file's name."""
        return f"[{posixpath.basename(self.path)}]({self.path})"


class TableFiles(NamedTuple):
    """The files of a table for one n. A page declares these, and all else follows from them."""

    table: TableDefinition
    n: int
    formats: tuple[Format, ...] = EVERY_FORMAT

    @property
    def files(self) -> list[File]:
        table, stem = self.table.make(self.n), self.table.file.removesuffix(".csv")
        return [
            File(form.label, form.path.format(stem=stem), partial(form.write, table))
            for form in self.formats
        ]

    @property
    def columns(self) -> tuple[Column, ...]:
        return self.table.make(self.n).columns

    @property
    def lines(self) -> int:
        return self.table.lines(self.n)

    @property
    def rounded(self) -> bool:
        """Whether the CSV file has a count that a spreadsheet, or a float, would not keep."""
        return _gets_rounded(self.table, self.n)

    @property
    def root(self) -> str:
        """The way from the table's page to the top folder. A general table lies in data/."""
        return "" if "/" in self.table.file else "../"

    @property
    def other_links(self) -> str:
        """The links that follow the one to the CSV file."""
        others = (file for file in self.files if file.label != CSV.label)
        return "".join(f" · [{file.label}]({file.path})" for file in others)

    @property
    def links(self) -> str:
        """The links to all the files, for a sentence of the page's own."""
        return self.files[0].link + self.other_links

    def line(self, warning: str) -> str:
        """The line of links under the table. The `warning` is added if counts get rounded."""
        remark = f" {warning}" if self.rounded else ""
        return phrases.TABLE_FILES(file=self.table.file, others=self.other_links, warning=remark)


def files_of_one_n(table: TableDefinition, n: int) -> TableFiles:
    """The files of a table in the folder of an n.

    Beyond the trees that are drawn, only a short table, with a line for each weight or so, comes
    in every format.
    """
    is_long = n > limits.DRAWN["lambda"] and table.lines(n) > 2 * n
    return TableFiles(table, n, (CSV,) if is_long else EVERY_FORMAT)


@cache
def _gets_rounded(table: TableDefinition, n: int) -> bool:
    places = [
        at for at, column in enumerate(table.make(n).columns) if column.kind is CellKind.COUNT
    ]
    records = table.records(n) if places else ()
    return any(int(record[at]) >= 10**_DIGITS_KEPT for record in records for at in places)
