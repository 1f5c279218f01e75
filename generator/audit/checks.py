"""The list of checks, and running them. `verify` runs them all, and `build` most."""

from collections.abc import Callable, Iterable, Iterator
from typing import Any, Literal, NamedTuple

from generator.audit import against_search, identities, mixing, published, routing, spectral
from generator.audit.cases import Case
from generator.audit.search import Search
from generator.support import limits
from generator.support.errors import AtlasError
from generator.support.progress import Advance, silent

Method = Literal["search", "identity", "published"]

#: Every build searches these graphs, whatever its range.
SEARCHED_IN_BUILD = range(2, 9)

#: The sizes of the page "Large n", whose polynomials `verify` checks too.
LARGE_SIZES = (20, 50, 100, 1000)


class Check(NamedTuple):
    """One check of the formulas, and the sizes at which it runs.

    `cases` takes the searched graph if the method is "search", and n otherwise.

    `sizes` limits the check to the n for which it has data, or is affordable. A `verify_only` check
    is no part of a build, and so no page says that it passed.
    """

    title: str
    method: Method
    cases: Callable[[Any], Iterator[Case]]
    sizes: range = range(2, 10_001)
    verify_only: bool = False


_TREE_SIZES = range(2, limits.BUILD.largest + 1)
_FINDSTAT_SIZES = range(2, max(map(len, published.FINDSTAT)) + 1)

#: `verify --esets` also runs this check at n = 9.
SIX_ENTRIES = Check(
    "at most six entries stand first in an E-set",
    "search",
    against_search.first_entries,
    range(8, 9),
)

CHECKS = (
    Check("one tree vertex for each class", "search", against_search.classes),
    Check("the weight of every permutation", "search", against_search.weights),
    Check(
        "the sizes of the classes, by formula and along the tree",
        "search",
        against_search.cardinalities,
    ),
    Check("the edges over each arc", "search", against_search.edges),
    Check(
        "the number of shortest routes of every permutation",
        "search",
        against_search.shortest_paths,
    ),
    Check(
        "the class and the route that the command locate prints", "search", against_search.routes
    ),
    Check("permutations and classes by weight", "search", against_search.distribution),
    Check("the closed form, the mode and the Harary index", "search", against_search.closed_form),
    Check("the key facts", "search", against_search.key_facts),
    Check("the E-set property and distributions", "search", against_search.esets),
    Check(
        "the E-sets from PGL(2,5), vertex by vertex",
        "search",
        against_search.pgl_esets,
        range(limits.PGL.smallest, limits.VERIFY.largest + 1),
    ),
    SIX_ENTRIES,
    Check("the spectrum of the adjacency matrix", "search", spectral.adjacency),
    Check("the Kirchhoff index, from resistances", "search", spectral.resistances, range(2, 6)),
    Check(
        "spanning trees modulo a prime, by a determinant",
        "search",
        spectral.determinant,
        range(2, 7),
    ),
    Check("walks of each length to each class", "search", routing.walk_counts, verify_only=True),
    Check(
        "routes around failed nodes, on a sample",
        "search",
        routing.routes_around_failures,
        range(2, 9),
        verify_only=True,
    ),
    Check(
        "routes around failed links, on a sample",
        "search",
        routing.routes_around_failed_links,
        range(2, 9),
        verify_only=True,
    ),
    Check("disjoint routes from each class", "search", routing.disjoint_routes, verify_only=True),
    Check(
        "the distances of a shuffled deck, to 1e-10",
        "search",
        mixing.shuffled_distances,
        range(2, 8),
        verify_only=True,
    ),
    Check("distributions sum to their factorials", "identity", identities.totals),
    Check("the mean, the variance and the Wiener index", "identity", identities.mean),
    Check("the polynomial obeys its recurrence", "identity", identities.recurrence),
    Check("the tree agrees with the polynomial", "identity", identities.tree, _TREE_SIZES),
    Check(
        "edge totals, degrees and counts of arcs", "identity", identities.edge_totals, _TREE_SIZES
    ),
    Check("the spectrum as a sum over partitions", "identity", spectral.partitions, _TREE_SIZES),
    Check(
        "spanning trees modulo a prime, from the eigenvalues",
        "identity",
        spectral.eigenvalue_product,
        _TREE_SIZES,
    ),
    Check("closed walks on the quotient", "identity", spectral.walks, range(2, 17)),
    Check(
        "OEIS A007799 and A284039",
        "published",
        identities.oeis,
        range(2, max(published.WIENER_INDEX) + 1),
    ),
    Check(
        "spanning trees, OEIS A193150",
        "published",
        spectral.spanning_trees,
        range(2, max(spectral.SPANNING_TREES) + 1),
    ),
    Check(
        "the Harary index, OEIS A296190",
        "published",
        identities.harary_index,
        range(2, max(published.HARARY_NUMERATOR) + 1),
    ),
    Check("FindStat St001077 and St001081", "published", identities.findstat, _FINDSTAT_SIZES),
)


class Outcome(NamedTuple):
    """The result of one check at one n. `witness` describes its first mismatch, if there is one."""

    check: Check
    n: int
    witness: str | None


def require(n: int, graph: Search | None) -> None:
    """Run the checks that a build runs at n, and fail it at the first mismatch."""
    for outcome in run(n, in_build(n), graph):
        if outcome.witness:
            raise AtlasError(
                f"the check '{outcome.check.title}' fails at n = {n}: {outcome.witness}"
            )


def in_build(n: int) -> list[Check]:
    """The checks that a build runs at n, and that its pages therefore name."""
    return [c for c in applicable(n, searched=n in SEARCHED_IN_BUILD) if not c.verify_only]


def applicable(n: int, *, searched: bool) -> list[Check]:
    """The checks that cover n, with or without a search."""
    return [c for c in CHECKS if n in c.sizes and (searched or c.method != "search")]


def run(
    n: int, checks: Iterable[Check], graph: Search | None = None, advance: Advance = silent
) -> list[Outcome]:
    """Run checks at one n. Those by search need its `graph`. `advance` is told of each check."""
    outcomes = []
    for check in checks:
        outcomes.append(
            Outcome(check, n, _witness(check, graph if check.method == "search" else n))
        )
        advance(1)
    return outcomes


def _witness(check: Check, subject: object) -> str | None:
    compared = False
    try:
        for case in check.cases(subject):
            if case.differs:
                return f"{case.where}: the atlas has {case.stated}, the check finds {case.found}"
            compared = True
    except (ArithmeticError, LookupError, ValueError) as error:  # a wrong formula can also raise
        return f"the computation broke down with {error!r}"
    return None if compared else "nothing was compared"
