"""The tables of E-sets: their members, their weight distributions, and the kinds of ST_8."""

from collections.abc import Iterator
from math import factorial

from generator.catalogue import eset_kinds
from generator.catalogue.eset_kinds import eset_of_kind
from generator.catalogue.eset_weights import all_distributions
from generator.stargraph import permutations
from generator.stargraph.distributions import diameter
from generator.stargraph.esets.outer import esets_of_st6
from generator.stargraph.notation import spaced
from generator.support import limits
from generator.tables.model import CellKind, Column, Option, Record, TableDefinition

_PERMUTATION = Column("permutation", CellKind.SEQUENCE, "$σ$", "One member, as its list of images.")
_WEIGHT = Column("weight", CellKind.NUMBER, "$w$", "The distance of the member from the identity.")


def _one_eset(kind: int) -> TableDefinition:
    return TableDefinition(
        name="eset",
        file="",
        description="the members of one E-set",
        columns=(_PERMUTATION, _WEIGHT),
        records=lambda n: (
            (spaced(each), permutations.weight(each)) for each in eset_of_kind(n, kind)
        ),
        lines=lambda n: factorial(n - 1),
        limit=limits.ESET_KINDS,
        option=Option("kind", "K", "the kind of the set (default: 1)", _one_eset),
    )


ESET = _one_eset(1)
ONE_OF_ST7 = _one_eset(2)._replace(
    name="eset-of-st7",
    file="data/eset-of-st7.csv",
    description="the members of one E-set of $ST_7$ that is no $C_i$, which is of kind 2",
)


def _members_of_st6(_n: int) -> Iterator[Record]:
    for number, members in enumerate(esets_of_st6(), 1):
        kind = "coset" if permutations.cycles(members[0]) else "group"
        if members[0][0] == members[-1][0]:
            kind = "standard"
        for member in members:
            yield number, spaced(member), kind, permutations.weight(member)


ESETS_OF_ST6 = TableDefinition(
    name="esets-6",
    file="data/esets-6.csv",
    description="the members of every E-set of $ST_6$",
    columns=(
        Column(
            "eset",
            CellKind.NUMBER,
            "E-set",
            "The number of the set. The sets are counted from 1, in dictionary order.",
        ),
        _PERMUTATION,
        Column(
            "kind",
            CellKind.WORD,
            "kind",
            "Standard if all members start with the same entry, and otherwise group or coset.",
        ),
        _WEIGHT,
    ),
    records=_members_of_st6,
    lines=lambda n: len(esets_of_st6()) * factorial(n - 1),
    keys=2,
)


def _members_of_each_kind(n: int) -> Iterator[Record]:
    for kind in eset_kinds.kinds(n):
        name = "standard" if kind.number == 1 else "other"
        for member in eset_of_kind(n, kind.number):
            yield kind.number, spaced(member), name, permutations.weight(member)


ESETS_OF_ST7 = TableDefinition(
    name="esets-7",
    file="data/esets-7.csv",
    description="the members of one E-set of each of the seven kinds that $ST_7$ has",
    columns=(
        Column("eset", CellKind.NUMBER, "E-set", "The number of its kind, as on the page E-sets."),
        _PERMUTATION,
        Column(
            "kind",
            CellKind.WORD,
            "kind",
            "Standard if all members start with the same entry, and other if not.",
        ),
        _WEIGHT,
    ),
    records=_members_of_each_kind,
    lines=lambda n: len(eset_kinds.kinds(n)) * factorial(n - 1),
    keys=2,
)

KINDS_OF_ST8 = TableDefinition(
    name="esets-8",
    file="data/esets-8.csv",
    description="the kinds of E-set of $ST_8$",
    columns=(
        Column(
            "kind",
            CellKind.NUMBER,
            "kind",
            "The number of the kind. Kind 1 is the sets that start with one entry. "
            "The others follow by falling symmetries, and then by their arrays.",
        ),
        Column(
            "symmetries",
            CellKind.NUMBER,
            "symmetries",
            "How many automorphisms of the graph map one set of the kind to itself.",
        ),
        Column("esets", CellKind.NUMBER, "E-sets", "How many E-sets are of this kind."),
        Column(
            "array",
            CellKind.SEQUENCE,
            "array",
            "The least array of the kind, as on the page E-sets: 42 labels, row by row, "
            "each as the digits a and b. For kind 1 it is empty.",
        ),
    ),
    records=lambda n: (
        (kind.number, kind.symmetries, kind.esets, " ".join(eset_kinds.written_labels(kind.array)))
        for kind in eset_kinds.kinds(n)
    ),
    lines=lambda n: len(eset_kinds.kinds(n)),
)


def _distributions(largest: int) -> Iterator[Record]:
    for n in range(2, largest + 1):
        for each in reversed(all_distributions(n)):
            yield n, each.esets, spaced(each.distribution)


DISTRIBUTIONS = TableDefinition(
    name="eset-distributions",
    file="data/eset-distributions.csv",
    description="the weight distributions of all E-sets, for $n$ from 2 to 7",
    columns=(
        Column("n", CellKind.NUMBER, "$n$", "The number of entries of a permutation."),
        Column("esets", CellKind.NUMBER, "E-sets", "How many E-sets have this distribution."),
        Column(
            "distribution", CellKind.SEQUENCE, "members", "Their members of each weight, from 0."
        ),
    ),
    records=_distributions,
    lines=lambda largest: sum(1 for _ in _distributions(largest)),
)


def _weight_columns(n: int) -> Iterator[Column]:
    for weight in range(diameter(n) + 1):
        meaning = f"The members of weight {weight}."
        yield Column(f"weight_{weight}", CellKind.NUMBER, str(weight), meaning)


WEIGHTS = TableDefinition(
    name="eset-weights",
    file="",
    description="the weight distributions of all E-sets",
    columns=(
        DISTRIBUTIONS.column("esets"),
        Column("kinds", CellKind.NUMBER, "kinds", "How many kinds have a set with it."),
    ),
    more_columns=_weight_columns,
    records=lambda n: (
        (each.esets, len(each.kinds), *each.distribution) for each in all_distributions(n)
    ),
    lines=lambda n: len(all_distributions(n)),
    limit=limits.ESET_WEIGHTS,
    keys=0,
)


def weights_of(n: int) -> TableDefinition:
    """The table of the distributions, with the name and the file that the site has for this n."""
    return WEIGHTS._replace(
        name=f"eset-weights-{n}",
        file=f"data/eset-weights-{n}.csv",
        description=f"{WEIGHTS.description} of $ST_{n}$, in dictionary order",
    )
