"""Other ways to the same numbers. `python -m benchmarks.baselines NAME N` prints seconds.

Each function does its imports and returns the work to be timed, so no baseline pays for loading.
"""

import sys
import time
from collections import Counter
from collections.abc import Callable
from itertools import permutations, zip_longest

Work = Callable[[], list[int]]


def atlas(n: int) -> Work:
    from generator import weight_distribution

    weight_distribution(2)  # loads FLINT
    return lambda: weight_distribution(n)


def recurrence(n: int) -> Work:
    """The recurrence of OEIS A007799, on lists of Python integers."""

    def work() -> list[int]:
        before, last = [1], [1, 1]
        for m in range(3, n + 1):
            shifted = zip_longest(last, [0, *last], [0, *before], [0, 0, 0, *before], fillvalue=0)
            row = [a + (m - 1) * b + (m - 2) * (d - c) for a, b, c, d in shifted]
            before, last = last, row[: 3 * (m - 1) // 2 + 1]
        return last

    return work


def networkx_search(n: int) -> Work:
    import networkx

    def work() -> list[int]:
        graph = networkx.Graph(
            [
                (p, (p[i], *p[1:i], p[0], *p[i + 1 :]))
                for p in permutations(range(n))
                for i in range(1, n)
                if p[0] < p[i]
            ]
        )
        distances = networkx.single_source_shortest_path_length(graph, tuple(range(n)))
        return [count for _, count in sorted(Counter(distances.values()).items())]

    return work


def cayleypy_search(n: int) -> Work:
    from cayleypy import CayleyGraph, CayleyGraphDef

    swaps = [[i, *range(1, i), 0, *range(i + 1, n)] for i in range(1, n)]
    return lambda: list(CayleyGraph(CayleyGraphDef.create(swaps), device="cpu").bfs().layer_sizes)


def sympy_partitions(n: int) -> Work:
    from sympy.utilities.iterables import partitions

    return lambda: [sum(1 for _ in partitions(total)) for total in range(n)]


def main(name: str, n: int) -> None:
    work = globals()[name](n)
    started = time.perf_counter()
    result = work()
    print(time.perf_counter() - started)
    if name != "sympy_partitions" and result != atlas(n)():
        raise SystemExit(f"{name} and the atlas disagree at n = {n}")


if __name__ == "__main__":
    main(sys.argv[1], int(sys.argv[2]))
