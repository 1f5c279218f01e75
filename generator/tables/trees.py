"""The tables that list the vertices and arcs of the trees."""

from collections.abc import Iterator
from functools import lru_cache

from generator.stargraph import arcs, rows, vertex
from generator.stargraph.census import census
from generator.stargraph.notation import spaced
from generator.support import limits
from generator.tables.model import ByWeight, CellKind, Column, Record, TableDefinition
from generator.tables.row_texts import open_texts, row_text

_INDEX = Column(
    "index",
    CellKind.INDEX,
    "$u$",
    "The name of a class: the running totals of the lengths of its closed cycles, "
    "and last the number of entries other than 1 that are out of place.",
)
_WEIGHT = Column(
    "weight",
    CellKind.NUMBER,
    "$w$",
    "The least number of swaps that sort the permutation.",
)
_SIGMA = Column(
    "sigma",
    CellKind.SEQUENCE,
    "$Σ(u)$",
    "One permutation of the class, written without the fixed points at its end.",
)
_STEPS = Column(
    "C", CellKind.SEQUENCE, "$C(u)$", "The lengths of the cycles of Σ[u], which are the steps of u."
)


def _vertices(n: int) -> Iterator[Record]:
    for closed in rows.rows(n):
        start, middle, cycles, before = row_text(closed)
        for weight, (last, first, end, cycle), size, paths in zip(
            range(before - 1 + len(closed), n + len(closed)),
            open_texts(before, n),
            rows.row_cardinalities(closed, n),
            rows.row_shortest_paths(closed, n),
            strict=True,
        ):
            yield start + last, weight, size, f"{first}{middle}{end}", cycle, cycles, paths


VERTICES = TableDefinition(
    name="vertices",
    file="vertices.csv",
    description="each class with its size and its number of shortest routes",
    columns=(
        _INDEX,
        _WEIGHT,
        Column(
            "cardinality",
            CellKind.COUNT,
            "$c(u)$",
            "The size of the class: its number of permutations.",
        ),
        _SIGMA,
        Column(
            "cycle_of_1", CellKind.CYCLES, "cycle of 1", "The cycle of Σ(u) through 1, if 1 moves."
        ),
        Column("other_cycles", CellKind.CYCLES, "closed cycles", "The other cycles of Σ(u)."),
        Column(
            "shortest_paths",
            CellKind.COUNT,
            "paths",
            "The number of shortest routes between any one member and the identity.",
        ),
    ),
    records=_vertices,
    lines=lambda n: census(n).vertices,
)


def _arcs(n: int) -> Iterator[Record]:
    spell_start = lru_cache(maxsize=256)(lambda start: "".join(f"{i} " for i in start))
    for tail, head, kind, up, down, edges in arcs.arcs(n):
        ends = f"{spell_start(tail[:-1])}{tail[-1]}", f"{spell_start(head[:-1])}{head[-1]}"
        yield *ends, kind, up, down, edges


ARCS = TableDefinition(
    name="arcs",
    file="arcs.csv",
    description="each arc of the quotient with the edges over it",
    columns=(
        Column("tail", CellKind.INDEX, "tail", "The class nearer to the identity."),
        Column("head", CellKind.INDEX, "head", "The class one step further away."),
        Column(
            "kind",
            CellKind.WORD,
            "kind",
            "A horizontal arc lengthens the cycle through 1. A vertical arc or a thread closes "
            "all of it, and a split arc a part.",
        ),
        Column(
            "up",
            CellKind.NUMBER,
            "up",
            "How many edges of this arc meet each permutation of the tail.",
        ),
        Column(
            "down",
            CellKind.NUMBER,
            "down",
            "How many edges of this arc meet each permutation of the head.",
        ),
        Column(
            "edges",
            CellKind.COUNT,
            "edges",
            "The number of edges of the star graph between the two classes.",
        ),
    ),
    records=_arcs,
    lines=lambda n: sum(census(n).arcs.values()),
    keys=2,
)


