"""The command `locate`."""

import json
from argparse import ArgumentParser, Namespace
from collections.abc import Iterator

from generator.commands import add_reading, whole_number
from generator.commands.process import Answer
from generator.questions.location import Location, locate
from generator.questions.reading.index_strings import (
    index_string,
    names_a_class,
    no_single_node,
)
from generator.questions.reading.objects import read
from generator.questions.reading.written import Choices
from generator.stargraph import vertex
from generator.stargraph.notation import LARGEST_DIGIT, spaced, spaced_cycles
from generator.stargraph.permutations import representative, walk
from generator.support.errors import InputError, quoted

PURPOSE = "find a shortest route that sorts a permutation, and give its class and weight"


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument(
        "permutation", nargs="+", metavar="PERMUTATION", help="such as 53214 or '(1 5 4)(2 3)'"
    )
    parser.add_argument("--n", type=whole_number, metavar="N", help="default: the largest entry")
    parser.add_argument("--to", metavar="PERMUTATION", help="go there instead of to the identity")
    add_reading(parser)
    parser.add_argument("--json", action="store_true", help="answer in JSON")


def run(arguments: Namespace) -> Answer:
    text = " ".join(arguments.permutation)
    _refuse_an_index_string(text, Choices(arguments.zero_based, arguments.one_based))
    if arguments.to and names_a_class(arguments.to):
        raise InputError(f"--to: {no_single_node(arguments.to)}")
    found = locate(
        text,
        arguments.n,
        to=arguments.to,
        zero_based=arguments.zero_based,
        one_based=arguments.one_based,
        compose=arguments.compose,
        brackets=arguments.brackets,
    )
    if arguments.json:
        counts = {
            key: str(getattr(found, key)) for key in ("cardinality", "shortest_paths", "routes")
        }
        return Answer([json.dumps(vars(found) | counts)])
    return Answer(_report(found))


def _refuse_an_index_string(text: str, choices: Choices) -> None:
    """Say what the text is, if it is no permutation but names a class."""
    if index := index_string(text):
        try:
            read(text, choices)
        except InputError as error:
            raise InputError(
                f"{quoted(text)} is no permutation ({error}), but the index string of a class. "
                f"{_class_in_words(index)} One member is {spaced(representative(index))}."
            ) from None


def _report(found: Location) -> Iterator[str]:
    facts: dict[str, object] = {
        "n": found.n,
        "list of images": spaced(found.permutation),
        "cycles": spaced_cycles(found.cycles) or "()",
        "class": _class_in_words(found.index),
        "index string": spaced(found.index),
        "weight": found.weight,
        "size of class": found.cardinality,
        "E-set": f"C_{found.eset}",
        "shortest routes": found.shortest_paths,
    }
    if found.to:
        facts |= {"to": spaced(found.to), "distance": found.distance, "routes there": found.routes}
    facts["route"] = f"swap position 1 with {spaced(found.route)}" if found.route else "no swap"
    yield from (f"{label:<17}{value}" for label, value in facts.items())
    if found.n <= LARGEST_DIGIT:  # beyond it, every permutation on the way would be n² of text
        for position, after in zip(found.route, walk(found.permutation, found.route), strict=True):
            yield f"{f'  swap 1, {position}':<17}{spaced(after)}"


def _class_in_words(index: vertex.Index) -> str:
    """Explain in sentences how an index string gives the cycle lengths of its class.

    >>> _class_in_words((2, 5, 7)).split(". ")[:2]
    ['2, 5, 7 has the steps 2, 3, 2', 'So the cycle through 1 has length 2 + 1 = 3']
    """
    *closed, last = steps = vertex.steps(index)
    working = f"{_listed(index)} has the step{'s' * bool(closed)} {_listed(steps)}."
    own = (
        f"the cycle through 1 has length {last} + 1 = {last + 1}" if last else "1 is a fixed point"
    )
    if not closed:
        others = "No other entry moves."
    elif len(closed) == 1:
        others = f"One other cycle has length {closed[0]}."
    else:
        others = f"The other cycles have lengths {_listed(tuple(closed[:-1]))} and {closed[-1]}."
    return f"{working} So {own}. {others}"


def _listed(numbers: tuple[int, ...]) -> str:
    return ", ".join(map(str, numbers))
