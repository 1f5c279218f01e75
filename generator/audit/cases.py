"""The unit of all checking: one value as stated, beside the same value found another way."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import zip_longest
from typing import NamedTuple

from generator.audit.search import Shape
from generator.stargraph import vertex
from generator.stargraph.notation import compact
from generator.stargraph.vertex import Index


class Case(NamedTuple):
    """`where` names the value, so that a case that differs is a witness."""

    where: str
    stated: object
    found: object

    @property
    def differs(self) -> bool:
        return self.stated != self.found


def by_weight(where: str, stated: Sequence[object], found: Sequence[object]) -> Iterator[Case]:
    """Two distributions, weight by weight."""
    for weight, pair in enumerate(zip_longest(stated, found)):
        yield Case(f"{where}, weight {weight}", *pair)


def by_key(where: str, stated: Mapping[str, object], found: Mapping[str, object]) -> Iterator[Case]:
    """Two collections of named values. What only one of them has is "absent" from the other."""
    for key in {**stated, **found}:
        yield Case(f"{where} {key}", stated.get(key, "absent"), found.get(key, "absent"))


def by_member(where: str, stated: Iterable[Index], found: Iterable[Index]) -> Iterator[Case]:
    """Two sets of index strings."""
    sides = (dict.fromkeys(map(compact, strings), "present") for strings in (stated, found))
    return by_key(where, *sides)


def shape_of(index: Index) -> Shape:
    """The class that an index string claims to name, in the terms of the search."""
    return vertex.last_step(index) + 1, tuple(sorted(vertex.closed_cycles(index)))


def string_of(shape: Shape) -> Index:
    """The index string that claims a class of the search."""
    return vertex.from_steps(shape[1], shape[0] - 1)


def name_of(shape: Shape) -> str:
    return compact(string_of(shape))


def arrow(tail: Index, head: Index) -> str:
    return f"{compact(tail)}→{compact(head)}"
