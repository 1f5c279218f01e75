"""The nodes and the links that have failed."""

from collections.abc import Sequence, Set
from itertools import pairwise
from typing import NamedTuple

from generator.stargraph.permutations import Permutation

#: A link is two adjacent nodes, the lesser first. It fails in both directions.
Link = tuple[Permutation, Permutation]


def link(node: Permutation, other: Permutation) -> Link:
    return (node, other) if node < other else (other, node)


class Failures(NamedTuple):
    nodes: Set[Permutation] = frozenset()
    links: Set[Link] = frozenset()

    def allow(self, node: Permutation, neighbour: Permutation) -> bool:
        """Whether a route that has reached the node may step to its neighbour."""
        is_cut = bool(self.links) and link(node, neighbour) in self.links
        return not is_cut and neighbour not in self.nodes

    def leave_intact(self, route: Sequence[Permutation]) -> bool:
        """Whether a route survives, given that its start does."""
        return all(self.allow(*step) for step in pairwise(route))
