"""Tables whose counts have thousands of digits. Workers compute and spell them, so this process
hears Ctrl-C at once, and outlives FLINT running out of memory."""

from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from functools import partial
from itertools import chain

from generator.stargraph.polynomial import in_decimal
from generator.support.workers import Workers, workers
from generator.tables.model import Record, Table

_CHUNK = 32  # records in one task


@contextmanager
def large_table(
    table: Table, long_records: Callable[[Workers, int], Iterable[Record]]
) -> Iterator[Table]:
    """The same table, with its counts as text. Read it inside the block."""
    with workers(None, remedy="a smaller n") as pool:
        records = list(long_records(pool, table.n))
        tasks = [partial(_spell, records[k : k + _CHUNK]) for k in range(0, len(records), _CHUNK)]
        yield table._replace(records=lambda: chain.from_iterable(pool.each(tasks)))


def _spell(records: list[Record]) -> list[Record]:
    return [tuple([in_decimal(int(cell)) for cell in record]) for record in records]
