"""Section 5 of the paper: the E-sets, Proposition 7 and Theorem 8."""

from collections import Counter
from collections.abc import Iterator
from functools import partial
from math import prod

from generator.audit import against_search
from generator.audit.cases import Case, by_weight, shape_of
from generator.audit.claims import ground
from generator.audit.claims.verdicts import Claim
from generator.stargraph import vertex
from generator.stargraph.notation import compact


def domination() -> Iterator[Case]:
    for n in ground.SEARCHED:
        for case in against_search.domination(ground.graph(n)):
            yield case._replace(where=f"n = {n}, {case.where}")


def uniqueness(sizes: range) -> Iterator[Case]:
    return (Case(f"n = {n}, number of E-sets", n, len(ground.esets(n))) for n in sizes)


def partition() -> Iterator[Case]:
    for n in ground.COVERED:
        through_identity = sum(members[0] == 0 for members in ground.esets(n))
        yield Case(f"n = {n}, E-sets that contain the identity", 1, through_identity)


def standard_partition() -> Iterator[Case]:
    for n in ground.COVERED:
        graph = ground.graph(n)
        standard = {tuple(graph.starting_with(i).nonzero()[0].tolist()) for i in range(1, n + 1)}
        members = sorted(number for eset in standard & set(ground.esets(n)) for number in eset)
        yield Case(f"n = {n}, vertices in some C_i", list(range(len(graph.entries))), members)


def proposition_7() -> Iterator[Case]:
    for n in ground.SEARCHED:
        graph = ground.graph(n)
        inside = Counter(graph.classes[graph.starting_with(1)].tolist())
        for index, sigma, *_ in ground.lines(n):
            where, repeated = f"n = {n}, {compact(index)}", vertex.last_step(index) == 0
            yield Case(f"{where}, starts with 1", repeated, sigma[0] == 1)
            found = inside[graph.shapes.index(shape_of(index))]
            yield Case(
                f"{where}, members that start with 1", repeated * ground.size(index, n), found
            )


def _other_eset(n: int, *, every_weight: bool) -> list[int | str]:
    """The distribution of a C_i, i ≥ 2, in ST_n, as Theorem 8 gives it."""
    top = int(ground.graph(n).distances.max())
    smaller = [*(ground.graph(n - 1).distribution() if n > 2 else [1]), 0, 0]
    stated: list[int | str] = [0, *smaller[: top if every_weight else top // 2 * 2]]
    if len(stated) <= top:
        stated.append(0 if (n - 1) % 2 == 0 else "no value")
    return stated


def theorem_8(*, every_weight: bool) -> Iterator[Case]:
    for n in ground.SEARCHED:
        graph = ground.graph(n)
        for i in range(2, n + 1):
            found = graph.distribution(graph.starting_with(i))
            yield from by_weight(
                f"n = {n}, i = {i}", _other_eset(n, every_weight=every_weight), found
            )


def first_eset() -> Iterator[Case]:
    for n in ground.SEARCHED:
        graph = ground.graph(n)
        pairs = zip(graph.distribution(), _other_eset(n, every_weight=True), strict=True)
        stated = [total - (n - 1) * int(other) for total, other in pairs]
        found = graph.distribution(graph.starting_with(1))
        yield from by_weight(f"n = {n}", stated, found)
        if n % 2:
            yield Case(f"n = {n}, farthest members", prod(range(n - 2, 1, -2)), found[-1])


CLAIMS = (
    Claim("domination", ground.BY_SEARCH, domination),
    Claim(
        "uniqueness",
        ground.BY_COVER,
        partial(uniqueness, ground.COVERED),
        instead=partial(uniqueness, range(2, 6)),
    ),
    Claim("partition", ground.BY_COVER, partition, corrected=standard_partition),
    Claim("proposition-7", ground.BY_SEARCH, proposition_7),
    Claim(
        "theorem-8",
        ground.BY_SEARCH,
        partial(theorem_8, every_weight=False),
        corrected=partial(theorem_8, every_weight=True),
    ),
    Claim("first-eset", ground.BY_SEARCH, first_eset),
)
