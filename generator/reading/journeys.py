"""The two ends of a route and what has failed, as permutations of one size."""

from collections.abc import Sequence
from typing import NamedTuple

from generator.errors import InputError, whole
from generator.limits import ROUTE
from generator.reading.expected import FAILED_NODES, Expectation, ItemKind
from generator.reading.listings import Item, Listing
from generator.reading.notations.permutation import Choices, Reading, read_together
from generator.reading.together import Given, common_size, gathered, named_nodes, on_size, read_node
from generator.reading.tuples import tuple_entries
from generator.stargraph.failures import Failures, Link, link
from generator.stargraph.notation import spaced
from generator.stargraph.permutations import Permutation, distance

_START, _GOAL = "the start", "the goal"

_EMPTY = "The empty brackets were read as a failed node, the identity."


class Ends(NamedTuple):
    """The two ends of a route, each as it reads by itself, with the options of the call."""

    start: Reading
    goal: Reading
    choices: Choices
    n: int | None

    def expecting(self, kind: ItemKind) -> Expectation:
        """What to expect of a list of failures: they have the size of the ends."""
        ends = self.start, self.goal
        lists = [end.size for end in ends if not end.stretches and end.size]
        shortest_list = min(lists, default=self.n or max(2, *(end.size for end in ends)))
        return Expectation(kind, self.choices, self.n or max(lists, default=None), shortest_list)


class Journey(NamedTuple):
    """A request for a route: its two ends, and the distinct failures in the order given.

    `notes` say how the permutations were read.
    """

    start: Permutation
    goal: Permutation
    failed: tuple[Permutation, ...]
    failed_links: tuple[Link, ...]
    notes: tuple[str, ...]

    @property
    def failures(self) -> Failures:
        return Failures(set(self.failed), set(self.failed_links))


def read_ends(start: Given, goal: Given, choices: Choices, n: int | None = None) -> Ends:
    if n is not None:
        ROUTE.enforce(whole(n, "n"))
    ends = Ends(read_node(_START, start, choices), read_node(_GOAL, goal, choices), choices, n)
    if n is not None:
        on_size(_START, ends.start, n)
        on_size(_GOAL, ends.goal, n)
    return ends


def journey_between(ends: Ends, listings: Sequence[Listing] = ()) -> Journey:
    """Bring the ends of a route and its failures to one size, each in the light of the others.

    >>> journey_between(read_ends("213", "(1 2)", Choices()))[:2]
    ((2, 1, 3), (2, 1, 3))
    """
    failures = [item for listing in listings for item in listing.items]
    alone = [(_START, ends.start), (_GOAL, ends.goal)]
    alone += [pair for item in failures for pair in named_nodes(item.name, item.nodes).items()]
    names, readings = map(list, zip(*alone, strict=True))
    together = read_together(readings, ends.choices, ends.n, max(each.size for _, each in alone))
    named = list(zip(names, together, strict=True))
    n = ends.n or common_size(named)
    ROUTE.enforce(n)
    _refuse_cycles_beside_tuples(failures, named, n)

    notes = [(name, note) for name, each in named for note in each.notes]
    nodes = (on_size(name, each, n) for name, each in named)
    start, goal = next(nodes), next(nodes)
    failed: dict[Permutation, None] = {}
    links: dict[Link, None] = {}
    for item in failures:
        if len(item.nodes) == 2:
            links[_link(item.name, next(nodes), next(nodes))] = None
        else:
            node, doubts = next(nodes), item.doubts + ([] if item.nodes[0].size else [_EMPTY])
            notes += [(item.name, doubt) for doubt in doubts]
            if node in (start, goal):
                raise _failed_end(item.name, _START if node == start else _GOAL, doubts)
            failed[node] = None
        if len(failed) + len(links) > FAILED_NODES.most_items:
            raise FAILED_NODES.past_the_limit(item.name)
    on_listings = [note for listing in listings for note in listing.notes]
    return Journey(start, goal, tuple(failed), tuple(links), (*on_listings, *gathered(notes)))


def _refuse_cycles_beside_tuples(
    failures: list[Item], named: list[tuple[str, Reading]], n: int
) -> None:
    """Refuse a call in which round brackets of n entries mean a cycle in one place, and a list of
    images in another.
    """
    if not (name_of_tuple := next((item.name for item in failures if item.was_a_tuple), None)):
        return
    for name, node in named:
        if len(entries := tuple_entries(node)) == n:
            raise InputError(
                f"round brackets would be a cycle in {name}, but a tuple of images in "
                f"{name_of_tuple}; write each list of images in square brackets, as "
                f"{list(entries)}, and each cycle without commas, as ({spaced(entries)})"
            )


def _failed_end(name: str, end: str, doubts: list[str]) -> InputError:
    message = f"{name} is {end}; a route needs both of its ends to survive"
    return InputError(f"{message}. {' '.join(doubts)}" if doubts else message)


def _link(name: str, node: Permutation, other: Permutation) -> Link:
    if (apart := distance(node, other)) != 1:
        raise InputError(f"{name} is no link: its nodes are at the distance {apart}, and not 1")
    return link(node, other)
