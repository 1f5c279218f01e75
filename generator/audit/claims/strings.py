"""Section 4 of the paper, first part: the table T_n, the paths in it, and Theorem 2."""

from collections import Counter
from collections.abc import Callable, Iterator
from fractions import Fraction
from functools import partial
from itertools import pairwise
from math import prod

from generator.audit import published
from generator.audit.cases import Case, case_at
from generator.audit.claims import evidence
from generator.audit.claims.pruning import corrected_b, printed_b
from generator.audit.claims.verdicts import Claim
from generator.stargraph import arcs, paths, permutations, vertex
from generator.stargraph.notation import compact, from_compact
from generator.stargraph.vertex import Index


def row_order() -> Iterator[Case]:
    """Check the order of the rows of T_11 as printed.

    A block holds the rows that differ in the last closed cycle alone.

    The rows of one depth end in one column, so their last strings give their order.
    """
    strings = [entry["index"] for entry in published.records("table-t11")]
    lengths = Counter(string[:-1] for string in strings)
    order = [string[:-1] for string in strings if string.endswith("a")]
    for place, (upper, lower) in enumerate(pairwise(order), 1):
        at = {"above": f"{upper}a", "below": f"{lower}a"}
        yield case_at(True, len(upper) <= len(lower), **at, what="by depth")
        if any(len(row) == len(lower) and row[:-1] == lower[:-1] for row in order[:place]):
            shorter = upper[:-1] == lower[:-1] and lengths[lower] < lengths[upper]
            yield case_at(True, shorter, **at, what="by length within a block")


def _columns(n: int) -> dict[Index, int]:
    """The column of T_n in which each string stands."""
    return {line.string: len(permutations.route(line.sigma)) for line in evidence.lines(n)}


def table_t11() -> Iterator[Case]:
    printed = {entry["index"]: int(entry["weight"]) for entry in published.records("table-t11")}
    found = {compact(index): column for index, column in _columns(11).items()}
    return (case_at(printed.get(key), found.get(key), string=key) for key in printed | found)


def quotient_formula(b: Callable[[Index], int], *, every_tail: bool) -> Iterator[Case]:
    """Compare c(u) = M/(A · B) with the sizes of the classes.

    As printed, B takes its factor `b` only from the tails whose steps are all equal, and not from
    `every_tail` of a vertical arc.
    """
    for n in evidence.GROWN:
        product = {vertex.ROOT: Fraction(1)}
        for index, sigma, *_ in evidence.lines(n):
            product[vertex.beside(index)] = product[index] * (n - index[-1] - 1)
            if b(index):
                is_in_b = every_tail or len(set(vertex.steps(index))) == 1
                divisor = vertex.last_step(index) * (b(index) if is_in_b else 1)
                product[vertex.below(index)] = product[index] / divisor
            size = vertex.cardinality(index, n)
            yield case_at(product[index], size, n=n, string=compact(index), box=compact(sigma))


def way_back() -> Iterator[Case]:
    """Compare the way to the root by the paper's five steps with the arcs of the tree.

    The way must go one column to the left each time.
    """
    n = evidence.GROWN[-1]
    columns = _columns(n)
    tails = {arc.head: arc.tail for arc in arcs.arcs(n, "lambda")}
    for index, column in columns.items():
        way, path = [index], [index]
        while way[-1] != vertex.ROOT:
            way.append(evidence.before(way[-1]))
        while path[-1] in tails:
            path.append(tails[path[-1]])
        stated = list(zip(way, range(column, -1, -1), strict=False))
        yield case_at(stated, [(step, columns[step]) for step in path], string=compact(index))


def path_example() -> Iterator[Case]:
    end = from_compact("2468aa")
    path = paths.path_from_root(end, 11)
    words = ["0", *(word for arc in path for word in (arc.label, compact(arc.head)))]
    for number, (printed, found) in enumerate(zip(published.PATH.split(), words, strict=True), 1):
        yield case_at(printed, found, symbol=number)
    yield case_at(prod(published.PATH_FACTORS), vertex.cardinality(end, 11), what="cardinality")


def theorem_2(extra: int) -> Iterator[Case]:
    for n in evidence.LARGEST_SEARCHED[1::2]:
        graph = evidence.graph(n)
        farthest = (graph.distances == graph.distances.max()).nonzero()[0].tolist()
        yield case_at(prod(range(n - 2, 1, -2)), len(farthest), n=n, what="farthest vertices")
        for number in farthest:
            first, closed = graph.shape(number)
            at = {"n": n, "permutation": compact(graph.permutation(number))}
            yield case_at(n // 2 + extra, closed.count(2), **at, what="transpositions")
            yield case_at((1, 2), (first, max(closed)), **at, what="cycle of 1 and longest cycle")


CLAIMS = (
    Claim("row-order", "n = 11, against the printed table", row_order),
    Claim("table-t11", "n = 11, against the paper's algorithms", table_t11, transcript=True),
    Claim(
        "quotient-formula",
        f"n = 2..{evidence.GROWN[-1]}, against the sizes of the classes",
        partial(quotient_formula, printed_b, every_tail=False),
        corrected=partial(quotient_formula, corrected_b, every_tail=True),
        kindest=partial(quotient_formula, corrected_b, every_tail=False),
    ),
    Claim("way-back", f"n = {evidence.GROWN[-1]}, against the listed tree", way_back),
    Claim("path-example", "n = 11, against the listed tree", path_example, transcript=True),
    Claim(
        "theorem-2",
        f"odd n up to {evidence.LARGEST_SEARCHED[1::2][-1]}, against the search",
        partial(theorem_2, 1),
        slip=partial(theorem_2, 0),
    ),
)
