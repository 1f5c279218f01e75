"""What each table on a general page must show: its headings, and then its lines.

A table that shows a data file needs no entry, since test_downloads.py holds it against that.
"""

import re
from collections import Counter
from decimal import Decimal
from fractions import Fraction
from functools import cache, reduce
from itertools import accumulate, combinations, groupby
from math import factorial, log10
from string import ascii_lowercase

import sympy
from sympy.utilities.iterables import ordered_partitions

from generator.audit import published
from generator.audit.esets import labelled, lifting, st7
from generator.audit.esets.exact_cover import all_esets
from generator.audit.files import eset_files, eset_weight_files, expected, sequence_files
from generator.audit.files.derivation import weights_up_to
from generator.audit.files.representatives import bracketed, cycles, string
from generator.audit.search import search
from generator.support.ranges import format_range
from tests import brute, truth
from tests.truth import facts

BUILT = range(2, 13)


def rounded(value, places=3):
    return str(Decimal(round(Fraction(value) * 10**places)).scaleb(-places))


def compact(entries):
    return "".join(f"{entry:x}" for entry in entries)


def triangle(lines, *headings):
    """Lines of counts by weight, each after its keys."""
    return [[*headings, *range(max(map(len, lines)) - len(headings))], *lines]


def arc_kinds(n):
    return Counter(line["kind"] for line in expected.arcs(facts(n)).lines)


@cache
def strings(n, pruned=True):
    """All index strings, grown from their definition."""
    found = [(0,)]
    for u in found:
        step = u[-1] - (u[-2] if u[1:] else 0)
        if u[-1] < n - 1:
            found.append((*u[:-1], u[-1] + 1))
        if step >= 2:
            found.append((*u, u[-1]))
    closed = {u: [b - a for a, b in zip((0, *u), u[:-1], strict=False)] for u in found}
    kept = [u for u in found if not pruned or closed[u] == sorted(closed[u])]
    return sorted(kept, key=lambda u: (len(u), u))


def sets_v():
    yield "ω", "size", "index strings"
    for weight, lines in groupby(sequence_files.sets_v().lines, key=lambda line: line["weight"]):
        members = [compact(map(int, line["index"].split())) for line in lines]
        yield weight, len(members), " ".join(members)


def boxes_of_weight_4():
    yield "index string", "k", "size for n = k + 1", "size for n = 6"
    for u in (u for u in strings(6) if u[-1] + len(u) - 1 == 4):
        sizes = (list(map(brute.index_of, brute.search(n)[0])).count(u) for n in (u[-1] + 1, 6))
        yield compact(u), u[-1], *sizes


def classes_as_partitions():
    """From the partitions of 6 that have no part 2."""
    yield "class", "closed cycles", "partition"
    lines = []
    for parts in ordered_partitions(6):
        if 2 not in parts:
            closed, last = [part - 1 for part in parts if part > 1], parts.count(1)
            cells = ", ".join(map(str, closed)) or "none", " + ".join(map(str, parts[::-1]))
            lines.append((compact(tuple(accumulate([*closed, last]))), *cells))
    yield from sorted(lines, key=lambda line: (len(line[0]), line[0]))


def shaded_counts():
    """The character is that of the permutations of pairs, less that of points, times the sign."""
    shaded = [u for u in strings(6) if u[-1] == (0, *u)[-2]]
    members = [[p for p in brute.search(6)[0] if brute.index_of(p) == u] for u in shaded]

    def character(p):
        pairs = sum({p[a - 1], p[b - 1]} == {a, b} for a, b in combinations(range(2, 7), 2))
        points = sum(p[a - 1] == a for a in range(2, 7))
        return (pairs - points) * (-1) ** brute.search(6)[0][p]

    yield "class", *map(compact, shaded)
    yield "size", *map(len, members)
    yield "χ", *(character(each[0]) for each in members)
    yield "members", "1", "y", "2y", "10 + 2y", "4 + 2y", "5 + y", "2y"  # from a separate program


def modes():
    yield "from n", "mode"
    rows = list(enumerate(weights_up_to(500), 1))[3:]
    for excess, run in groupby(rows, key=lambda each: each[1].index(max(each[1])) - each[0]):
        yield next(run)[0], {-1: "n − 1", 0: "n"}.get(excess, f"n + {excess}")


