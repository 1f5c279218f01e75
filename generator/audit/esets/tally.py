"""The E-sets of ST_2 to ST_7, as the two files that list them."""

from collections import Counter
from collections.abc import Iterable, Iterator

from generator.audit.esets.exact_cover import all_esets
from generator.audit.esets.st7 import Spread, found
from generator.audit.search import Search, search

LARGEST = 7


def spreads(n: int) -> list[tuple[Spread, int]]:
    """Each weight distribution with the number of E-sets that have it, the nearest first."""
    if n != LARGEST:
        return spreads_among(search(n), all_esets(n))
    counts: Counter[Spread] = sum((kind.spreads for kind in found().kinds), Counter())
    return sorted(counts.items(), reverse=True)


def spreads_among(graph: Search, esets: Iterable[Iterable[int]]) -> list[tuple[Spread, int]]:
    """Each weight distribution with how many of the given E-sets have it, the nearest first."""
    counts = Counter(tuple(graph.distribution(list(members))) for members in esets)
    return sorted(counts.items(), reverse=True)


def distribution_records(largest: int) -> Iterator[tuple[int, int, str]]:
    for n in range(2, largest + 1):
        yield from ((n, count, " ".join(map(str, spread))) for spread, count in spreads(n))


def example_records(_n: int) -> Iterator[tuple[int, str, str, int]]:
    graph = found().graph
    for number, kind in enumerate(found().kinds, 1):
        members = found().members(kind.choices[0])
        name = "standard" if len(set(graph.entries[members, 0].tolist())) == 1 else "other"
        for member in members:
            spelled = " ".join(map(str, graph.permutation(member)))
            yield number, spelled, name, int(graph.distances[member])
