"""The E-sets of ST_6 and ST_7 that come from the outer automorphisms of S_6.

In a product the right factor acts first: (στ)(k) = σ(τ(k)). θ is one outer automorphism, and the
others are η(τ) = g θ(τ) g⁻¹ for g in S_6. The E-set of ST_6 with the **label** (a, b) is
{σ : θ(σ)(b) = a}.
"""

from functools import cache
from itertools import product
from typing import NamedTuple

from generator.stargraph.permutations import Permutation, inverse, swapped

POINTS = range(1, 7)
IDENTITY: Permutation = tuple(POINTS)

#: Two permutations that generate S_6, each with its image under θ.
GENERATORS: dict[Permutation, Permutation] = {
    (2, 1, 3, 4, 5, 6): (2, 1, 4, 3, 6, 5),
    (2, 3, 4, 5, 6, 1): (1, 3, 2, 5, 6, 4),
}


def times(left: Permutation, right: Permutation) -> Permutation:
    return tuple(left[entry - 1] for entry in right)


@cache
def theta() -> dict[Permutation, Permutation]:
    """The image under θ of each permutation of six entries, in lexicographic order."""
    images, reached = {IDENTITY: IDENTITY}, [IDENTITY]
    for sigma in reached:
        for generator, image in GENERATORS.items():
            if (longer := times(sigma, generator)) not in images:
                images[longer] = times(images[sigma], image)
                reached.append(longer)
    return dict(sorted(images.items()))


def eta(g: Permutation, tau: Permutation) -> Permutation:
    """The image of τ under the outer automorphism η that belongs to g."""
    return times(times(g, theta()[tau]), inverse(g))


def order_of_eta(g: Permutation) -> int:
    """How often the η of g must be applied to bring every permutation back.

    >>> order_of_eta(IDENTITY)
    8
    """
    images, order = [eta(g, tau) for tau in GENERATORS], 1
    while images != list(GENERATORS):
        images, order = [eta(g, image) for image in images], order + 1
    return order


@cache
def labelled_sets() -> list[list[Permutation]]:
    """The E-sets of ST_6 with the labels (1, 1), (1, 2), …, (6, 6). Each is sorted."""
    return [
        [sigma for sigma, image in theta().items() if image[b - 1] == a]
        for a, b in product(POINTS, repeat=2)
    ]


def esets_of_st6() -> list[list[Permutation]]:
    """All E-sets of ST_6: the six sets C_i, and the 36 with a label.

    Each set is sorted, and the sets come in lexicographic order.
    """
    standard = [[sigma for sigma in theta() if sigma[0] == i] for i in POINTS]
    return sorted([*standard, *labelled_sets()])


class Choice(NamedTuple):
    """What fixes one E-set of ST_7: the η of `g`, a point `a`, and whether η is applied to τ⁻¹."""

    g: Permutation
    a: int
    inverted: bool


def member_of_st7(tau: Permutation, choice: Choice) -> Permutation:
    """The neighbour of the vertex 7τ in an E-set of ST_7: swap 7 with τ_p, where η(τ)(p) = a.

    >>> member_of_st7((2, 1, 3, 4, 5, 6), Choice(IDENTITY, 1, inverted=False))
    (1, 2, 7, 3, 4, 5, 6)
    """
    place = eta(choice.g, inverse(tau) if choice.inverted else tau).index(choice.a) + 1
    return swapped((7, *tau), place + 1)
