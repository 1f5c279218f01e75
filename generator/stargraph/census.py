"""How many vertices, rows, arcs and edges the graphs of one n have, without listing the arcs.

Let p(k) count the partitions of k, and let S(k) = p(0) + … + p(k). Column i of Λ_n has p(i)
vertices, so Λ_n has S(n−1). Those with a last step of at least t number S(n−1−t), as taking t from
the last entry matches them with the vertices of Λ_{n−t}.
"""

from itertools import accumulate
from typing import NamedTuple

from generator.stargraph import rows
from generator.stargraph.arcs import GRAPHS, ArcKind


class Census(NamedTuple):
    """The sizes of the graphs of one n.

    `unpruned` counts the vertices of the unpruned tree, and `vertices` and `rows` those of Λ_n.
    `arcs` counts the arcs of Q_n of each kind.
    """

    unpruned: int
    vertices: int
    rows: int
    arcs: dict[ArcKind, int]


def census(n: int) -> Census:
    """The numbers of vertices, rows and arcs for one n.

    >>> census(9).vertices, census(9).arcs["thread"]
    (67, 9)
    """
    return censuses(n)[n]


def censuses(largest: int) -> dict[int, Census]:
    """The `census` of each n from 1."""
    partitions = [1] + [0] * (largest - 1)
    for part in range(1, largest):
        for total in range(part, largest):
            partitions[total] += partitions[total - part]
    vertices = {-1: 0, 0: 0} | dict(enumerate(accumulate(partitions), 1))

    found = {}
    unpruned, column, next_column = 0, 1, 1  # the columns are Fibonacci numbers
    split = 0
    for n, row_count in enumerate(partitions, 1):
        unpruned, column, next_column = unpruned + column, next_column, column + next_column
        arcs: dict[ArcKind, int] = {
            "horizontal": vertices[n - 1],
            "vertical": row_count - 1,
            "thread": vertices[n - 2] - (row_count - 1),
            "split": split,
        }
        found[n] = Census(unpruned, vertices[n], row_count, arcs)
        split += vertices[n - 2]
    return found


def edges(n: int) -> dict[ArcKind, int]:
    """The number of edges of ST_n over the arcs of each kind, counted row by row.

    >>> edges(9)["split"]
    846720
    """
    found = dict.fromkeys(GRAPHS["quotient"], 0)
    for closed in rows.rows(n):
        sizes = rows.row_cardinalities(closed, n)
        longest = max(closed, default=2)
        # An edge is counted at the end that meets just one: the head of a horizontal arc, the tail
        # of any other. A vertex whose last step is t has t − 2 split arcs.
        found["horizontal"] += sum(sizes[1:])
        found["thread"] += sum(sizes[2:longest])
        found["vertical"] += sum(sizes[longest:])
        found["split"] += sum(splits * size for splits, size in enumerate(sizes[2:]))
    return found


def items(graph: str, n: int) -> int:
    """The number of vertices and arcs of one of the `GRAPHS`.

    >>> [items(graph, 6) for graph in GRAPHS]
    [39, 37, 38, 45]
    """
    size = census(n)
    if graph == "unpruned":
        return 2 * size.unpruned - 1
    return size.vertices + sum(size.arcs[kind] for kind in GRAPHS[graph])
