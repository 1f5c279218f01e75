"""The formulas of the built pages are worked out, and must give the real graph's values."""

import re
from collections import Counter
from fractions import Fraction
from functools import cache, partial
from itertools import combinations, pairwise, permutations, product
from math import comb, exp, factorial, perm, prod

import networkx
import pytest
import sympy
from flint import fmpq_mat, fmpz_mat
from sympy.combinatorics import Permutation

from generator.audit.esets.exact_cover import all_esets
from generator.stargraph.properties import properties
from tests import brute, truth
from tests.pages.expected_tables import arc_kinds, strings
from tests.pages.tex_values import comparisons, sides, value
from tests.support import ROOT
from tests.tex import paper, typeset

SIZES = range(3, 7)


def harmonic(n):
    return sum(Fraction(1, k) for k in range(1, n + 1))


def of_each_class():
    """The names for each class of each n. A formula with no equals sign must give the "answers"."""
    for n in SIZES:
        weights, routes = brute.search(n)
        sizes = Counter(map(brute.index_of, weights))
        for index, member in {brute.index_of(p): p for p in weights}.items():
            steps = [b - a for a, b in zip((0, *index), index, strict=False)]
            yield {
                **{"n": n, "j": len(index) - 1, "i_": index.__getitem__, "t_": steps.__getitem__},
                **{r"\mu_": steps[:-1].count, r"\omega": weights[member], "c": sizes[index]},
                "answers": [routes[member]],
            }


def of_the_polynomial():
    """At more points than its degree."""
    for n in SIZES:
        for x in range(2, 16):
            yield {
                **{"n": n, "x": x},
                "W_": lambda size, x=x: sum(x**weight for weight in brute.search(size)[0].values()),
                "E_": lambda k, x=x: x**k * prod(range(x + 1, x + k + 1)),
            }


def count(n, weight):
    counts = truth.permutations(n)
    return counts[weight] if 0 <= weight < len(counts) else 0


@cache
def by_cycles(m):
    """The permutations of m entries, by their number of cycles and whether one is a fixed point."""
    found = (Permutation(list(p)).cycle_structure for p in permutations(range(m)))
    return Counter((sum(each.values()), 1 in each) for each in found) if m else Counter({(0, 0): 1})


@cache
def arrangements(weight, k):
    """The permutations of k + 1 entries and this weight that move every entry but perhaps 1."""
    weights = brute.search(k + 1)[0] if k else {(1,): 0}
    moving = (p for p in weights if all(p[place] != place + 1 for place in range(1, k + 1)))
    return sum(weights[p] == weight for p in moving)


def of_the_closed_form():
    """G is the whole series. But for a power of e it is a small fraction, so 7 can stand for e."""
    for n, (x, z) in zip(SIZES, [(2, "1/3"), (3, "1/8"), (4, "1/15"), (0, "2")], strict=True):
        z = Fraction(z)
        values = [sum(c * x**w for w, c in enumerate(truth.permutations(m))) for m in range(1, 101)]
        series = sum(each * z**m / factorial(m) for m, each in enumerate(values))
        power = int((1 - x * x) * z)
        whole = Fraction(series / exp(power)).limit_denominator(10**6) * Fraction(7) ** power
        for weight, k in product(range(7), range(5)):
            yield {
                **{"n": n, r"\omega": weight, "k": k, "x": x, "z": z},
                **{"e": 7, "G": whole, "a()": count, "b()": arrangements},
                "d()": lambda m, j: by_cycles(m)[j, False],
                "s()": lambda m, j: by_cycles(m)[j, False] + by_cycles(m)[j, True],
            }


def of_the_classes():
    for weight in range(9):
        found = truth.classes(9)[weight]
        yield {r"\omega": weight, "V": found, "p_": lambda k: int(sympy.partition(k))}


@cache
def h(k):
    """The coefficients of h_k, from its definition."""
    counts = (arrangements(k + closed, k) for closed in range(k + 1))
    return [Fraction(count, factorial(k)) for count in counts]


def at(coefficients, x):
    return sum(each * x**power for power, each in enumerate(coefficients))


def bracket(first, second, r, s):
    first, second = (dict(enumerate(each)) for each in (first, second))
    return first.get(r, 0) * second.get(s, 0) - first.get(s, 0) * second.get(r, 0)


def of_log_concavity(n=7, **indices):
    """At every entry of the brackets, and so at more points x than any degree."""
    in_x = {
        "h(x)": lambda x, k: at(h(k), x),
        "W(x)": lambda x, size: at(truth.permutations(size), x),
    }
    for s, r in combinations(range(len(truth.permutations(n)) + 1), 2):
        yield {
            **{"n": n, "m": n - 1, "x": r, "entry": (r, s), r"\omega": s, **in_x, **indices},
            **{"h_": partial(in_x["h(x)"], r), "W_": partial(in_x["W(x)"], r)},
            **{"a()": count, "c_": partial(perm, n - 1)},
            "T()": lambda i, j, r=r, s=s: bracket([0] * (i + 1) + h(i), [0] * j + h(j), r, s),
        }


