"""The properties of ST_n that have a formula, for n ≥ 3.

The page "Properties" gives the reason or the source for each.
"""

from fractions import Fraction
from math import comb, factorial
from typing import NamedTuple

from generator.stargraph.closed_forms import line_of
from generator.stargraph.distributions import diameter


class Properties(NamedTuple):
    """The properties of one ST_n that have a formula.

    `six_cycles` and `eight_cycles` count the cycles through one vertex. The bisection width is
    known only within bounds, and we have an upper one only for even n.
    """

    vertices: int
    edges: int
    degree: int
    diameter: int
    girth: int
    harary_index: Fraction
    six_cycles: int
    eight_cycles: int
    connectivity: int
    least_bisection: int
    most_bisection: int | None
    spectral_gap: int
    automorphisms: int
    is_distance_regular: bool
    chromatic_number: int
    chromatic_index: int
    independence_number: int
    domination_number: int
    genus: int


def properties(n: int) -> Properties:
    """Work out the properties of ST_n from their formulas, for n ≥ 3.

    >>> nauru = properties(4)
    >>> nauru.genus, nauru.automorphisms, nauru.most_bisection
    (1, 144, 8)
    """
    vertices, degree = factorial(n), n - 1
    return Properties(
        vertices=vertices,
        edges=vertices * degree // 2,
        degree=degree,
        diameter=diameter(n),
        girth=6,
        harary_index=line_of(n).harary_index,
        six_cycles=comb(degree, 2),
        eight_cycles=3 * (n - 1) * (n - 2) * (n - 3),
        connectivity=degree,
        least_bisection=(vertices + 3) // 4,  # n!/4, rounded up
        most_bisection=None if n % 2 else vertices * n // (4 * degree),
        spectral_gap=1,
        automorphisms=vertices * factorial(degree),
        is_distance_regular=n == 3,
        chromatic_number=2,
        chromatic_index=degree,
        independence_number=vertices // 2,
        domination_number=vertices // n,
        genus=1 + vertices * (n - 4) // 6,
    )