def route():
    yield "swap", "with position", "gives"
    order = (5, 3, 2, 1, 4)
    for number in range(1, brute.search(5)[0][order] + 1):
        position = order[0] if order[0] > 1 else next(k for k, e in enumerate(order, 1) if e != k)
        order = brute.swap(order, position)
        yield number, position, compact(order)


def examples():
    yield "permutation", "index string", "steps", "cycles"
    for text in "21", "132", "53214", "13254", "7324165":
        order = tuple(map(int, text))
        u = brute.index_of(order)
        steps = [b - a for a, b in zip((0, *u), u, strict=False)]
        yield text, compact(u), ", ".join(map(str, steps)), bracketed(cycles(order))


def heights():
    yield "column", *range(12)
    for name in "unpruned", "pruned":
        yield name, *(sum(u[-1] == i for u in strings(12, name == "pruned")) for i in range(12))


def esets_of_st5():
    yield "ω", "permutations", "classes", "C1", "Ci"
    yield from (line.values() for line in expected.distribution(facts(5)).lines)


def swap_changes():
    """Found by trying every swap in ST_5."""
    found = {}
    for order in brute.search(5)[0]:
        for other in brute.neighbours(order):
            u, v = brute.index_of(order), brute.index_of(other)
            cut = v[-1] - (0, *v)[-2] < u[-1] - (0, *u)[-2]
            what = "a fixed point" if len(u) == len(v) else "a closed cycle"
            change = (f"{x:+}".replace("+0", "0") for x in (v[-1] - u[-1], len(v) - len(u)))
            found.setdefault((what != "a fixed point", not cut), set()).add(
                (f"{'cut off' if cut else 'join'} {what}", *change)
            )
    return [("swap", "i", "j"), *(line for key in sorted(found) for line in found[key])]


def split_edges():
    yield "n", "edges", "over split arcs", "share, rounded"
    for n in BUILT:
        lines = expected.arcs(facts(n)).lines
        total, split = (sum(a["edges"] for a in lines if k in a["kind"]) for k in ("", "split"))
        yield n, total, split, f"{round(Fraction(100 * split, total))} %"


def spread():
    yield "n", "diameter", "mean", "variance", "within 3", "digits of n!"
    for n in 5, 10, 20, 50, 100, 1000:
        counts, (mean, variance) = truth.permutations(n), truth.mean_and_variance(n)
        near = Fraction(sum(c for w, c in enumerate(counts) if abs(w - mean) <= 3), sum(counts))
        yield n, len(counts) - 1, *map(rounded, (mean, variance, near)), len(str(sum(counts)))


def closed_walks():
    """On the real ST_5: with all its edges, and without those that split a cycle."""

    def count(length, splits):
        def allowed(p, q):
            u, v = sorted(map(brute.index_of, (p, q)), key=len)
            return splits or len(u) == len(v) or v[-1] == v[-2]

        def step(walks, _):
            after = Counter()
            for p, ways in walks.items():
                after.update({q: ways for q in brute.neighbours(p) if allowed(p, q)})
            return after

        return reduce(step, range(length), Counter([(1, 2, 3, 4, 5)]))[1, 2, 3, 4, 5]

    yield "length r", "from the spectrum", "walking on Q5", "walking on Γ5"
    yield from ((r, count(r, True), count(r, True), count(r, False)) for r in range(0, 13, 2))


def consequences():
    yield "n", "digits of the number of spanning trees", "Kirchhoff index, rounded"
    for n in BUILT:
        values = {n - 1 - k: m for k, m in facts(n).multiplicities.items() if k < n - 1}
        size = sum(m * log10(value) for value, m in values.items()) - log10(factorial(n))
        index = factorial(n) * sum(Fraction(m, value) for value, m in values.items())
        yield n, int(size + 1e-9) + 1, rounded(index, 1)


def esets_by_weight(sizes, names):
    lines = [[n, name, *facts(n).spreads[key]] for n in sizes for key, name in names.items()]
    return triangle(lines, "n", "set")


