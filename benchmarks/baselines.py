"""Other ways to the same numbers. `python -m benchmarks.baselines NAME N` prints seconds.

Each function does its imports and returns the work to be timed, so no baseline pays for loading.
"""

import sys
import time
from collections import Counter
from collections.abc import Callable
from contextlib import suppress
from functools import cache
from heapq import heappop, heappush
from itertools import combinations, pairwise, permutations, zip_longest
from math import factorial, prod
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from flint import fmpz_poly

Work = Callable[[], list[int]]

#: Seconds, after which a search gives up.
TIME_CAP = 20


def atlas(n: int) -> Work:
    from generator import weight_distribution

    weight_distribution(2)  # loads FLINT
    return lambda: weight_distribution(n)


def atlas_count(n: int, weight: str) -> Work:
    from generator import weight_count

    return lambda: [weight_count(n, int(weight))]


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


def _edges(n: int) -> list[tuple[tuple[int, ...], tuple[int, ...]]]:
    return [
        (p, (p[i], *p[1:i], p[0], *p[i + 1 :]))
        for p in permutations(range(1, n + 1))
        for i in range(1, n)
        if p[0] < p[i]
    ]


def networkx_search(n: int) -> Work:
    import networkx

    def work() -> list[int]:
        graph = networkx.Graph(_edges(n))
        distances = networkx.single_source_shortest_path_length(graph, tuple(range(1, n + 1)))
        return [count for _, count in sorted(Counter(distances.values()).items())]

    return work


def cayleypy_search(n: int) -> Work:
    from cayleypy import CayleyGraph, CayleyGraphDef

    swaps = [[i, *range(1, i), 0, *range(i + 1, n)] for i in range(1, n)]
    return lambda: list(CayleyGraph(CayleyGraphDef.create(swaps), device="cpu").bfs().layer_sizes)


def sympy_partitions(n: int) -> Work:
    from sympy.utilities.iterables import partitions

    return lambda: [sum(1 for _ in partitions(total)) for total in range(n)]


def stirling_row(n: int) -> "fmpz_poly":
    """(x+1)…(x+n) by halves. Its coefficients are Stirling numbers of the first kind."""
    from flint import fmpz_poly

    def product(low: int, high: int) -> fmpz_poly:
        middle = (low + high) // 2
        return (
            product(low, middle) * product(middle, high) if low < middle else fmpz_poly([high, 1])
        )

    return product(0, n)


def rising_product(n: int) -> Work:
    stirling_row(2)  # loads FLINT
    return lambda: [stirling_row(n).degree()]


def atlas_spectrum(n: int) -> Work:
    from generator import spectrum

    return lambda: list(spectrum(n).values())


def partition_sum(n: int) -> Work:
    """Chapuy and Féray's rule, with each count of tableaux from the hook length formula, once."""
    from sympy.utilities.iterables import ordered_partitions

    @cache
    def tableaux(shape: tuple[int, ...]) -> int:
        hooks = [length + len(shape) - row for row, length in enumerate(shape, 1)]
        differences = prod([a - b for a, b in combinations(hooks, 2)])
        return factorial(sum(shape)) * differences // prod(map(factorial, hooks))

    def work() -> list[int]:
        counts = dict.fromkeys(range(1 - n, n), 0)
        for parts in ordered_partitions(n):
            shape = tuple(reversed(parts))
            for row, (length, below) in enumerate(pairwise((*shape, 0))):
                if length > below:
                    smaller = (
                        *shape[:row],
                        *([length - 1] if length > 1 else []),
                        *shape[row + 1 :],
                    )
                    counts[length - 1 - row] += tableaux(shape) * tableaux(smaller)
        return list(counts.values())

    return work


