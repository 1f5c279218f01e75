"""Where one permutation lies in ST_n."""

from collections.abc import Iterable
from dataclasses import dataclass

from generator.errors import InputError, whole
from generator.limits import LOCATE
from generator.reading.notations.permutation import Choices, Reading, read, read_together
from generator.reading.notations.products import Order
from generator.stargraph import permutations, vertex
from generator.stargraph.permutations import Cycle, Permutation
from generator.stargraph.vertex import Index, Lengths


@dataclass(frozen=True)
class Location:
    """A permutation, counted from 1, and its class.

    `weight`, `cardinality` and `shortest_paths` always refer to the identity. `distance`, `routes`
    and `route` refer to `to` where that was given, and to the identity otherwise. `route` lists the
    positions to swap with position 1; `routes` counts the routes as short as that.
    """

    n: int
    permutation: Permutation
    cycles: tuple[Cycle, ...]
    index: Index
    cycle_of_1: int
    closed_cycles: Lengths
    weight: int
    cardinality: int
    eset: int
    shortest_paths: int
    to: Permutation | None
    distance: int
    routes: int
    route: tuple[int, ...]
    zero_based: bool
    notes: tuple[str, ...]


def locate(
    permutation: str | Iterable[object],
    n: int | None = None,
    *,
    to: str | Iterable[object] | None = None,
    zero_based: bool = False,
    one_based: bool = False,
    compose: Order | None = None,
) -> Location:
    """Find the class of a permutation, its weight, and a shortest route from it.

    The permutation is given as text or as its images. Bad input raises `ValueError`.

    `zero_based` and `one_based` say what the entries count from, where that should not be guessed.
    Cycles that overlap are multiplied in the order `compose`: "left-to-right" or "right-to-left".

    >>> found = locate("(1 5 4)(2 3)")
    >>> found.permutation, found.weight, found.cardinality
    ((5, 3, 2, 1, 4), 5, 12)
    >>> locate([2, 1, 3], to=[3, 1, 2]).route
    (3,)
    >>> locate("(1 2)(1 3)", compose="left-to-right").permutation
    (2, 3, 1)
    """
    choices = Choices(zero_based, one_based, compose)
    alone = [read(each, choices) for each in ([permutation] if to is None else [permutation, to])]
    n = None if n is None else whole(n, "n")
    written, *others = alone if to is None else read_together(alone, choices, n)
    written_to = others[0] if others else None
    n = _common_size(written, written_to) if n is None else n
    LOCATE.enforce(n)
    start = written.on(n)
    target = written_to.on(n) if written_to else None
    journey = permutations.relative(start, target) if target else start
    index, journey_index = permutations.classify(start), permutations.classify(journey)
    target_notes = [f"Target: {note}" for note in written_to.notes] if written_to else []
    return Location(
        n=n,
        permutation=start,
        cycles=tuple(permutations.cycles(start)),
        index=index,
        cycle_of_1=vertex.last_step(index) + 1,
        closed_cycles=vertex.closed_cycles(index),
        weight=vertex.weight(index),
        cardinality=vertex.cardinality(index, n),
        eset=start[0],
        shortest_paths=vertex.shortest_paths(index),
        to=target,
        distance=vertex.weight(journey_index),
        routes=vertex.shortest_paths(journey_index),
        route=permutations.route(journey),
        zero_based=written.zero_based,
        notes=(*map(str, written.notes), *target_notes),
    )


def _common_size(first: Reading, second: Reading | None) -> int:
    """The n to use when none is given: the largest entry of either permutation, and at least 2.

    Cycles stretch to any size. A list of images has its own, and is refused if it is shorter.
    """
    both = [first, second] if second else [first]
    n = max(written.size for written in both)
    if any(not written.stretches and 0 < written.size < n for written in both):
        raise InputError(
            f"the permutations have different sizes, {both[0].size} and {both[1].size}; "
            f"give n = {n} to extend the shorter one"
        )
    return max(n, 2)
