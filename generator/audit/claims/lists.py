"""Section 4 of the paper, second part: the dot notation, the lists of V_ω, and Theorem 3."""

from collections.abc import Callable, Iterable, Iterator
from functools import cache, partial
from itertools import permutations, product
from operator import ge

from generator.audit import published
from generator.audit.cases import Case, case_at, membership
from generator.audit.claims import evidence
from generator.audit.claims.verdicts import Claim
from generator.stargraph import vertex
from generator.stargraph.notation import compact, from_compact
from generator.stargraph.vertex import Index

Strings = Callable[[int], Iterable[Index]]


@cache
def unpruned_of_weight(weight: int) -> list[Index]:
    """V_ω, with the closed cycles of each string in every order."""
    return [
        vertex.from_steps(closed, vertex.last_step(index))
        for index in evidence.of_weight(weight)
        for closed in sorted(set(permutations(vertex.closed_cycles(index))))
    ]


def expand(term: str, strings: Strings = evidence.of_weight) -> list[Index]:
    """The index strings that a term in dot notation stands for.

    They are chosen from those that `strings` lists for the term's weight.

    The last entry is fixed, and so are those before the one at the dot. The others may grow.

    >>> [compact(index) for index in expand("24.6")]
    ['246', '256', '266']
    """
    least = from_compact(term.replace(".", ""))
    return _family(least, term.index(".") - 1 if "." in term else 0, strings)


def _family(least: Index, fixed: int, strings: Strings = evidence.of_weight) -> list[Index]:
    return [
        index
        for index in strings(vertex.weight(least))
        if len(index) == len(least)
        and index[:fixed] == least[:fixed]
        and all(map(ge, index, least))
    ]


def dot_examples() -> Iterator[Case]:
    for start in map(from_compact, ("2", "24", "36", "246", "369")):
        for last in range(start[-1], evidence.WEIGHTS[-1] - len(start) + 1):
            term = f"{compact(start)}.{compact([last])}"
            stated = [(*start[:-1], entry, last) for entry in range(start[-1], last + 1)]
            yield from membership(stated, expand(term), term=term)


def weight_lists(column: str, strings: Strings) -> Iterator[Case]:
    """Compare one column of the paper's printed lists with the true V_ω.

    A listed string that pruning removes stands for the survivor of its class.
    """
    for line in published.records("weight-lists"):
        if line[column]:
            listed = (index for term in line[column].split() for index in expand(term, strings))
            weight = int(line["weight"])
            found = evidence.of_weight(weight)
            yield from membership(map(vertex.canonical, listed), found, weight=weight)


def conclusion_1(first: Callable[[int], int]) -> Iterator[Case]:
    for weight in evidence.WEIGHTS:
        yield case_at(
            [first(weight)], [index[0] for index in evidence.of_length(weight, 1)], weight=weight
        )


def conclusion_2(starts: Callable[[int], bool]) -> Iterator[Case]:
    for weight in evidence.WEIGHTS:
        pairs = evidence.of_length(weight, 2)
        yield case_at(_family((2, weight - 1), 0) if weight >= 3 else [], pairs, weight=weight)
        for index in pairs:
            yield case_at(True, starts(index[0]), weight=weight, string=compact(index))


def theorem_3() -> Iterator[Case]:
    """Check Theorem 3, read as saying where strings of each length occur.

    It is not read as saying that its families exhaust V_ω.
    """
    yield from conclusion_1(lambda weight: weight)
    for weight, length in product(evidence.WEIGHTS, evidence.LENGTHS[1:]):
        firsts = {index[0] for index in evidence.of_length(weight, length)}
        for k in range(2, weight + 1):
            occurs = weight >= (length - 1) * (k + 1)
            yield case_at(occurs, k in firsts, weight=weight, length=length, k=k)
            if occurs:
                family = _theorem_3_family(weight, length, k)
                yield case_at(True, bool(family), weight=weight, length=length, k=k, what="family")


def _theorem_3_family(weight: int, length: int, k: int) -> list[Index]:
    return _family((*range(k, k * length, k), weight - length + 1), length - 2)


def _in_families(weight: int, length: int) -> list[Index]:
    firsts = range(2, weight // (length - 1)) if length > 1 else ()
    found = [index for k in firsts for index in _theorem_3_family(weight, length, k)]
    return found if length > 1 else [(weight,)]


def sets_w(members: Callable[[int, int], list[Index]]) -> Iterator[Case]:
    """Check that the W_ω^k make up V_ω, which Theorem 4 takes for granted."""
    for weight in evidence.WEIGHTS:
        listed = {index for length in evidence.LENGTHS for index in members(weight, length)}
        everything = evidence.of_weight(weight)
        missing = [compact(index) for index in everything if index not in listed]
        yield case_at(len(listed), len(everything), weight=weight, missing=missing)


CLAIMS = (
    Claim("dot-examples", evidence.BY_LISTING, dot_examples, transcript=True),
    Claim(
        "long-lists",
        evidence.BY_LISTING,
        partial(weight_lists, "long", unpruned_of_weight),
        transcript=True,
    ),
    Claim(
        "short-lists",
        f"ω = 6..{evidence.WEIGHTS[-1]}, against the list of all strings",
        partial(weight_lists, "short", evidence.of_weight),
        transcript=True,
    ),
    Claim(
        "conclusion-1",
        evidence.BY_LISTING,
        partial(conclusion_1, lambda weight: 1),
        slip=partial(conclusion_1, lambda weight: weight),
    ),
    Claim(
        "first-entries",
        evidence.BY_LISTING,
        partial(conclusion_2, lambda first: first == 2),
        slip=partial(conclusion_2, lambda first: first >= 2),
    ),
    Claim("theorem-3", evidence.BY_LISTING, theorem_3),
    Claim(
        "sets-w",
        evidence.BY_LISTING,
        partial(sets_w, _in_families),
        corrected=partial(sets_w, evidence.of_length),
    ),
)
