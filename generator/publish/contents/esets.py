"""The page on E-sets, and the files that list them."""

from collections import Counter
from itertools import groupby
from typing import NamedTuple

from generator.catalogue import eset_kinds
from generator.publish.markdown import grids
from generator.publish.markdown.page import Context, Page
from generator.publish.markdown.table_files import CSV, TableFiles
from generator.stargraph import permutations, pgl
from generator.stargraph.esets import arrays, outer, st7
from generator.stargraph.notation import compact
from generator.stargraph.permutations import Permutation
from generator.support import limits
from generator.support.ranges import format_range
from generator.tables import esets

#: The kind of ST_8 whose array is shown.
_SHOWN_KIND = 2


class _Example(NamedTuple):
    """One member of an E-set of ST_7, with the steps to it. Here η is θ, and a is 1.

    That set is the published one of its `kind`.
    """

    tau: Permutation
    image: Permutation
    place: int
    entry: int
    vertex: Permutation
    member: Permutation
    kind: int


def _example() -> _Example:
    """The member for the product of the two generators, whose image a reader can multiply out."""
    tau = outer.times(*outer.GENERATORS)
    choice = outer.Choice(outer.IDENTITY, 1, inverted=False)
    member = outer.member_of_st7(tau, choice)
    kind = 2 + [each.choice for each in st7.kinds()].index(choice)
    return _Example(tau, outer.theta()[tau], member.index(7), member[0], (7, *tau), member, kind)


def _kinds_of_st7() -> grids.Grid:
    """The kinds, each with the number of outer automorphisms that have its order and parity."""
    alike = Counter(_origin(outer.Choice(g, 1, inverted=False)) for g in outer.theta())
    origins = [_origin(kind.choice) for kind in st7.kinds()]
    made = [("the $C_i$", ""), *((each, alike.get(each, alike.total())) for each in origins)]
    lines = [
        [kind.number, *origin, f"{kind.esets:,}", f"{kind.symmetries:,}"]
        for kind, origin in zip(eset_kinds.kinds(7), made, strict=True)
    ]
    return grids.Grid(["kind", "made from", "such $η$", "E-sets", "symmetries"], "rlrrr", lines)


def _origin(choice: outer.Choice) -> str:
    """What all the choices that give one kind of ST_7 have in common."""
    if choice.inverted:
        return "any $η$, with $τ^{-1}$"
    swaps = sum(len(cycle) - 1 for cycle in permutations.cycles(choice.g))
    return f"$η$ of order {outer.order_of_eta(choice.g)}, $g$ {'odd' if swaps % 2 else 'even'}"


def _kinds_of_st8() -> grids.Grid:
    lines = []
    for symmetries, group in groupby(eset_kinds.kinds(8), key=lambda kind: kind.symmetries):
        numbers = [kind.number for kind in group]
        lines.append([f"{symmetries:,}", f"{len(numbers):,}", format_range(numbers)])
    return grids.numbers(["symmetries", "kinds", "their numbers"], lines)


def _array(kind: int) -> grids.Grid:
    """The array of a kind of ST_8, with a line for each position of 7."""
    labels = eset_kinds.written_labels(eset_kinds.kinds(8)[kind - 1].array)
    in_cell = dict(zip(arrays.cells(8), labels, strict=True))
    places = range(1, 8)
    lines = (
        [f"7 at {row + 1}", *(in_cell.get((row, column), "·") for column in places)]
        for row in places
    )
    return grids.numbers(["8 at", *(column + 1 for column in places)], lines)


def _first_row(kind: int) -> grids.Grid:
    """The first row of the array of a kind of ST_8, and the labels that its cells cover."""
    row, places = eset_kinds.kinds(8)[kind - 1].array[: arrays.ROW], outer.POINTS
    cycles = [permutations.from_cycles([range(place, 0, -1)], 6) for place in places]
    covered = arrays.covered_labels()[range(arrays.ROW), row].tolist()
    lines = [
        ["label", *eset_kinds.written_labels(row)],
        ["$θ(h_p)$", *(compact(outer.theta()[cycle]) for cycle in cycles)],
        ["covers", *eset_kinds.written_labels(covered)],
    ]
    return grids.Grid(["$p$", *places], "l" + "r" * arrays.ROW, lines)


def _context(sizes: tuple[int, ...]) -> Context:
    kinds = {n: eset_kinds.kinds(n) for n in range(2, limits.ESET_KINDS.largest + 1)}
    return {
        "kinds": kinds,
        "counts": {n: eset_kinds.eset_count(n) for n in kinds},
        "generators": list(outer.GENERATORS.items()),
        "first_members": pgl.group()[:4],
        "constructed": sum(len(kind.arrays) for kind in st7.kinds()),
        "example": _example(),
        "kinds_of_7": _kinds_of_st7(),
        "kinds_of_8": _kinds_of_st8(),
        "shown_kind": _SHOWN_KIND,
        "array": _array(_SHOWN_KIND),
        "first_row": _first_row(_SHOWN_KIND),
        "with_several_a": [kind.number for kind in kinds[8] if max(kind.array, default=0) >= 6],
        "kind_of_lifted": eset_kinds.kind_of(list(pgl.pgl_eset(7)), 7).number,
    }


_TABLES = (
    TableFiles(esets.ESETS_OF_ST6, 6),
    TableFiles(esets.ESETS_OF_ST7, 7, (CSV,)),
    TableFiles(esets.ONE_OF_ST7, 7, (CSV,)),
    TableFiles(esets.KINDS_OF_ST8, 8, (CSV,)),
)

PAGES = (Page("esets", "E-sets", _context, _TABLES, work="esets"),)
