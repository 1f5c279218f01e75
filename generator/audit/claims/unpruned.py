"""Section 2 of the paper: the unpruned tree and Figures 1-4."""

from collections.abc import Iterator
from fractions import Fraction
from functools import partial

from generator.audit import published
from generator.audit.cases import Case, case_at, membership, name_of
from generator.audit.claims import evidence
from generator.audit.claims.verdicts import Claim
from generator.stargraph import rows, vertex
from generator.stargraph.notation import compact, from_compact


def figure(number: int) -> Iterator[Case]:
    boxes = [box for box in published.records("figures-1-3") if box["figure"] == str(number)]
    for n in sorted({int(box["n"]) for box in boxes}):
        tree, graph = evidence.grown(n), evidence.graph(n)
        drawn = {from_compact(box["index"]): box for box in boxes if box["n"] == str(n)}
        yield from membership(drawn, tree, n=n, label="box")
        for index, box in drawn.items():
            size = evidence.size(index, n)
            right, down = vertex.beside(index), vertex.below(index)
            found = {
                "sigma": compact(tree[index]),
                "weight": graph.distances[graph.number(tree[index])],
                "cardinality": size,
                "multiplier": Fraction(evidence.size(right, n), size) if right in tree else "",
                "divisor": Fraction(size, evidence.size(down, n)) if down in tree else "",
            }
            after = compact(tree.get(evidence.before(index), ()))
            for label, value in found.items():
                yield case_at(
                    box[label],
                    str(value),
                    n=n,
                    label=label,
                    box=box["sigma"],
                    after=after,
                    string=box["index"],
                )


def figure_4() -> Iterator[Case]:
    printed = {
        box["index"]: (int(box["row"]), int(box["column"])) for box in published.records("figure-4")
    }
    drawn = {
        compact(index): (number, index[-1])
        for number, closed in enumerate(rows.rows_as_drawn(8, pruned=False))
        for index in rows.row_vertices(closed, 8)
    }
    return (case_at(printed.get(key), drawn.get(key), string=key) for key in printed | drawn)


def frames() -> Iterator[Case]:
    for n, letters in published.FRAMES.items():
        graph = evidence.graph(n)
        starts: dict[str, list[str]] = {}
        for index, sigma in sorted(evidence.grown(n).items()):
            if sigma[0] == 1:
                name = name_of(graph.shape(graph.number(sigma)))
                starts.setdefault(name, []).append(compact(index))
        found = {name: " ".join(group) for name, group in starts.items() if len(group) > 1}
        printed = {group.split()[0]: group for group in letters.values()}
        for key in printed | found:
            yield case_at(printed.get(key), found.get(key), n=n, row=key)


def arc_kinds() -> Iterator[Case]:
    for n in evidence.LARGEST_SEARCHED:
        tree = evidence.grown(n)
        for index, sigma in sorted(tree.items()):
            fixed = [place for place, entry in enumerate(sigma, 1) if 1 < place == entry]
            yield case_at([], fixed, n=n, box=compact(sigma), what="fixed points")
            for head, longer in (vertex.beside(index), 1), (vertex.below(index), 0):
                if head in tree:
                    ratio = Fraction(evidence.size(head, n), evidence.size(index, n))
                    label = ratio if longer else 1 / ratio
                    yield case_at(
                        (longer, not longer, True),
                        (len(tree[head]) - len(sigma), tree[head][0] == 1, label.denominator == 1),
                        n=n,
                        box=compact(tree[head]),
                        what="(growth, starts with 1, label is whole)",
                    )


def axioms() -> Iterator[Case]:
    for n in evidence.LARGEST_SEARCHED:
        graph = evidence.graph(n)
        reached = {graph.shape(graph.number(sigma)) for sigma in evidence.grown(n).values()}
        yield case_at(len(graph.shapes), len(reached), n=n, what="classes reached")
        deepest = max(map(vertex.depth, evidence.grown(n)))
        yield case_at((n - 1) // 2, deepest, n=n, what="greatest depth")


CLAIMS = (
    Claim("arc-kinds", evidence.BY_SEARCH, arc_kinds),
    Claim("figure-1", "n = 2..6, against the search", partial(figure, 1), transcript=True),
    Claim("figure-2", "n = 7, against the search", partial(figure, 2), transcript=True),
    Claim("figure-3", "n = 8, against the search", partial(figure, 3), transcript=True),
    Claim("frames", "n = 6..8, against the search", frames, transcript=True),
    Claim("axioms", evidence.BY_SEARCH, axioms),
    Claim("figure-4", "n = 8, against the listed tree", figure_4, transcript=True),
)
