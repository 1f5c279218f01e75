"""Whether failures cut two nodes apart, decided without a search of the whole graph.

The nodes that survive fall into connected **pieces**. A node is **enclosed** when its piece holds
at most half of the n! nodes. Two pieces cannot both hold more, so of two nodes that are cut apart,
at least one is enclosed.
"""

from math import factorial

from generator.stargraph.failures import Failures
from generator.stargraph.permutations import Permutation, neighbours


def enclosed_ends(
    start: Permutation, goal: Permutation, failed: Failures
) -> dict[Permutation, int]:
    """Each end that is enclosed apart from the other, with the size of its piece.

    The result is empty exactly when a route survives.

    >>> enclosed_ends((1, 2, 3), (3, 1, 2), Failures({(2, 1, 3), (2, 3, 1)}))
    {(1, 2, 3): 2, (3, 1, 2): 2}
    """
    if len(failed.nodes) + len(failed.links) < len(start) - 1:
        return {}  # they are too few to meet each of the n − 1 disjoint routes
    sizes = {}
    for end, other in (start, goal), (goal, start):
        piece = _enclosed_piece(end, failed)
        if piece and other not in piece:
            sizes[end] = len(piece)
    return sizes


def _enclosed_piece(end: Permutation, failed: Failures) -> set[Permutation] | None:
    """The piece of a node, or None if the node is not enclosed.

    The spectral gap is at least 1, so such a piece has at most twice as many nodes as edges that
    leave it. Each of those edges has failed, or ends in a failed node.
    """
    n = len(end)
    largest = min(2 * (len(failed.nodes) * (n - 1) + len(failed.links)), factorial(n) // 2)
    piece, queue = {end}, [end]
    for node in queue:
        for neighbour in neighbours(node):
            if neighbour not in piece and failed.allow(node, neighbour):
                piece.add(neighbour)
                queue.append(neighbour)
        if len(piece) > largest:
            return None
    return piece
