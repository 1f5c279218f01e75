"""What each data file must hold, column by column."""

from collections import Counter
from fractions import Fraction
from math import comb

from generator.audit.files.comparing import Expected
from generator.audit.files.derivation import weights_up_to
from generator.audit.files.expectations import expects, expects_of_each_n
from generator.audit.files.facts import Facts
from generator.audit.files.representatives import (
    bracketed,
    cycles,
    sigma,
    string,
    with_1_in_front,
    words,
)
from generator.audit.files.text import JsonForm
from generator.audit.search import Shape

#: The comparison with the hypercube is published up to this n.
_BESIDE_THE_CUBE = 12


def _names(facts: Facts) -> dict[Shape, str]:
    """The index string of each class, by length and then in lexicographic order."""
    ordered = sorted(facts.classes, key=lambda shape: (len(shape[1]), string(shape)))
    return {shape: words(string(shape)) for shape in ordered}


@expects_of_each_n("vertices")
def vertices(facts: Facts) -> Expected:
    lines: list[dict[str, object]] = []
    for shape, name in _names(facts).items():
        found, its_cycles = facts.classes[shape], cycles(sigma(shape))
        lines.append(
            {
                "index": name,
                "weight": found.weight,
                "cardinality": found.size,
                "sigma": words(sigma(shape)),
                "cycle_of_1": bracketed(cycle for cycle in its_cycles if 1 in cycle),
                "other_cycles": bracketed(cycle for cycle in its_cycles if 1 not in cycle),
                "shortest_paths": found.shortest_paths,
            }
        )
    form = JsonForm(
        strings=("cardinality", "shortest_paths"),
        arrays=("index", "sigma", "cycle_of_1", "other_cycles"),
    )
    return Expected(("index",), lines, form)


def kind_of(tail: Shape, head: Shape) -> str:
    if head[1] == tail[1]:
        return "horizontal"
    if head[0] > 1:
        return "split"
    return "vertical" if string(head)[:-1] == string(tail) else "thread"


@expects_of_each_n("arcs")
def arcs(facts: Facts) -> Expected:
    names = _names(facts)
    leaving: dict[Shape, list[dict[str, object]]] = {shape: [] for shape in names}
    for (tail, head), crossing in facts.crossings.items():
        ends = {"tail": names[tail], "head": names[head], "kind": kind_of(tail, head)}
        leaving[tail].append({**ends, **crossing._asdict()})
    by_tail = [line for lines in leaving.values() for line in lines]
    form = JsonForm(strings=("kind", "edges"), arrays=("tail", "head"))
    return Expected(("tail", "head"), by_tail, form, ordered_by=1)


@expects_of_each_n("threads", smallest=6)
def threads(facts: Facts) -> Expected:
    heads = {ends[0]: ends[1] for ends in facts.crossings if kind_of(*ends) == "thread"}
    lines: list[dict[str, object]] = [
        {
            "index": name,
            "C": words(map(len, cycles(with_1_in_front(sigma(tail))))),
            "phi": words(string(heads[tail])[:-1]),
            "psi": words(string(heads[tail])),
            "divisor": facts.classes[tail].size // facts.classes[heads[tail]].size,
        }
        for tail, name in _names(facts).items()
        if tail in heads
    ]
    return Expected(("index",), lines, JsonForm(arrays=("index", "C", "phi", "psi")))


@expects_of_each_n("table-p")
def table_p(facts: Facts) -> Expected:
    lines: list[dict[str, object]] = []
    for shape, name in _names(facts).items():
        a = shape[0] - 1
        closed_sigma = with_1_in_front(sigma(shape)) if a >= 2 else ()
        closed_cycles = cycles(closed_sigma)
        lengths = tuple(map(len, closed_cycles))
        # Pruning keeps the arc if the string below names a class; then b · a is its divisor.
        below = facts.classes.get((1, lengths)) if lengths else None
        lines.append(
            {
                "index": name,
                "weight": facts.classes[shape].weight,
                "sigma": words(sigma(shape)),
                "cycles": bracketed(cycles(sigma(shape))),
                "ell": len(sigma(shape)),
                "closed_sigma": words(closed_sigma),
                "closed_cycles": bracketed(closed_cycles),
                "C": words(lengths),
                "b": facts.classes[shape].size // (below.size * a) if below else 0,
                "a": a,
            }
        )
    form = JsonForm(arrays=("index", "sigma", "cycles", "closed_sigma", "closed_cycles", "C"))
    return Expected(("index",), lines, form)


