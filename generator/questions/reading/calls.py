"""All that one call reads: the ends and the failures of a route, or the members of a set."""

from collections import Counter
from collections.abc import Iterable, Sequence
from math import factorial
from typing import NamedTuple

from generator.questions.reading.items import MEMBERS, Item, Kind, Scope, read_node
from generator.questions.reading.objects import Given
from generator.questions.reading.together import Node, settled
from generator.questions.reading.written import Choices, Written
from generator.stargraph.failures import Failures, Link, link
from generator.stargraph.permutations import Permutation, distance
from generator.support.errors import InputError
from generator.support.limits import ESET_CHECK, MOST_FAILED, MOST_MEMBERS, ROUTE

#: With more different spellings than this, too many have failed, and the reading stops.
_MOST_SPELLINGS = 5 * MOST_FAILED


class Journey(NamedTuple):
    """A request for a route: its two ends, and the distinct failures in the order given."""

    start: Permutation
    goal: Permutation
    failed: tuple[Permutation, ...]
    failed_links: tuple[Link, ...]

    @property
    def failures(self) -> Failures:
        return Failures(set(self.failed), set(self.failed_links))


def argument(place: str, given: Given, choices: Choices, *, listed: bool = False) -> Node:
    """Read a permutation that stands by itself. An error starts with its `place`."""
    try:
        node = Node(place, read_node(given, choices, listed=listed))
        ROUTE.enforce(max(node.written.size, 2))
    except InputError as error:
        raise type(error)(f"{place}: {error}") from None
    return node


class Ends:
    """The two ends of a route, which tell what size its failures have."""

    def __init__(self, start: Given, goal: Given, choices: Choices, n: int | None = None) -> None:
        self._nodes = [argument("the start", start, choices), argument("the goal", goal, choices)]
        self._choices, self._n = choices, n
        if n is not None:
            settled(
                [[Node(place, Written(each.on(each.size))) for place, each in self._nodes]],
                n,
                ROUTE,
            )

    def scope(self, kind: Kind) -> Scope:
        lists = [each.size for _, each in self._nodes if each.images and not each.cycles]
        least = min(lists, default=self._n or max(each.size for _, each in self._nodes))
        most = self._n or max(lists, default=ROUTE.largest)
        return Scope(kind, self._choices, range(max(least, 2), max(most, 2) + 1))

    def journey(self, *lists: Iterable[Item]) -> Journey:
        """The journey round the failures in these lists.

        >>> Ends("213", "(1 2)", Choices()).journey()[:2]
        ((2, 1, 3), (2, 1, 3))
        """
        failures = [_distinct(items) for items in lists]
        nodes = [[Node(i.place, node) for i in items for node in i.nodes] for items in failures]
        n, readings = settled([self._nodes, *nodes], self._n, ROUTE)
        permutations = (each.on(n) for each in readings)
        start, goal = next(permutations), next(permutations)
        failed: dict[Permutation, None] = {}
        links: dict[Link, None] = {}
        for place, written, _ in (item for items in failures for item in items):
            node = next(permutations)
            if len(written) == 2:
                if (apart := distance(node, other := next(permutations))) != 1:
                    raise InputError(f"{place} is no link: its nodes are at the distance {apart}")
                links[link(node, other)] = None
            elif node in (start, goal):
                end = "start" if node == start else "goal"
                raise InputError(f"{place} is the {end}; a route needs both of its ends to survive")
            else:
                failed[node] = None
            if len(failed) + len(links) > MOST_FAILED:
                raise _too_many_failed(place)
        return Journey(start, goal, tuple(failed), tuple(links))


def _distinct(items: Iterable[Item]) -> list[Item]:
    first: dict[Sequence[Written], Item] = {}
    for count, item in enumerate(items):
        first.setdefault(item.nodes, item)
        if len(first) > _MOST_SPELLINGS or count >= MOST_MEMBERS:
            raise _too_many_failed(item.place)
    return list(first.values())


def _too_many_failed(place: str) -> InputError:
    return InputError(f"{place} is past the limit: at most {MOST_FAILED} nodes and links may fail")


def scope_of_a_set(choices: Choices) -> Scope:
    return Scope(MEMBERS, choices, range(2, ESET_CHECK.largest + 1))


def members(items: Iterable[Item], source: str) -> tuple[int, frozenset[Permutation]]:
    """The n of a set, and its different members."""
    nodes, sets = list[Node](), Counter[str]()
    for place, (written,), eset in items:
        if len(nodes) == MOST_MEMBERS:
            raise InputError(f"{place} is past the limit: a set may have {MOST_MEMBERS:,} members")
        nodes.append(Node(place, written))
        sets[eset] += 1
    if not nodes:
        raise InputError(f"{source} is empty; an E-set of ST_n has (n - 1)! members")
    n, readings = settled([nodes], None, ESET_CHECK)
    if len(sets) > 1 and set(sets.values()) == {factorial(n - 1)}:  # as in the files of the site
        raise InputError(
            f"{source} holds {len(sets)} sets, which its field 'eset' tells apart; keep the rows "
            f"of one, or write one with 'table eset {n} --kind 1 --format csv'"
        )
    return n, frozenset(each.on(n) for each in readings)
