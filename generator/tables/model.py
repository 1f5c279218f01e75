"""What a table is: named columns, and records that are made only as they are read."""

from collections.abc import Callable, Iterator
from enum import Enum, auto
from typing import NamedTuple

#: Sequences and cycles are cells of text in the spaced form, so that CSV needs no second pass.
Record = tuple[int | str, ...]


class Kind(Enum):
    """What the cells of a column hold."""

    NUMBER = auto()  # an integer that stays small
    COUNT = auto()  # an integer that can pass 2^53
    WORD = auto()
    INDEX = auto()  # an index string: 2 4 4
    SEQUENCE = auto()  # any other sequence: 5 3 2 1 4
    CYCLES = auto()  # (1 5 4)(2 3)

    @property
    def numeric(self) -> bool:
        return self in (Kind.NUMBER, Kind.COUNT)


class Column(NamedTuple):
    """`name` heads the column in files."""

    name: str
    kind: Kind


class Table(NamedTuple):
    """`records` starts afresh at each call. No cell holds a comma, a quote or a line break."""

    name: str
    n: int
    columns: tuple[Column, ...]
    records: Callable[[], Iterator[Record]]

    @property
    def header(self) -> list[str]:
        return [column.name for column in self.columns]


def columns(**kinds: Kind) -> tuple[Column, ...]:
    """Columns in the order given."""
    return tuple(Column(name, kind) for name, kind in kinds.items())
