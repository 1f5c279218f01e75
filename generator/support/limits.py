"""The largest n for each kind of work, and what to do instead beyond it."""

from collections.abc import Callable
from typing import NamedTuple

from generator.support.errors import InputError

#: A function that names what does work at an n beyond a limit. It may know of nothing.
Advice = Callable[[int], str | None]


class Limit(NamedTuple):
    """The sizes at which one kind of `work` is offered: n from `smallest` to `largest`."""

    work: str
    largest: int
    smallest: int = 2
    variable: str = "n"
    advice: Advice = lambda n: None

    def enforce(self, n: int) -> None:
        """Refuse an n outside this limit. If n is too large, name what does work at that size."""
        takes = f"{self.work} takes {self.variable} from {self.smallest} to {self.largest}"
        if n < self.smallest:
            raise InputError(f"{self.variable} = {n} is too small: {takes}")
        if n > self.largest:
            advice = self.advice(n) or _a_table(n)
            raise InputError(f"{self.variable} = {n} is past the limit: {takes}; {advice}")


def _a_table(n: int) -> str:
    if n > DISTRIBUTION.largest:
        return f"no command goes beyond n = {DISTRIBUTION.largest}"
    return f"'table {'vertices' if n <= TABLE.largest else 'distribution'} {n}' works at that size"


def _say(text: str, within: Limit | None = None) -> Advice:
    """Advice that holds for any n, or for those `within` a limit. {n} stands for the size."""
    return lambda n: None if within and n > within.largest else text.format(n=n)


_AS_DATA = "a .graphml file works at that size"

BUILD = Limit("build", 30)
GRAPHML = Limit("GraphML or DOT", 40)
UNPRUNED_GRAPHML = Limit("GraphML or DOT of the unpruned tree", 25)
STAR_DATA = Limit("a file of the whole star graph", 9)
PICTURE = Limit("a picture", 20, advice=_say(_AS_DATA, GRAPHML))
UNPRUNED_PICTURE = Limit(
    "a picture of the unpruned tree", 16, advice=_say(_AS_DATA, UNPRUNED_GRAPHML)
)
STAR_PICTURE = Limit("a picture of the star graph", 4, advice=_say(_AS_DATA, STAR_DATA))
TABLE = Limit("this table", 60)
THREADS = Limit("the table of threads", 60, smallest=6)
DISTRIBUTION = Limit("the distribution table", 10_000)
SPECTRUM = Limit("the spectrum table", 10_000)
PGL = Limit("the table of the E-sets from PGL(2,5)", 60, smallest=6)
ESET_KINDS = Limit(
    "the list of the kinds of E-set",
    8,
    advice=_say("beyond that, the library's pgl_eset(n) yields an E-set"),
)
ESET_WEIGHTS = Limit(
    "the table of the weights of all E-sets",
    8,
    advice=_say("'table distribution N' has those of the C_i, and 'table pgl N' of two more"),
)
ESET_CHECK = Limit("the check of an E-set", 9)
HYPERCUBE = Limit("the comparison with the hypercube", 60, smallest=3)
SHUFFLE = Limit("shuffling", 60, advice=_say("a larger deck needs about n log n swaps"))
TRIANGLE = Limit("a triangle", 200)
SUMMARY = Limit("the summary", 1000)
TREE_SIZES = Limit("the table of tree sizes", 1000)
POLYNOMIALS = Limit(
    "the table of polynomials",
    1000,
    smallest=0,
    variable="W",
    advice=_say(f"'table distribution N' has every weight, up to N = {DISTRIBUTION.largest}"),
)
LOCATE = Limit("locate", 10_000)
ROUTE = Limit(
    "a route or a walk",
    100,
    advice=_say("'locate' gives shortest routes without failures at that size", LOCATE),
)
VERIFY = Limit(
    "verify",
    10,
    advice=_say("'build --n {n} --out atlas-{n}' checks the identities at that size", BUILD),
)

#: The largest n for which the site draws each graph.
DRAWN = {"lambda": 16, "index": 16, "gamma": 16, "unpruned": 12, "quotient": 8}

#: The most failed nodes and links of one route, the most bytes of a file that lists them, and the
#: most steps of a walk.
MOST_FAILED = 200
LARGEST_AVOID_FILE = 2_000_000
LONGEST_WALK = 10_000

#: The most members of a set that is checked, and the most bytes of a file that lists them.
MOST_MEMBERS = 100_000
LARGEST_ESET_FILE = 20_000_000

#: The most characters of one permutation, of which its wordiest known form needs a third. And the
#: most separators, quotes and brackets in a file, which bounds the memory for its JSON and cells.
LONGEST_TEXT = 1_000_000
MOST_MARKS = 2_000_000

#: The most random swaps of one deck.
MOST_SHUFFLES = 1000

#: The library gives no result of more than `MOST_ITEMS` items, and no distribution for an n beyond
#: `LIBRARY_DISTRIBUTION`. These only refuse the absurd: near them a call needs more memory than
#: most machines have.
MOST_ITEMS = 10**8
LIBRARY_DISTRIBUTION = 100_000

#: The largest n at which `weight_count` evaluates the polynomial of a weight.
LARGEST_N_OF_A_COUNT = 10**18


def enforce_items(count: int, result: str) -> None:
    """Refuse a result of more than `MOST_ITEMS`."""
    if count > MOST_ITEMS:
        raise InputError(f"{result} would have more than {MOST_ITEMS:,} items")