def number_of_esets():
    yield "n", "E-sets", "kinds", "how we know"
    for n in range(2, 7):
        yield n, len(all_esets(n)), 1 + (n == 6), "by proof"
    yield 7, "60,487", 7, "by proof"
    yield 8, "2,664,966,536", "1,710", "by two stored searches"


def seven_kinds():
    """tests/stargraph/test_esets.py finds the conjugacy classes, and counts symmetries."""
    yield "kind", "made from", "such η", "E-sets", "symmetries"
    classes = (2, "even"), (10, "even"), (8, "odd"), (8, "even"), (4, "odd")
    outer = [f"η of order {order}, g {parity}" for order, parity in classes]
    for k, origin in enumerate(["the Ci", *outer, "any η, with τ−1"]):
        size = st7.found().kinds[k].size
        symmetries = factorial(7) * factorial(6) // size
        yield k + 1, origin, size // 42 or "", f"{size:,}", f"{symmetries:,}"


def rule_for_a_row():
    """tests/stargraph/test_esets.py holds these covered labels against the graph."""
    small, images = labelled.theta()
    yield "p", *range(1, 7)
    yield "label", *eset_files.kinds_of_st8().lines[1]["array"].split()[:6]
    yield "θ(hp)", *(compact(images[small.number((p, *range(1, p)))] + 1) for p in range(1, 7))
    yield "covers", 11, 12, 15, 14, 13, 16


def cover_of_one_class():
    """On the real ST_6: the permutations of the class 3, by the class of the member that covers."""
    graph = search(6)
    group = set(map(graph.permutation, lifting.members(graph, coset=False).nonzero()[0]))
    yield "class", "arc", "members", "each covers", "covered"
    for other, arc in ((3,), "none"), ((2,), "horizontal"), ((3, 3), "vertical"), ((2, 3), "split"):
        of_the_class = [p for p in brute.search(6)[0] if brute.index_of(p) == other]
        balls = {p: list(map(brute.index_of, [p, *brute.neighbours(p)])) for p in of_the_class}
        (each,) = {ball.count((3,)) for ball in balls.values()}
        members = group.intersection(of_the_class)
        yield compact(other), arc, len(members), each, sum(balls[p].count((3,)) for p in members)


def free_boxes():
    """SymPy finds the null space of all the equations at once, from the searched classes."""
    yield "n", "shaded", "free", "the free boxes"
    for n in range(3, 11):
        order = sorted(facts(n).classes, key=lambda s: (s[0] == 1, -len(s[1]), [-k for k in s[1]]))
        covers = sympy.eye(len(order))
        for (tail, head), arc in facts(n).crossings.items():
            covers[order.index(head), order.index(tail)] = arc.up
            covers[order.index(tail), order.index(head)] = arc.down
        bound = covers.rref()[1]
        free = [compact(string(shape)) for k, shape in enumerate(order) if k not in bound][::-1]
        yield n, sum(first == 1 for first, _ in order), len(free), " ".join(free)


def spread_in_st8():
    lines = [list(line.values())[2:] for line in eset_weight_files.weights_in_st8().lines]
    yield "members", *range(11)
    yield "fewest", *map(min, *lines)
    yield "Ci", *facts(8).spreads["ci"]
    yield "most", *map(max, *lines)


def distances_in_st7():
    found = st7.found()
    sets = (map(found.graph.permutation, found.members(kind.choices[0])) for kind in found.kinds)
    means = [truth.distances_between(list(members)) for members in sets]
    yield "kinds", *range(10)
    for distances, alike in groupby(enumerate(means, 1), key=lambda each: each[1]):
        yield format_range(kind for kind, _ in alike), *distances


def kinds_of_st8():
    yield "symmetries", "kinds", "their numbers"
    yield f"{factorial(7) ** 2:,}", 1, 1
    lines = eset_files.kinds_of_st8().lines[1:]
    for order, group in groupby(lines, key=lambda line: line["symmetries"]):
        first, *others = (line["kind"] for line in group)
        yield f"{order:,}", f"{len(others) + 1:,}", f"{first}..{others[-1]}"


def array_of_kind_2():
    labels = iter(eset_files.kinds_of_st8().lines[1]["array"].split())
    yield "8 at", *range(2, 9)
    for row in range(2, 9):
        yield f"7 at {row}", *("·" if column == row else next(labels) for column in range(2, 9))


