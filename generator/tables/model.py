"""What a table is: columns that explain themselves, and records made only as they are read."""

from collections.abc import Callable, Collection, Iterable, Iterator
from enum import Enum, auto
from functools import partial
from typing import TYPE_CHECKING, NamedTuple

from generator.support import limits

if TYPE_CHECKING:
    from generator.support.workers import Workers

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


class ByWeight(NamedTuple):
    """How a table that ends in a weight and a value becomes a grid, with a column for each weight.

    `values` names them in the meaning of such a column. The compact notation always gives the grid.
    If it is `for_readers`, so does every format that people read.
    """

    values: str
    for_readers: bool


class Argument(NamedTuple):
    """What N means in the command `table`. If it `takes_a_range`, the first column is n."""

    meaning: str
    takes_a_range: bool = False


ONE_N = Argument("the n of ST_n")
RANGE_OF_N = Argument("2..N, or a range such as 1..9", takes_a_range=True)


class Option(NamedTuple):
    """An option of the command `table` that one table takes, such as --kind K.

    Its value is a whole number, for which `choose` gives the table to print.
    """

    name: str
    metavar: str
    meaning: str
    choose: "Callable[[int], TableDefinition]"


class Table(NamedTuple):
    """A table for one n, whose `records` start afresh at each call.

    No cell holds a comma, a quote or a line break. The first `keys` columns tell the lines apart.
    With no keys, only a whole line differs from every other. If it is `gathered`, its compact form
    has one line for each first cell.
    """

    name: str
    n: int
    columns: tuple[Column, ...]
    records: Callable[[], Iterator[Record]]
    keys: int = 1
    grid: ByWeight | None = None
    gathered: bool = False

    @property
    def header(self) -> list[str]:
        return [column.name for column in self.columns]


class TableDefinition(NamedTuple):
    """A table for each n, with the path of its CSV `file`.

    `lines` counts its records without listing them, and the first `keys` columns tell them apart.
    If some columns depend on n, `more_columns` gives them, and they follow the others.

    The last fields are for the command `table`. `across_n` names the table to suggest when this one
    is given a range. If counts can have thousands of digits, `long_records` makes the records with
    the help of workers, which then also spell them.
    """

    name: str
    file: str
    description: str
    columns: tuple[Column, ...]
    records: Callable[[int], Iterator[Record]]
    lines: Callable[[int], int]
    limit: limits.Limit = limits.TABLE
    keys: int = 1
    more_columns: Callable[[int], Iterable[Column]] = lambda n: ()
    grid: ByWeight | None = None
    gathered: bool = False
    argument: Argument = ONE_N
    option: Option | None = None
    across_n: str = ""
    long_records: "Callable[[Workers, int], Iterable[Record]] | None" = None

    #: In a table across n, the line of the single vertex ST_1. Only a range from 1 has it.
    line_of_st1: Record = ()

    def make(self, n: int) -> Table:
        columns = *self.columns, *self.more_columns(n)
        records = partial(self.records, n)
        return Table(self.name, n, columns, records, self.keys, self.grid, self.gathered)

    def only(self, sizes: Collection[int]) -> "TableDefinition":
        """A table across n, with the lines of these n alone. They may include 1."""
        first = [self.line_of_st1] if 1 in sizes else []

        def records(largest: int) -> Iterator[Record]:
            yield from first
            if largest > 1:
                yield from (each for each in self.records(largest) if each[0] in sizes)

        def lines(largest: int) -> int:
            later = (n for n in sizes if 1 < n <= largest)
            return len(first) + sum(self.lines(n) - self.lines(n - 1) for n in later)

        return self._replace(records=records, lines=lines)

    def column(self, name: str) -> Column:
        return {column.name: column for column in self.columns}[name]
