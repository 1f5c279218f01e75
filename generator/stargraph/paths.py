"""The path from the root of Λ_n to a vertex, whose labels multiply out to c(u)."""

from collections.abc import Iterable
from fractions import Fraction
from numbers import Real
from typing import Any

from generator.stargraph import vertex
from generator.stargraph.arcs import Arc
from generator.stargraph.vertex import ROOT, Index
from generator.support.errors import InputError, NotWholeError, quoted, whole
from generator.support.limits import enforce_items


def path_from_root(index: Index, n: int) -> list[Arc]:
    """The arcs from the root to `index`, in the pruned or the unpruned tree.

    >>> [arc.label for arc in path_from_root((2, 3), 5)]
    ['×4', '×3', '÷2', '×2']
    """
    n = vertex.require_size(n)
    index = _entries(index)
    if not _is_vertex(index, n):
        raise InputError(f"{index} is no index string for n = {n}")
    enforce_items(vertex.weight(index), "the path")
    path = []
    tail = ROOT
    while tail != index:
        size = vertex.cardinality(tail, n)
        if tail[-1] < index[vertex.depth(tail)]:
            up = vertex.multiplier(tail, n)
            arc = Arc(tail, vertex.beside(tail), "horizontal", up, 1, up * size)
        else:
            arc = Arc(tail, vertex.below(tail), "vertical", 1, vertex.divisor(tail), size)
        path.append(arc)
        tail = arc.head
    return path


def path_product(path: list[Arc]) -> Fraction:
    """The product of the ×m and ÷d along a path."""
    product = Fraction(1)
    for arc in path:
        product *= Fraction(arc.up, arc.down)
    return product


def _entries(index: Iterable[Any]) -> Index:
    """The entries of an index string as plain integers.

    A whole float counts as an integer, as it does in looking up a node of a graph.
    """
    if not isinstance(index, Iterable):
        raise NotWholeError(
            f"an index string is a sequence such as (2, 5), not {quoted(str(index))}"
        )
    plain = (round(i) if isinstance(i, Real) and i % 1 == 0 else i for i in index)
    return tuple(whole(entry, "an entry of an index string") for entry in plain)


def _is_vertex(index: Index, n: int) -> bool:
    if not index:
        return False
    *closed, last_step = vertex.steps(index)
    return index[-1] < n and last_step >= 0 and all(size >= 2 for size in closed)
