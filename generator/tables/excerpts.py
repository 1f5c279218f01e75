"""As much of a table as a page shows."""

from itertools import islice
from typing import NamedTuple

from generator.tables.compact import compact_table
from generator.tables.model import Column, Record, TableDefinition

#: A page shows a table whole up to this many lines, which covers P_n for every tree that is drawn.
_WHOLE = 700
#: Of a longer table it shows this many.
_START = 100


class Excerpt(NamedTuple):
    """The lines of a table that a page shows, out of `total`, in the paper's compact notation."""

    columns: tuple[Column, ...]
    lines: list[Record]
    total: int

    def only(self, *names: str) -> "Excerpt":
        """The same lines with these columns alone, for a text that speaks of just those."""
        header = [column.name for column in self.columns]
        places = [header.index(name) for name in names]
        return self._replace(
            columns=tuple(self.columns[place] for place in places),
            lines=[tuple(line[place] for place in places) for line in self.lines],
        )


def excerpt(table: TableDefinition, n: int) -> Excerpt:
    """The lines of a table for n that a page shows."""
    short = compact_table(table.make(n))
    is_rearranged = table.grid or table.gathered
    total = sum(1 for _ in short.records()) if is_rearranged else table.lines(n)
    lines = list(islice(short.records(), total if total <= _WHOLE else _START))
    return Excerpt(short.columns, lines, total)
