"""Tables whose counts have thousands of digits. Workers compute and spell them, so this process
hears Ctrl-C at once, and outlives FLINT running out of memory."""

from collections.abc import Iterator
from contextlib import contextmanager
from functools import partial
from itertools import chain

from generator.progress import progress
from generator.runtime.workers import Workers, report, workers
from generator.stargraph import distributions
from generator.stargraph.polynomial import in_decimal, work
from generator.tables.counts import DISTRIBUTION, distribution_records
from generator.tables.model import Record, Table, TableDefinition

_CHUNK = 32  # records in one task


@contextmanager
def large_table(definition: TableDefinition, n: int) -> Iterator[Table]:
    """The same table as `definition.make(n)`, with its counts as text. Read it inside the block."""
    with workers(None, remedy="a smaller n") as pool:
        records = _distribution(pool, n) if definition is DISTRIBUTION else [*definition.records(n)]
        tasks = [partial(_spell, records[k : k + _CHUNK]) for k in range(0, len(records), _CHUNK)]
        yield definition.make(n)._replace(records=lambda: chain.from_iterable(pool.each(tasks)))


def _distribution(pool: Workers, n: int) -> list[Record]:
    tasks = (
        partial(distributions.permutations_by_weight, n, report),
        partial(distributions.eset_distribution, n, 2),
        partial(distributions.class_distribution, n),
    )
    with progress("Computing", work(n)) as advance:
        everything, other, classes = pool.run(tasks, advance)
    return list(distribution_records(distributions.completed(n, everything, other), classes))


def _spell(records: list[Record]) -> list[Record]:
    return [tuple([in_decimal(int(cell)) for cell in record]) for record in records]
