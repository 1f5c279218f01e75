"""Section 4 of the paper, first half: T_n, the paths, the dot notation, Theorems 2 and 3."""

from collections.abc import Callable, Iterator
from fractions import Fraction
from functools import cache, partial
from itertools import pairwise
from math import prod

from generator.audit import published
from generator.audit.cases import Case, by_key, by_member
from generator.audit.claims import ground
from generator.audit.claims.pruning import corrected_b, printed_b
from generator.audit.claims.verdicts import Claim
from generator.stargraph import paths, permutations, rows, vertex
from generator.stargraph.notation import compact, from_compact
from generator.stargraph.vertex import Index

of_weight = cache(rows.vertices_of_weight)


def row_order(*, siblings_only: bool) -> Iterator[Case]:
    """Neighbouring rows of one depth, in the lexicographic order in which the paper prints T_11."""
    for n in ground.GROWN:
        starts = [line.string for line in ground.lines(n) if line.sigma[0] == 1]
        for upper, lower in pairwise(starts):
            if len(upper) == len(lower) and (upper[:-2] == lower[:-2] or not siblings_only):
                where = f"n = {n}, the row of {compact(lower)} after that of {compact(upper)}"
                yield Case(where, "not longer", "longer" if lower[-1] < upper[-1] else "not longer")


def table_t11() -> Iterator[Case]:
    printed = {entry["index"]: int(entry["weight"]) for entry in published.records("table-t11")}
    found = {compact(line.string): len(permutations.route(line.sigma)) for line in ground.lines(11)}
    return by_key("column of", printed, found)


def quotient_formula(b: Callable[[Index], int]) -> Iterator[Case]:
    for n in ground.GROWN:
        product = {vertex.ROOT: Fraction(1)}
        for index, *_ in ground.lines(n):
            product[ground.beside(index)] = product[index] * (n - index[-1] - 1)
            if b(index):
                product[ground.below(index)] = product[index] / (vertex.last_step(index) * b(index))
            where = f"n = {n}, cardinality of {compact(index)}"
            yield Case(where, product[index], vertex.cardinality(index, n))


def path_example() -> Iterator[Case]:
    end = from_compact("2468aa")
    path = paths.path_from_root(end, 11)
    words = ["0", *(word for arc in path for word in (arc.label, compact(arc.head)))]
    for number, pair in enumerate(zip(published.PATH.split(), words, strict=True), 1):
        yield Case(f"symbol {number} of the path", *pair)
    yield Case("cardinality", prod(published.PATH_FACTORS), vertex.cardinality(end, 11))


def theorem_2(extra: int) -> Iterator[Case]:
    for n in ground.SEARCHED[1::2]:
        graph = ground.graph(n)
        farthest = (graph.distances == graph.distances.max()).nonzero()[0].tolist()
        yield Case(f"n = {n}, farthest vertices", prod(range(n - 2, 1, -2)), len(farthest))
        for number in farthest:
            first, closed = graph.shape(number)
            where = f"n = {n}, {compact(graph.permutation(number))}"
            yield Case(f"{where}, transpositions", n // 2 + extra, closed.count(2))
            yield Case(f"{where}, cycle of 1 and longest cycle", (1, 2), (first, max(closed)))


def expand(term: str) -> list[Index]:
    """The admissible strings that a term in dot notation stands for.

    The last entry is fixed, and so are those before the one at the dot. The others may grow.

    >>> [compact(index) for index in expand("24.6")]
    ['246', '256', '266']
    """
    least = from_compact(term.replace(".", ""))
    return _family(least, term.index(".") - 1 if "." in term else 0)


def _family(least: Index, fixed: int) -> list[Index]:
    return [
        index
        for index in of_weight(vertex.weight(least))
        if len(index) == len(least)
        and index[:fixed] == least[:fixed]
        and all(entry >= bound for entry, bound in zip(index, least, strict=True))
    ]


def dot_examples() -> Iterator[Case]:
    for start in map(from_compact, ("2", "24", "36", "246", "369")):
        for last in range(start[-1], ground.WEIGHTS[-1] - len(start) + 1):
            term = f"{compact(start)}.{compact([last])}"
            stated = [(*start[:-1], entry, last) for entry in range(start[-1], last + 1)]
            yield from by_member(f"{term}, string", stated, expand(term))


def weight_lists(column: str) -> Iterator[Case]:
    for line in published.records("weight-lists"):
        if line[column]:
            listed = [index for term in line[column].split() for index in expand(term)]
            where = f"weight {line['weight']}, string"
            yield from by_member(where, listed, of_weight(int(line["weight"])))


def first_entries() -> Iterator[Case]:
    """The paper's conclusion (2): strings of length 2 all start with 2."""
    for weight in ground.WEIGHTS:
        for index in of_weight(weight):
            if len(index) == 2:
                yield Case(f"weight {weight}, first entry of {compact(index)}", 2, index[0])


def thresholds() -> Iterator[Case]:
    for weight in ground.WEIGHTS:
        present = {(len(index), index[0]) for index in of_weight(weight)}
        for length in range(2, 8):
            for k in range(2, weight + 1):
                where = f"weight {weight}, a string of length {length} that starts with {k}"
                yield Case(where, weight >= (length - 1) * (k + 1), (length, k) in present)


def theorem_3(*, early_dot: bool) -> Iterator[Case]:
    yield from thresholds()
    for weight in ground.WEIGHTS:
        listed: list[Index] = [(weight,)]
        for depth in range(1, weight + 1):
            for k in range(2, weight // depth):
                least = (*range(k, k * depth + 1, k), weight - depth)
                listed += _family(least, 0 if early_dot else depth - 1)
        yield from by_member(f"weight {weight}, string", listed, of_weight(weight))


CLAIMS = (
    Claim(
        "row-order",
        ground.BY_ALGORITHM,
        partial(row_order, siblings_only=False),
        corrected=partial(row_order, siblings_only=True),
    ),
    Claim("table-t11", "n = 11, against the paper's algorithms", table_t11, transcript=True),
    Claim(
        "quotient-formula",
        f"n = 2..{ground.GROWN[-1]}, against the sizes of the classes",
        partial(quotient_formula, printed_b),
        corrected=partial(quotient_formula, corrected_b),
    ),
    Claim("path-example", "n = 11, against the listed tree", path_example, transcript=True),
    Claim(
        "theorem-2",
        f"odd n up to {ground.SEARCHED[-1]}, against the search",
        partial(theorem_2, 1),
        corrected=partial(theorem_2, 0),
    ),
    Claim("dot-examples", ground.BY_LISTING, dot_examples, transcript=True),
    Claim("long-lists", ground.BY_LISTING, partial(weight_lists, "long"), transcript=True),
    Claim(
        "short-lists",
        f"ω = 6..{ground.WEIGHTS[-1]}, against the list of all strings",
        partial(weight_lists, "short"),
        transcript=True,
    ),
    Claim("first-entries", ground.BY_LISTING, first_entries, instead=thresholds),
    Claim(
        "theorem-3",
        ground.BY_LISTING,
        partial(theorem_3, early_dot=False),
        corrected=partial(theorem_3, early_dot=True),
    ),
)
