"""What a table is: columns that explain themselves, and records made only as they are read."""

from collections.abc import Callable, Iterator
from enum import Enum, auto
from functools import partial
from typing import NamedTuple

from generator import limits

#: Sequences and cycles are cells of text in the spaced form, so that CSV needs no second pass.
Record = tuple[int | str, ...]


class CellKind(Enum):
    """What the cells of a column hold."""

    NUMBER = auto()  # an integer that stays small
    COUNT = auto()  # an integer that can pass 2^53
    FRACTION = auto()  # an exact one, as text: 31/12, or 123 if it is whole
    ROUNDED = auto()  # a decimal fraction, as text
    WORD = auto()
    INDEX = auto()  # an index string: 2 4 4
    SEQUENCE = auto()  # any other sequence: 5 3 2 1 4
    CYCLES = auto()  # (1 5 4)(2 3)

    @property
    def numeric(self) -> bool:
        return self in (CellKind.NUMBER, CellKind.COUNT, CellKind.FRACTION, CellKind.ROUNDED)


class Column(NamedTuple):
    """A column of a table. `name` heads it in data files, and `symbol` in LaTeX.

    A symbol is a word, or a formula between dollars in Unicode with `_` and `^`. The `meaning` is
    plain text.
    """

    name: str
    kind: CellKind
    symbol: str
    meaning: str

    @property
    def heading(self) -> str:
        """The heading on a page: the symbol, but ω for the weight, which the paper varies."""
        return "$ω$" if self.name == "weight" else self.symbol


class Table(NamedTuple):
    """A table for one n, whose `records` start afresh at each call.

    No cell holds a comma, a quote or a line break. The first `keys` columns tell the lines apart.
    """

    name: str
    n: int
    columns: tuple[Column, ...]
    records: Callable[[], Iterator[Record]]
    keys: int = 1

    @property
    def header(self) -> list[str]:
        return [column.name for column in self.columns]


class TableDefinition(NamedTuple):
    """A table for each n, with the path of its CSV `file`.

    `lines` counts its records without listing them, and the first `keys` columns tell them apart.
    A table that is `part_of` another has no CSV file of its own.
    """

    name: str
    file: str
    description: str
    columns: tuple[Column, ...]
    records: Callable[[int], Iterator[Record]]
    lines: Callable[[int], int]
    limit: limits.Limit = limits.TABLE
    keys: int = 1
    part_of: "TableDefinition | None" = None

    def make(self, n: int) -> Table:
        return Table(self.name, n, self.columns, partial(self.records, n), self.keys)

    def column(self, name: str) -> Column:
        return {column.name: column for column in self.columns}[name]
