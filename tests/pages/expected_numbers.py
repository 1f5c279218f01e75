"""What the numbers in the sentences of each page must be, by the anchor of their section and in
any order. None comes from a formula of the atlas: they are from the search, from the auditor, or
chosen as examples."""

from collections import Counter
from fractions import Fraction
from itertools import pairwise
from math import factorial, log2

from generator.audit.esets.exact_cover import all_esets
from generator.audit.files import expected
from generator.audit.files.representatives import bracketed, cycles
from tests import brute, truth
from tests.audit.expected_verdicts import EXPECTED, MISPRINT, SLIP
from tests.pages import witnesses
from tests.pages.expected_tables import SWAPS_FOR_52, arc_kinds, compact, strings

CLAIMS = 57
#: The pages and sections whose sentences only repeat settings, such as a limit or a chosen n.
ONLY_SETTINGS = {
    *("across", "locate", "large-n", "spectrum", "verification", "columns"),
    *("algorithms#", "formulas#general", "formulas#shape", "network#larger", "shuffling#steps"),
    *("orientation#the-quotients-by-weight", "esets#pgl", "esets#check", "index#"),
    *("eset-weights#the-distributions", "eset-weights#pgl"),
}
#: Found a second time by the sweep, and by the auditor.
ESETS = {6: 42, 7: "60,487", 8: "2,664,966,536"}


def grouped(number):
    return f"{number:,}"


def members(index, n):
    return [p for p in brute.search(n)[0] if brute.index_of(p) == index]


def size(index, n):
    (found,) = (c for c in expected.vertices(truth.facts(n)).lines if c["index"] == spaced(index))
    return found["cardinality"]


def spaced(index):
    return " ".join(map(str, index))


def path(index):
    """From the root, by the rule of the guide."""
    if index == (0,):
        return [index]
    starts_a_row = index[-1] == (0, *index)[-2]
    return [*path(index[:-1] if starts_a_row else (*index[:-1], index[-1] - 1)), index]


def product(index, n):
    """The labels on the path, as the ratios of the sizes along it, and the last size."""
    sizes = [size(each, n) for each in path(index)]
    ratios = [Fraction(b, a) for a, b in pairwise(sizes)]
    return [" ".join(f"×{r}" if r >= 1 else f"÷{1 / r}" for r in ratios), sizes[-1]]


def share_of_split_edges(n):
    lines = expected.arcs(truth.facts(n)).lines
    split = sum(line["edges"] for line in lines if line["kind"] == "split")
    return f"{round(Fraction(100 * split, sum(line['edges'] for line in lines)))} %"


def home():
    small = [factorial(4), len(strings(4)), *product((2, 3), 4)]
    return {"tree": [*small, grouped(factorial(12)), len(strings(12))]}


def algorithms():
    (copy,) = set(strings(6, pruned=False)) - set(strings(6))
    sizes = [len(members(u, 6)) for u in strings(6) if u[-1] + len(u) - 1 == 5]
    return {
        "grow": [6, factorial(6)],
        "prune": [compact(copy), copy[0], copy[1] - copy[0], "255", "35", "25", 6, len(strings(6))],
        "thread": [6],
        "count": [5, " + ".join(map(str, sizes)), truth.permutations(6)[5], 6, factorial(6)],
    }


def guide():
    example = 5, 3, 2, 1, 4
    (weights, routes), index = brute.search(5), brute.index_of(example)
    name, far = compact(index), (2, 4, 6, 8, 10, 10)
    swapped = [compact(brute.swap(example, position)) for position in (5, 2)]
    (copy,) = set(strings(6, pruned=False)) - set(strings(6))
    of_weight_6 = [compact(u) for u in strings(7) if u[-1] + len(u) - 1 == 6]
    third = [len(members(u, 4)) for u in strings(4) if u[-1] + len(u) - 1 == 3]
    return {
        "permutations-and-swaps": ["53214", weights[example]],
        "cycles-and-classes": [
            *("53214", bracketed(cycles(example)), *swapped, factorial(4), len(strings(4)))
        ],
        "index-strings": ["2, 3", "255", "3, 2", "355"],
        "pruning": [compact(copy), copy[0], copy[1] - copy[0], "255"],
        "threading": [compact(copy[:-1]), "255"],
        "sizes": [5, name, len(members(index, 5)), routes[example]],
        "the-way-back": [
            *map(compact, path(index)),
            *(6, *product(index, 6), compact(far), 11, *product(far, 11)),
        ],
        "the-infinite-trees": ["`, `".join(of_weight_6)],
        "two-distributions": [len(third), *third, sum(third), grouped(factorial(9))],
    }


def formulas():
    boxes = [(4,), (2, 3), (3, 3)]
    sizes = " + ".join(str(len(members(u, 6))) for u in boxes)
    coefficients = [len(members((2, 3), 4)) + len(members((3, 3), 4)), len(members((4,), 5))]
    return {
        "a-worked-case-in-the-tree": [3, 4, *coefficients, 6, sizes, truth.permutations(6)[4]],
        "trees": ["A000071", "A000070", "A000041", "A014153"],
        "farthest": [", ".join(str(truth.permutations(n)[-1]) for n in range(2, 11))],
    }