def where(condition, letters):
    """The names of `of_log_concavity`, for all indices that the text before a formula allows."""

    def meanings():
        for values in product(range(6), repeat=len(letters)):
            if condition(*values):
                yield from of_log_concavity(**dict(zip(letters, values, strict=True)))

    return meanings


def for_each_n():
    for n in range(2, 9):
        yield from of_log_concavity(n)


#: For the formulas of the proof of log-concavity, in their order.
LOG_CONCAVITY = (
    for_each_n,
    where(lambda k: k >= 1, "k"),
    for_each_n,
    where(lambda e, i, j: j <= i + e, "eij"),
    *[where(lambda e, i, j: e >= 1 and j <= i + e, "eij")] * 2,
    for_each_n,
    where(lambda i, j: 1 <= j <= i, "ij"),
    where(lambda i, j: 1 <= j < i, "ij"),
    where(lambda i, j: 1 <= j <= i, "ij"),
)


def of_the_mean_of_an_eset():
    for n in SIZES:
        weights = brute.search(n)[0]
        for numbers in all_esets(n):
            members = [sorted(weights)[number] for number in numbers]
            share = Fraction(sum(p[0] == 1 for p in members), len(members))
            mean = Fraction(sum(map(weights.get, members)), len(members))
            yield {"n": n, "H_": harmonic, "s": share, "answers": [mean]}


def of_the_variance():
    for n in SIZES:
        yield {"n": n, "H_": harmonic, "answers": [truth.mean_and_variance(n)[1]]}


@cache
def closed_walks(n, length):
    return brute.walks(n, length)[length][tuple(range(1, n + 1))]


def of_the_spectrum():
    for n in 3, 4, 5:
        m = Counter(truth.facts(n).multiplicities)
        a = [Fraction(factorial(n) * comb(n - 1, j), factorial(j + 1)) for j in range(n)]
        # P is the integral of M by y whose constant term its definition gives.
        integral = [a[0] / n, *(each / (j + 1) for j, each in enumerate(a))]

        def p(k, integral=integral):
            terms = ((j, c) for j, c in enumerate(integral) if j >= abs(k))
            return sum(c * comb(2 * j, j + k) * (-1) ** (j + k) for j, c in terms)

        for k in range(1, n):
            z = Fraction(k + 1)
            y = z - 2 + 1 / z
            yield {
                **{"n": n, "k": k, "r": 2 * k, "z": z, "y": y, "range of k": range(1 - n, n)},
                **{"m_": m.__getitem__, "p_": p, "c_": lambda r, n=n: closed_walks(n, r)},
                "M": sum(count * z**e for e, count in m.items()),
                "D": sum(j * each * y ** (j - 1) for j, each in enumerate(a)),
                "P": sum(each * y**j for j, each in enumerate(integral)),
            }


def of_trees_and_resistances():
    for n in 3, 4:
        graph = networkx.Graph((p, q) for p in brute.search(n)[0] for q in brute.neighbours(p))
        lines = [
            [(n - 1) * (p == q) - graph.has_edge(p, q) for q in list(graph)[1:]]
            for p in list(graph)[1:]
        ]
        inverse = fmpq_mat(lines).inv()
        from_one_vertex = Fraction(str(sum(inverse[k, k] for k in range(len(lines)))))
        yield {
            **{"n": n, "m_": truth.facts(n).multiplicities.get, "range of k": range(1 - n, n - 1)},
            "answers": [int(fmpz_mat(lines).det()), from_one_vertex * factorial(n) / 2],
        }


def of_the_walks():
    """G is the whole series. It is Σ b_k e^{kt} over the eigenvalues k, where N_r = Σ b_k k^r."""
    for n in 2, 3, 4, 5:
        eigenvalues, counts = range(1 - n, n), brute.walks(n, 2 * n - 2)
        powers = fmpq_mat([[k**r for k in eigenvalues] for r in range(len(counts))])
        for index, sigma in {brute.index_of(p): p for p in brute.search(n)[0]}.items():
            b = powers.solve(fmpq_mat([[count[sigma]] for count in counts])).entries()
            *closed, last = (end - start for start, end in pairwise((0, *index)))
            a = dict(enumerate([last + 1, *closed], 1))
            for w in map(Fraction, range(2, 2 * n + 2)):  # e^{t/2}
                terms = zip(b, eigenvalues, strict=True)
                yield {
                    **{"m": len(a), "s": sum(a.values()), "f": n - sum(a.values()), "a_": a.get},
                    "S_": lambda length, w=w: w**length - w**-length,
                    "G": sum(Fraction(str(each)) * w ** (2 * k) for each, k in terms),
                }


