"""Why at most six entries stand first in an E-set of ST_8 or ST_9.

Let the labels in the ball around each vertex add up, modulo d·q, to d if it starts with 1 and to 0
otherwise. Then q divides the number of members of any E-set that start with a given entry. The
proof rests on `wrong_balls` alone, and not on how the labels were found.
"""

from typing import NamedTuple

import numpy as np

from generator.audit.search import Array, Search, encode

Cycles = tuple[tuple[int, ...], ...]


class Recipe(NamedTuple):
    """How to find labels which prove that q divides a count. They are taken modulo d·q.

    The labels sought are those that the group with these `generators` keeps, when it acts on
    entries and on positions.
    """

    q: int
    d: int
    generators: tuple[Cycles, ...]


_ORDER_21: tuple[Cycles, ...] = (((2, 3, 4, 5, 6, 7, 8),), ((3, 4, 6), (5, 8, 7)))
_ORDER_8: tuple[Cycles, ...] = (((2, 3),), ((2, 4), (3, 5)))
_ORDER_16: tuple[Cycles, ...] = (*_ORDER_8, ((6, 7),))
_ORDER_128: tuple[Cycles, ...] = (*_ORDER_8, ((2, 6), (3, 7), (4, 8), (5, 9)))

#: The recipes for each n: one for each prime power in (n − 1)!/6.
RECIPES = {
    8: [Recipe(8, 4, _ORDER_21), *(Recipe(q, 1, _ORDER_16) for q in (3, 5, 7))],
    9: [Recipe(64, 1, _ORDER_21), *(Recipe(q, 1, _ORDER_128) for q in (3, 5, 7))],
}


def wrong_balls(graph: Search, recipe: Recipe, labels: Array) -> int:
    """At how many vertices of the real graph the labels fail."""
    sums = labels + labels[graph.neighbours].sum(axis=0)
    return int(np.count_nonzero((sums - recipe.d * graph.starting_with(1)) % (recipe.d * recipe.q)))


def labelling(graph: Search, recipe: Recipe) -> Array:
    """A label for each vertex, from one unknown and one equation for each orbit."""
    least = np.arange(len(graph.entries))
    moves = [move for cycles in recipe.generators for move in symmetries(graph, cycles)]
    while not np.array_equal(least, lower := np.min([least, *least[moves]], axis=0)):
        least = lower[lower]
    examples, orbits = np.unique(least, return_inverse=True)
    matrix = np.identity(len(examples), dtype=np.int64)
    for line in graph.neighbours:
        matrix[np.arange(len(examples)), orbits[line[examples]]] += 1
    wanted = recipe.d * graph.starting_with(1)[examples]
    labels: Array = _solve(np.column_stack([matrix, wanted]), recipe.d * recipe.q)[orbits]
    return labels


def symmetries(graph: Search, cycles: Cycles) -> tuple[Array, Array]:
    """Where each vertex goes when these cycles rename its entries, and when they permute its
    positions. The latter keeps the edges if 1 is not moved."""
    images = np.arange(graph.n)
    for cycle in cycles:
        images[np.array(cycle) - 1] = np.roll(cycle, -1) - 1
    renamed, permuted = encode(images[graph.entries]), encode(graph.entries[:, images])
    return np.searchsorted(graph.codes, renamed), np.searchsorted(graph.codes, permuted)


def _solve(system: Array, modulus: int) -> Array:
    """Solve a linear system, whose last column is its right side, modulo a prime power.

    The elimination always takes a pivot that the prime divides least often.
    """
    factors = np.gcd(np.arange(modulus), modulus)
    system, pivots = system % modulus, []
    while len(system) and system[:, :-1].any():
        place = int(factors[system[:, :-1]].argmin())
        row, column = divmod(place, system.shape[1] - 1)
        factor = int(factors[system[row, column]])
        pivot = system[row] * pow(int(system[row, column]) // factor, -1, modulus) % modulus
        system = np.delete(system, row, axis=0)
        touched = np.flatnonzero(system[:, column])
        system[touched] -= np.outer(system[touched, column] // factor, pivot)
        system[touched] %= modulus
        pivots.append((column, factor, pivot))
    solution = np.zeros(system.shape[1] - 1, dtype=np.int64)
    for column, factor, pivot in reversed(pivots):
        solution[column] = (pivot[-1] - pivot[:-1] @ solution) % modulus // factor
    return solution
