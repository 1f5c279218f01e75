from collections import Counter
from math import factorial

import networkx
import pytest
from hypothesis import given
from hypothesis import strategies as st
from sympy import fibonacci, partition

import generator
from generator.stargraph import algorithms, rows
from generator.stargraph.census import census
from generator.stargraph.notation import compact
from generator.stargraph.paths import path_product
from tests import brute

GRAPHS = generator.unpruned_tree, generator.pruned_tree, generator.threaded_tree, generator.quotient


@pytest.mark.parametrize("n", range(2, 17))
def test_direct_listing_equals_the_papers_algorithms(n):
    lines = algorithms.prune(n)
    assert dict(generator.unpruned_tree(n).nodes(data="sigma")) == algorithms.grow(n)
    gamma = generator.threaded_tree(n)
    assert list(gamma.nodes(data="sigma")) == [(line.string, line.sigma) for line in lines]
    kinds = {(tail, head): kind for tail, head, kind in gamma.edges(data="kind")}
    assert dict(arc for arc in kinds if kinds[arc] == "thread") == algorithms.thread(lines)
    kept = [line.string for line in lines if line.lengths and not line.earlier]
    assert [tail for (tail, _), kind in kinds.items() if kind == "vertical"] == kept


def test_the_nine_threads():
    arcs = generator.threaded_tree(9).edges(data="kind")
    assert " ".join(f"{compact(u)}>{compact(v)}" for u, v, kind in arcs if kind == "thread") == (
        "35>255 46>266 47>377 57>277 58>388 68>288 257>2477 268>2488 368>2588"
    )


@given(st.integers(2, 14))
def test_shapes_and_sizes(n):
    unpruned, pruned, gamma, quotient = (make(n) for make in GRAPHS)
    assert networkx.is_arborescence(unpruned)
    assert networkx.is_arborescence(pruned)
    assert set(pruned.edges) <= set(gamma.edges) <= set(quotient.edges)
    assert len(unpruned) == fibonacci(n + 2) - 1 == census(n).unpruned
    assert len(pruned) == sum(map(partition, range(n))) == census(n).vertices
    assert Counter(kind for *_, kind in quotient.edges(data="kind")) == +Counter(census(n).arcs)


@given(st.data(), st.integers(2, 24))
def test_a_path_multiplies_out_to_the_cardinality(data, n):
    sigma = data.draw(st.permutations(range(1, n + 1)))
    found = generator.locate(sigma)
    path = generator.path_from_root(found.index, n)
    assert (len(path), path_product(path)) == (found.weight, found.cardinality)


def test_each_arc_of_a_path_counts_the_edges_between_its_classes():
    edges = Counter(
        (brute.index_of(p), brute.index_of(q))
        for p in brute.search(6)[0]
        for q in brute.neighbours(p)
    )
    for index in generator.pruned_tree(6):
        for arc in generator.path_from_root(index, 6):
            assert arc.edges == edges[arc.tail, arc.head]


def test_labels_of_one_vertex():
    tree = generator.pruned_tree(9)
    labels = tree.nodes[2, 5, 8]
    assert [labels[key] for key in ("weight", "ell", "multiplier", "divisor")] == [10, 9, 0, 6]
    assert tree.nodes[2, 5, 8, 8]["cardinality"] == 1120
    assert tree.edges[(2, 4), (2, 5)].items() >= {"label": "×4", "ell": 5}.items()
    assert tree.edges[(2, 4), (2, 4, 4)].items() >= {"label": "÷4", "divisor": 4}.items()


def test_vertices_of_each_weight():
    strings = sorted((line.string for line in algorithms.prune(16)), key=lambda u: (len(u), u))
    for weight in range(16):
        expected = [u for u in strings if u[-1] + len(u) - 1 == weight]
        assert generator.vertices_of_weight(weight) == expected


def test_rows_are_listed_lazily():
    assert next(rows.vertices(10_000)) == (0,)


@given(st.integers(2, 300))
def test_distributions_add_up(n):
    counts = generator.weight_distribution(n)
    assert sum(counts) == factorial(n)
    assert counts[-1] > 0
    assert {type(count) for count in counts} == {int}
    assert sum(generator.class_distribution(n)) == sum(map(partition, range(n)))


@pytest.mark.parametrize(
    "function", [*GRAPHS, generator.weight_distribution, generator.class_distribution]
)
def test_bad_sizes(function):
    with pytest.raises(ValueError, match="start at n = 2"):
        function(1)
    with pytest.raises(TypeError):
        function(2.5)


def test_other_bad_arguments():
    for i in 0, 5:
        with pytest.raises(ValueError, match="from 1 to 4"):
            generator.eset_distribution(4, i)
    for index in (), (1, 1), (3, 2), (9,):
        with pytest.raises(ValueError, match="no index string"):
            generator.path_from_root(index, 9)
