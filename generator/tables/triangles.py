"""The tables that run across n."""

from collections.abc import Iterator

from generator.stargraph.distributions import class_distribution, weight_distribution
from generator.tables.model import Kind, Record, Table, columns


def triangle(of: str, largest: int) -> Table:
    """The number of "permutations" or of "classes" of each weight, for n = 1..largest."""
    distribution = {"permutations": weight_distribution, "classes": class_distribution}[of]

    def records() -> Iterator[Record]:
        yield 1, 0, 1  # ST_1 is a single vertex
        for n in range(2, largest + 1):
            for weight, count in enumerate(distribution(n)):
                yield n, weight, count

    layout = columns(n=Kind.NUMBER, weight=Kind.NUMBER, **{of: Kind.COUNT})
    return Table(of, largest, layout, records)
