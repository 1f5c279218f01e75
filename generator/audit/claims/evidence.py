"""What the claims are measured against, each computed once."""

from functools import cache

from generator.audit.cases import shape_of
from generator.audit.checks import SEARCHED_IN_BUILD
from generator.audit.search import Search, search
from generator.stargraph import algorithms, rows, vertex
from generator.stargraph.permutations import Permutation
from generator.stargraph.vertex import Index

LARGEST_SEARCHED = SEARCHED_IN_BUILD
GROWN = range(2, 13)
COVERED = range(2, 7)
WEIGHTS = range(16)
LENGTHS = range(1, 8)

BY_SEARCH = f"n = 2..{LARGEST_SEARCHED[-1]}, against the search"
BY_ALGORITHM = f"n = 2..{GROWN[-1]}, against the paper's algorithms"
BY_COVER = f"n = 2..{COVERED[-1]}, by exact cover"
BY_LISTING = f"ω = 0..{WEIGHTS[-1]}, against the list of all strings"


@cache
def graph(n: int) -> Search:
    return search(n)


@cache
def grown(n: int) -> dict[Index, Permutation]:
    return algorithms.grow(n)


@cache
def lines(n: int) -> list[algorithms.LineOfP]:
    return algorithms.prune(n)


def size(index: Index, n: int) -> int:
    """The number of permutations that the search finds in a class."""
    return graph(n).sizes[shape_of(index)]


def before(index: Index) -> Index:
    """The tail of the tree's arc that ends at this vertex. For the root the result is no vertex."""
    return (*index[:-1], index[-1] - 1) if vertex.last_step(index) else index[:-1]


@cache
def of_weight(weight: int) -> list[Index]:
    """V_ω, the index strings of Λ_∞ of this weight."""
    return rows.vertices_of_weight(weight)


def of_length(weight: int, length: int) -> list[Index]:
    """W_ω^k, the index strings of Λ_∞ of this weight that have `length` entries."""
    return [index for index in of_weight(weight) if len(index) == length]
