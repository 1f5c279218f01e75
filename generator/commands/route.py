"""The command `route`."""

import json
from argparse import ArgumentParser, Namespace
from collections.abc import Iterator
from functools import partial
from itertools import chain
from typing import NamedTuple

from generator.commands import add_reading, labelled, reading_choices, whole_number
from generator.commands.list_files import source_name, text_in
from generator.commands.process import Answer
from generator.questions.reading.calls import Ends, Journey, argument
from generator.questions.reading.items import LINKS, NODES, Item, Scope
from generator.questions.reading.lists import items_in_text
from generator.questions.routes import disjoint_routes_of
from generator.stargraph import permutations
from generator.stargraph.detours import CutOff, Route, route_around
from generator.stargraph.notation import LARGEST_DIGIT, spaced
from generator.stargraph.permutations import Permutation
from generator.support.errors import InputError, quoted, warn
from generator.support.limits import LARGEST_AVOID_FILE
from generator.support.progress import progress

PURPOSE = "find a shortest route around failed nodes and links, or disjoint routes"

#: With fewer failures than this, the answer comes before a progress bar could be read.
_WORTH_A_BAR = 10

#: The text answer shows so many failures of each kind, so that a misreading is seen.
_LISTED = 10


class _Disjoint(NamedTuple):
    """One of the disjoint routes, with its fields in JSON."""

    length: int
    swaps: tuple[int, ...]
    nodes: tuple[Permutation, ...]
    survives: bool


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("start", metavar="FROM", help="a permutation, such as 53214")
    parser.add_argument("goal", metavar="TO", help="another, such as '(1 5 4)(2 3)'")
    parser.add_argument(
        "--avoid", action="append", default=[], metavar="P", help="a failed node; may be repeated"
    )
    parser.add_argument(
        "--avoid-file",
        action="append",
        default=[],
        metavar="FILE",
        help="failed nodes as lines, a list or a table; - is standard input",
    )
    parser.add_argument(
        "--avoid-link",
        action="append",
        default=[],
        nargs=2,
        metavar=("P", "Q"),
        help="a failed link, by its two nodes; may be repeated",
    )
    parser.add_argument(
        "--avoid-links-file",
        action="append",
        default=[],
        metavar="FILE",
        help="failed links as lines, a list of pairs or a table; - is standard input",
    )
    parser.add_argument(
        "--disjoint", action="store_true", help="also list n - 1 routes that share only their ends"
    )
    parser.add_argument("--n", type=whole_number, metavar="N", help="default: the largest entry")
    add_reading(parser)
    parser.add_argument("--json", action="store_true", help="answer in JSON")


def run(arguments: Namespace) -> Answer:
    journey = _journey(arguments)
    disjoint = _disjoint(journey) if arguments.disjoint else None
    stage = partial(progress, wanted=len(journey.failed + journey.failed_links) >= _WORTH_A_BAR)
    found = route_around(journey.start, journey.goal, journey.failures, stage)
    if arguments.json:
        return Answer([json.dumps(_fields(journey, found, disjoint))])
    return Answer(chain(_report(journey, found), _disjoint_lines(journey, disjoint)))


def _journey(arguments: Namespace) -> Journey:
    choices = reading_choices(arguments)
    ends = Ends(arguments.start, arguments.goal, choices, arguments.n)
    if "-" in arguments.avoid_file and "-" in arguments.avoid_links_file:
        raise InputError("standard input can be read only once; name a file for the other list")

    def item(option: str, *texts: str) -> Item:
        place = " ".join([option, *map(quoted, texts)])
        return Item(place, tuple(argument(place, t, choices, listed=True).written for t in texts))

    return ends.journey(
        [item("--avoid", text) for text in arguments.avoid],
        [item("--avoid-link", *texts) for texts in arguments.avoid_link],
        *(_items_in_file(name, ends.scope(NODES)) for name in arguments.avoid_file),
        *(_items_in_file(name, ends.scope(LINKS)) for name in arguments.avoid_links_file),
    )


