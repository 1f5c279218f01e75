"""The pages that look at all n at once."""

from fractions import Fraction
from math import ceil, floor
from typing import NamedTuple

from generator.audit.checks import LARGE_SIZES
from generator.publish.markdown.page import Context, Page
from generator.publish.markdown.table_files import CSV, Format, TableFiles
from generator.publish.widgets import route_maps
from generator.stargraph import arcs, hypercube
from generator.stargraph.distributions import (
    summary,
    weight_distribution,
)
from generator.tables import sequences
from generator.tables.b_files import write_b_file
from generator.tables.networks import COMPARED, HYPERCUBE

_B_FILE = Format("b-file", "data/b007799.txt", write_b_file)

#: How many swaps from the mean count as near to it.
_NEAR = 3


class _Spread(NamedTuple):
    """How the weights of one n spread: `near` is the share near the mean, and n! has `digits`."""

    n: int
    mean: Fraction
    variance: Fraction
    near: Fraction
    digits: int


def _spread(n: int) -> _Spread:
    counts, facts = weight_distribution(n), summary(n)
    near = sum(counts[max(ceil(facts.mean - _NEAR), 0) : floor(facts.mean + _NEAR) + 1])
    digits = len(str(facts.vertices))
    return _Spread(n, facts.mean, facts.variance, Fraction(near, facts.vertices), digits)


def _large_n(sizes: tuple[int, ...]) -> Context:
    spreads = [_spread(n) for n in (5, 10, *LARGE_SIZES)]
    return {"large": LARGE_SIZES, "spreads": spreads, "near": _NEAR}


def _network(sizes: tuple[int, ...]) -> Context:
    compared = [(n, hypercube.star(n), hypercube.cube(n)) for n in COMPARED]
    return {
        "example": route_maps.example(),
        "searched": route_maps.LARGEST_SEARCHED,
        "smaller_diameter": min(n for n, star, cube in compared if star.diameter < cube.diameter),
        "smaller_mean": min(n for n, star, cube in compared if star.mean < cube.mean),
        "smaller_mean_unrounded": min(filter(hypercube.beats_the_unrounded_cube, COMPARED)),
    }


def _orientation(sizes: tuple[int, ...]) -> Context:
    before, after = arcs.first_split_edge()
    return {"before": before, "after": after}


#: The tables of "Across n" run at least up to this n, whichever n are built.
_DOWNLOADED = 12

_TABLES_ACROSS = (
    TableFiles(sequences.TRIANGLE, _DOWNLOADED),
    TableFiles(sequences.CLASS_TRIANGLE, _DOWNLOADED),
    TableFiles(sequences.SUMMARY, _DOWNLOADED),
    TableFiles(sequences.TREE_SIZES, _DOWNLOADED),
    TableFiles(sequences.SETS_V, 15),
)

ACROSS = Page("across", "Across n", tables=_TABLES_ACROSS)
NETWORK = Page("network", "As a network", _network, (TableFiles(HYPERCUBE, COMPARED[-1]),))
PAGES = (
    Page(
        "large-n", "Large n", _large_n, (TableFiles(sequences.OEIS_TRIANGLE, 50, (CSV, _B_FILE)),)
    ),
    Page("orientation", "How the classes are joined", _orientation),
)
