"""What the page on the network quotes, tried on the small graphs."""

import random
from itertools import count, pairwise

import igraph
import pytest

from tests import brute


def star(n):
    numbers = {p: k for k, p in enumerate(brute.search(n)[0])}
    return igraph.Graph(
        [(k, numbers[q]) for p, k in numbers.items() for q in brute.neighbours(p) if p < q]
    )


def paths(graph):
    """Every path from the identity."""
    around, waiting = graph.get_adjlist(), [(0,)]
    while waiting:
        yield (path := waiting.pop())
        waiting += [(*path, other) for other in around[path[-1]] if other not in path]


@pytest.mark.parametrize("n", [3, 4, 5])
def test_symmetry_girth_and_connectivity(n):
    graph = star(n)
    assert (graph.is_bipartite(), graph.girth(), graph.edge_connectivity()) == (True, 6, n - 1)
    others = set(range(1, graph.vcount())) - set(graph.neighbors(0))
    assert {graph.vertex_connectivity(0, other) for other in others} == {n - 1}
    moves, orbit = graph.automorphism_group(), [(0, graph.neighbors(0)[0])]
    for a, b in orbit:
        orbit += {(move[a], move[b]) for move in moves} - set(orbit)
    assert len(orbit) == 2 * graph.ecount()


@pytest.mark.parametrize("n", [3, 4, 5])
def test_a_hamiltonian_cycle(n):
    """Grow a path. Where it is stuck, turn its tail round at another neighbour of its end."""
    graph, path, dice = star(n), [0], random.Random(1)
    for step in count():
        around = graph.neighbors(path[-1])
        if len(path) == graph.vcount() and 0 in around:
            break
        other = dice.choice([v for v in around if v not in path] or around)
        at = path.index(other) + 1 if other in path else None
        path = path[:at] + path[: at - 1 : -1] if at else [*path, other]
        assert step < 10**6
    assert sorted(path) == list(range(graph.vcount()))
    assert all(graph.are_adjacent(a, b) for a, b in pairwise([*path, 0]))


def test_the_cycles_and_the_paths_of_st4():
    graph = star(4)
    found, (distances,) = list(paths(graph)), graph.distances(0)
    assert {len(p) for p in found if len(p) > 2 and distances[p[-1]] == 1} == set(range(6, 25, 2))
    assert {p[-1] for p in found if len(p) == 24} == {v for v, d in enumerate(distances) if d % 2}