def atlas_route(n: int, pattern: str = "round_the_start") -> Work:
    """The length of a shortest route around one of the patterns in `failures`."""
    from benchmarks import failures
    from generator import shortest_route

    start, goal, failed, links = getattr(failures, pattern)(n)

    def work() -> list[int]:
        route = shortest_route(start, goal, avoid=failed, avoid_links=links)
        return [len(route.swaps)] if route else []

    return work


def a_star(n: int, pattern: str) -> Work:
    """A* with the exact distance as its guide, and the deepest node first among equals.

    It gives the length alone, and no count. At the time cap it gives up.
    """
    from benchmarks import failures
    from generator.stargraph.permutations import class_between, neighbours
    from generator.stargraph.vertex import weight

    start, goal, failed, _ = getattr(failures, pattern)(n)

    def work() -> list[int]:
        deadline = time.perf_counter() + TIME_CAP
        closed, waiting = set(failed), [(0, 0, start)]
        while time.perf_counter() < deadline:
            _, minus_steps, node = heappop(waiting)
            if node == goal:
                return [-minus_steps]
            if node not in closed:
                closed.add(node)
                for other in set(neighbours(node)) - closed:
                    bound = 1 - minus_steps + weight(class_between(other, goal))
                    heappush(waiting, (bound, minus_steps - 1, other))
        raise TimeoutError

    return work


def atlas_shuffle(n: int, steps: str) -> Work:
    """The last variation, in millionths."""
    import numpy  # noqa: F401

    from generator import shuffle_distances

    return lambda: [round(1e6 * shuffle_distances(n, int(steps))[-1].variation)]


def quotient_walk(n: int, steps: str) -> Work:
    """The same from the exact walk on Q_n, which counts the ways to one member of each class."""
    from generator import quotient

    quotient(2)  # loads NetworkX

    def work() -> list[int]:
        graph = quotient(n)
        arcs = [(tail, head, arc["up"], arc["down"]) for tail, head, arc in graph.edges(data=True)]
        ways = dict.fromkeys(graph, 0) | {(0,): 1}
        sizes, everything = {u: graph.nodes[u]["cardinality"] for u in graph}, factorial(n)
        for step in range(1, int(steps) + 1):
            following = dict(ways)
            for tail, head, up, down in arcs:
                following[tail] += up * ways[head]
                following[head] += down * ways[tail]
            ways, outcomes = following, n**step
            lacking = sum(sizes[u] * max(outcomes - everything * ways[u], 0) for u in ways)
        return [round(1e6 * (lacking / (everything * outcomes)))]

    return work


def atlas_reading(_n: int, path: str) -> Work:
    """From the bytes of a file to the members of a set."""
    from generator.commands.list_files import text_in
    from generator.questions.reading import calls, lists, written

    def work() -> list[int]:
        scope = calls.scope_of_a_set(written.Choices())
        items = lists.items_in_text(text_in(path, 10**6), path, scope)
        return [len(calls.members(items, path)[1])]

    return work


def refusal(n: int) -> Work:
    """Text on which a careless pattern takes quadratic time."""
    from generator import locate

    def work() -> list[int]:
        with suppress(ValueError):
            return list(locate("a." * n).permutation)
        return []

    return work


#: The function of the atlas whose answer each rival must give too.
_ANSWERS: dict[str, Callable[..., Work]] = {
    "recurrence": atlas,
    "networkx_search": atlas,
    "cayleypy_search": atlas,
    "partition_sum": atlas_spectrum,
    "quotient_walk": atlas_shuffle,
    "a_star": atlas_route,
}


def main(name: str, n: int, *more: str) -> None:
    work = globals()[name](n, *more)
    started = time.perf_counter()
    try:
        result = work()
    except TimeoutError:
        result = None
    print(time.perf_counter() - started)
    if result is not None and name in _ANSWERS and result != _ANSWERS[name](n, *more)():
        raise SystemExit(f"{name} and the atlas disagree at n = {n}")


if __name__ == "__main__":
    main(sys.argv[1], int(sys.argv[2]), *sys.argv[3:])
