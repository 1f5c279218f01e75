"""The distance structure of the star graph ST_n, exactly.

>>> from generator import locate, pruned_tree, weight_distribution
>>> weight_distribution(4)
[1, 3, 6, 9, 5]
>>> pruned_tree(11).nodes[2, 4, 6, 8, 10, 10]["cardinality"]
945
>>> locate("53214").index
(2, 4)
"""

import sys

if sys.version_info < (3, 11):  # noqa: UP036 (the imports below would end in a traceback)
    raise SystemExit("star-atlas: install Python 3.11 or later; this is " + sys.version.split()[0])

from generator.catalogue.eset_kinds import eset_of_kind
from generator.figures import draw
from generator.questions.eset_reports import EsetReport, check_eset
from generator.questions.location import Location, locate
from generator.questions.routes import disjoint_routes, shortest_route, walk_count
from generator.stargraph.closed_forms import count_polynomial, weight_count
from generator.stargraph.detours import Route
from generator.stargraph.distributions import (
    Summary,
    class_distribution,
    class_distribution_by_depth,
    diameter,
    eset_distribution,
    summary,
    weight_distribution,
)
from generator.stargraph.graphs import pruned_tree, quotient, threaded_tree, unpruned_tree
from generator.stargraph.paths import path_from_root
from generator.stargraph.pgl import pgl_eset, pgl_eset_distribution
from generator.stargraph.rows import vertices_of_weight
from generator.stargraph.shuffling import ShuffleDistances, shuffle_distances
from generator.stargraph.spectrum import spectrum
from generator.stargraph.star import permutation_star_graph

__version__ = "2.0.0"

__all__ = [
    "EsetReport",
    "Location",
    "Route",
    "ShuffleDistances",
    "Summary",
    "check_eset",
    "class_distribution",
    "class_distribution_by_depth",
    "count_polynomial",
    "diameter",
    "disjoint_routes",
    "draw",
    "eset_distribution",
    "eset_of_kind",
    "locate",
    "path_from_root",
    "permutation_star_graph",
    "pgl_eset",
    "pgl_eset_distribution",
    "pruned_tree",
    "quotient",
    "shortest_route",
    "shuffle_distances",
    "spectrum",
    "summary",
    "threaded_tree",
    "unpruned_tree",
    "vertices_of_weight",
    "walk_count",
    "weight_count",
    "weight_distribution",
]
