"""The tables with a line for each weight."""

from collections.abc import Iterator
from functools import partial
from typing import TYPE_CHECKING

from generator.stargraph import distributions
from generator.stargraph.pgl import pgl_eset_distribution
from generator.support import limits
from generator.support.progress import progress
from generator.tables.model import CellKind, Column, Record, TableDefinition

if TYPE_CHECKING:
    from generator.support.workers import Workers

_WEIGHT = Column(
    "weight", CellKind.NUMBER, "$ω$", "The least number of swaps that sort a permutation."
)
_PERMUTATIONS = Column(
    "permutations",
    CellKind.COUNT,
    "permutations",
    "How many vertices of the star graph have this weight.",
)


def _weights(n: int) -> int:
    return distributions.diameter(n) + 1


def _by_weight(spread: distributions.Distributions, classes: list[int]) -> Iterator[Record]:
    everything, first, other = spread
    return zip(range(len(classes)), everything, classes, first, other, strict=True)


def _distribution(n: int) -> Iterator[Record]:
    return _by_weight(distributions.distributions(n), distributions.class_distribution(n))


def _long_distribution(pool: "Workers", n: int) -> Iterator[Record]:
    from generator.stargraph.polynomial import work  # loads FLINT, which --help must not
    from generator.support.workers import report

    tasks = (
        partial(distributions.permutations_by_weight, n, report),
        partial(distributions.eset_distribution, n, 2),
        partial(distributions.class_distribution, n),
    )
    with progress("Computing", work(n)) as advance:
        everything, other, classes = pool.run(tasks, advance)
    return _by_weight(distributions.completed(n, everything, other), classes)


DISTRIBUTION = TableDefinition(
    name="distribution",
    file="distribution.csv",
    description="the counts by weight",
    columns=(
        _WEIGHT,
        _PERMUTATIONS,
        Column(
            "classes",
            CellKind.COUNT,
            "classes",
            "How many different sets of cycle lengths occur at this weight, with the cycle "
            "through 1 told apart from the others.",
        ),
        Column(
            "c1",
            CellKind.COUNT,
            "$C_1$",
            "The number of permutations of this weight in the E-set of those that start with 1.",
        ),
        Column(
            "ci",
            CellKind.COUNT,
            "$C_i$",
            "The number of permutations of this weight in the E-set of those that start with i. "
            "All i ≥ 2 have the same counts.",
        ),
    ),
    records=_distribution,
    lines=_weights,
    limit=limits.DISTRIBUTION,
    across_n="triangle",
    long_records=_long_distribution,
)


def _pgl(n: int) -> Iterator[Record]:
    group, coset = (pgl_eset_distribution(n, coset=coset) for coset in (False, True))
    return zip(range(len(group)), group, coset, strict=True)


PGL = TableDefinition(
    name="pgl",
    file="pgl.csv",
    description="the two E-sets from PGL(2, 5), by weight",
    columns=(
        _WEIGHT,
        Column(
            "group",
            CellKind.COUNT,
            "group",
            "The number of permutations of this weight in the E-set that grows from PGL(2, 5).",
        ),
        Column(
            "coset",
            CellKind.COUNT,
            "coset",
            "The same for the E-set that grows from PGL(2, 5) with the entries 1 and 2 exchanged.",
        ),
    ),
    records=_pgl,
    lines=_weights,
    limit=limits.PGL,
)


def _eset_counts(n: int) -> Iterator[Record]:
    counts = [distributions.eset_distribution(n, i) for i in (1, 2)]
    if n >= PGL.limit.smallest:
        counts += [pgl_eset_distribution(n, coset=coset) for coset in (False, True)]
    return zip(range(_weights(n)), *counts, strict=True)


ESET_COUNTS = TableDefinition(
    name="eset-counts",
    file="eset-counts.csv",
    description="the sets $C_1$ and $C_i$ by weight, and from $n = 6$ those from PGL(2, 5) too",
    columns=(_WEIGHT, DISTRIBUTION.column("c1"), DISTRIBUTION.column("ci")),
    more_columns=lambda n: PGL.columns[1:] if n >= PGL.limit.smallest else (),
    records=_eset_counts,
    lines=_weights,
)


def _by_depth(n: int) -> Iterator[Record]:
    by_depth = distributions.class_distribution_by_depth(n)
    return zip(range(_weights(n)), distributions.class_distribution(n), *by_depth, strict=True)


DEPTHS = TableDefinition(
    name="depths",
    file="depths.csv",
    description="the classes by weight, with a column for each depth that occurs",
    columns=(_WEIGHT, DISTRIBUTION.column("classes")),
    more_columns=lambda n: (
        Column(f"depth_{j}", CellKind.COUNT, f"$j = {j}$", f"The classes of depth {j} among them.")
        for j in range((n + 1) // 2)
    ),
    records=_by_depth,
    lines=_weights,
)

TABLES = (DISTRIBUTION, DEPTHS, ESET_COUNTS, PGL)
