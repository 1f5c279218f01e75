"""What tells the kinds of E-set of ST_7 apart. Each number is the same for all sets of a kind."""

from collections import Counter
from itertools import combinations
from math import factorial
from typing import NamedTuple

import numpy as np

from generator.audit.esets.st7 import Found, Kind
from generator.audit.search import Array, Search, encode


class Portrait(NamedTuple):
    """The numbers that describe one kind of E-set of ST_7.

    A symmetry of a set is an automorphism of the graph that maps the set to itself.

    `firsts` counts the members that start with each entry that stands first at all. `renamings`
    are the symmetries that only rename entries, and `rearrangements` those that only permute
    positions. `copies` counts the different copies of PGL(2, 5) of which its layers are cosets.
    """

    firsts: list[int]
    symmetries: int
    renamings: int
    rearrangements: int
    odd_rearrangements: int
    close_pairs: int
    copies: int


def portrait(found: Found, kind: Kind) -> Portrait:
    graph, choice = found.graph, kind.choices[0]
    members = found.members(choice)
    entries = graph.entries[members]
    rearrangements = _rearrangements(entries)
    layers = [graph.entries[found.layers[layer]] for layer in found.choices[choice]]
    cosets = [layer for layer in layers if len(set(layer[:, 0].tolist())) > 1]
    return Portrait(
        firsts=sorted(Counter(entries[:, 0].tolist()).values()),
        symmetries=factorial(graph.n) * factorial(graph.n - 1) // kind.size,
        renamings=len(_renamings(entries)),
        rearrangements=len(rearrangements),
        odd_rearrangements=sum(map(_is_odd, rearrangements)),
        close_pairs=_pairs_at_distance_3(graph, members),
        copies=len({frozenset(map(tuple, _renamings(layer))) for layer in cosets}),
    )


def _renamings(entries: Array) -> list[list[int]]:
    """The renamings of entries that map a set of permutations to itself.

    Such a symmetry takes the first member to some member, and that determines it.
    """
    candidates = entries[:, np.argsort(entries[0])]
    codes = encode(entries)
    for some in entries[::16], entries:  # a sample first rules out nearly all that will fail
        candidates = candidates[np.isin(encode(candidates[:, some]), codes).all(axis=1)]
    found: list[list[int]] = candidates.tolist()
    return found


def _rearrangements(entries: Array) -> list[list[int]]:
    """The permutations of the positions 2..n that map a set of permutations to itself.

    Permuting the positions of a permutation renames the entries of its inverse.
    """
    inverses = np.argsort(entries, axis=1).astype(entries.dtype)
    return [positions for positions in _renamings(inverses) if positions[0] == 0]


def _is_odd(permutation: list[int]) -> bool:
    return sum(a > b for a, b in combinations(permutation, 2)) % 2 == 1


def _pairs_at_distance_3(graph: Search, members: list[int]) -> int:
    """The number of pairs of members of an E-set that are at distance 3.

    No two members are nearer than that, so every walk of three swaps between two is shortest.
    """
    ends = np.array(members)
    for _ in range(3):
        ends = graph.neighbours[:, ends]
    reached = ends.reshape(-1, len(members)).T
    inside = set(members)
    return sum(len(inside.intersection(line)) for line in reached.tolist()) // 2