def of_the_failures():
    goal, failed = (1, 2, 3, 4), frozenset([(2, 1, 3, 4), (3, 1, 2, 4), (4, 3, 2, 1)])

    cut = {goal: [(3, 2, 1, 4)], (3, 2, 1, 4): [goal]}

    @cache
    def walks(length, start, end, free=False):
        onward = set(brute.neighbours(start)) - ({*failed, *cut.get(start, [])} if free else set())
        return sum(walks(length - 1, p, end, free) for p in onward) if length else start == end

    for x in brute.search(4)[0]:
        for r in range(9):
            yield {
                **{"r": r, "x": x, "v": goal, "range of g": failed, "N_": walks},
                **{"range of a": cut, "range of b": lambda names: cut[names["a"]]},
                "B_": lambda length, start: walks(length, start, goal, True),
            }


#: By a word of the heading that a formula stands under, what its names mean there. If that differs
#: from formula to formula, they are listed.
MEANINGS = {
    "Index strings|size of a class": of_each_class,
    "Two distributions|The polynomial": of_the_polynomial,
    "The general formula|The generating function": of_the_closed_form,
    "The trees in closed form": of_the_classes,
    "log-concave": LOG_CONCAVITY,
    "The mean weight of an E-set": of_the_mean_of_an_eset,
    "the variance": of_the_variance,
    "The spectrum <|How they are computed": of_the_spectrum,
    "Spanning trees": of_trees_and_resistances,
    "Walks of any length": of_the_walks,
    "around failed nodes": of_the_failures,
}


def is_true(tex, meanings):
    for names in meanings():
        values = [value(side, names) for side in sides(tex)]
        is_equation = len(values) > 1 and r"\text{and}" not in tex
        steps = zip(comparisons(tex), pairwise(values), strict=True)
        follows = all(holds(*pair) for holds, pair in steps)
        if not (follows if is_equation else values == names["answers"]):
            return False
    return True


def pages(site):
    return [path.read_text(encoding="utf-8") for path in sorted(site.glob("pages/**/*.md"))]


def displayed(site):
    for page in pages(site):
        for heading, section in re.findall(r"(?ms)^(## [^\n]*)(.*?)(?=^## |\Z)", page):
            for k, tex in enumerate(re.findall(r"(?s)```math\n(.*?)\n```", section)):
                found = [each for words, each in MEANINGS.items() if re.search(words, heading)]
                assert found, f"say in {__file__} what the names mean under {heading}"
                yield tex, found[0] if callable(found[0]) else found[0][k]


def test_every_displayed_formula_gives_the_true_values(default_site):
    formulas = list(displayed(default_site))
    assert len(formulas) == "".join(pages(default_site)).count("```math") > 0
    assert [tex for tex, meanings in formulas if not is_true(tex, meanings)] == []


@pytest.mark.parametrize(
    ("tex", "meanings"),
    [
        (r"\omega(u) = i_j + j + 1", of_each_class),
        (r"\frac{\omega(u)! \cdot t_0 \cdots t_{j-1} \cdot t_j}{(i_j+1)!}", of_each_class),
        (r"W_n = (1 + n x) \, W_{n-1} - (n-2) \, x \, (1-x^2) \, W_{n-2}", of_the_polynomial),
        (r"b(\omega, k) = \sum_{m=0}^{k} d(m, \omega-k) \, \frac{k!}{k!}", of_the_closed_form),
        (r"G = \frac{e^{(1-x^2)z}}{(1-xz)^{x}}", of_the_closed_form),
        (r"[x^e h_i, \, h_j] \ge 0", where(lambda e, i, j: j <= i + e + 1, "eij")),
        (r"-T(j-1, i) \le T(i-1, j)", where(lambda i, j: 1 <= j < i, "ij")),
        (r"B_r(x) = N_r(x, v) - \sum_g \sum_{s=0}^{r} N_s(x, g) B_{r-s}(g)", of_the_failures),
    ],
)
def test_a_wrong_formula_is_found(tex, meanings):
    assert not is_true(tex, meanings)


