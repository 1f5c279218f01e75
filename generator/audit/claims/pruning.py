"""Section 3 of the paper: the limit tree, the Pruning Algorithm, P_9 and Theorem 1."""

from collections import Counter
from collections.abc import Callable, Iterator
from fractions import Fraction
from functools import partial
from itertools import pairwise

from generator.audit import published
from generator.audit.cases import Case, case_at, membership, name_of
from generator.audit.claims import evidence
from generator.audit.claims.verdicts import Claim
from generator.stargraph import permutations, vertex
from generator.stargraph.algorithms import LineOfP
from generator.stargraph.notation import compact, from_compact
from generator.stargraph.vertex import Index


def bullet(factor: Callable[[int, Index], int]) -> Iterator[Case]:
    for n in evidence.LARGEST_SEARCHED:
        tree = evidence.grown(n)
        for index in sorted(tree):
            if (head := vertex.beside(index)) in tree:
                ratio = Fraction(evidence.size(head, n), evidence.size(index, n))
                yield case_at(
                    factor(n, index),
                    ratio,
                    n=n,
                    tail=compact(tree[index]),
                    head=compact(tree[head]),
                )


def fibonacci() -> Iterator[Case]:
    heights = Counter(index[-1] for index in evidence.grown(evidence.GROWN[-1]))
    this, following = 1, 1
    for column in sorted(heights):
        yield case_at(this, heights[column], column=column)
        this, following = following, this + following


def nesting() -> Iterator[Case]:
    for n, larger in pairwise(evidence.GROWN):
        lost = evidence.grown(n).items() - evidence.grown(larger).items()
        yield case_at(0, len(lost), n=n, what="unpruned vertices that the next tree lacks")
        changed = set(evidence.lines(n)) - set(evidence.lines(larger))
        yield case_at(0, len(changed), n=n, what="pruned vertices that the next tree lacks")


def one_for_each_class() -> Iterator[Case]:
    for n in evidence.LARGEST_SEARCHED:
        graph = evidence.graph(n)
        kept = Counter(graph.shape(graph.number(line.sigma)) for line in evidence.lines(n))
        for shape in graph.shapes:
            yield case_at(1, kept[shape], n=n, string=name_of(shape))


def _true_b(line: LineOfP, n: int) -> Fraction:
    """The true b_u, which is d_u / a_u with d_u taken from the sizes of the two classes."""
    if not line.lengths or line.earlier:
        return Fraction(0)
    tail, head = line.string, vertex.below(line.string)
    return Fraction(vertex.cardinality(tail, n), vertex.cardinality(head, n) * line.lengths[-1])


def table_p9() -> Iterator[Case]:
    table = published.records("table-p9")
    for printed, line in zip(table, evidence.lines(9), strict=True):
        at = {"string": printed["index"], "box": printed["sigma"]}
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
            yield case_at(printed[column], str(value), **at, column=column)
        # The paper starts and orders its cycles freely, so compare what they multiply to.
        for column, sigma in ("cycles", line.sigma), ("closed_cycles", line.closed_sigma):
            cycles = map(from_compact, printed[column].split("."))
            product = permutations.from_cycles(cycles, len(sigma))
            yield case_at(compact(product), compact(sigma), **at, column=column)


def _new_lines() -> Iterator[tuple[int, LineOfP]]:
    """Each line of P_n at the first n that has it."""
    for n in evidence.GROWN:
        yield from ((n, line) for line in evidence.lines(n) if n == max(2, len(line.sigma)))


def theorem_1_1() -> Iterator[Case]:
    for n, line in _new_lines():
        if line.lengths:
            stated = sorted(vertex.steps(line.string))
            yield case_at(stated, sorted(line.lengths), n=n, string=compact(line.string))


def theorem_1_2(bounded: int) -> Iterator[Case]:
    """Compare the strings that Theorem 1(2) allows with those that survive pruning.

    `bounded` is the place of the entry that must stay below n. Entries up to n are tried.
    """
    for n in evidence.GROWN[:-1]:
        allowed = (
            index
            for index in evidence.grown(n + 1)
            if index[bounded] <= n - 1
            and all(a <= b for a, b in pairwise(vertex.closed_cycles(index)))
        )
        yield from membership(allowed, (line.string for line in evidence.lines(n)), n=n)


def theorem_1_3() -> Iterator[Case]:
    for n in evidence.LARGEST_SEARCHED:
        graph = evidence.graph(n)
        for index, sigma, *_ in evidence.lines(n):
            found = int(graph.distances[graph.number(sigma)])
            yield case_at(index[-1] + len(index) - 1, found, n=n, string=compact(index))


def printed_b(index: Index) -> int:
    """b_u by Theorem 1(5) as printed."""
    steps = vertex.steps(index)
    if steps[0] < 2 or list(steps) != sorted(steps):
        return 0
    return len(steps) if len(set(steps)) == 1 else 1


def corrected_b(index: Index) -> int:
    return vertex.repeats(index) if printed_b(index) else 0


def kept_arcs() -> Iterator[Case]:
    """Check the first half of Theorem 1(5), on which vertices keep their vertical arc."""
    for n, line in _new_lines():
        is_kept = bool(line.lengths) and not line.earlier
        yield case_at(printed_b(line.string) > 0, is_kept, n=n, string=compact(line.string))


def theorem_1_5(rule: Callable[[Index], int]) -> Iterator[Case]:
    for n, line in _new_lines():
        ends = {"tail": compact(line.sigma), "head": compact(line.closed_sigma)}
        yield case_at(rule(line.string), _true_b(line, n), n=n, index=line.string, **ends)


CLAIMS = (
    Claim(
        "bullet",
        evidence.BY_SEARCH,
        partial(bullet, lambda n, index: n - vertex.multiplier(index, n)),
        slip=partial(bullet, lambda n, index: n - vertex.length(index)),
    ),
    Claim("fibonacci", f"the first {evidence.GROWN[-1]} columns", fibonacci),
    Claim("nesting", evidence.BY_ALGORITHM, nesting),
    Claim("pruning", evidence.BY_SEARCH, one_for_each_class),
    Claim("table-p9", "n = 9, against the paper's algorithms", table_p9, transcript=True),
    Claim("theorem-1-1", evidence.BY_ALGORITHM, theorem_1_1),
    Claim(
        "theorem-1-2",
        f"n = 2..{evidence.GROWN[-2]}, against the paper's algorithms",
        partial(theorem_1_2, 0),
        slip=partial(theorem_1_2, -1),
    ),
    Claim("theorem-1-3", evidence.BY_SEARCH, theorem_1_3),
    Claim("theorem-1-4", evidence.BY_SEARCH, partial(bullet, lambda n, index: n - index[-1] - 1)),
    Claim("kept-arcs", evidence.BY_ALGORITHM, kept_arcs),
    Claim(
        "theorem-1-5",
        f"n = 2..{evidence.GROWN[-1]}, against the sizes of the classes",
        partial(theorem_1_5, printed_b),
        corrected=partial(theorem_1_5, corrected_b),
    ),
)