def _p(n: int) -> Iterator[Record]:
    for closed in rows.rows(n):
        start, middle, cycles, before = row_text(closed)
        for step, index in enumerate(rows.row_vertices(closed, n)):
            last, first, end, cycle = open_texts(before, n)[step]
            closing, b = ("", "", ""), 0
            if step >= 2:
                below = row_text((*closed, step))
                closing = f"1{below.sigma_middle}", below.cycles, spaced((*closed, step))
                b = vertex.repeats(index) if vertex.keeps_vertical_arc(index) else 0
            sigma = f"{first}{middle}{end}"
            weight, ell = vertex.weight(index), vertex.length(index)
            yield start + last, weight, sigma, cycle + cycles, ell, *closing, b, step


P = TableDefinition(
    name="p",
    file="table-p.csv",
    description="the table $P_n$, the record of the Pruning Algorithm",
    columns=(
        _INDEX,
        _WEIGHT,
        _SIGMA,
        Column("cycles", CellKind.CYCLES, "$Π(u)$", "The cycles of Σ(u)."),
        Column(
            "ell",
            CellKind.NUMBER,
            "$ℓ_u$",
            "The number of entries of Σ(u). The horizontal arc multiplies by n − ℓ.",
        ),
        Column(
            "closed_sigma",
            CellKind.SEQUENCE,
            "$Σ[u]$",
            "Σ(u) after the swap that brings 1 to the front and so closes its cycle. "
            "This and the next two columns are empty where the last step is 0 or 1.",
        ),
        Column("closed_cycles", CellKind.CYCLES, "$Π[u]$", "The cycles of Σ[u]."),
        _STEPS,
        Column(
            "b",
            CellKind.NUMBER,
            "$b_u$",
            "How often the last step occurs among the steps, or 0 where u has no vertical arc "
            "or it is cut.",
        ),
        Column(
            "a", CellKind.NUMBER, "$a_u$", "The last step of u. The vertical arc divides by b · a."
        ),
    ),
    records=_p,
    lines=lambda n: census(n).vertices,
)


def _t(n: int) -> Iterator[Record]:
    for number, closed in enumerate(rows.rows(n), 1):
        start = row_text(closed).index_start
        for last in range(sum(closed), n):
            yield number, len(closed), last + len(closed), f"{start}{last}"


T = TableDefinition(
    name="t",
    file="table-t.csv",
    description="the table $T_n$, the index strings by row and weight",
    columns=(
        Column(
            "row",
            CellKind.NUMBER,
            "row",
            "Its number, from 1. The classes on one line have the same closed cycles.",
        ),
        Column(
            "depth",
            CellKind.NUMBER,
            "depth",
            "The number of cycles of length 2 or more that avoid 1.",
        ),
        _WEIGHT,
        _INDEX,
    ),
    records=_t,
    lines=lambda n: census(n).vertices,
    keys=3,
    grid=ByWeight("The index strings", for_readers=False),
)


def _threads(n: int) -> Iterator[Record]:
    for arc in arcs.threads(n):
        strings = arc.tail, vertex.steps(arc.tail), arc.head[:-1], arc.head
        yield *map(spaced, strings), arc.down


THREADS = TableDefinition(
    name="threads",
    file="threads.csv",
    description="the threads of $Γ_n$",
    columns=(
        _INDEX,
        _STEPS,
        Column(
            "phi",
            CellKind.INDEX,
            "$φ(u)$",
            "The earlier vertex with the same cycle lengths, whose vertical arc was kept.",
        ),
        Column(
            "psi",
            CellKind.INDEX,
            "$ψ(u)$",
            "The head of the thread, which is also the head of the vertical arc of φ(u).",
        ),
        Column(
            "divisor",
            CellKind.NUMBER,
            "$d$",
            "The size of the class at the tail, divided by that at the head.",
        ),
    ),
    records=_threads,
    lines=lambda n: census(n).arcs["thread"],
    limit=limits.THREADS,
)

TABLES = (VERTICES, ARCS, THREADS, P, T)
