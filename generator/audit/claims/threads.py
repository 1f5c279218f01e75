"""Section 6 of the paper: the Threading Algorithm, Theorems 9 and 10."""

from collections.abc import Iterator
from functools import partial
from itertools import pairwise

from generator.audit import published
from generator.audit.cases import Case, arrow, by_key, shape_of, string_of
from generator.audit.claims import ground
from generator.audit.claims.verdicts import Claim
from generator.stargraph import algorithms, arcs, permutations, vertex
from generator.stargraph.notation import compact


def example() -> Iterator[Case]:
    lines = {line.string: line for line in ground.lines(9)}
    heads = algorithms.thread(ground.lines(9))
    yield Case("number of threads, as spelled out", published.THREAD_COUNT, len(heads))
    for printed, (tail, head) in zip(published.records("threads-9"), heads.items(), strict=True):
        earlier = head[:-1]
        found = {
            "tail": tail,
            "C": lines[tail].lengths,
            "a": [vertex.last_step(tail)],
            "phi": earlier,
            "phi_C": lines[earlier].lengths,
            "psi": head,
        }
        for label, value in found.items():
            yield Case(f"{label} of {printed['tail']}", printed[label], compact(value))


def theorem_9() -> Iterator[Case]:
    for n in ground.GROWN:
        lines = {line.string: line for line in ground.lines(n)}
        for tail, head in algorithms.thread(ground.lines(n)).items():
            where = f"n = {n}, {arrow(tail, head)}"
            yield Case(where, sorted(vertex.steps(tail)), sorted(vertex.steps(head[:-1])))
            yield Case(f"{where}, class", head, permutations.classify(lines[tail].closed_sigma))


def projection(name: str) -> Iterator[Case]:
    for n in ground.SEARCHED:
        stated = {arrow(arc.tail, arc.head): "present" for arc in arcs.arcs(n, name)}
        pairs = ground.graph(n).crossings
        found = {arrow(string_of(tail), string_of(head)): "present" for tail, head in pairs}
        yield from by_key(f"n = {n}, arc", stated, found)


def nesting() -> Iterator[Case]:
    for n, larger in pairwise(ground.GROWN):
        these, those = (algorithms.thread(ground.lines(m)).items() for m in (n, larger))
        yield Case(f"n = {n}, threads that the next graph lacks", 0, len(these - those))


def theorem_10() -> Iterator[Case]:
    for n in ground.SEARCHED:
        for index, *_ in ground.lines(n):
            yield Case(
                f"n = {n}, {compact(index)}", vertex.cardinality(index, n), ground.size(index, n)
            )
        for arc in arcs.arcs(n, "lambda"):
            crossing = ground.graph(n).crossings[shape_of(arc.tail), shape_of(arc.head)]
            if arc.kind == "horizontal":
                stated = ground.size(arc.head, n), vertex.multiplier(arc.tail, n)
                found = crossing.edges, crossing.up
            else:
                stated = ground.size(arc.tail, n), vertex.divisor(arc.tail)
                found = crossing.edges, crossing.down
            yield Case(f"n = {n}, (edges, bundle) over {arrow(arc.tail, arc.head)}", stated, found)


CLAIMS = (
    Claim("thread-example", "n = 9, against the paper's algorithms", example, transcript=True),
    Claim("theorem-9", ground.BY_ALGORITHM, theorem_9),
    Claim(
        "projection",
        ground.BY_SEARCH,
        partial(projection, "gamma"),
        instead=partial(projection, "quotient"),
    ),
    Claim("thread-nesting", ground.BY_ALGORITHM, nesting),
    Claim("theorem-10", ground.BY_SEARCH, theorem_10),
)
