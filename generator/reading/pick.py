"""Step 2 of the reader: the names of the fields pick the cells of each item from its row."""

from collections.abc import Iterable, Iterator
from functools import lru_cache

from generator.errors import InputError, quoted
from generator.reading.expected import FieldNames, ItemKind
from generator.reading.report import Leftovers
from generator.reading.split.rows import Row

#: For each item in a row, the columns of its one or two nodes.
Columns = list[tuple[int, ...]]


def pick(rows: Iterable[Row], kind: ItemKind, left: Leftovers) -> Iterator[Row]:
    """Yield a row for each item, with only the cells of that item. The others go to `left`."""
    for row in rows:
        if not row.header:
            yield row
            continue
        columns = named_columns(row.header, kind)
        if not columns:
            choices = (
                " and ".join(map(quoted, each)) for each in kind.fields + kind.fallback_fields
            )
            raise InputError(
                f"{row.place} has no field for a {kind.noun}; "
                f"call it {', or '.join(choices)}, or give the list alone"
            )
        for column, (name, cell) in enumerate(zip(row.header, row.cells, strict=True)):
            if not any(column in item for item in columns):
                left.add_field(row.place, name, cell)
        for item in columns:
            yield Row(row.place, [row.cells[column] for column in item])


@lru_cache
def named_columns(header: tuple[str, ...], kind: ItemKind) -> Columns:
    """The columns that a header names for this kind of item.

    >>> from generator.reading.expected import FAILED_LINKS, FAILED_NODES
    >>> named_columns(("Type", "Target", "Source"), FAILED_LINKS)
    [(2, 1)]
    >>> named_columns(("state", "node"), FAILED_NODES)
    [(1,)]
    """
    return _columns_of(kind.fields, header) or _columns_of(kind.fallback_fields, header)


def _columns_of(fields: Iterable[FieldNames], header: tuple[str, ...]) -> Columns:
    headings = [heading.strip().casefold() for heading in header]
    found: Columns = []
    for names in fields:
        of_each = [[k for k, heading in enumerate(headings) if heading == name] for name in names]
        found += zip(*of_each, strict=False)
    return found