def network():
    compared = {n: truth.measures(n) for n in range(3, 13)}
    smaller = [min(n for n, (star, cube) in compared.items() if star[k] < cube[k]) for k in (1, 2)]
    unrounded = min(n for n, (star, _) in compared.items() if star[2] < log2(factorial(n)) / 2)
    start, goal, failed = (1, 2, 3, 4), (2, 3, 4, 1), [(3, 2, 4, 1), (3, 1, 2, 4)]
    ends, distance = [compact(start), compact(goal)], brute.search(4)[0][goal]
    lengths, routes = brute.survivors(start, set(failed))
    return {
        "hypercube": [*smaller, unrounded],
        "failures": [4, *ends, distance, *map(compact, failed), lengths[goal], routes[goal]],
        "disjoint": [*ends, len(brute.neighbours(start)), distance, distance + 2],
    }


def orientation():
    before = 4, 1, 2, 3
    ends = before, brute.swap(before, 3)
    return {
        "": [share_of_split_edges(9)],
        "the-smallest-star-graphs": [*map(compact, (*ends, *map(brute.index_of, ends)))],
        "split-arcs": [bracketed(cycles(p)) for p in ends],
    }


def esets():
    group = {(1, 2, 3, 4, 5, 6)}
    for _ in range(10):
        generators = (2, 3, 4, 5, 1, 6), (1, 3, 5, 2, 4, 6), (6, 5, 3, 4, 2, 1)
        group |= {tuple(p[k - 1] for k in g) for p in group for g in generators}
    total, first = len(all_esets(6)), ", ".join(map(compact, sorted(group)[:4]))
    swap, cycle = (2, 1, 3, 4, 5, 6), (2, 3, 4, 5, 6, 1)
    images = (2, 1, 4, 3, 6, 5), (1, 3, 2, 5, 6, 4)
    tau, image = brute.times(swap, cycle), brute.times(*images)
    place = image.index(1) + 1
    by_hand = tau, image, (7, *tau), brute.swap((7, *tau), place + 1)
    definition = [*map(compact, (swap, cycle, *images)), 720]
    return {
        "outer": definition,
        "further": [len(group), first, total - 6],
        "st7": [*definition, *map(compact, by_hand), place, tau[place - 1], "8,640", ESETS[7], 5],
        "kinds-of-st8": [2, "1,710", "1,709", "1,708", 1704],
        "st8": [ESETS[8]],
    }


def eset_weights():
    """The large counts are from a separate program."""
    return {
        "": ["8,646", "666,241,639"],
        "rule": ["3", len(members((3,), 6)), "4", "20 − 20", 20],
        "st7": [4, 12],
        "all-e-sets-of-st_8": ["1,552", 803],
        "distances": [4],
    }


def paper():
    verdicts = Counter(verdict for verdict, *_ in EXPECTED.values())
    small = verdicts[MISPRINT] + verdicts[SLIP]
    tally = [CLAIMS, CLAIMS - len(EXPECTED), small, len(EXPECTED) - small]
    return {"": list(map(str, tally)), **listed(witnesses.PAPER)}


def listed(sections):
    return {anchor: values.split(" | ") for anchor, values in sections.items()}


GENERAL = {
    "index": home,
    "algorithms": algorithms,
    "guide": guide,
    "formulas": formulas,
    "network": network,
    "orientation": orientation,
    "esets": esets,
    "eset-weights": eset_weights,
    "shuffling": lambda: {"": [52, *SWAPS_FOR_52[:3]]},
    "paper": paper,
    "notes": lambda: listed(witnesses.NOTES),
    "proofs": lambda: {
        "esets-of-st8": ["1; 15,312; 25,646; 24,078; 20,330; 20,108; 8", "95,177,382", ESETS[8]],
        "divisor": ["258", "2, 3, 3", 3, 2, size((2, 5, 8), 9) // size((2, 5, 8, 8), 9)],
    },
    "code": lambda: {
        "": [6],
        "latex": [6],
        "pandas": [truth.permutations(6)],
        "exact": [factorial(25)],
        "networkx": [truth.permutations(6)],
    },
}


def first_page(n):
    """The number of E-sets, and the lines of each file."""
    lines = [len(strings(n)), arc_kinds(n).total(), len(truth.permutations(n)), 2 * n - 1]
    lines += [arc_kinds(n)["thread"]] * (n >= 6)
    return {"beyond": [ESETS[n]] if n in ESETS else [], "downloads": lines}


def tree(n):
    classes, unpruned = len(strings(n)), len(strings(n, pruned=False))
    return {
        "": [classes, len({u[:-1] for u in strings(n)})],
        "by-index-strings": [unpruned, classes] if n == 8 else [],
        "unpruned": [unpruned, max(1, n - 5)] if n <= 8 else [unpruned],
    }


def threaded_tree(n):
    """The number of threads, and at n = 9 that of the misprints in the paper's list of them."""
    threads = arc_kinds(n)["thread"]
    return {"": [threads], "threads": [4] if n == 9 else []} if threads else {}


#: The n of the page itself may stand anywhere.
OF_EACH_N = {
    "index": first_page,
    "lambda": tree,
    "gamma": threaded_tree,
    "tables": lambda n: {"table-p": [3] if n == 9 else []},
    "quotient": lambda n: {"by-weight": [8] if n > 8 else []},
    "spectrum": lambda n: {"": [grouped(factorial(n)), n - 1]},
}
