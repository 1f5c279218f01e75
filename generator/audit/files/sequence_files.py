"""What the tables that run across n, or across the weights, must hold."""

from collections import Counter
from fractions import Fraction
from functools import cache
from itertools import pairwise
from math import factorial, prod

from generator.audit.files.comparing import Expected
from generator.audit.files.derivation import walk_classes, weights_up_to
from generator.audit.files.expectations import expects
from generator.audit.files.expected import kind_of
from generator.audit.files.representatives import string, words
from generator.audit.files.text import JsonForm, Numbered
from generator.support import limits

#: The n that the tables of the page "Across n" reach in any site, and the weights of its sets V.
_USUAL, _SETS_V = 12, range(16)

#: The largest n of the triangle that starts at n = 1, and the greatest weight of the polynomials.
_OEIS_TRIANGLE, _POLYNOMIALS = 50, 20

_Lines = list[dict[str, object]]


def last_n_beyond_the_usual(lines: list[Numbered]) -> int | None:
    """The n at which a file across n ends, if only a site of a larger range goes that far."""
    last = dict(zip(lines[0][1], lines[-1][1], strict=False)).get("n") if lines else None
    return next((n for n in range(_USUAL + 1, limits.BUILD.largest + 1) if str(n) == last), None)


def _triangle(counted: str, rows: dict[int, list[int]]) -> Expected:
    lines: _Lines = [
        {"n": n, "weight": weight, counted: count}
        for n, row in rows.items()
        for weight, count in enumerate(row)
    ]
    return Expected(("n", "weight"), lines, JsonForm(strings=(counted,)))


def _permutations_across(largest: int) -> dict[int, list[int]]:
    return dict(enumerate(weights_up_to(largest)[1:], 2))


@cache
def _classes_by_weight(n: int) -> list[int]:
    counts = Counter(found.weight for found in walk_classes(n)[0].values())
    return [counts[weight] for weight in range(len(counts))]


@expects("data/permutations.csv")
def oeis_triangle() -> Expected:
    return _triangle("permutations", dict(enumerate(weights_up_to(_OEIS_TRIANGLE), 1)))


@expects("data/b007799.txt")
def b_file() -> Expected:
    counts = (count for row in weights_up_to(_OEIS_TRIANGLE) for count in row)
    return Expected(("index",), [{"index": k, "value": c} for k, c in enumerate(counts, 1)])


@expects("data/triangle.csv")
def triangle(largest: int = _USUAL) -> Expected:
    return _triangle("permutations", _permutations_across(largest))._replace(up_to=triangle)


@expects("data/class-triangle.csv")
def class_triangle(largest: int = _USUAL) -> Expected:
    rows = {n: _classes_by_weight(n) for n in range(2, largest + 1)}
    return _triangle("classes", rows)._replace(up_to=class_triangle)


@expects("data/summary.csv")
def summary(largest: int = _USUAL) -> Expected:
    lines: _Lines = []
    for n, counts in _permutations_across(largest).items():
        total, by_weight = sum(counts), list(enumerate(counts))
        mean = Fraction(sum(weight * count for weight, count in by_weight), total)
        lines.append(
            {
                "n": n,
                "vertices": total,
                "edges": total * counts[1] // 2,
                "diameter": len(counts) - 1,
                "farthest": counts[-1],
                "mode": counts.index(max(counts)),
                "mean": mean,
                "variance": sum(count * (weight - mean) ** 2 for weight, count in by_weight)
                / total,
                "wiener_index": mean * total * total / 2,
                "harary_index": sum(Fraction(total * c, 2 * weight) for weight, c in by_weight[1:]),
                "classes": sum(_classes_by_weight(n)),
            }
        )
    small = "n", "diameter", "mode"
    form = JsonForm(strings=tuple(column for column in lines[0] if column not in small))
    return Expected(("n",), lines, form, up_to=summary)


def _orders(lengths: tuple[int, ...]) -> int:
    return factorial(len(lengths)) // prod(map(factorial, Counter(lengths).values()))


@expects("data/tree-sizes.csv")
def tree_sizes(largest: int = _USUAL) -> Expected:
    """The sizes of the trees. Before pruning, a class has a vertex for each order of its cycles."""
    lines: _Lines = []
    for n in range(2, largest + 1):
        classes, crossings = walk_classes(n)
        kinds = Counter(kind_of(*ends) for ends in crossings)
        lines.append(
            {
                "n": n,
                "permutations": sum(found.size for found in classes.values()),
                "unpruned": sum(_orders(closed) for _, closed in classes),
                "vertices": len(classes),
                "rows": len({closed for _, closed in classes}),
                "threads": kinds["thread"],
                "split_arcs": kinds["split"],
            }
        )
    return Expected(("n",), lines, JsonForm(strings=tuple(lines[0])[1:]), up_to=tree_sizes)


@expects("data/sets-v.csv")
def sets_v() -> Expected:
    """The sets V_ω. Every class of weight ω occurs by n = ω + 1."""
    classes, _ = walk_classes(_SETS_V[-1] + 1)
    listed = sorted(
        (found.weight, len(shape[1]), string(shape)) for shape, found in classes.items()
    )
    lines: _Lines = [
        {"weight": weight, "index": words(index)}
        for weight, _, index in listed
        if weight in _SETS_V
    ]
    return Expected(("weight", "index"), lines, JsonForm(arrays=("index",)))


@expects("data/polynomials.csv")
def polynomials() -> Expected:
    """The coefficients b(ω, k). By Newton's formula, each is the k-th difference of the counts of
    weight ω from n = 1."""
    rows = weights_up_to(_POLYNOMIALS + 1)
    lines: _Lines = []
    for weight in range(_POLYNOMIALS + 1):
        differences = [row[weight] if weight < len(row) else 0 for row in rows]
        for k in range(weight + 1):
            lines.append({"weight": weight, "k": k, "coefficient": differences[0]})
            differences = [after - before for before, after in pairwise(differences)]
    return Expected(("weight", "k"), lines, JsonForm(strings=("coefficient",)))