def _items_in_file(name: str, scope: Scope) -> Iterator[Item]:
    source = source_name(name)
    items = items_in_text(text_in(name, LARGEST_AVOID_FILE), source, scope)
    if first := next(items, None):
        yield from chain([first], items)
    else:  # it may be meant, but an export that went wrong looks the same
        warn(f"{source} lists no {scope.kind.noun}")


def _disjoint(journey: Journey) -> list[_Disjoint]:
    failures = journey.failures
    return [
        _Disjoint(len(swaps), swaps, nodes, failures.leave_intact(nodes))
        for nodes, swaps in disjoint_routes_of(journey)
    ]


def _fields(
    journey: Journey, found: Route | CutOff, disjoint: list[_Disjoint] | None
) -> dict[str, object]:
    route = found if isinstance(found, Route) else None
    pieces = found._asdict() if isinstance(found, CutOff) else {}
    distance = permutations.distance(journey.start, journey.goal)
    return {
        "n": len(journey.start),
        "start": journey.start,
        "goal": journey.goal,
        "failed": journey.failed,
        "failed_links": journey.failed_links,
        "distance": distance,
        "length": len(route.swaps) if route else None,
        "added": len(route.swaps) - distance if route else None,
        "routes": str(route.count if route else 0),
        "swaps": route.swaps if route else None,
        "nodes": route.nodes if route else None,
        "enclosed": {end: size for end, size in pieces.items() if size},
        "disjoint": [each._asdict() for each in disjoint] if disjoint else None,
    }


def _report(journey: Journey, found: Route | CutOff) -> Iterator[str]:
    n, distance = len(journey.start), permutations.distance(journey.start, journey.goal)
    yield labelled("n", n)
    yield labelled("start", spaced(journey.start))
    yield labelled("goal", spaced(journey.goal))
    yield from _as_read("failed nodes", list(map(spaced, journey.failed)))
    if journey.failed_links:
        links = [f"{spaced(node)} to {spaced(other)}" for node, other in journey.failed_links]
        yield from _as_read("failed links", links)
    yield labelled("distance", f"{distance} without failures")
    if isinstance(found, CutOff):
        yield labelled("route", "none survives")
        for end, size in found._asdict().items():
            if size:
                company = "alone" if size == 1 else f"in a piece of {size} nodes"
                yield labelled("cut off", f"the {end} is enclosed, {company}")
        return
    yield labelled("length", len(found.swaps))
    yield labelled("failures add", len(found.swaps) - distance)
    yield labelled("shortest routes", found.count)
    yield labelled("route", _in_words(found.swaps))
    if n <= LARGEST_DIGIT:  # beyond it, the nodes of the route would be n² of text
        for position, after in zip(found.swaps, found.nodes[1:], strict=True):
            yield labelled(f"  swap 1, {position}", spaced(after))


def _as_read(label: str, failures: list[str]) -> Iterator[str]:
    yield labelled(label, len(failures))
    yield from (labelled("", failure) for failure in failures[:_LISTED])
    if len(failures) > _LISTED:
        yield labelled("", f"and {len(failures) - _LISTED} more, which --json lists")


def _disjoint_lines(journey: Journey, disjoint: list[_Disjoint] | None) -> Iterator[str]:
    if disjoint is None:
        return
    any_failed = bool(journey.failed or journey.failed_links)
    surviving = f"; surviving: {sum(each.survives for each in disjoint)}" if any_failed else ""
    yield labelled("disjoint routes", f"{len(disjoint)}{surviving}")
    for each in disjoint:
        mark = ("survives  " if each.survives else "fails     ") if any_failed else ""
        yield labelled(f"  length {each.length}", mark + _in_words(each.swaps))


def _in_words(swaps: tuple[int, ...]) -> str:
    return f"swap position 1 with {spaced(swaps)}" if swaps else "no swap"
