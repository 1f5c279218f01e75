"""The spectrum in three ways that do not use its recurrence, and what follows from it."""

from collections import Counter
from collections.abc import Iterator
from fractions import Fraction
from math import factorial, prod

import numpy as np

from generator.audit.cases import Case, by_key
from generator.audit.multiplicities import by_adjacency, by_partitions
from generator.audit.search import Search
from generator.stargraph import spectrum

#: The number of spanning trees of ST_n: OEIS A193150.
SPANNING_TREES = {
    2: 1,
    3: 6,
    4: 162000000,
    5: 88781992297267257678613355957281627503968032277449748250624000,
}

_PRIME = 2**31 - 1


def _compare_spectrum(n: int, found: dict[int, Fraction] | Counter[int]) -> Iterator[Case]:
    stated = {str(k): count for k, count in spectrum.spectrum(n).items() if count}
    return by_key("multiplicity of", stated, {str(k): count for k, count in found.items() if count})


def adjacency(graph: Search) -> Iterator[Case]:
    return _compare_spectrum(graph.n, by_adjacency(graph))


def partitions(n: int) -> Iterator[Case]:
    return _compare_spectrum(n, by_partitions(n))


def walks(n: int) -> Iterator[Case]:
    """Compare the moments of the spectrum with the closed walks on the quotient.

    The lengths up to 2n − 2 fix all 2n − 1 multiplicities.
    """
    for length, count in enumerate(spectrum.closed_walks(n, 2 * n - 2)):
        yield Case(f"closed walks of length {length}", spectrum.moment(n, length), count)


def spanning_trees(n: int) -> Iterator[Case]:
    powers = spectrum.spanning_trees(n)
    yield Case("spanning trees", spectrum.expanded(powers), SPANNING_TREES[n])
    yield Case("their digits", spectrum.digits(powers), len(str(SPANNING_TREES[n])))


def _trees_modulo(n: int) -> int:
    powers = spectrum.spanning_trees(n).items()
    return prod(pow(prime, exponent, _PRIME) for prime, exponent in powers) % _PRIME


def determinant(graph: Search) -> Iterator[Case]:
    """Check the number of spanning trees, modulo a prime, by a determinant.

    This is the matrix-tree theorem on the real Laplacian, and uses no eigenvalue.
    """
    from flint import nmod_mat

    found = int(nmod_mat(_grounded_laplacian(graph), _PRIME).det())
    yield Case(f"spanning trees modulo {_PRIME}", _trees_modulo(graph.n), found)


def eigenvalue_product(n: int) -> Iterator[Case]:
    factors = (pow(n - 1 - k, m, _PRIME) for k, m in by_partitions(n).items() if k < n - 1)
    found = prod(factors) * pow(factorial(n), -1, _PRIME) % _PRIME
    yield Case(f"spanning trees modulo {_PRIME}", _trees_modulo(n), found)


def _grounded_laplacian(graph: Search) -> list[list[int]]:
    """The Laplacian matrix without the row and the column of the identity."""
    size = len(graph.entries)
    laplacian = (graph.n - 1) * np.identity(size, dtype=np.int64)
    for line in graph.neighbours:
        laplacian[np.arange(size), line] = -1
    rows: list[list[int]] = laplacian[1:, 1:].tolist()
    return rows


def resistances(graph: Search) -> Iterator[Case]:
    """Check the Kirchhoff index by solving the electrical network.

    Feed a unit current into every vertex, and ground the identity. As all vertices are alike, the
    potentials add up to the Kirchhoff index.
    """
    from flint import fmpq_mat

    currents = fmpq_mat([[1]] * (len(graph.entries) - 1))
    potentials = fmpq_mat(_grounded_laplacian(graph)).solve(currents)
    total = sum(Fraction(str(value)) for value in potentials.entries())
    yield Case("Kirchhoff index", spectrum.kirchhoff_index(graph.n), total)
