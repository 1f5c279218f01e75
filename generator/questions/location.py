"""Where one permutation lies in ST_n."""

from collections.abc import Iterable
from dataclasses import dataclass

from generator.questions.reading.objects import read
from generator.questions.reading.together import Node, settled
from generator.questions.reading.written import Brackets, Choices, Order
from generator.stargraph import permutations, vertex
from generator.stargraph.permutations import Cycle, Permutation
from generator.stargraph.vertex import Index, Lengths
from generator.support.errors import whole
from generator.support.limits import LOCATE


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


def locate(
    permutation: str | Iterable[object],
    n: int | None = None,
    *,
    to: str | Iterable[object] | None = None,
    zero_based: bool = False,
    one_based: bool = False,
    compose: Order | None = None,
    brackets: Brackets | None = None,
) -> Location:
    """Find the class of a permutation, its weight, and a shortest route from it.

    The permutation is given as text or as its images. Bad input raises `ValueError`.

    `zero_based` and `one_based` say what the entries count from, and `brackets` whether a text
    such as "(3, 2, 1)" means "cycles" or "images". A text that leaves either open is refused.
    Cycles that overlap are multiplied in the order `compose`: "left-to-right" or "right-to-left".

    >>> found = locate("(1 5 4)(2 3)")
    >>> found.permutation, found.weight, found.cardinality
    ((5, 3, 2, 1, 4), 5, 12)
    >>> locate([2, 1, 3], to=[3, 1, 2]).route
    (3,)
    >>> locate("(1 2)(1 3)", compose="left-to-right").permutation
    (2, 3, 1)
    """
    choices = Choices(zero_based, one_based, compose, brackets)
    nodes = [Node("the permutation", read(permutation, choices))]
    if to is not None:
        nodes.append(Node("the target", read(to, choices)))
    n, (written, *others) = settled([nodes], None if n is None else whole(n, "n"), LOCATE)
    start, target = written.on(n), others[0].on(n) if others else None
    journey = permutations.relative(start, target) if target else start
    index, journey_index = permutations.classify(start), permutations.classify(journey)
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
        zero_based=written.base == 0,
    )
