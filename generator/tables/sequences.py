"""The tables that run across n, or across the weights."""

from collections.abc import Callable, Iterator
from itertools import islice
from math import factorial

from generator.stargraph import closed_forms, distributions, rows
from generator.stargraph.census import censuses
from generator.stargraph.notation import spaced
from generator.support import limits
from generator.tables.counts import DISTRIBUTION
from generator.tables.model import (
    RANGE_OF_N,
    Argument,
    ByWeight,
    CellKind,
    Column,
    Record,
    TableDefinition,
)

_N = Column("n", CellKind.NUMBER, "$n$", "The number of entries of a permutation.")
_WEIGHT = DISTRIBUTION.column("weight")
_AS_TEXT = "Import it as text, or a spreadsheet may take it for a date."


def _triangle(name: str, counted: str, distribution: Callable[[int], list[int]]) -> TableDefinition:
    """The table of one distribution for each n, with a line for each n and weight."""

    def records(largest: int) -> Iterator[Record]:
        for n in range(2, largest + 1):
            yield from ((n, weight, count) for weight, count in enumerate(distribution(n)))

    return TableDefinition(
        name=name,
        file=f"data/{name}.csv",
        description=f"the {counted} by weight, for one $n$ after another",
        columns=(_N, _WEIGHT, DISTRIBUTION.column(counted)),
        records=records,
        lines=lambda largest: sum(map(DISTRIBUTION.lines, range(2, largest + 1))),
        limit=limits.TRIANGLE,
        keys=2,
        grid=ByWeight(f"The {counted}", for_readers=True),
        argument=RANGE_OF_N,
        line_of_st1=(1, 0, 1),
    )


TRIANGLE = _triangle("triangle", "permutations", distributions.weight_distribution)
CLASS_TRIANGLE = _triangle("class-triangle", "classes", distributions.class_distribution)

#: The triangle from n = 1, as OEIS A007799 has it.
OEIS_TRIANGLE = TRIANGLE.only(range(1, limits.TRIANGLE.largest + 1))._replace(
    name="permutations", file="data/permutations.csv"
)


def _summary(largest: int) -> Iterator[Record]:
    for line in closed_forms.lines_up_to(largest):
        yield tuple(value if isinstance(value, int) else str(value) for value in line)


SUMMARY = TableDefinition(
    name="summary",
    file="data/summary.csv",
    description="the size of each star graph and the statistics of its distances",
    columns=(
        _N,
        Column("vertices", CellKind.COUNT, "vertices", "The number of permutations."),
        Column("edges", CellKind.COUNT, "edges", "The number of edges."),
        Column("diameter", CellKind.NUMBER, "diameter", "The greatest weight."),
        Column("farthest", CellKind.COUNT, "farthest", "The permutations of the greatest weight."),
        Column(
            "mode",
            CellKind.NUMBER,
            "mode",
            "The commonest weight. For n = 2 and 3 two weights tie, and this is the lesser.",
        ),
        Column("mean", CellKind.FRACTION, "mean", f"The mean weight, as a fraction. {_AS_TEXT}"),
        Column(
            "variance", CellKind.FRACTION, "variance", "The variance of the weight, as a fraction."
        ),
        Column("wiener_index", CellKind.COUNT, "Wiener", "The sum of the distances of all pairs."),
        Column(
            "harary_index",
            CellKind.FRACTION,
            "Harary",
            "The sum of the reciprocals of the distances of all pairs, which can be a fraction.",
        ),
        Column("classes", CellKind.COUNT, "classes", "The number of vertices of the pruned tree."),
    ),
    records=_summary,
    lines=lambda largest: largest - 1,
    limit=limits.SUMMARY,
    argument=RANGE_OF_N,
    line_of_st1=(1, 1, 0, 0, 1, 0, "0", "0", 0, "0", 1),
)


def _polynomials(heaviest: int) -> Iterator[Record]:
    for weight, polynomial in enumerate(islice(closed_forms.count_polynomials(), heaviest + 1)):
        yield from ((weight, k, coefficient) for k, coefficient in enumerate(polynomial))


POLYNOMIALS = TableDefinition(
    name="polynomials",
    file="data/polynomials.csv",
    description="the coefficients of the closed form, for one weight after another",
    columns=(
        _WEIGHT,
        Column(
            "k", CellKind.NUMBER, "$k$", "A number of entries other than 1 that are out of place."
        ),
        Column(
            "coefficient",
            CellKind.COUNT,
            "$b(ω, k)$",
            "The permutations of this weight that move k given entries other than 1, and no more. "
            "Multiply it by the binomial coefficient C(n − 1, k), and add up over k.",
        ),
    ),
    records=_polynomials,
    lines=lambda heaviest: (heaviest + 1) * (heaviest + 2) // 2,
    limit=limits.POLYNOMIALS,
    keys=2,
    argument=Argument("the greatest weight"),
)


def _tree_sizes(largest: int) -> Iterator[Record]:
    for n, size in islice(censuses(largest).items(), 1, None):
        arcs = size.arcs["thread"], size.arcs["split"]
        yield n, factorial(n), size.unpruned, size.vertices, size.rows, *arcs


TREE_SIZES = TableDefinition(
    name="tree-sizes",
    file="data/tree-sizes.csv",
    description="the sizes of the trees of each $n$",
    columns=(
        _N,
        Column("permutations", CellKind.COUNT, "permutations", "The vertices of the star graph."),
        Column("unpruned", CellKind.COUNT, "unpruned vertices", "The vertices before pruning."),
        Column("vertices", CellKind.COUNT, "vertices", "The vertices after pruning."),
        Column("rows", CellKind.COUNT, "rows", "The rows of the pruned tree."),
        Column("threads", CellKind.COUNT, "threads", "The threads of the threaded tree."),
        Column("split_arcs", CellKind.COUNT, "split arcs", "The arcs that only the quotient has."),
    ),
    records=_tree_sizes,
    lines=lambda largest: largest - 1,
    limit=limits.TREE_SIZES,
    argument=RANGE_OF_N,
    line_of_st1=(1, 1, 1, 1, 1, 0, 0),
)


def _sets_v(heaviest: int) -> Iterator[Record]:
    for weight in range(heaviest + 1):
        yield from ((weight, spaced(index)) for index in rows.vertices_of_weight(weight))


SETS_V = TableDefinition(
    name="sets-v",
    file="data/sets-v.csv",
    description="the index strings of each weight, for any $n$",
    columns=(
        _WEIGHT,
        Column("index", CellKind.INDEX, "$u$", "The name of a class of this weight."),
    ),
    records=_sets_v,
    lines=lambda heaviest: sum(1 for _ in _sets_v(heaviest)),
    keys=2,
    gathered=True,
)
