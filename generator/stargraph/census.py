"""How many vertices, rows, arcs and edges the graphs of one n have, without listing the arcs."""

from typing import NamedTuple

from generator.stargraph import rows
from generator.stargraph.arcs import GRAPHS, Kind


class Census(NamedTuple):
    """`arcs` counts the arcs of Q_n of each kind, and `edges` the edges of ST_n over them."""

    unpruned: int
    vertices: int
    rows: int
    arcs: dict[Kind, int]
    edges: dict[Kind, int]


def census(n: int) -> Census:
    """
    >>> census(9).arcs["thread"], census(9).edges["split"]
    (9, 846720)
    """
    arcs, edges = dict.fromkeys(GRAPHS["quotient"], 0), dict.fromkeys(GRAPHS["quotient"], 0)
    row_count = 0
    for closed in rows.rows(n):
        row_count += 1
        sizes = rows.row_cardinalities(closed, n)
        longest = max(closed, default=2)
        # An edge is counted at the end that meets just one: the head of a horizontal arc, the tail
        # of any other. A vertex whose last step is t has t − 2 split arcs.
        counted: dict[Kind, list[int]] = {
            "horizontal": sizes[1:],
            "thread": sizes[2:longest],
            "vertical": sizes[longest:],
            "split": [size for splits, size in enumerate(sizes[2:]) for _ in range(splits)],
        }
        for kind, over_each_arc in counted.items():
            arcs[kind] += len(over_each_arc)
            edges[kind] += sum(over_each_arc)
    return Census(_unpruned(n), arcs["horizontal"] + row_count, row_count, arcs, edges)


def _unpruned(n: int) -> int:
    """The sum of the first n Fibonacci numbers, one for each column."""
    total, column, following = 0, 1, 1
    for _ in range(n):
        total, column, following = total + column, following, column + following
    return total
