from collections import Counter, defaultdict
from fractions import Fraction
from statistics import mean, pvariance

import pytest

import generator
from generator.audit import published
from generator.stargraph import census
from tests import brute

pytestmark = pytest.mark.parametrize("n", range(2, 9))


def test_vertices(n):
    distance, paths = brute.search(n)
    tree = generator.pruned_tree(n)
    assert dict(tree.nodes(data="cardinality")) == Counter(map(brute.index_of, distance))
    for p in distance:
        labels = tree.nodes[brute.index_of(p)]
        assert (labels["weight"], labels["shortest_paths"]) == (distance[p], paths[p])
    for index, sigma in tree.nodes(data="sigma"):
        assert brute.index_of(brute.padded(sigma, n)) == index


def test_arcs(n):
    distance, _ = brute.search(n)
    ups, downs, edges = defaultdict(set), defaultdict(set), Counter()
    for p in distance:
        mine = brute.index_of(p)
        around = Counter((brute.index_of(q), distance[q]) for q in brute.neighbours(p))
        for (other, weight), count in around.items():
            if weight > distance[p]:
                ups[mine, other].add(count)
                edges[mine, other] += count
            else:
                downs[other, mine].add(count)
    assert {
        arc: ({labels["up"]}, {labels["down"]}, labels["edges"])
        for arc, labels in generator.quotient(n).edges.items()
    } == {arc: (ups[arc], downs[arc], edges[arc]) for arc in edges}
    assert sum(census.edges(n).values()) == edges.total()


def test_distributions(n):
    distance, _ = brute.search(n)
    classes = {brute.index_of(p): weight for p, weight in distance.items()}
    assert generator.weight_distribution(n) == brute.tally(distance.values(), n)
    assert generator.weight_distribution(n) == published.oeis_distribution(n)
    assert generator.class_distribution(n) == brute.tally(classes.values(), n)
    assert generator.class_distribution_by_depth(n) == [
        brute.tally((weight for u, weight in classes.items() if len(u) == size), n)
        for size in sorted(set(map(len, classes)))
    ]
    for i in range(1, n + 1):
        members = (weight for p, weight in distance.items() if p[0] == i)
        assert generator.eset_distribution(n, i) == brute.tally(members, n)


def test_summary(n):
    weights = list(map(Fraction, brute.search(n)[0].values()))
    assert generator.summary(n) == (
        len(weights),
        len(weights) * (n - 1) // 2,
        max(weights),
        weights.count(max(weights)),
        mean(weights),
        pvariance(weights),
        published.WIENER_INDEX[n],
    )
