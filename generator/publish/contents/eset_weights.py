"""The page on the weights of any E-set, and the files of their distributions."""

from collections.abc import Callable
from functools import partial
from itertools import groupby

from generator.catalogue import eset_kinds
from generator.catalogue.eset_weights import all_distributions, inner_distribution
from generator.figures.layout.rule import WORKED, members_by_class
from generator.publish.markdown import grids
from generator.publish.markdown.page import Context, Page
from generator.publish.markdown.table_files import CSV, TableFiles
from generator.stargraph import pgl, vertex
from generator.stargraph.distributions import diameter, eset_distribution
from generator.stargraph.esets import rule
from generator.stargraph.notation import compact
from generator.support.ranges import format_range
from generator.tables import esets

#: The E-sets whose distributions have a formula, by the names that the tables give them.
Formulas = dict[str, Callable[[int], list[int]]]
_STANDARD: Formulas = {
    "$C_1$": partial(eset_distribution, i=1),
    "$C_i$": partial(eset_distribution, i=2),
}
_LIFTED: Formulas = {
    "group": pgl.pgl_eset_distribution,
    "coset": partial(pgl.pgl_eset_distribution, coset=True),
}

#: The n whose free boxes are listed.
_LISTED = range(3, 11)


def _weights(n: int) -> range:
    return range(diameter(n) + 1)


def _worked_box() -> Context:
    """The equation of one class for PGL(2, 5), which gives the count to its right."""
    members, right = members_by_class(), vertex.beside(WORKED)
    terms = [term for term in rule.equations(pgl.SMALLEST)[WORKED] if term.other != right]
    lines = [
        [f"`{compact(other)}`", kind, members[other], neighbours, members[other] * neighbours]
        for other, kind, neighbours in terms
    ]
    lines.insert(0, [f"`{compact(WORKED)}`", "none", members[WORKED], 1, members[WORKED]])
    size = vertex.cardinality(WORKED, pgl.SMALLEST)
    given = {index: members[index] for index in rule.shaded(pgl.SMALLEST)}
    return {
        "index": WORKED,
        "right": right,
        "size": size,
        "grid": grids.Grid(["class", "arc", "members", "each covers", "covered"], "llrrr", lines),
        "covered": [line[-1] for line in lines if line[-1]],
        "result": rule.counts_by_class(pgl.SMALLEST, given)[right],
    }


def _free_boxes() -> grids.Grid:
    lines = []
    for n in _LISTED:
        free = [f"`{compact(index)}`" for index in rule.free_classes(n)]
        lines.append([n, len(rule.shaded(n)), len(free), " ".join(free)])
    return grids.Grid(["$n$", "shaded", "free", "the free boxes"], "rrrl", lines)


def _by_formula(sizes: range, sets: Formulas) -> grids.Grid:
    weights = _weights(sizes[-1])
    lines = [[n, name, *distribution(n)] for n in sizes for name, distribution in sets.items()]
    return grids.Grid(["$n$", "set", *weights], "rl" + "r" * len(weights), lines)


def _spread_in_st8() -> grids.Grid:
    by_weight = list(zip(*(each.distribution for each in all_distributions(8)), strict=True))
    lines = [
        ["fewest", *map(min, by_weight)],
        ["$C_i$", *eset_distribution(8, 2)],
        ["most", *map(max, by_weight)],
    ]
    return grids.Grid(["members", *_weights(8)], "l" + "r" * len(by_weight), lines)


def _distances_in_st7() -> grids.Grid:
    alike = groupby(eset_kinds.kinds(7), key=partial(inner_distribution, 7))
    lines = [[format_range(kind.number for kind in kinds), *means] for means, kinds in alike]
    return grids.Grid(["kinds", *_weights(7)], "l" + "r" * len(_weights(7)), lines)


def _like_the_standard_sets(n: int) -> int:
    """The number of E-sets that have the distribution of C_2."""
    standard = tuple(eset_distribution(n, 2))
    return sum(each.esets for each in all_distributions(n) if each.distribution == standard)


def _context(sizes: tuple[int, ...]) -> Context:
    return {
        "like_standard": {n: _like_the_standard_sets(n) for n in (7, 8)},
        "worked": _worked_box(),
        "free": _free_boxes(),
        "standard": _by_formula(range(2, 9), _STANDARD),
        "spread": _spread_in_st8(),
        "with_the_identity": sum(each.distribution[0] for each in all_distributions(8)),
        "lifted": _by_formula(range(pgl.SMALLEST, 10), _LIFTED),
        "distances": _distances_in_st7(),
    }


_TABLES = (
    TableFiles(esets.weights_of(6), 6),
    TableFiles(esets.weights_of(7), 7),
    TableFiles(esets.weights_of(8), 8, (CSV,)),
    TableFiles(esets.DISTRIBUTIONS, 7, (CSV,)),
)

PAGES = (Page("eset-weights", "The weights of any E-set", _context, _TABLES, work="esets"),)