@expects_of_each_n("table-t")
def table_t(facts: Facts) -> Expected:
    rows: dict[tuple[int, ...], int] = {}
    lines: list[dict[str, object]] = [
        {
            "row": rows.setdefault(shape[1], len(rows) + 1),
            "depth": len(shape[1]),
            "weight": facts.classes[shape].weight,
            "index": name,
        }
        for shape, name in _names(facts).items()
    ]
    return Expected(("index",), lines, JsonForm(arrays=("index",)))


def _by_weight(facts: Facts, *columns: str) -> Expected:
    """What a table must hold that has a line for each weight, and these columns of counts."""
    lines: list[dict[str, object]] = [
        {"weight": weight, **{column: facts.spreads[column][weight] for column in columns}}
        for weight in range(len(facts.spreads["permutations"]))
    ]
    return Expected(("weight",), lines, JsonForm(strings=columns))


@expects_of_each_n("distribution")
def distribution(facts: Facts) -> Expected:
    classes = Counter(found.weight for found in facts.classes.values())
    spreads = facts.spreads | {"classes": [classes[k] for k in range(len(facts.spreads["c1"]))]}
    return _by_weight(facts._replace(spreads=spreads), "permutations", "classes", "c1", "ci")


@expects_of_each_n("depths")
def depths(facts: Facts) -> Expected:
    weights, spreads = range(len(facts.spreads["c1"])), dict(facts.spreads)
    found = Counter((each.weight, len(closed)) for (_, closed), each in facts.classes.items())
    by_depth = {f"depth_{j}": [found[k, j] for k in weights] for j in sorted({j for _, j in found})}
    spreads |= by_depth | {"classes": list(map(sum, zip(*by_depth.values(), strict=True)))}
    return _by_weight(facts._replace(spreads=spreads), "classes", *by_depth)


@expects_of_each_n("eset-counts")
def eset_counts(facts: Facts) -> Expected:
    return _by_weight(facts, *(column for column in facts.spreads if column != "permutations"))


@expects_of_each_n("pgl", smallest=6)
def pgl(facts: Facts) -> Expected:
    return _by_weight(facts, "group", "coset")


@expects_of_each_n("spectrum")
def spectrum(facts: Facts) -> Expected:
    lines: list[dict[str, object]] = [
        {"eigenvalue": k, "multiplicity": m} for k, m in facts.multiplicities.items()
    ]
    return Expected(("eigenvalue",), lines, JsonForm(strings=("multiplicity",)))


@expects("data/hypercube.csv")
def hypercube() -> Expected:
    lines: list[dict[str, object]] = []
    for n, counts in list(enumerate(weights_up_to(_BESIDE_THE_CUBE), 1))[2:]:
        nodes = sum(counts)
        k = next(k for k in range(nodes) if 2**k >= nodes)
        lines.append(
            {
                "n": n,
                "nodes": nodes,
                "degree": counts[1],
                "diameter": len(counts) - 1,
                "mean": Fraction(sum(weight * c for weight, c in enumerate(counts)), nodes),
                "cube_dimension": k,
                "cube_mean": Fraction(sum(ones * comb(k, ones) for ones in range(k + 1)), 2**k),
                "cube_nodes": 2**k,
            }
        )
    return Expected(("n",), lines, JsonForm(strings=("nodes", "mean", "cube_mean", "cube_nodes")))
