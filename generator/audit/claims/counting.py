"""Section 4 of the paper, second half: equations (1)-(4), Theorems 4 and 6, Proposition 5."""

from collections import Counter
from collections.abc import Callable, Iterator
from functools import cache, partial
from itertools import product
from math import comb

from generator.audit.cases import Case, by_weight
from generator.audit.claims import ground
from generator.audit.claims.strings import of_weight
from generator.audit.claims.verdicts import Claim
from generator.stargraph import distributions, vertex

_LENGTHS = range(1, 8)


@cache
def _strings(weight: int, length: int) -> int:
    """|W_ω^k|, by listing."""
    return sum(len(index) == length for index in of_weight(weight))


@cache
def _in_tree(n: int) -> Counter[tuple[int, int]]:
    """|W_ω^k(n)| for each (ω, k), by the Pruning Algorithm."""
    return Counter((vertex.weight(line.string), len(line.string)) for line in ground.lines(n))


@cache
def _iterated_sum(j: int, h: int) -> int:
    """S_j^h, by its definition."""
    return sum(_iterated_sum(k, h - 1) for k in range(1, j + 1)) if h else 1


def emptiness(bound: Callable[[int], int]) -> Iterator[Case]:
    for weight, k in product(ground.WEIGHTS, _LENGTHS):
        if k == 1 or weight < bound(k):
            yield Case(f"ω = {weight}, k = {k}", int(k == 1), _strings(weight, k))


def binomials() -> Iterator[Case]:
    for j, h in product(ground.WEIGHTS[1:], _LENGTHS):
        yield Case(f"j = {j}, h = {h}", comb(j + h - 1, h), _iterated_sum(j, h))


def weight_one(value: Callable[[int], int]) -> Iterator[Case]:
    return (Case(f"ω = 1, k = {k}", value(k), _strings(1, k)) for k in _LENGTHS)


def _printed_sum(weight: int, k: int) -> int:
    return sum(comb(weight - i * k - i + k - 1, k) for i in range(weight // (k + 1) + 1))


def _by_partitions(weight: int, k: int) -> int:
    by_depth = distributions.class_distribution_by_depth(weight + 1)
    return by_depth[k - 1][weight] if k <= len(by_depth) else 0


def equation_2(formula: Callable[[int, int], int]) -> Iterator[Case]:
    for weight, k in product(ground.WEIGHTS[1:], _LENGTHS):
        yield Case(f"ω = {weight}, k = {k}", formula(weight, k), _strings(weight, k))


def truncation(formula: Callable[[int, int, int], int], *, long: bool) -> Iterator[Case]:
    """Equation (4) speaks of the `long` strings, k ≥ n, and equation (3) of the others."""
    for n in ground.GROWN[:-1]:
        weights = range(distributions.diameter(n) + 1)
        for weight, k in product(weights, weights[n:] if long else range(n)):
            where = f"n = {n}, ω = {weight}, k = {k}"
            yield Case(where, formula(n, weight, k), _in_tree(n)[weight, k])


def _printed_truncation(n: int, weight: int, k: int) -> int:
    return _strings(weight, k) - sum(_strings(weight, j) for j in range(k - n + 1))


def _true_truncation(n: int, weight: int, k: int) -> int:
    return _strings(weight, k) if weight - k + 1 <= n - 1 else 0


def _searched(n: int, classes: bool) -> list[int]:
    graph = ground.graph(n)
    return graph.distribution(graph.examples) if classes else graph.distribution()


def theorem_4(*, classes: bool) -> Iterator[Case]:
    for n in ground.SEARCHED:
        where = f"n = {n}, weight {n - 1}"
        yield Case(where, len(of_weight(n - 1)), _searched(n, classes)[n - 1])


def proposition_5() -> Iterator[Case]:
    for n in ground.SEARCHED:
        yield Case(f"n = {n}", (n - 1) // 2 + n - 1, int(ground.graph(n).distances.max()))


def theorem_6(*, classes: bool) -> Iterator[Case]:
    for n in ground.SEARCHED:
        lengths = weights = range(distributions.diameter(n) + 1)
        sums = [sum(_in_tree(n)[weight, k] for k in lengths) for weight in weights]
        yield from by_weight(f"n = {n}", sums, _searched(n, classes))


_TRUNCATED = f"n = 2..{ground.GROWN[-2]}, against the paper's algorithms"
_LISTED = (
    f"ω up to {ground.WEIGHTS[-1]} and k up to {_LENGTHS[-1]}, against the list of all strings"
)

CLAIMS = (
    Claim(
        "emptiness",
        _LISTED,
        partial(emptiness, lambda k: 3 * k),
        corrected=partial(emptiness, lambda k: 3 * (k - 1)),
    ),
    Claim("equation-1a", f"j up to {ground.WEIGHTS[-1]} and h up to {_LENGTHS[-1]}", binomials),
    Claim(
        "equation-1b",
        f"k up to {_LENGTHS[-1]}, against the list of all strings",
        partial(weight_one, lambda k: k),
        instead=partial(weight_one, lambda k: int(k == 1)),
    ),
    Claim(
        "equation-2",
        _LISTED,
        partial(equation_2, _printed_sum),
        instead=partial(equation_2, _by_partitions),
    ),
    Claim(
        "theorem-4",
        ground.BY_SEARCH,
        partial(theorem_4, classes=False),
        corrected=partial(theorem_4, classes=True),
    ),
    Claim("proposition-5", ground.BY_SEARCH, proposition_5),
    Claim(
        "equation-3",
        _TRUNCATED,
        partial(truncation, _printed_truncation, long=False),
        corrected=partial(truncation, _true_truncation, long=False),
    ),
    Claim(
        "equation-4",
        _TRUNCATED,
        partial(truncation, _printed_truncation, long=True),
        instead=partial(truncation, lambda *_: 0, long=True),
    ),
    Claim(
        "theorem-6",
        ground.BY_SEARCH,
        partial(theorem_6, classes=False),
        corrected=partial(theorem_6, classes=True),
    ),
)
