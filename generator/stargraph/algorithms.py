"""The Pruning and Threading Algorithms, run the way the paper runs them.

They walk the whole Fibonacci-sized tree and use no formula: each permutation comes from its parent
by a swap. The tables and figures come from `rows` and `arcs` instead, and are checked against
the results of this module.
"""

from typing import Literal, NamedTuple

from generator.stargraph.permutations import Permutation, cycles, walk
from generator.stargraph.vertex import ROOT, Index, Lengths, below


class LineOfP(NamedTuple):
    """A line of P_n. `closed_sigma` is Σ[u] and `lengths` is C(u), both empty without an arc down.

    `earlier` is φ(u), the vertex that had C(u) first, where the vertical arc of u is cut.
    """

    string: Index
    sigma: Permutation
    closed_sigma: Permutation
    lengths: Lengths
    earlier: Index | None


class Step(NamedTuple):
    """One thing that the algorithms do, at the vertex of `line`.

    A "visit" notes C(u). A "cut" drops the vertices in `others`, and a "thread" leads to the one
    vertex in `others`.
    """

    action: Literal["visit", "cut", "thread"]
    line: LineOfP
    others: tuple[Index, ...] = ()


def grow(n: int) -> dict[Index, Permutation]:
    """The unpruned tree by the paper's axioms: Σ(u) for each index string."""
    tree: dict[Index, Permutation] = {}
    waiting: list[tuple[Index, Permutation]] = [(ROOT, (1,))]
    while waiting:
        index, sigma = waiting.pop()
        tree[index] = sigma
        *start, last = index
        if last < n - 1:
            waiting.append(((*start, last + 1), _swap((*sigma, last + 2), last + 2)))
        if last - max(start, default=0) >= 2:
            waiting.append(((*index, last), _swap(sigma, sigma.index(1) + 1)))
    return tree


def prune(n: int) -> list[LineOfP]:
    """The Pruning Algorithm: visit the vertices in order, and cut where C(u) was seen before."""
    tree = grow(n)
    first_with: dict[Lengths, Index] = {}
    cut: set[Index] = set()
    lines = []
    for index in sorted(tree, key=lambda string: (len(string), string)):
        if any(index[:end] in cut for end in range(1, len(index))):
            continue
        closed_sigma = tree.get(below(index), ())
        lengths = tuple(map(len, cycles(closed_sigma)))
        if lengths and first_with.setdefault(tuple(sorted(lengths)), index) != index:
            cut.add(index)
        earlier = first_with[tuple(sorted(lengths))] if index in cut else None
        lines.append(LineOfP(index, tree[index], closed_sigma, lengths, earlier))
    return lines


def thread(lines: list[LineOfP]) -> dict[Index, Index]:
    """The Threading Algorithm: ψ(u), the head of the vertical arc of φ(u), for each cut u.

    >>> thread(prune(6))
    {(3, 5): (2, 5, 5)}
    """
    return {line.string: below(line.earlier) for line in lines if line.earlier}


def replay(n: int) -> list[Step]:
    """The steps of the Pruning and then the Threading Algorithm, for a reader to follow.

    >>> [(step.action, step.line.string, step.others) for step in replay(6) if step.others]
    [('cut', (3, 5), ((3, 5, 5),)), ('thread', (3, 5), ((2, 5, 5),))]
    """
    tree, lines = sorted(grow(n)), prune(n)
    steps = []
    for line in lines:
        steps.append(Step("visit", line))
        if line.earlier:
            depth = len(line.string)
            below = (other for other in tree if len(other) > depth and other[:depth] == line.string)
            steps.append(Step("cut", line, tuple(below)))
    heads = thread(lines)
    return steps + [Step("thread", line, (heads[line.string],)) for line in lines if line.earlier]


def _swap(sigma: Permutation, position: int) -> Permutation:
    return next(walk(sigma, [position]))
