"""Breadth-first search of the real ST_n. It knows the definitions and none of the formulas.

Vertices are numbered in lexicographic order, so that the identity is 0.
"""

from collections import Counter
from dataclasses import dataclass
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from generator.support.progress import Advance, silent

Array = NDArray[np.integer[Any]]

#: A class: the length of the cycle through 1, and the sorted lengths of the other proper cycles.
Shape = tuple[int, tuple[int, ...]]

#: How many vertices are handled at a time where the work needs wide integers.
_CHUNK = 1 << 16


class Crossing(NamedTuple):
    """The edges from one class up to another, and how many meet a member at either end."""

    up: int
    down: int
    edges: int


@dataclass(frozen=True)
class Search:
    """ST_n as arrays, with what a search from the identity finds in it.

    `neighbours` has a line for each generator; the other arrays have one for each vertex.

    `entries` are counted from 0, and `classes` are positions in `shapes`.
    """

    n: int
    entries: Array
    neighbours: Array
    distances: Array
    paths: Array
    classes: Array
    shapes: list[Shape]

    def permutation(self, number: int) -> tuple[int, ...]:
        return tuple((self.entries[number] + 1).tolist())

    def number(self, permutation: tuple[int, ...]) -> int:
        """The number of a permutation, whose fixed points at the end may be left out."""
        entries = [*(entry - 1 for entry in permutation), *range(len(permutation), self.n)]
        return int(np.searchsorted(self.codes, encode(np.array([entries]))[0]))

    def shape(self, number: int) -> Shape:
        return self.shapes[int(self.classes[number])]

    def distribution(self, members: Any = slice(None)) -> list[int]:
        """How many of these vertices lie at each distance."""
        size = int(self.distances.max()) + 1
        counts: list[int] = np.bincount(self.distances[members], minlength=size).tolist()
        return counts

    def starting_with(self, entry: int) -> NDArray[np.bool_]:
        """The paper's C_i, as a mask."""
        mask: NDArray[np.bool_] = self.entries[:, 0] == entry - 1
        return mask

    def hits(self, mask: NDArray[np.bool_]) -> Array:
        """How often each vertex is in the set or next to it: always once, for an E-set."""
        counts = mask.astype(np.uint8)
        for line in self.neighbours:
            counts += mask[line]
        return counts

    @cached_property
    def codes(self) -> Array:
        return encode(self.entries)

    @cached_property
    def sizes(self) -> dict[Shape, int]:
        return dict(zip(self.shapes, np.bincount(self.classes).tolist(), strict=True))

    @cached_property
    def examples(self) -> Array:
        """One vertex of each class."""
        return np.unique(self.classes, return_index=True)[1]

    @cached_property
    def neighbour_classes(self) -> Array:
        """For each vertex, the sorted classes of its neighbours."""
        return np.sort(self.classes[self.neighbours].T, axis=1)

    @cached_property
    def crossings(self) -> dict[tuple[Shape, Shape], Crossing]:
        """Every edge, filed under the classes of its nearer and its further end."""
        count = len(self.shapes)
        totals = np.zeros(count * count, dtype=np.int64)
        for line in self.neighbours:
            rising = self.distances[line] > self.distances
            pairs = self.classes[rising].astype(np.int32) * count + self.classes[line[rising]]
            totals += np.bincount(pairs, minlength=count * count)
        around = [Counter(self.neighbour_classes[number].tolist()) for number in self.examples]
        return {
            (self.shapes[tail], self.shapes[head]): Crossing(
                around[tail][head], around[head][tail], int(totals[tail * count + head])
            )
            for tail, head in (divmod(pair, count) for pair in np.flatnonzero(totals).tolist())
        }


def search(n: int, advance: Advance = silent) -> Search:
    """Build ST_n and walk it from the identity. `advance` is told of n + 1 steps."""
    entries = _all_permutations(n)
    codes = encode(entries)
    neighbours = np.empty((n - 1, len(entries)), dtype=np.int32)
    for position in range(1, n):
        change = entries[:, position].astype(np.int64) - entries[:, 0]
        swapped = codes + change * (16 ** (n - 1) - 16 ** (n - 1 - position))
        neighbours[position - 1] = np.searchsorted(codes, swapped)
        advance(1)
    distances, paths = _breadth_first(neighbours)
    advance(1)
    keys = [_cycle_keys(entries[at : at + _CHUNK]) for at in range(0, len(entries), _CHUNK)]
    distinct = np.unique(np.concatenate([np.unique(chunk) for chunk in keys]))
    classes = np.concatenate([np.searchsorted(distinct, chunk).astype(np.uint8) for chunk in keys])
    advance(1)
    shapes = [_shape(key, n) for key in distinct.tolist()]
    return Search(n, entries, neighbours, distances, paths, classes, shapes)


def encode(entries: Array) -> Array:
    """Each permutation as one number with a hexadecimal digit for each entry."""
    codes = np.zeros(entries.shape[:-1], dtype=np.int64)
    for position in range(entries.shape[-1]):
        codes *= 16
        codes += entries[..., position]
    return codes


def _all_permutations(n: int) -> Array:
    entries = np.zeros((1, 0), dtype=np.uint8)
    for size in range(1, n + 1):
        blocks = [np.insert(entries + (entries >= lead), 0, lead, axis=1) for lead in range(size)]
        entries = np.concatenate(blocks)
    return entries


def _breadth_first(neighbours: Array) -> tuple[Array, Array]:
    """The distance of each vertex from vertex 0, and its number of shortest paths."""
    distances = np.full(neighbours.shape[1], -1, dtype=np.int8)
    paths = np.zeros(neighbours.shape[1], dtype=np.int64)
    distances[0], paths[0] = 0, 1
    distance = 0
    while len(frontier := np.flatnonzero(distances == distance)):
        distance += 1
        for line in neighbours:
            reached = line[frontier]  # a generator is one-to-one, so none is reached twice here
            new = (distances[reached] == -1) | (distances[reached] == distance)
            distances[reached[new]] = distance
            paths[reached[new]] += paths[frontier[new]]
    return distances, paths


def _cycle_keys(entries: Array) -> Array:
    """For each permutation, a number that identifies its class.

    Hexadecimal digit 0 is the length of the cycle through 1; digit s counts the points on cycles of
    length s.
    """
    n = entries.shape[1]
    points = np.arange(entries.size).reshape(entries.shape)
    successor = (points - np.arange(n) + entries).ravel()
    lengths = np.ones(entries.shape, dtype=np.uint8)
    away = np.ones(entries.shape, dtype=np.bool_)
    image = points
    for _ in range(n - 1):
        image = successor[image]
        away &= image != points
        lengths += away
    keys: Array = (1 << 4 * lengths.astype(np.int64)).sum(axis=1) + lengths[:, 0]
    return keys


def _shape(key: int, n: int) -> Shape:
    first = key % 16
    counts = {size: (key >> 4 * size) % 16 // size - (size == first) for size in range(2, n + 1)}
    return first, tuple(Counter(counts).elements())
