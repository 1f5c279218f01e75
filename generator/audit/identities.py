"""Checks that need no search, and so reach any n. Each function is one check."""

from collections import Counter
from collections.abc import Iterator
from fractions import Fraction
from itertools import zip_longest
from math import factorial

from generator.audit import published
from generator.audit.cases import Case, by_weight
from generator.questions.location import locate
from generator.stargraph import arcs, census, closed_forms, distributions, rows, vertex
from generator.stargraph.notation import compact, from_compact


def totals(n: int) -> Iterator[Case]:
    spread = distributions.distributions(n)
    yield Case("all permutations", sum(spread.permutations), factorial(n))
    yield Case("members of C_1", sum(spread.first_eset), factorial(n - 1))
    yield Case("members of C_2", sum(spread.other_eset), factorial(n - 1))
    yield Case("even permutations", sum(spread.permutations[::2]), factorial(n) // 2)


def mean(n: int) -> Iterator[Case]:
    facts, counts = distributions.summary(n), distributions.weight_distribution(n)
    mean = distributions.mean_of(counts)
    # Squares are taken about a whole number near the mean, which keeps them integers.
    squares = sum(count * (weight - int(mean)) ** 2 for weight, count in enumerate(counts))
    yield Case("mean", facts.mean, mean)
    yield Case("variance", facts.variance, Fraction(squares, factorial(n)) - (mean % 1) ** 2)
    yield Case("Wiener index", facts.wiener_index, mean * factorial(n) ** 2 / 2)


def recurrence(n: int) -> Iterator[Case]:
    """Check the weight polynomial against its recurrence (OEIS A007799).

    W_n = (1 + (n−1)x) W_{n−1} − (n−2) x (1−x²) W_{n−2}, from W_1 = 1.
    """
    last, before = (distributions.weight_distribution(m) if m > 1 else [1] for m in (n - 1, n - 2))
    shifted = zip_longest(last, [0, *last], [0, *before], [0, 0, 0, *before], fillvalue=0)
    found = [a + (n - 1) * b - (n - 2) * (c - d) for a, b, c, d in shifted]
    while found[-1] == 0:
        found.pop()
    yield from by_weight("permutations", distributions.weight_distribution(n), found)


def tree(n: int) -> Iterator[Case]:
    size = distributions.diameter(n) + 1
    members, classes, first_eset = [0] * size, [0] * size, [0] * size
    for closed in rows.rows(n):
        strings, counts = rows.row_vertices(closed, n), rows.row_cardinalities(closed, n)
        first_eset[vertex.weight(strings[0])] += counts[0]
        for index, count in zip(strings, counts, strict=True):
            members[vertex.weight(index)] += count
            classes[vertex.weight(index)] += 1
        yield Case(
            f"(cardinalities, shortest paths) along the row of {compact(strings[0])}",
            (counts, rows.row_shortest_paths(closed, n)),
            (
                [vertex.cardinality(u, n) for u in strings],
                list(map(vertex.shortest_paths, strings)),
            ),
        )
    yield from by_weight("permutations", members, distributions.weight_distribution(n))
    yield from by_weight("classes", classes, distributions.class_distribution(n))
    yield from by_weight("C_1", first_eset, distributions.eset_distribution(n, 1))


def edge_totals(n: int) -> Iterator[Case]:
    degrees: Counter[vertex.Index] = Counter()
    counted: Counter[str] = Counter()
    edges: Counter[str] = Counter()
    for arc in arcs.arcs(n):
        degrees[arc.tail] += arc.up
        degrees[arc.head] += arc.down
        counted[arc.kind] += 1
        edges[arc.kind] += arc.edges
    yield Case("edges over all arcs", edges.total(), factorial(n) * (n - 1) // 2)
    size, stated_edges = census.census(n), census.edges(n)
    yield Case("vertices", size.vertices, len(degrees))
    yield Case("rows", size.rows, len({index[:-1] for index in degrees}))
    for kind in arcs.GRAPHS["quotient"]:
        yield Case(f"{kind} arcs", size.arcs[kind], counted[kind])
        yield Case(f"edges over {kind} arcs", stated_edges[kind], edges[kind])
    for index, degree in degrees.items():
        yield Case(f"degree at {compact(index)}", degree, n - 1)


def oeis(n: int) -> Iterator[Case]:
    stated = distributions.weight_distribution(n)
    yield from by_weight("permutations", stated, published.oeis_distribution(n))
    counted = [closed_forms.weight_count(n, weight) for weight in range(len(stated))]
    yield from by_weight("the closed form", counted, published.oeis_distribution(n))
    yield Case("Wiener index", distributions.summary(n).wiener_index, published.WIENER_INDEX[n])


def harary_index(n: int) -> Iterator[Case]:
    line = closed_forms.line_of(n)
    yield Case("numerator", line.harary_index.numerator, published.HARARY_NUMERATOR[n])


def findstat(n: int) -> Iterator[Case]:
    listed = {
        from_compact(line["permutation"]): (int(line["distance"]), int(line["shortest_paths"]))
        for line in published.records("findstat")
    }
    for permutation, values in (listed | published.FINDSTAT).items():
        if len(permutation) == n:
            found = locate(permutation)
            where = f"(distance, shortest paths) of {compact(permutation)}"
            yield Case(where, (found.weight, found.shortest_paths), values)
