"""Plant a mutation, and see the check that should catch it fail with a witness."""

from dataclasses import replace

import numpy as np
import pytest

from generator.audit import checks, identities, published
from generator.audit.claims.pruning import printed_b
from generator.audit.esets import labellings
from generator.audit.search import search
from generator.stargraph import (
    arcs,
    closed_forms,
    detours,
    disjoint,
    distributions,
    permutations,
    pgl,
    rows,
    shuffling,
    spectrum,
    vertex,
    walks,
)


def spoil(module, name, change):
    real = getattr(module, name)
    return module, name, lambda *given, **more: change(real(*given, **more), *given)


def one_moved(counts, *_):
    return [counts[0] + 1, counts[1] - 1, *counts[2:]]


def one_more_route(found, *_):
    return replace(found, count=found.count + 1) if isinstance(found, detours.Route) else found


def halved_harary(lines, _largest):
    return (line._replace(harary_index=line.harary_index / 2) for line in lines)


MUTATIONS = {
    "one tree vertex": spoil(rows, "rows", lambda found, n: (r for r in found if r != (2, 2))),
    "the weight of every": spoil(vertex, "weight", lambda w, u: w - (u == (2, 4))),
    "the sizes of": spoil(vertex, "cardinality", lambda c, u, n: c + (u == (3, 4))),
    "the edges over": spoil(arcs, "arcs", lambda found, n: (a for a in found if a.kind != "split")),
    "the number of shortest": spoil(
        vertex, "shortest_paths", lambda count, u: count + (u == (3, 3))
    ),
    "the class and the route": spoil(permutations, "route", lambda route, p: route[::-1]),
    "permutations and classes": spoil(distributions, "class_distribution", one_moved),
    "the key facts": spoil(distributions, "summary", lambda s, n: s._replace(variance=s.mean)),
    "the closed form": spoil(closed_forms, "count_polynomial", lambda b, w: b[::-1]),
    "the Harary": spoil(closed_forms, "lines_up_to", halved_harary),
    "the E-sets from": spoil(pgl, "group", lambda members: [(2, 1, 3, 4, 5, 6), *members[1:]]),
    "at most six": spoil(
        labellings, "labelling", lambda labels, *_: labels + (np.arange(len(labels)) == 777)
    ),
    "the spectrum": spoil(spectrum, "spectrum", lambda m, n: m | {0: m[0] - 2, 1: m[1] + 2}),
    "closed walks": spoil(spectrum, "arcs", lambda a, *_: (x for x in a if x.kind != "split")),
    "the Kirchhoff": spoil(spectrum, "kirchhoff_index", lambda value, n: 2 * value),
    "spanning trees": spoil(spectrum, "spanning_trees", lambda powers, n: powers | {2: 1}),
    "the E-set property": spoil(distributions, "eset_distribution", one_moved),
    "walks of each": spoil(walks, "walks_to", lambda count, u, n, length: count + (length == 9)),
    "routes around": spoil(detours, "route_around", one_more_route),
    "disjoint routes": spoil(disjoint, "disjoint_swaps", lambda r, *_: [r[0], *r[:-1]]),
    "the distances of a": spoil(
        shuffling, "_factor", lambda factor, a: [2 * factor[0], *factor[1:]]
    ),
    "distributions sum": spoil(distributions, "_other_eset", lambda counts, *_: [1, *counts[1:]]),
    "the mean": spoil(distributions, "weight_distribution", one_moved),
    "the polynomial obeys": spoil(distributions, "weight_distribution", one_moved),
    "the tree agrees": spoil(rows, "row_shortest_paths", lambda counts, *_: counts[::-1]),
    "edge totals": spoil(vertex, "divisor", lambda d, u: d + 1),
    "OEIS": spoil(published, "oeis_distribution", one_moved),
    "FindStat": spoil(vertex, "shortest_paths", lambda count, u: count + 1),
}


@pytest.mark.parametrize("check", checks.CHECKS, ids=lambda check: check.title)
def test_every_check_can_fail(check, monkeypatch):
    n = max(5, check.sizes[0])
    assert checks.run(n, [check], search(n))[0].witness is None
    (mutation,) = (each for start, each in MUTATIONS.items() if check.title.startswith(start))
    monkeypatch.setattr(*mutation)
    assert "the atlas has" in checks.run(n, [check], search(n))[0].witness


def test_verify_passes_with_a_line_for_each_check(run):
    result = run("verify", "--n", "2..9")
    assert result.returncode == 0
    assert [line.split()[0] for line in result.stdout.splitlines()] == ["ok"] * len(checks.CHECKS)


def test_the_papers_rule_for_b_is_caught(monkeypatch):
    real = vertex.repeats
    monkeypatch.setattr(vertex, "repeats", lambda u: printed_b(u) or real(u))
    witnesses = [outcome.witness for outcome in checks.run(9, checks.CHECKS[:3], search(9))]
    assert "product along the path to 2588: the atlas has 2240, the check finds 1120" in witnesses


def test_a_formula_that_raises_is_a_failure_too(monkeypatch):
    monkeypatch.setattr(vertex, "divisor", lambda u: 0)
    witnesses = [outcome.witness for outcome in checks.run(4, checks.in_build(4), search(4))]
    assert any("ZeroDivisionError" in witness for witness in witnesses if witness)


def test_findstat_covers_every_permutation_up_to_4():
    assert [len(list(identities.findstat(n))) for n in (2, 3, 4)] == [2, 6, 24]
