"""One column of a table as a b-file of the OEIS, with a line `index value` for each term."""

from collections.abc import Iterator

from generator.support.errors import InputError, quoted
from generator.tables.model import CellKind, Column, Table


def write_b_file(table: Table, column: str | None = None, first: int = 1) -> Iterator[str]:
    """Write the column of that name, which may be left out if only one will do.

    If a number in the first column tells the lines apart, as n does, it is the index. Otherwise the
    index runs from `first`.
    """
    place = table.header.index(b_file_column(table, column))
    if table.keys == 1 and table.columns[0].kind is CellKind.NUMBER:
        return (f"{record[0]} {record[place]}\n" for record in table.records())
    return (f"{index} {record[place]}\n" for index, record in enumerate(table.records(), first))


def b_file_column(table: Table, name: str | None) -> str:
    """The name of the column to write, or an error that says which columns will do."""
    usable = [column.name for column in table.columns[table.keys :] if _holds_integers(column)]
    if name in usable or (name is None and len(usable) == 1):
        return name or usable[0]
    if not usable:
        raise InputError(f"the table {table.name} has no column of integers, as a b-file needs")
    columns = {column.name: column for column in table.columns}
    if name is None:
        cause = "a b-file holds one column"
    elif name not in columns:
        cause = f"the table {table.name} has no column {quoted(name)}"
    elif _holds_integers(columns[name]):
        cause = f"the column {name} only tells the lines apart"
    else:
        held = "fractions" if columns[name].kind is CellKind.FRACTION else "more than integers"
        cause = f"the column {name} holds {held}, and a b-file only integers"
    raise InputError(f"{cause}; choose with --column from {', '.join(usable)}")


def _holds_integers(column: Column) -> bool:
    return column.kind in (CellKind.NUMBER, CellKind.COUNT)
