"""Settling what each permutation leaves open, by the others of its call, or else refusing it.

templates/assets/together.js does the same in the browser.
"""

from itertools import chain
from typing import NamedTuple

from generator.questions.reading.written import Written, shown_images
from generator.support.errors import InputError
from generator.support.limits import LOCATE, Limit


class Node(NamedTuple):
    """A permutation, with its `place` as messages name it."""

    place: str
    written: Written


def settled(lists: list[list[Node]], n: int | None, limit: Limit) -> tuple[int, list[Written]]:
    """The n of a call, and the one reading of each node in its lists, in order.

    Without a given `n`, it is the largest entry. Cycles stretch to it, but images must have it.
    """
    nodes = list(chain.from_iterable(lists))
    if any(node.written.images and node.written.cycles for node in nodes):
        nodes = _images_or_cycles(lists, nodes, n)
    if any(node.written.cycles and node.written.base is None for node in nodes):
        nodes = _from_0_or_1(nodes, n)
    largest = max(nodes, key=lambda node: node.written.size)
    size = largest.written.size
    limit.enforce(max(size, 2) if n is None else n)
    if n is not None and n < size:
        raise InputError(f"n = {n} is too small: {largest.place} needs n = {size} or more")
    for place, written in nodes if n is None else ():
        if 0 < len(written.images) < size:
            raise InputError(
                f"the permutations have different sizes: {place} has {written.size} entries and "
                f"{largest.place} has {size}; write them all at one size"
                + f", or give n = {size}"
                * (limit is LOCATE)
            )
    return n or max(size, 2), [node.written for node in nodes]


def _images_or_cycles(lists: list[list[Node]], nodes: list[Node], given: int | None) -> list[Node]:
    """Choose for each bracket that could be a cycle or a list of images."""
    n = given or max(node.written.size for node in nodes)
    if not given and nodes[2:] and all(node.written.shape in ("GAP", "tuple") for node in nodes):
        n = max(len(node.written.images) for node in nodes)  # a slip in one may have raised it

    def is_open(written: Written) -> bool:
        can_be_padded = given and len(written.images) > 2 and written.shape != "GAP"
        return bool(written.cycles and (len(written.images) == n or can_be_padded))

    def are_tuples(some: list[Node]) -> bool:
        alike = all(is_open(each) and each.shape != "nested" for _, each in some)
        return alike and len(some) > 1 and any(each.images[0] != 1 for _, each in some)

    # Beside Python's tuples, a bracket of nearly n entries may be a tuple with a slip in it.
    has_tuples = any(is_open(each) and each.shape == "tuple" for _, each in nodes)
    shows_cycles = any(
        each.shape == "commas"
        or (each.shape == "GAP" and not has_tuples)
        or (each.shape in ("GAP", "tuple") and len(each.cycles[0]) < max(n - 1, 3))
        for _, each in nodes
        if not is_open(each)
    )
    all_are_tuples, chosen = are_tuples(nodes), []
    for some in lists:
        shows_images = all_are_tuples or are_tuples(some)
        for place, written in some:
            as_cycles = written._replace(images=())
            as_images = Written(written.images, base=int(written.base != 0))
            if not (written.images and written.cycles):
                chosen.append(Node(place, written))
            elif not is_open(written):
                chosen.append(Node(place, as_cycles))
            elif written.shape != "nested" and shows_cycles != shows_images:
                chosen.append(Node(place, as_cycles if shows_cycles else as_images))
            else:
                options = {"--brackets cycles": as_cycles, "--brackets images": as_images}
                _refuse_if_different(place, options, n)
                chosen.append(Node(place, as_cycles._replace(base=as_images.base)))
    return chosen


def _from_0_or_1(nodes: list[Node], given: int | None) -> list[Node]:
    """Choose for the cycles that have no 0. They count from 1, unless something suggests 0."""
    n = given or max(len(node.written.images) for node in nodes)
    nodes = [
        Node(
            place,
            each._replace(base=1) if each.base is None and each.cycles and each.size == n else each,
        )
        for place, each in nodes
    ]
    shown = {each.base for _, each in nodes}
    from_sympy = any(each.from_sympy and each.base is None for _, each in nodes)
    chosen = []
    for place, written in nodes:
        if written.base is None and written.size > 0 and written.cycles:
            from_0, from_1 = written._replace(base=0), written._replace(base=1)
            if 0 in shown and (written.from_sympy or 1 not in shown):
                written = from_0
            elif 0 in shown or from_sympy:
                _refuse_if_different(place, {"--zero-based": from_0, "--one-based": from_1}, n)
        chosen.append(Node(place, written))
    return chosen


def _refuse_if_different(place: str, options: dict[str, Written], n: int) -> None:
    readings = {option: each.on(max(n, each.size)) for option, each in options.items()}
    if len(set(readings.values())) > 1:
        both = " or ".join(f"{shown_images(p)} with {option}" for option, p in readings.items())
        raise InputError(f"{place} has two readings, {both}; write it so, or give the option")
