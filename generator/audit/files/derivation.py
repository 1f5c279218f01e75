"""The facts of an ST_n that is too large to search, with none of the atlas's formulas.

The classes and arcs come from what one swap does to the lengths of the cycles, and their totals are
held against the recurrence of OEIS A007799.
"""

from collections import defaultdict
from itertools import zip_longest

from generator.audit.esets import lifting
from generator.audit.files.facts import Class, Facts
from generator.audit.multiplicities import by_partitions
from generator.audit.search import Crossing, Shape
from generator.support.errors import AtlasError


def derived(n: int) -> Facts:
    classes, crossings = walk_classes(n)
    *_, smaller, everything = weights_up_to(n)
    totals, fixing_1 = [0] * len(everything), [0] * len(everything)
    for (first, _closed), (weight, size, _paths) in classes.items():
        totals[weight] += size
        fixing_1[weight] += size if first == 1 else 0
    if totals != everything:
        raise AtlasError(f"the auditor's classes and its recurrence disagree at n = {n}")
    other = [0, *smaller, 0][: len(everything)]
    spreads = {"permutations": everything, "c1": fixing_1, "ci": other}
    for column, coset in lifting.IS_COSET.items() if n >= 6 else ():
        counts = lifting.by_recurrence(n, coset)
        spreads[column] = [counts[weight] for weight in range(len(everything))]
    eigenvalues = by_partitions(n)
    return Facts(n, classes, crossings, spreads, {k: eigenvalues[k] for k in range(1 - n, n)})


def weights_up_to(largest: int) -> list[list[int]]:
    """The counts of W_1 … W_largest, by W_n = (1 + (n−1)x) W_{n−1} − (n−2)(x − x³) W_{n−2}."""
    rows = [[1], [1, 1]]
    for n in range(3, largest + 1):
        before, last = rows[-2:]
        shifted = zip_longest(last, [0, *last], [0, *before], [0, 0, 0, *before], fillvalue=0)
        row = [a + (n - 1) * b - (n - 2) * (c - d) for a, b, c, d in shifted]
        while not row[-1]:
            row.pop()
        rows.append(row)
    return rows


def _swaps(shape: Shape, n: int) -> dict[Shape, int]:
    """Count the n − 1 swaps of one permutation by the class to which they lead.

    One with an entry of another cycle joins that to the cycle through 1; one within the cycle
    through 1 cuts a piece off it.
    """
    first, closed = shape
    reached: defaultdict[Shape, int] = defaultdict(int)
    if fixed := n - first - sum(closed):
        reached[first + 1, closed] = fixed
    for place, length in enumerate(closed):
        reached[first + length, closed[:place] + closed[place + 1 :]] += length
    for piece in range(1, first):
        reached[first - piece, tuple(sorted((*closed, piece))) if piece > 1 else closed] += 1
    return reached


def walk_classes(n: int) -> tuple[dict[Shape, Class], dict[tuple[Shape, Shape], Crossing]]:
    """Find the classes of ST_n and the edges between them, by a breadth-first search of classes.

    Counting the edges from both ends gives the size of each class.
    """
    root: Shape = 1, ()
    classes = {root: Class(0, 1, 1)}
    crossings = {}
    level = {root: _swaps(root, n)}
    while level:
        heads = {head for reached in level.values() for head in reached if head not in classes}
        following = {head: _swaps(head, n) for head in heads}
        for head, reached in following.items():
            paths = 0
            for tail in reached.keys() & level.keys():
                weight, size, tail_paths = classes[tail]
                up, down = level[tail][head], reached[tail]
                crossings[tail, head] = Crossing(up, down, up * size)
                paths += down * tail_paths
            classes[head] = Class(weight + 1, up * size // down, paths)
        level = following
    return classes, crossings
