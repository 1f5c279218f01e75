"""The page on the distribution in closed form."""

import re
from itertools import groupby

from generator.publish.markdown.grids import Grid
from generator.publish.markdown.page import Context, Page
from generator.publish.markdown.table_files import TableFiles
from generator.stargraph import closed_forms, rows, vertex
from generator.stargraph.distributions import summaries
from generator.stargraph.notation import compact
from generator.tables.sequences import POLYNOMIALS

#: The tests check what the page says of the mode up to this n.
MODE_CHECKED = 1000

#: The page finds the mode up to this n, from the first at which it is unique.
_MODES = range(4, 501)

#: The weights whose polynomials are shown, and the greatest of those in the files.
_SHOWN, _IN_FILES = range(1, 9), 20

#: The weight and the n of the worked case.
_WEIGHT, _N = 4, 6

#: The weight whose classes are matched with partitions.
_MATCHED = 6


def _factor(coefficients: list[int]) -> str:
    """A polynomial in n, from its highest power down.

    >>> _factor([2845, -1166, 120]), _factor([-1, 1])
    ('120n^2 - 1166n + 2845', 'n - 1')
    """
    terms = []
    for power, coefficient in reversed(list(enumerate(coefficients))):
        variable = {0: "", 1: "n"}.get(power, f"n^{power}")
        number = "" if variable and abs(coefficient) == 1 else abs(coefficient)
        terms.append(f"{'-' if coefficient < 0 else '+'} {number}{variable}")
    return " ".join(terms).removeprefix("+ ")


def _formula(weight: int) -> str:
    factors, denominator = closed_forms.factored_count(weight)
    if len(factors) == denominator == 1:
        return f"${_factor(factors[0])}$"
    product = "".join(f"({_factor(each)})" for each in factors)
    return f"${product}/{denominator}$" if denominator > 1 else f"${product}$"


def _as_text(formula: str) -> str:
    """A formula of the table as a computer algebra system takes it.

    >>> _as_text("$(n - 1)(120n^2 - 5)/2$")
    '(n - 1)*(120*n^2 - 5)/2'
    """
    return re.sub(r"(?<=[0-9)])(?=[n(])", "*", formula.strip("$"))


def _as_latex(formula: str) -> str:
    r"""A formula of the table for a display, where a fraction keeps it within the line.

    >>> print(_as_latex("$(n - 1)(2n - 5)/2$"))
    \frac{(n - 1)(2n - 5)}{2}
    """
    product, _, denominator = formula.strip("$").partition("/")
    return rf"\frac{{{product}}}{{{denominator}}}" if denominator else product


def _worked_case() -> Context:
    strings = rows.vertices_of_weight(_WEIGHT)
    lines = [
        [f"`{compact(u)}`", u[-1], vertex.cardinality(u, u[-1] + 1), vertex.cardinality(u, _N)]
        for u in strings
    ]
    headings = ["index string", "$k$", "size for $n = k + 1$", f"size for $n = {_N}$"]
    return {
        "weight": _WEIGHT,
        "n": _N,
        "boxes": Grid(headings, "lrrr", lines),
        "terms": [(k, b) for k, b in enumerate(closed_forms.count_polynomial(_WEIGHT)) if b],
        "sum": " + ".join(str(line[-1]) for line in lines),
        "count": closed_forms.weight_count(_N, _WEIGHT),
    }


def _classes_as_partitions() -> Context:
    lines: list[list[object]] = []
    for index in rows.vertices_of_weight(_MATCHED):
        *closed, last = vertex.steps(index)
        parts = [length + 1 for length in reversed(closed)] + [1] * last
        lengths = ", ".join(map(str, closed)) or "none"
        lines.append([f"`{compact(index)}`", lengths, " + ".join(map(str, parts))])
    headings = ["class", "closed cycles", "partition"]
    return {"weight": _MATCHED, "grid": Grid(headings, "lll", lines)}


def _stretches_of_the_mode() -> Grid:
    """A line for each run of n over which the mode keeps its distance from n."""
    modes = closed_forms.modes_up_to(_MODES[-1])
    lines: list[list[object]] = [
        [next(sizes), f"$n {'-' if excess < 0 else '+'} {abs(excess)}$" if excess else "$n$"]
        for excess, sizes in groupby(_MODES, key=lambda n: modes[n] - n)
    ]
    return Grid(["from $n$", "mode"], "rl", lines)


def _context(sizes: tuple[int, ...]) -> Context:
    formulas = {weight: _formula(weight) for weight in _SHOWN}
    polynomials: list[list[object]] = [[weight, formula] for weight, formula in formulas.items()]
    return {
        "polynomials": Grid(["$ω$", "permutations of weight $ω$"], "rl", polynomials),
        "as_text": {weight: _as_text(formula) for weight, formula in formulas.items()},
        "as_latex": {weight: _as_latex(formula) for weight, formula in formulas.items()},
        "case": _worked_case(),
        "matched": _classes_as_partitions(),
        "farthest": [facts.farthest for facts in summaries(10)],
        "modes": _stretches_of_the_mode(),
        "charted": _MODES[-1],
        "checked": MODE_CHECKED,
    }


_TABLES = (TableFiles(POLYNOMIALS, _IN_FILES),)

PAGES = (Page("formulas", "The distribution in closed form", _context, _TABLES),)
