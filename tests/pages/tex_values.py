"""The exact value of a formula, for as much of TeX and Unicode as the pages use.

A name stands for its value, and one with a subscript for a function of that. An index of a sum
that has no limits runs through the values of the name "range of" that index, which may depend on
the other names.
"""

import re
from fractions import Fraction
from functools import partial
from math import comb, factorial, floor, prod
from operator import eq, ge, gt, le

_LAYOUT = r"\\(?:begin\{array\}\{l\}|end\{array\}|displaystyle|q?quad|left|right|[, \\])|\s"
#: What is left out between the dots, and what the pages write as a function but mean as one value.
_SPELLED_OUT = {
    r"t_0\\cdotst_\{j-1\}": r"(\\prod_{k=0}^{j-1}t_k)",
    r"\\mu_2!\\mu_3!\\cdots": r"(\\prod_{s=2}^{n}\\mu_s!)",
    r"\(x\+1\)\(x\+2\)\\cdots\(x\+k\)": r"(\\prod_{r=1}^{k}(x+r))",
    r"\\sum_\{n\\ge1\}W_n\(x\)\\frac\{z\^\{n-1\}\}\{\(n-1\)!\}": "G",
    r"\\d(frac|binom)": r"\\\1",
    r"\\sum_rN_r\(\\sigma\)\\frac\{t\^r\}\{r!\}": "G",
    r"S\(a_1\)\\cdotsS\(a_m\)": r"(\\prod_{i=1}^{m}S_{a_i})",
    r"S\(1\)": "S_{1}",
    r"\\sum_\{g\\inF\}": r"\\sum_g",
    r"\\sum_\{\(a,b\)\\inK\}": r"\\sum_a\\sum_b",
    r"\|V_\\omega\|": "V",
    r"(?<!\\)\bp\(([^()]*)\)": r"p_{\1}",
    r"\\frac\{dM\}\{dy\}": "D",
    r"(?<=c)\(u\)|(?<=\\omega)\(u\)|(?<=W_n)\(x\)": "",
    r"\\cdot(?!s)|\\times|·": "",
}
#: The counts of walks, which take nodes in brackets after their subscript.
_OF_NODES = "N", "B"
#: The functions of two whole numbers, such as a(n, ω).
_OF_TWO = "a", "b", "d", "s", "T"
#: A polynomial's value at this x, times this multiple of its denominators, has its coefficients
#: as digits.
_BASE, _MULTIPLE = 10**40, factorial(12)
_RELATION = re.compile(r"(=|>|\\le(?!ft)|\\ge)(?![^{}]*\})")
_COMPARISONS = {"=": eq, ">": gt, r"\le": le, r"\ge": ge}
_TOKEN = re.compile(r"\\(?:frac|binom|sum|prod|omega|mu|sigma)|\d+|.")


def sides(tex):
    """The sides of an equation or inequality, or the formulas of a line that has several."""
    return _sides_and_signs(tex)[::2]


def comparisons(tex):
    """The comparison between each side and the next."""
    return [_COMPARISONS[sign] for sign in _sides_and_signs(tex)[1::2]]


def _sides_and_signs(tex):
    text = re.sub(_LAYOUT, "", tex.replace(r"\text{and}", "="))
    for written, meant in _SPELLED_OUT.items():
        text = re.sub(written, meant, text)
    return _RELATION.split(text)


def value(side, names):
    reader = _Reader(_TOKEN.findall(side))
    formula = reader.sum()
    if reader.tokens:
        raise ValueError(f"cannot read {side} at {reader.tokens}")
    return formula(names)


class _Reader:
    """Each method reads a part of a formula, and gives a function of the names."""

    def __init__(self, tokens):
        self.tokens = tokens

    def takes(self, *wanted):
        return self.tokens.pop(0) if self.tokens and self.tokens[0] in wanted else None

    def sum(self):
        terms = [(self.takes("-"), self.product())]
        while sign := self.takes("+", "-"):
            terms.append((sign, self.product()))
        return lambda names: sum(-f(names) if sign == "-" else f(names) for sign, f in terms)

    def product(self):
        factors = [(None, self.factor())]
        while self.tokens and self.tokens[0] not in "+-)}]⌋=,":
            factors.append((self.takes("/"), self.factor()))
        return lambda names: prod(1 / f(names) if over else f(names) for over, f in factors)

    def factor(self):
        base = self.atom()
        if self.takes("!"):
            if self.takes("!"):
                return lambda names: Fraction(prod(range(_whole(base(names)), 0, -2)))
            return lambda names: Fraction(factorial(_whole(base(names))))
        if self.takes("^"):
            power = self.script()
            return lambda names: base(names) ** _whole(power(names))
        return base

    def script(self):
        return self.atom() if self.tokens[0] == "{" else self.single(self.tokens.pop(0))

    def single(self, token):
        return lambda names: Fraction(token) if token.isdigit() else Fraction(names[token])

    def atom(self):
        token = self.tokens.pop(0)
        if token in "({⌊":
            inner = self.sum()
            if not self.takes({"(": ")", "{": "}", "⌊": "⌋"}[token]):
                raise ValueError("a bracket is left open")
            return (lambda names: Fraction(floor(inner(names)))) if token == "⌊" else inner
        if token == "[":
            return self.bracket()
        if token == r"\frac":
            above, below = self.atom(), self.atom()
            return lambda names: above(names) / below(names)
        if token == r"\binom":
            above, below = self.atom(), self.atom()
            return lambda names: Fraction(comb(_whole(above(names)), _whole(below(names))))
        if token in (r"\sum", r"\prod"):
            return self.series(sum if token == r"\sum" else prod)
        if token in _OF_TWO and self.takes("("):
            first, _, second, _ = self.sum(), self.takes(","), self.sum(), self.takes(")")
            return lambda names: Fraction(
                names[f"{token}()"](_whole(first(names)), _whole(second(names)))
            )
        if self.takes("_"):
            index, nodes = self.script(), self.nodes() if token in _OF_NODES else []
            return lambda names: Fraction(
                names[f"{token}_"](_whole(index(names)), *(names[node] for node in nodes))
            )
        return self.single(token)

    def bracket(self):
        """The "entry" of [R, P], for polynomials in x with no negative coefficient."""
        first, _, second, _ = self.sum(), self.takes(","), self.sum(), self.takes("]")

        def entry(names):
            at_base = names | {"x": _BASE, "h_": partial(names["h(x)"], _BASE)}
            at_base["W_"] = partial(names["W(x)"], _BASE)
            (a, b), (c, d) = (
                [_whole(f(at_base) * _MULTIPLE) // _BASE**k % _BASE for k in names["entry"]]
                for f in (first, second)
            )
            return Fraction(a * d - b * c, _MULTIPLE**2)

        return entry

    def nodes(self):
        """The names in the brackets of N_r(x, v)."""
        found = []
        while self.takes("(", ","):
            found.append(self.tokens.pop(0))
        self.takes(")")
        return found

    def series(self, combine):
        self.takes("_")
        if self.takes("{"):
            index, _, first = self.tokens.pop(0), self.takes("="), self.sum()
            self.takes("}"), self.takes("^")
            last = self.script()

            def values(names):
                return range(_whole(first(names)), _whole(last(names)) + 1)
        else:
            index = self.tokens.pop(0)

            def values(names):
                reach = names[f"range of {index}"]
                return reach(names) if callable(reach) else reach

        term = self.product()
        return lambda names: Fraction(combine(term(names | {index: k}) for k in values(names)))


def _whole(number):
    assert number.denominator == 1
    return int(number)
