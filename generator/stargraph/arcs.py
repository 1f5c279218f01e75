"""The arcs of the four graphs: the unpruned tree, Λ_n, Γ_n and the quotient Q_n."""

from bisect import bisect_right
from collections.abc import Iterator
from typing import Literal, NamedTuple

from generator.stargraph import rows, vertex
from generator.stargraph.permutations import Permutation, representative, swapped
from generator.stargraph.vertex import Index, Lengths

ArcKind = Literal["horizontal", "vertical", "thread", "split"]

#: The kinds of arc in each graph.
GRAPHS: dict[str, tuple[ArcKind, ...]] = {
    "unpruned": ("horizontal", "vertical"),
    "lambda": ("horizontal", "vertical"),
    "gamma": ("horizontal", "vertical", "thread"),
    "quotient": ("horizontal", "vertical", "thread", "split"),
}


class Arc(NamedTuple):
    """All `edges` of ST_n between two classes, the head one step further from the identity.

    Each member of the tail meets `up` of them, and each member of the head `down`.
    """

    tail: Index
    head: Index
    kind: ArcKind
    up: int
    down: int
    edges: int

    @property
    def label(self) -> str:
        """The paper's ×m or ÷d: what turns c(tail) into c(head)."""
        return f"×{self.up}" if self.kind == "horizontal" else f"÷{self.down}"


def arcs(n: int, graph: str = "quotient") -> Iterator[Arc]:
    """The arcs of one of the `GRAPHS`, by tail in the standard order.

    >>> [(arc.tail, arc.head) for arc in arcs(4) if arc.kind == "split"]
    [((3,), (2, 3))]
    """
    pruned = graph != "unpruned"
    kinds = GRAPHS[graph]
    for closed in rows.rows(n, pruned=pruned):
        yield from (arc for arc in _row_arcs(closed, n, pruned) if arc.kind in kinds)


def threads(n: int) -> Iterator[Arc]:
    """The threads, which are the arcs that Γ_n adds to Λ_n."""
    return (arc for arc in arcs(n, "gamma") if arc.kind == "thread")


def _row_arcs(closed: Lengths, n: int, pruned: bool) -> Iterator[Arc]:
    members = rows.row_vertices(closed, n)
    # Closing a cycle of one size leads into the same row from every vertex of this one.
    closings: list[tuple[Index, int]] = []
    for step, size in enumerate(rows.row_cardinalities(closed, n)):
        tail = members[step]
        if up := vertex.multiplier(tail, n):
            yield Arc(tail, members[step + 1], "horizontal", up, 1, up * size)
        if step < 2:
            continue
        place = bisect_right(closed, step) if pruned else len(closed)
        start = vertex.from_steps((*closed[:place], step, *closed[place:]), 0)[:-1]
        down = vertex.divisor(tail)
        kind: ArcKind = "vertical" if place == len(closed) else "thread"
        yield Arc(tail, (*start, tail[-1]), kind, 1, down, size)
        for shorter_start, shorter_down in closings:
            yield Arc(tail, (*shorter_start, tail[-1]), "split", 1, shorter_down, size)
        closings.append((start, down))


def first_split_edge() -> tuple[Permutation, Permutation]:
    """An edge of ST_4 over its only split arc.

    >>> first_split_edge()
    ((4, 1, 2, 3), (2, 1, 4, 3))
    """
    (split,) = (arc for arc in arcs(4) if arc.kind == "split")
    before = representative(split.tail)
    return before, swapped(before, 3)
