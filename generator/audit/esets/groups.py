"""What kind of set an E-set is: a group, a coset, transitive. All is found by trying."""

from collections.abc import Sequence

import numpy as np

from generator.audit.search import Search, encode


def is_group(graph: Search, members: Sequence[int]) -> bool:
    """Whether a set of permutations is closed under composition."""
    if 0 not in members:
        return False
    entries = graph.entries[list(members)]
    return bool(np.isin(encode(entries[:, entries]), encode(entries)).all())


def moved_to_identity(graph: Search, members: Sequence[int]) -> tuple[int, ...]:
    """Rename the entries of a set so that its first member becomes the identity.

    The result is a group exactly if the set is a coset of one.
    """
    names = np.argsort(graph.entries[members[0]])
    renamed = encode(names[graph.entries[list(members)]])
    return tuple(sorted(np.searchsorted(graph.codes, renamed).tolist()))


def transitivity(graph: Search, members: Sequence[int]) -> int:
    """The largest k for which the members start with every sequence of k different entries."""
    entries, k, sequences = graph.entries[list(members)], 0, graph.n
    while k < graph.n and len(set(encode(entries[:, : k + 1]).tolist())) == sequences:
        k += 1
        sequences *= graph.n - k
    return k


def conjugates(graph: Search, members: Sequence[int]) -> set[tuple[int, ...]]:
    """The copies of a group under every renumbering of the points."""
    renamed = graph.entries[:, graph.entries[list(members)]]
    moved = np.take_along_axis(renamed, np.argsort(graph.entries)[:, None, :], axis=2)
    return set(map(tuple, np.sort(np.searchsorted(graph.codes, encode(moved))).tolist()))