def terms_for_pruned_strings(weight):
    """A term stands for the strings that keep its start and its end, and raise any others."""
    pruned = set(strings(16, pruned=False)) - set(strings(16))
    (line,) = (line for line in published.records("weight-lists") if line["weight"] == str(weight))
    for term in line["long"].split():
        least, kept = [int(digit, 16) for digit in term.replace(".", "")], term.find(".") - 1
        if "." in term and any(
            (len(u), u[-1], list(u[:kept])) == (len(least), least[-1], least[:kept])
            and all(a >= b for a, b in zip(u, least, strict=True))
            for u in pruned
        ):
            yield term


def papers_lists():
    headings, *lines = sets_v()
    yield *headings, "the paper's terms for pruned strings"
    yield from ((*line, " ".join(terms_for_pruned_strings(line[0]))) for line in lines)


def compact_cell(cell):
    """A cell of a data file in the paper's notation. Only a sequence or a cycle changes."""
    if " " not in str(cell):
        return str(cell)
    digits = re.sub(r"\d+", lambda entry: f"0123456789{ascii_lowercase}"[int(entry[0])], cell)
    return digits.replace(" ", "").replace(")(", ".")


def as_shown(lines, *headings):
    """Lines of a data file, in the paper's notation."""
    yield headings
    yield from (map(compact_cell, line.values()) for line in lines)


def table_t11():
    yield "row", "depth", *range(16)
    for number, (start, row) in enumerate(groupby(strings(11), key=lambda u: u[:-1]), 1):
        cells = {u[-1] + len(start): compact(u) for u in row}
        yield number, len(start), *(cells.get(weight, "") for weight in range(16))


#: Until the variation, and then the separation, is at most 1/2, 1/4 and 1/100. The walk on Q_52 is
#: out of reach, so these are reference values from a separate program.
SWAPS_FOR_52 = [176, 220, 388, 224, 268, 440]


TABLES = {
    "paper": {
        "The paper's table P": lambda: as_shown(
            expected.table_p(facts(9)).lines,
            *["u", "ω", "Σ(u)", "Π(u)", "ℓu", "Σ[u]", "Π[u]", "C(u)", "bu", "au"],
        ),
        "The paper's table T": table_t11,
        "The paper's lists V": papers_lists,
        "The paper's threads": lambda: as_shown(
            expected.threads(facts(9)).lines, "u", "C(u)", "φ(u)", "ψ(u)", "d"
        ),
    },
    "guide": {
        "A shortest route": route,
        "Examples of index strings": examples,
        "Heights of the columns": heights,
        "E-sets by weight": esets_of_st5,
    },
    "across": {"The sets V": sets_v},
    "formulas": {
        "The boxes of one weight": boxes_of_weight_4,
        "The mode": modes,
        "The classes of weight 6 as partitions": classes_as_partitions,
    },
    "large-n": {"Mean and diameter": spread},
    "orientation": {"Edges over split arcs": split_edges},
    "esets": {
        "The number of E-sets": number_of_esets,
        "The seven kinds": seven_kinds,
        "An array of labels": array_of_kind_2,
        "The rule for the first row": rule_for_a_row,
        "The kinds by their symmetries": kinds_of_st8,
    },
    "eset-weights": {
        "The cover of one class": cover_of_one_class,
        "The free boxes": free_boxes,
        "The E-sets by weight": lambda: esets_by_weight(range(2, 9), {"c1": "C1", "ci": "Ci"}),
        "The spread for n = 8": spread_in_st8,
        "The E-sets from PGL(2, 5) by weight": lambda: esets_by_weight(
            range(6, 10), {"group": "group", "coset": "coset"}
        ),
        "The distances between members for n = 7": distances_in_st7,
    },
    "spectrum": {
        "Multiplicities": lambda: triangle(
            [[n, *(facts(n).multiplicities[k] for k in range(n))] for n in BUILT], "n"
        ),
        "Closed walks": closed_walks,
        "Spanning trees and the Kirchhoff index": consequences,
    },
    "proofs": {
        "What a swap changes": swap_changes,
        "The shaded counts for n = 6": shaded_counts,
    },
}
