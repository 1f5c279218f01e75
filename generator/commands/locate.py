"""`locate`."""

import json
from argparse import Namespace
from collections.abc import Iterator

from generator.stargraph.location import Location, locate
from generator.stargraph.notation import LARGEST_DIGIT, spaced, spaced_cycles
from generator.stargraph.permutations import walk


def run(arguments: Namespace) -> int:
    text = " ".join(arguments.permutation)
    found = locate(text, arguments.n, to=arguments.to, zero_based=arguments.zero_based)
    if arguments.json:
        counts = {
            key: str(getattr(found, key)) for key in ("cardinality", "shortest_paths", "routes")
        }
        print(json.dumps(vars(found) | counts))
    else:
        print(*_report(found), sep="\n")
    return 0


def _report(found: Location) -> Iterator[str]:
    others = spaced(found.closed_cycles) or "none"
    facts: dict[str, object] = {
        "n": found.n,
        "one-line": spaced(found.permutation),
        "cycles": spaced_cycles(found.cycles) or "()",
        "class": f"cycle through 1 of length {found.cycle_of_1}; other cycles: {others}",
        "index string": spaced(found.index),
        "weight": found.weight,
        "cardinality": found.cardinality,
        "E-set": f"C_{found.eset}",
        "shortest paths": found.shortest_paths,
    }
    if found.to:
        facts |= {"to": spaced(found.to), "distance": found.distance, "routes there": found.routes}
    facts["route"] = f"swap position 1 with {spaced(found.route)}" if found.route else "no swap"
    yield from (f"Note: {note}" for note in found.notes)
    yield from (f"{label:<16}{value}" for label, value in facts.items())
    if found.n <= LARGEST_DIGIT:  # beyond it, every permutation on the way would be n² of text
        for position, after in zip(found.route, walk(found.permutation, found.route), strict=True):
            yield f"{f'  swap 1, {position}':<16}{spaced(after)}"
