"""The construction of E-sets and their kinds, held against the plain graph."""

from collections import Counter
from itertools import permutations, product
from math import factorial

import numpy as np
import pytest

from generator import eset_of_kind
from generator.audit.claims import evidence
from generator.audit.esets.exact_cover import all_esets
from generator.catalogue import eset_kinds
from generator.stargraph.esets import arrays, outer, st7, st8
from tests import brute
from tests.support import sampled

S6 = list(permutations(range(1, 7)))


def symmetries(members):
    """For each order of the positions, try each renaming that takes one member to a member."""
    entries = np.array(sorted(members)) - 1
    n, found = entries.shape[1], 0
    digits = n ** np.arange(n)
    is_member = np.zeros(n**n, dtype=bool)
    is_member[entries @ digits] = True
    for rest in permutations(range(1, n)):
        moved = entries[:, (0, *rest)]
        names = entries[:, np.argsort(moved[0])]
        for member in moved[:: len(moved) // 11]:
            names = names[is_member[names[:, member] @ digits]]
        found += is_member[names[:, moved] @ digits].all(axis=1).sum()
    return found


def test_theta_is_an_outer_automorphism():
    theta = outer.theta()
    assert sorted(theta.values()) == S6
    for left, right in product(S6, S6[1::97]):
        assert theta[brute.times(left, right)] == brute.times(theta[left], theta[right])
    # The proofs use this. An inner automorphism would keep the lengths of the cycles.
    for p in S6:
        if sum(entry != place for place, entry in enumerate(p, 1)) in (2, 3):
            assert all(entry != place for place, entry in enumerate(theta[p], 1))


def test_two_labelled_sets_are_disjoint_if_their_labels_agree_in_just_one_number():
    labelled = dict(zip(product(range(6), repeat=2), map(set, outer.labelled_sets()), strict=True))
    for (a, b), (c, d) in product(labelled, repeat=2):
        assert labelled[a, b].isdisjoint(labelled[c, d]) == ((a == c) != (b == d))


def test_the_example_of_the_page_for_what_a_layer_covers():
    sets = outer.labelled_sets()  # the first six have the labels 11 to 16
    for p, (b, covered_b) in enumerate(zip([1, 1, 1, 1, 6, 4], [1, 2, 5, 4, 3, 6], strict=True), 1):
        layer = [(*sigma[:p], 7, *sigma[p:]) for sigma in sets[b - 1]]
        assert sorted(brute.swap(member, p + 1)[1:] for member in layer) == sets[covered_b - 1]
        h = (p, *range(1, p), *range(p + 1, 7))  # the cycle (p … 2 1)
        assert outer.theta()[h][b - 1] == covered_b


def test_the_sets_of_st6_are_those_of_the_exact_cover():
    graph = evidence.graph(6)
    assert outer.esets_of_st6() == [list(map(graph.permutation, e)) for e in all_esets(6)]


def test_five_kinds_of_st7_are_the_conjugacy_classes_of_outer_automorphisms():
    """An outer automorphism is known by its g, and conjugating it by h gives h g θ(h)⁻¹."""
    theta, found = outer.theta(), []
    for kind in st7.kinds():
        g, _, inverted = kind.choice
        conjugates = {brute.times(brute.times(h, g), brute.inverse(theta[h])) for h in S6}
        made = sorted(outer.member_of_st7(tau, kind.choice) for tau in S6)
        assert made == arrays.members(7, kind.example)
        found.append("with the inverse" if inverted else (outer.order_of_eta(g), len(conjugates)))
    assert found == [(2, 36), (10, 144), (8, 180), (8, 180), (4, 180), "with the inverse"]


@pytest.mark.parametrize(
    ("n", "kind"),
    sampled(
        [(5, 1), (6, 1), (6, 2), *((7, k) for k in range(2, 8))]
        + [(8, k) for k in (2, 3, 4, 8, 18, 28, 74, 231, 1704, 1710)],
        *((5, 1), (6, 2), (7, 3), (7, 7), (8, 1704)),
    ),
)
def test_a_set_of_each_kind_tiles_the_graph_and_has_the_stated_symmetries(n, kind):
    members = list(eset_of_kind(n, kind))
    assert members == sorted(members)
    assert brute.is_eset(members, n)
    stated = eset_kinds.kinds(n)[kind - 1]
    assert symmetries(members) == stated.symmetries
    assert stated.symmetries * stated.esets == factorial(n) * factorial(n - 1)


def test_the_stored_kinds_of_st8_add_up_to_the_count_by_layers():
    standard, *others = eset_kinds.kinds(8)
    assert standard.esets + sum(kind.esets for kind in others) == 2_664_966_536
    assert len({kind.array for kind in others}) == 1709
    assert others == sorted(others, key=lambda kind: (-kind.symmetries, kind.array))
    assert Counter(len({label // 6 for label in kind.array}) for kind in others) == {1: 1708, 6: 1}


@pytest.mark.parametrize(
    ("kind", "by_layers"),
    sampled(list(enumerate([15_312, 25_646, 24_078, 20_330, 20_108, 8], 2)), (2, 15_312), (7, 8)),
)
def test_a_row_has_as_many_completions_as_the_search_by_layers_finds(kind, by_layers):
    found = st8.completions(st7.kinds()[kind - 2].example)
    assert len(np.unique(found, axis=0)) == len(found) == by_layers
    assert brute.is_eset(arrays.members(8, tuple(found[-1])), 8)


@pytest.mark.parametrize(
    ("n", "kind", "cause"),
    [
        (5, 2, "ST_5 has only kind 1"),
        (7, 0, "ST_7 has 7 kinds"),
        (8, 1711, "ST_8 has 1,710 kinds"),
        (9, 1, "from 2 to 8"),
        (1, 1, "too small"),
        (7, 2.5, "integer"),
    ],
)
def test_a_kind_that_does_not_exist_is_refused_at_once(n, kind, cause):
    with pytest.raises(ValueError, match=cause):
        eset_of_kind(n, kind)
