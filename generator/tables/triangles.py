"""The table that runs across n."""

from collections.abc import Iterator

from generator.stargraph.distributions import weight_distribution
from generator.tables.model import Kind, Record, Table, columns


def triangle(largest: int) -> Table:
    """The number of permutations of each weight, for n = 1..largest (OEIS A007799)."""

    def records() -> Iterator[Record]:
        yield 1, 0, 1  # ST_1 is a single vertex
        for n in range(2, largest + 1):
            for weight, count in enumerate(weight_distribution(n)):
                yield n, weight, count

    layout = columns(n=Kind.NUMBER, weight=Kind.NUMBER, permutations=Kind.COUNT)
    return Table("triangle", largest, layout, records)
