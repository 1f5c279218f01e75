"""ST_n as a network, beside the smallest hypercube that has as many nodes."""

from fractions import Fraction
from math import factorial
from typing import NamedTuple

from generator.stargraph.distributions import summary


class Measures(NamedTuple):
    """The figures by which two networks are compared.

    `mean` is the mean of the distances from one node to all nodes, itself included.
    """

    nodes: int
    degree: int
    diameter: int
    mean: Fraction


def star(n: int) -> Measures:
    facts = summary(n)
    return Measures(facts.vertices, n - 1, facts.diameter, facts.mean)


def cube(n: int) -> Measures:
    """The measures of the smallest hypercube that has at least n! nodes.

    >>> cube(4)
    Measures(nodes=32, degree=5, diameter=5, mean=Fraction(5, 2))
    """
    dimension = (factorial(n) - 1).bit_length()
    return Measures(2**dimension, dimension, dimension, Fraction(dimension, 2))


def beats_the_unrounded_cube(n: int) -> bool:
    """Whether the mean distance is below log2(n!)/2, that of a cube with exactly n! nodes.

    >>> [beats_the_unrounded_cube(n) for n in (6, 7)]
    [False, True]
    """
    dimension = 2 * summary(n).mean
    return bool(2**dimension.numerator < factorial(n) ** dimension.denominator)
