"""The formulas, held against the search of the real graph. Each function is one check."""

from collections.abc import Iterator
from fractions import Fraction
from math import lcm

import numpy as np

from generator.audit.cases import Case, arrow, by_key, by_weight, membership, name_of, string_of
from generator.audit.esets import labellings, lifting
from generator.audit.search import Search, encode
from generator.stargraph import (
    arcs,
    closed_forms,
    distributions,
    paths,
    permutations,
    pgl,
    rows,
    vertex,
)
from generator.stargraph.notation import compact
from generator.stargraph.vertex import Index

#: About this many permutations of each ST_n go through `classify` and `route`, one at a time.
SAMPLE = 720


def _class_strings(graph: Search) -> list[Index]:
    return list(map(string_of, graph.shapes))


def _each_vertex(graph: Search, what: str, by_class: list[int], found: np.ndarray) -> Case:
    """Compare all n! vertices at once; return the first that differs, or else the identity."""
    stated = np.array(by_class)[graph.classes]
    number = int(np.argmax(stated != found))
    where = f"{what} of {compact(graph.permutation(number))}"
    return Case(where, int(stated[number]), int(found[number]))


def classes(graph: Search) -> Iterator[Case]:
    strings = list(rows.vertices(graph.n))
    yield Case("number of classes", len(strings), len(graph.shapes))
    yield from membership(strings, _class_strings(graph), what="is a class")
    for index in strings:
        found = name_of(graph.shape(graph.number(permutations.representative(index))))
        yield Case(f"class of the representative of {compact(index)}", compact(index), found)


def weights(graph: Search) -> Iterator[Case]:
    yield _each_vertex(
        graph, "weight", list(map(vertex.weight, _class_strings(graph))), graph.distances
    )


def cardinalities(graph: Search) -> Iterator[Case]:
    sizes = {name_of(shape): size for shape, size in graph.sizes.items()}
    for index in rows.vertices(graph.n):
        name = compact(index)
        product = paths.path_product(paths.path_from_root(index, graph.n))
        yield Case(f"cardinality of {name}", vertex.cardinality(index, graph.n), sizes.get(name))
        yield Case(f"product along the path to {name}", product, sizes.get(name))


def edges(graph: Search) -> Iterator[Case]:
    stated = {arrow(a.tail, a.head): (a.up, a.down, a.edges) for a in arcs.arcs(graph.n)}
    found = {
        arrow(string_of(tail), string_of(head)): tuple(crossing)
        for (tail, head), crossing in graph.crossings.items()
    }
    yield from by_key("(up, down, edges) of the arc", stated, found)
    yield Case(
        "edges over all arcs", sum(a[2] for a in stated.values()), graph.neighbours.size // 2
    )
    usual = graph.neighbour_classes[graph.examples][graph.classes]
    unusual = int((usual != graph.neighbour_classes).any(axis=1).sum())
    yield Case("vertices whose neighbours differ from those of their class", 0, unusual)


def shortest_paths(graph: Search) -> Iterator[Case]:
    counts = list(map(vertex.shortest_paths, _class_strings(graph)))
    yield _each_vertex(graph, "shortest paths", counts, graph.paths)


def routes(graph: Search) -> Iterator[Case]:
    total = len(graph.entries)
    for number in [*range(0, total, max(1, total // SAMPLE) | 1), *graph.examples.tolist()]:
        start = graph.permutation(number)
        route = permutations.route(start)
        end = number
        for position in route:
            end = graph.neighbours[position - 2, end]
        yield Case(
            f"(class, length of route, vertex reached) for {compact(start)}",
            (compact(permutations.classify(start)), len(route), int(end)),
            (name_of(graph.shape(number)), int(graph.distances[number]), 0),
        )


def distribution(graph: Search) -> Iterator[Case]:
    n = graph.n
    yield from by_weight("permutations", distributions.weight_distribution(n), graph.distribution())
    found = graph.distribution(graph.examples)
    yield from by_weight("classes", distributions.class_distribution(n), found)
    depths = np.array([len(closed) for _, closed in graph.shapes])
    for depth, counts in enumerate(distributions.class_distribution_by_depth(n)):
        found = graph.distribution(graph.examples[depths == depth])
        yield from by_weight(f"classes of depth {depth}", counts, found)


def key_facts(graph: Search) -> Iterator[Case]:
    distances = graph.distances.astype(np.int64)
    total, mean = len(distances), Fraction(int(distances.sum()), len(distances))
    counts = enumerate(graph.distribution())
    found = distributions.Summary(
        vertices=total,
        edges=graph.neighbours.size // 2,
        diameter=int(distances.max()),
        farthest=int((distances == distances.max()).sum()),
        mean=mean,
        variance=sum((count * (weight - mean) ** 2 for weight, count in counts), Fraction())
        / total,
        wiener_index=total * int(distances.sum()) // 2,
    )
    yield from by_key("the fact", distributions.summary(graph.n)._asdict(), found._asdict())


def closed_form(graph: Search) -> Iterator[Case]:
    counts = [*graph.distribution(), 0]
    stated = [closed_forms.weight_count(graph.n, weight) for weight in range(len(counts))]
    yield from by_weight("permutations", stated, counts)
    line = closed_forms.line_of(graph.n)
    reciprocals = sum(Fraction(count, weight) for weight, count in enumerate(counts) if weight)
    yield Case("farthest vertices", line.farthest, counts[-2])
    yield Case("mode", line.mode, counts.index(max(counts)))
    yield Case("Harary index", line.harary_index, reciprocals * len(graph.distances) / 2)


def domination(graph: Search) -> Iterator[Case]:
    for i in range(1, graph.n + 1):
        wrong = int((graph.hits(graph.starting_with(i)) != 1).sum())
        yield Case(f"vertices that C_{i} does not dominate exactly once", 0, wrong)


def esets(graph: Search) -> Iterator[Case]:
    yield from domination(graph)
    for i in range(1, graph.n + 1):
        stated = distributions.eset_distribution(graph.n, i)
        yield from by_weight(f"C_{i}", stated, graph.distribution(graph.starting_with(i)))


def pgl_esets(graph: Search) -> Iterator[Case]:
    for name, coset in lifting.IS_COSET.items():
        listed = np.array(list(pgl.pgl_eset(graph.n, coset=coset)), dtype=np.uint8) - 1
        mask = np.isin(graph.codes, encode(listed))
        yield Case(f"distinct members from the {name}", len(listed), int(mask.sum()))
        for what, wrong in (
            ("does not dominate exactly once", graph.hits(mask) != 1),
            ("holds or lacks against its definition", mask != lifting.members(graph, coset)),
        ):
            yield Case(f"vertices that the set from the {name} {what}", 0, int(wrong.sum()))
        stated = pgl.pgl_eset_distribution(graph.n, coset=coset)
        yield from by_weight(f"the set from the {name}", stated, graph.distribution(mask))


def first_entries(graph: Search) -> Iterator[Case]:
    """Check the labellings that limit which entries stand first in an E-set.

    If they hold, the number of members that start with any one entry is a multiple of a sixth of
    the E-set.
    """
    recipes = labellings.RECIPES[graph.n]
    for recipe in recipes:
        wrong = labellings.wrong_balls(graph, recipe, labellings.labelling(graph, recipe))
        yield Case(f"vertices at which the labels for {recipe.q} fail", 0, wrong)
    size = len(graph.entries) // graph.n
    yield Case("six times the common multiple", 6 * lcm(*(each.q for each in recipes)), size)
