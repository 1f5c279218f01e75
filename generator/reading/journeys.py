"""Reading the two ends of a route and what has failed, as permutations of one size."""

from collections.abc import Collection, Iterable, Sequence
from typing import NamedTuple, TypeVar

from generator.errors import InputError, whole
from generator.limits import MOST_FAILED, ROUTE
from generator.reading.notations.permutation import Choices, Written, read_together
from generator.reading.together import (
    FromTuple,
    Given,
    NamedNode,
    common_size,
    doubt_about,
    gathered,
    read_node,
    tuple_entries,
)
from generator.stargraph.failures import Failures, Link, link
from generator.stargraph.permutations import Permutation, cycles, distance

_Node = TypeVar("_Node")

_START, _GOAL = "the start", "the goal"

_EMPTY = "The empty brackets were read as a failed node, the identity."


class FailedLink(NamedTuple):
    """A failed link, with its name in messages."""

    name: str
    first: Given
    second: Given

    @property
    def nodes(self) -> tuple[Given, Given]:
        return self.first, self.second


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


class Tally:
    """A count of different failures, which refuses the first that is surely past the limit.

    Until it is known whether entries count from 0 or from 1, one node can look like two. So the
    failures that leave this open are counted apart from the others.
    """

    def __init__(self) -> None:
        self._alike: dict[tuple[bool, ...], set[object]] = {}

    def add(self, name: str, nodes: Collection[Written]) -> None:
        """Count the failure of that name, which has one node or two."""
        alike = self._alike.setdefault(tuple(each.has_unknown_base for each in nodes), set())
        alike.add(frozenset(tuple(cycles(each.images)) for each in nodes))
        if len(alike) > MOST_FAILED:
            raise past_the_limit(name)


def read_journey(
    start: Given,
    goal: Given,
    failures: Iterable[NamedNode | FailedLink],
    choices: Choices,
    n: int | None = None,
) -> Journey:
    """Read the two ends of a route and the failures, all as permutations of one size.

    >>> twice = [NamedNode("first", "(2 3)"), NamedNode("next", "132")]
    >>> read_journey("213", "(1 3)", twice, Choices())[:3]
    ((2, 1, 3), (3, 2, 1), ((1, 3, 2),))
    """
    n = None if n is None else whole(n, "n")
    ends = read_ends(start, goal, choices, n)
    taken = _read_failures(failures, choices, n)
    names = [_START, _GOAL, *(name for _, parts in taken for name in parts)]
    alone = [*ends, *(written for _, parts in taken for written in parts.values())]
    together = read_together(alone, choices, n, max(each.size for each in alone))
    named = list(zip(names, together, strict=True))
    n = n or common_size(named)
    ROUTE.enforce(n)
    _refuse_cycles_beside_tuples([failure for failure, _ in taken], named, n)
    notes = [(name, note) for name, each in named for note in each.notes]
    nodes = (written.on(n) for written in together)
    first, last = next(nodes), next(nodes)
    failed: dict[Permutation, None] = {}
    links: dict[Link, None] = {}
    for failure, parts in taken:
        if isinstance(failure, FailedLink):
            links[_link(failure.name, next(nodes), next(nodes))] = None
        else:
            node = next(nodes)
            written = parts[failure.name]
            own = doubt_about(failure.given, written) if written.size else _EMPTY
            doubts = list(dict.fromkeys(filter(None, [failure.doubt, own])))
            notes += [(failure.name, doubt) for doubt in doubts]
            if node in (first, last):
                raise _failed_end(
                    failure.name, _START if node == first else _GOAL, " ".join(doubts)
                )
            failed[node] = None
        if len(failed) + len(links) > MOST_FAILED:
            raise past_the_limit(failure.name)
    return Journey(first, last, tuple(failed), tuple(links), gathered(notes))


def read_ends(start: Given, goal: Given, choices: Choices, n: int | None) -> list[Written]:
    if n is not None:
        ROUTE.enforce(n)
    return [read_node(_START, start, choices, n), read_node(_GOAL, goal, choices, n)]


def named_nodes(name: str, nodes: Sequence[_Node]) -> dict[str, _Node]:
    """The one node of a failed node, or the two of a failed link, by their names in messages."""
    if len(nodes) == 1:
        return {name: nodes[0]}
    return {f"the first node of {name}": nodes[0], f"the second node of {name}": nodes[1]}


def past_the_limit(name: str) -> InputError:
    return InputError(f"{name} is past the limit: at most {MOST_FAILED} nodes and links may fail")


def _refuse_cycles_beside_tuples(
    failures: list[NamedNode | FailedLink], named: list[tuple[str, Written]], n: int
) -> None:
    """Refuse a call in which round brackets of n entries mean a cycle in one place, and a list of
    images in another.
    """
    tuples = (
        each.name for each in failures if any(isinstance(part, FromTuple) for part in each.nodes)
    )
    if not (name_of_tuple := next(tuples, None)):
        return
    for name, written in named:
        if (entries := tuple_entries(written)) and entries.count(",") == n - 1:
            raise InputError(
                f"round brackets would be a cycle in {name}, but a tuple of images in "
                f"{name_of_tuple}; write each list of images in square brackets, as [{entries}], "
                f"and each cycle without commas, as ({entries.replace(',', '')})"
            )


def _failed_end(name: str, end: str, doubt: str) -> InputError:
    message = f"{name} is {end}; a route needs both of its ends to survive"
    return InputError(f"{message}. {doubt}" if doubt else message)


def _link(name: str, node: Permutation, other: Permutation) -> Link:
    if (apart := distance(node, other)) != 1:
        raise InputError(f"{name} is no link: its nodes are at the distance {apart}, and not 1")
    return link(node, other)


def _read_failures(
    failures: Iterable[NamedNode | FailedLink], choices: Choices, n: int | None
) -> list[tuple[NamedNode | FailedLink, dict[str, Written]]]:
    """Read the one or two nodes of each failure, and pair the failure with them, by their names.

    Reading stops with an error once the failures are surely past the limit.
    """
    taken = []
    tally = Tally()
    for failure in failures:
        texts = named_nodes(failure.name, failure.nodes)
        parts = {name: read_node(name, given, choices, n) for name, given in texts.items()}
        taken.append((failure, parts))
        tally.add(failure.name, parts.values())
    return taken
