"""The unit of all checking: one value as stated, beside the same value found another way."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import zip_longest
from typing import NamedTuple

from generator.audit.search import Shape
from generator.stargraph import vertex
from generator.stargraph.notation import compact
from generator.stargraph.vertex import Index


class Case(NamedTuple):
    """One value as stated, beside the same value as found another way.

    A case that differs is a witness: `what` names it, or a page words it from `at`.
    """

    what: str
    stated: object
    found: object
    at: Mapping[str, object] = {}

    @property
    def differs(self) -> bool:
        return self.stated != self.found

    @property
    def where(self) -> str:
        return self.what or ", ".join(f"{name} = {value}" for name, value in self.at.items())


def case_at(stated: object, found: object, /, **at: object) -> Case:
    return Case("", stated, found, at)


def by_weight(where: str, stated: Sequence[object], found: Sequence[object]) -> Iterator[Case]:
    """Compare two distributions, with a case for each weight."""
    for weight, pair in enumerate(zip_longest(stated, found)):
        yield Case(f"{where}, weight {weight}", *pair)


def by_key(where: str, stated: Mapping[str, object], found: Mapping[str, object]) -> Iterator[Case]:
    """Compare two collections of named values, with a case for each name.

    What only one of them has is "absent" from the other.
    """
    for key in {**stated, **found}:
        yield Case(f"{where} {key}", stated.get(key, "absent"), found.get(key, "absent"))


def membership(stated: Iterable[Index], found: Iterable[Index], /, **at: object) -> Iterator[Case]:
    """Compare two sets of index strings, with a case for each string of either."""
    these, those = set(stated), set(found)
    for index in sorted(these | those, key=lambda string: (len(string), string)):
        yield case_at(index in these, index in those, **at, string=compact(index))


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
