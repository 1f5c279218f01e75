"""Section 3 of the paper: the limit tree, the Pruning Algorithm, P_9 and Theorem 1."""

from collections import Counter
from collections.abc import Callable, Iterator
from fractions import Fraction
from functools import partial
from itertools import pairwise

from generator.audit import published
from generator.audit.cases import Case, by_member, name_of
from generator.audit.claims import ground
from generator.audit.claims.verdicts import Claim
from generator.stargraph import permutations, vertex
from generator.stargraph.algorithms import Line
from generator.stargraph.notation import compact, from_compact
from generator.stargraph.vertex import Index


def bullet(factor: Callable[[int, Index], int]) -> Iterator[Case]:
    for n in ground.SEARCHED:
        for index in sorted(ground.grown(n)):
            if (head := ground.beside(index)) in ground.grown(n):
                stated = ground.size(index, n) * factor(n, index)
                yield Case(f"n = {n}, cardinality of {compact(head)}", stated, ground.size(head, n))


def fibonacci() -> Iterator[Case]:
    heights = Counter(index[-1] for index in ground.grown(ground.GROWN[-1]))
    this, following = 1, 1
    for column in sorted(heights):
        yield Case(f"column {column}", this, heights[column])
        this, following = following, this + following


def nesting() -> Iterator[Case]:
    for n, larger in pairwise(ground.GROWN):
        lost = ground.grown(n).items() - ground.grown(larger).items()
        yield Case(f"n = {n}, unpruned vertices that the next tree lacks", 0, len(lost))
        changed = set(ground.lines(n)) - set(ground.lines(larger))
        yield Case(f"n = {n}, pruned vertices that the next tree lacks", 0, len(changed))


def one_for_each_class() -> Iterator[Case]:
    for n in ground.SEARCHED:
        graph = ground.graph(n)
        kept = Counter(graph.shape(graph.number(line.sigma)) for line in ground.lines(n))
        for shape in graph.shapes:
            yield Case(f"n = {n}, vertices left for the class {name_of(shape)}", 1, kept[shape])


def _true_b(line: Line, n: int) -> Fraction:
    """d_u / a_u, with d_u taken from the sizes of the two classes."""
    if not line.lengths or line.earlier:
        return Fraction(0)
    tail, head = line.string, ground.below(line.string)
    return Fraction(vertex.cardinality(tail, n), vertex.cardinality(head, n) * line.lengths[-1])


def table_p9() -> Iterator[Case]:
    table = published.records("table-p9")
    for printed, line in zip(table, ground.lines(9), strict=True):
        found = {
            "index": compact(line.string),
            "weight": len(permutations.route(line.sigma)),
            "sigma": compact(line.sigma),
            "ell": len(line.sigma),
            "closed_sigma": compact(line.closed_sigma),
            "C": compact(line.lengths),
            "b": _true_b(line, 9),
            "a": vertex.last_step(line.string),
        }
        for column, value in found.items():
            yield Case(f"line {printed['index']}, {column}", printed[column], str(value))
        # The paper starts and orders its cycles freely, so compare what they multiply to.
        for column, sigma in ("cycles", line.sigma), ("closed_cycles", line.closed_sigma):
            cycles = map(from_compact, printed[column].split("."))
            product = permutations.from_cycles(cycles, len(sigma))
            yield Case(f"line {printed['index']}, {column}", compact(product), compact(sigma))


def _lines() -> Iterator[tuple[int, Line, str]]:
    """Each line of P_n at the first n that has it."""
    for n in ground.GROWN:
        for line in ground.lines(n):
            if n == max(2, len(line.sigma)):
                yield n, line, f"n = {n}, {compact(line.string)}"


def theorem_1_1() -> Iterator[Case]:
    for _, line, where in _lines():
        if line.lengths:
            yield Case(where, sorted(vertex.steps(line.string)), sorted(line.lengths))


def theorem_1_2(*, bounded: bool) -> Iterator[Case]:
    """The printed conditions allow endless strings; those with entries up to n are tried."""
    for n in ground.GROWN[:-1]:
        allowed = [
            index
            for index in sorted(ground.grown(n + 1), key=lambda string: (len(string), string))
            if index[-1 if bounded else 0] <= n - 1
            and all(a <= b for a, b in pairwise(vertex.closed_cycles(index)))
        ]
        yield from by_member(f"n = {n}, string", allowed, (line.string for line in ground.lines(n)))


def theorem_1_3() -> Iterator[Case]:
    for n in ground.SEARCHED:
        graph = ground.graph(n)
        for index, sigma, *_ in ground.lines(n):
            found = int(graph.distances[graph.number(sigma)])
            yield Case(f"n = {n}, {compact(index)}", index[-1] + len(index) - 1, found)


def printed_b(index: Index) -> int:
    """b_u by Theorem 1(5) as printed."""
    steps = vertex.steps(index)
    if steps[0] < 2 or list(steps) != sorted(steps):
        return 0
    return len(steps) if len(set(steps)) == 1 else 1


def corrected_b(index: Index) -> int:
    return vertex.repeats(index) if printed_b(index) else 0


def theorem_1_5(rule: Callable[[Index], int]) -> Iterator[Case]:
    for n, line, where in _lines():
        yield Case(f"{where}, b", rule(line.string), _true_b(line, n))


CLAIMS = (
    Claim(
        "bullet",
        ground.BY_SEARCH,
        partial(bullet, lambda n, index: n - vertex.multiplier(index, n)),
        corrected=partial(bullet, lambda n, index: n - vertex.length(index)),
    ),
    Claim("fibonacci", f"the first {ground.GROWN[-1]} columns", fibonacci),
    Claim("nesting", ground.BY_ALGORITHM, nesting),
    Claim("pruning", ground.BY_SEARCH, one_for_each_class),
    Claim("table-p9", "n = 9, against the paper's algorithms", table_p9, transcript=True),
    Claim("theorem-1-1", ground.BY_ALGORITHM, theorem_1_1),
    Claim(
        "theorem-1-2",
        f"n = 2..{ground.GROWN[-2]}, against the paper's algorithms",
        partial(theorem_1_2, bounded=False),
        corrected=partial(theorem_1_2, bounded=True),
    ),
    Claim("theorem-1-3", ground.BY_SEARCH, theorem_1_3),
    Claim("theorem-1-4", ground.BY_SEARCH, partial(bullet, lambda n, index: n - index[-1] - 1)),
    Claim(
        "theorem-1-5",
        f"n = 2..{ground.GROWN[-1]}, against the sizes of the classes",
        partial(theorem_1_5, printed_b),
        corrected=partial(theorem_1_5, corrected_b),
    ),
)
