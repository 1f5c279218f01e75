"""The multiplicities of the eigenvalues of ST_n, found with none of the atlas's formulas."""

from collections import Counter
from fractions import Fraction
from functools import cache
from math import prod

import numpy as np

from generator.audit.search import Search
from generator.support.errors import AtlasError


def by_adjacency(graph: Search) -> dict[int, Fraction]:
    """The exact multiplicity of each eigenvalue, from the adjacency matrix A.

    All vertices are alike, so one column of A suffices.

    The product of A − j over |j| < n must vanish, which leaves only these j as eigenvalues. The
    same product without k is then a multiple of the projection whose trace is m_k.
    """
    values = range(1 - graph.n, graph.n)
    column = np.zeros(len(graph.entries), dtype=np.int64)  # entries stay below (2n − 2)!
    column[0] = 1
    corners = []  # of the products so far, which are Newton's basis for interpolation
    for j in values:
        corners.append(int(column[0]))
        column = sum(column[line] for line in graph.neighbours) - j * column
    if column.any():
        raise AtlasError(f"ST_{graph.n} has an eigenvalue that is no integer")
    return {
        k: len(column)
        * sum(
            (
                Fraction(corner, prod(k - j for j in values[: place + 1] if j != k))
                for place, corner in enumerate(corners)
                if values[place] >= k
            ),
            Fraction(),
        )
        for k in values
    }


@cache
def by_partitions(n: int) -> Counter[int]:
    """The multiplicity m_k of each eigenvalue k, by Chapuy and Féray's rule.

    m_k adds up f_λ · f_μ over the partitions λ of n and each μ that is λ less one box of content k.
    Here f counts standard tableaux, as paths in Young's lattice.
    """
    tableaux: Counter[tuple[int, ...]] = Counter([()])
    for _ in range(n):
        boxes = [
            ((*shape[:row], length + 1, *shape[row + 1 :]), length - row, count)
            for shape, count in tableaux.items()
            for row, length in enumerate((*shape, 0))
            if row == 0 or shape[row - 1] > length
        ]
        tableaux = Counter()
        for larger, _content, count in boxes:
            tableaux[larger] += count
    found: Counter[int] = Counter()
    for larger, content, count in boxes:
        found[content] += count * tableaux[larger]
    return found
