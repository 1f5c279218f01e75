"""How many vertices, rows, arcs and edges the graphs of one n have, without listing the arcs."""

from typing import NamedTuple

from generator.stargraph import rows
from generator.stargraph.arcs import GRAPHS, ArcKind
from generator.stargraph.distributions import class_count


class Census(NamedTuple):
    """The sizes of the graphs of one n.

    `unpruned` counts the vertices of the unpruned tree, and `vertices` and `rows` those of Λ_n.
    `arcs` counts the arcs of Q_n of each kind, and `edges` the edges of ST_n over them.
    """

    unpruned: int
    vertices: int
    rows: int
    arcs: dict[ArcKind, int]
    edges: dict[ArcKind, int]


def census(n: int) -> Census:
    """Count the vertices, rows, arcs and edges for one n, row by row.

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
        counted: dict[ArcKind, list[int]] = {
            "horizontal": sizes[1:],
            "thread": sizes[2:longest],
            "vertical": sizes[longest:],
            "split": [size for splits, size in enumerate(sizes[2:]) for _ in range(splits)],
        }
        for kind, over_each_arc in counted.items():
            arcs[kind] += len(over_each_arc)
            edges[kind] += sum(over_each_arc)
    return Census(_unpruned_vertex_count(n), arcs["horizontal"] + row_count, row_count, arcs, edges)


def arc_count(n: int) -> int:
    """The number of arcs of Q_n.

    Horizontal arcs leave the vertices of Λ_{n−1}. The arcs that close a cycle of length b leave
    those with t_j ≥ b, and taking b from i_j matches these with the vertices of Λ_{n−b}.
    """
    return sum(map(class_count, range(n)))


def items(graph: str, n: int) -> int:
    """The number of vertices and arcs of one of the `GRAPHS`, with no listing even of rows.

    >>> [items(graph, 6) for graph in GRAPHS]
    [39, 37, 38, 45]
    """
    if graph == "unpruned":
        return 2 * _unpruned_vertex_count(n) - 1
    if graph == "lambda":
        return 2 * class_count(n) - 1
    arcs = class_count(n - 1) + class_count(n - 2) if graph == "gamma" else arc_count(n)
    return class_count(n) + arcs


def _unpruned_vertex_count(n: int) -> int:
    """The number of vertices of the unpruned tree.

    It is the sum of the first n Fibonacci numbers, one for each column.
    """
    total, column, following = 0, 1, 1
    for _ in range(n):
        total, column, following = total + column, following, column + following
    return total