def quantities(n):
    """What a longer formula in n alone can be, within a sentence."""
    counts = truth.permutations(n)
    fixed = [sum(1 < k == entry for k, entry in enumerate(p, 1)) for p in brute.search(n)[0]]
    mean_fixed = Fraction(sum(fixed), len(fixed))
    return {
        "diameter": len(counts) - 1,
        "mean": truth.mean_and_variance(n)[0],
        "edges": Fraction(sum(len(brute.neighbours(p)) for p in brute.search(n)[0]), 2),
        **{f"weight {weight}": count(n, weight) for weight in range(9)},
        "3-cycles that avoid 1": 2 * comb(n - 1, 3),
        "mean weight in C_1, less that in C_2": Fraction(
            sum(weight * ((p[0] == 1) - (p[0] == 2)) for p, weight in brute.search(n)[0].items()),
            factorial(n - 1),
        ),
        "genus": properties(n).genus,
        "hexagons at a vertex": properties(n).six_cycles,
        "greatest depth": max(len(brute.index_of(p)) - 1 for p in brute.search(n)[0]),
        "variance of the fixed points": Fraction(sum(f * f for f in fixed), len(fixed))
        - mean_fixed**2,
        "covariance of fixed points and cycles": mean_fixed**2,
        "chance that two given entries are fixed": Fraction(factorial(n - 2), factorial(n)),
        "mean of their product": harmonic(n - 1) * mean_fixed,
    }


def test_every_longer_formula_in_n_alone_is_a_quantity_of_the_graph(default_site):
    known = set(zip(*(quantities(n).values() for n in SIZES), strict=True))
    found = {
        formula
        for page in pages(default_site)
        for formula in re.findall(r"\$([-+/()⌊⌋!^_{}nH\d ]{11,})\$", page)
        if "/" in formula and "n" in formula and "!!" not in formula
    }
    assert len(found) >= 5
    for formula in found:
        (side,) = sides(formula)
        assert tuple(value(side, {"n": n, "H_": harmonic}) for n in SIZES) in known, formula


def test_the_numbers_of_farthest_vertices(default_site):
    page = (default_site / "pages/formulas.md").read_text(encoding="utf-8")
    formulas = dict(re.findall(r"For (odd|even) \$n\$, .*?there are \$(.*?)\$", page))
    for n in range(2, 30):
        (side,) = sides(formulas["odd" if n % 2 else "even"])
        assert value(side, {"n": n}) == truth.permutations(n)[-1]


def test_the_steps_of_the_proof_of_log_concavity_that_are_in_words():
    for names in where(lambda i: i >= 1, "i")():
        i = names["i"]
        assert -names["T()"](i - 1, i) <= names["T()"](i, i) / i
    for m in range(2, 8):
        assert bracket([0, *h(m)], h(m), 1, 0) == 1
        for d in range(1, m // 2 + 1):
            assert bracket([0, *h(m)], h(m), d + 1, d) >= h(2 * d)[d] ** 2 > 0
    small = [each for each in product(range(3), repeat=3) if any(each)]
    pairs = [(r, s) for s, r in combinations(range(3), 2)]
    below = {(p, r) for p in small for r in small if all(bracket(r, p, *at) >= 0 for at in pairs)}
    assert all((p, r) in below for p, q in below for r in small if (q, r) in below)


def test_the_formulas_for_the_sizes_of_the_trees(default_site):
    page = (default_site / "pages/formulas.md").read_text(encoding="utf-8")
    formulas = re.findall(r"(?m)^- \*\*.*:\*\* \$(.*?)\$, since", page)
    names = {"F_": lambda k: int(sympy.fibonacci(k)), "p_": lambda k: int(sympy.partition(k))}
    names["S_"] = lambda k: sum(map(names["p_"], range(k + 1)))
    for n in range(2, 11):
        kinds, vertices = arc_kinds(n), strings(n)
        counted = [len(strings(n, pruned=False)), len(vertices), len({u[:-1] for u in vertices})]
        counted += [kinds[kind] for kind in ("horizontal", "vertical", "thread", "split")]
        for formula, true in zip(formulas, counted, strict=True):
            summed = re.sub(r"S\(0\) \+ … \+ S\((.*)\)", r"\\sum_{k=0}^{\1} S(k)", formula)
            (side,) = sides(re.sub(r"S\((.*?)\)", r"S_{\1}", summed))
            assert value(side, names | {"n": n}) == true, formula


def test_the_polynomials_to_copy_give_the_true_counts_and_fit_an_article(tmp_path):
    page = (ROOT / "site/pages/formulas.md").read_text(encoding="utf-8")
    as_text = re.findall(r"^a(\d) = (.*)$", page, re.MULTILINE)
    (block,) = re.findall(r"```latex\n(.*?)```", page, re.DOTALL)
    as_latex = dict(re.findall(r"a_(\d) &= (.*)", block))
    assert len(as_text) == 8
    for (weight, formula), n in product(as_text, (7, 12)):
        count = truth.permutations(n)[int(weight)]
        assert sympy.sympify(formula).subs("n", n) == count
        assert value(*sides(as_latex[weight]), {"n": n}) == count
    typeset(paper(tmp_path, rf"\begin{{align*}}{block}\end{{align*}}", "amsmath"))
