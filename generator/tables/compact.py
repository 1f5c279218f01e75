"""Tables as the paper prints them: 2468aa for a sequence, and T_n or a triangle as a grid."""

import re
from collections.abc import Iterator
from itertools import groupby

from generator.stargraph.distributions import diameter
from generator.stargraph.notation import DIGITS, LARGEST_DIGIT
from generator.support.errors import InputError
from generator.tables.model import ByWeight, CellKind, Column, Record, Table

_TWO_DIGITS = re.compile(r"\d\d")

_NOTATION = {
    CellKind.INDEX: "Letters stand for numbers: a = 10, b = 11, and so on.",
    CellKind.CYCLES: "A dot stands between two cycles.",
}


def compact_table(table: Table) -> Table:
    """A table in the paper's compact notation. In the result, sequences have the kind of words."""
    spelled = [
        column.kind in (CellKind.INDEX, CellKind.SEQUENCE, CellKind.CYCLES)
        for column in table.columns
    ]
    if any(spelled) and table.n > LARGEST_DIGIT:
        raise InputError(
            f"the compact notation ends at z = {LARGEST_DIGIT}, so it cannot write n = {table.n}; "
            "leave out --compact"
        )

    def records() -> Iterator[Record]:
        for record in table.records():
            cells = zip(record, spelled, strict=True)
            yield tuple([compact_cell(str(cell)) if wanted else cell for cell, wanted in cells])

    layout = tuple(
        _compact_column(column) if wanted else column
        for column, wanted in zip(table.columns, spelled, strict=True)
    )
    short = table._replace(columns=layout, records=records)
    if table.gathered:
        return _gathered(short)
    return _as_grid(short, table.grid) if table.grid else short


def _compact_column(column: Column) -> Column:
    notation = _NOTATION.get(column.kind, "")
    return column._replace(kind=CellKind.WORD, meaning=f"{column.meaning} {notation}".strip())


def compact_cell(cell: str) -> str:
    """A spaced sequence, or spaced cycles, in the compact notation."""
    digits = _TWO_DIGITS.sub(lambda entry: DIGITS[int(entry[0])], cell)
    return digits.replace(" ", "").replace(")(", ".")


def _gathered(entries: Table) -> Table:
    """A table of index strings under a key, with one line for each key."""

    def records() -> Iterator[Record]:
        for key, group in groupby(entries.records(), key=lambda record: record[0]):
            strings = [str(string) for _, string in group]
            yield key, len(strings), " ".join(strings)

    key, index = entries.columns
    size = Column("size", CellKind.NUMBER, "size", "The number of index strings on the line.")
    return Table(
        entries.name, entries.n, (key, size, index._replace(symbol="index strings")), records
    )


def _as_grid(entries: Table, grid: ByWeight) -> Table:
    """A table with a column for each weight, and a line for each row of Λ_n, or for each n."""
    weights = range(diameter(entries.n) + 1)
    *leading, _, values = entries.columns

    def records() -> Iterator[Record]:
        for start, group in groupby(entries.records(), key=lambda record: record[:-2]):
            cells = {weight: value for *_, weight, value in group}
            yield *start, *(cells.get(weight, "") for weight in weights)

    by_weight = (
        Column(str(weight), values.kind, str(weight), f"{grid.values} of weight {weight}.")
        for weight in weights
    )
    return Table(entries.name, entries.n, (*leading, *by_weight), records)
