"""All E-sets of ST_7 and ST_8. The totals come from searches that share no code with these."""

from itertools import permutations
from math import factorial

import igraph
import numpy as np
import pytest

from generator.audit.claims import evidence
from generator.audit.esets import labellings, st7, st8
from generator.audit.esets.exact_cover import all_esets
from generator.audit.esets.layered_cover import covers
from generator.audit.files import eset_files, eset_weight_files
from generator.audit.search import search
from tests import brute
from tests.support import sampled


@pytest.mark.parametrize("n", [3, 4, 5])
def test_layers_give_what_the_exact_cover_gives(n):
    larger, esets = evidence.graph(n + 1), np.array(all_esets(n))
    wanted = [e for e in all_esets(n + 1) if n not in larger.entries[list(e), 0]]
    found = covers(evidence.graph(n), esets, np.arange(len(esets))[:, None])
    assert len(list(found)) == len(wanted)


def test_the_labels_hold_on_the_plain_graph():
    graph, vertices = evidence.graph(8), list(permutations(range(1, 9)))
    for recipe in labellings.RECIPES[8]:
        label = dict(zip(vertices, labellings.labelling(graph, recipe).tolist(), strict=True))
        sums = {(p[0] == 1, sum(map(label.get, [p, *brute.neighbours(p)]))) for p in vertices[::7]}
        found = {(starts_with_1, total % (recipe.d * recipe.q)) for starts_with_1, total in sums}
        assert found == {(True, recipe.d), (False, 0)}


@pytest.mark.parametrize("n", sampled([8, 9], 8))
def test_one_spoilt_label_is_caught_at_its_whole_ball(n):
    graph = search(n)
    for recipe in labellings.RECIPES[n]:
        labels = labellings.labelling(graph, recipe)
        assert labellings.wrong_balls(graph, recipe, labels) == 0
        labels[-1] += 1
        assert labellings.wrong_balls(graph, recipe, labels) == n


def test_labels_for_more_than_is_true_are_not_found():
    """In PGL(2, 5) each entry stands first 20 times, so 3 cannot divide every such number."""
    graph, recipe = search(6), labellings.Recipe(3, 1, (((2, 3),), ((4, 5, 6),)))
    assert labellings.wrong_balls(graph, recipe, labellings.labelling(graph, recipe))


def test_the_kinds_of_st7():
    kinds = st7.found().kinds
    assert [len(kind.choices) for kind in kinds] == [6, 216, 864, 1080, 1080, 1080, 4320]
    assert sum(kind.size for kind in kinds) == 60_487
    distributions = eset_weight_files.eset_distributions().lines
    of_7 = [
        (each["esets"], each["distribution"].split()) for each in distributions if each["n"] == 7
    ]
    assert len(of_7) == 12
    # Each vertex lies in a seventh of all E-sets.
    members = sum(count * np.array(spread, dtype=int) for count, spread in of_7)
    assert (7 * members).tolist() == [
        60_487 * k for k in brute.tally(brute.search(7)[0].values(), 7)
    ]


def test_the_auditor_tests_the_tiling_itself():
    expected = eset_files.esets_of_st7()
    cells = [[str(line["eset"]), line["permutation"]] for line in expected.lines]
    cells[800][1] = "7 6 5 4 3 2 1"
    (fault,) = expected.further("f", list(enumerate([["eset", "permutation"], *cells])))
    assert fault.problem == "the set 2 does not tile the graph"


@pytest.mark.parametrize(
    ("old", "new", "problem"),
    [
        ("\n1710,120,", "\n1710,60,", "adds up to 2,666,659,976, but the search counts"),
        ("42336,11 11 11 11 16 14", "42336,11 11 11 11 14 16", "does not tile the graph"),
    ],
)
def test_a_slip_in_the_stored_kinds_of_st8_is_found(old, new, problem, tmp_path, monkeypatch):
    spoilt = tmp_path / "esets-8.csv"
    spoilt.write_text(eset_files.STORED_KINDS.read_text().replace(old, new))
    monkeypatch.setattr(eset_files, "STORED_KINDS", spoilt)
    expected = eset_files.kinds_of_st8()
    rows = [list(expected.lines[0]), *(list(map(str, each.values())) for each in expected.lines)]
    (fault,) = expected.further("f", list(enumerate(rows)))
    assert problem in fault.problem


def test_the_stored_count_of_st8():
    stored = st8.stored_completions()
    assert sorted(stored) == [1, 8, 15_312, 20_108, 20_330, 24_078, 25_646]
    assert st8.total(stored) == 2_664_966_536


@pytest.mark.parametrize("n", range(3, 8))
def test_there_are_no_automorphisms_but_those_of_entries_and_positions(n):
    number = {p: k for k, p in enumerate(brute.search(n)[0])}
    edges = [(number[p], number[q]) for p in number for q in brute.neighbours(p) if p < q]
    assert igraph.Graph(edges).count_automorphisms() == factorial(n) * factorial(n - 1)


@pytest.mark.parametrize(
    ("spoil", "said"),
    [
        (lambda lines: lines[::2], "lacks the distribution"),
        (lambda lines: [lines[0], (2, ["1", *lines[1][1][1:]]), *lines[2:]], "does not add up"),
    ],
)
def test_the_weights_of_st8_are_also_held_against_totals_and_real_sets(spoil, said):
    """These checks would catch an error that the auditor's derivation shared with the atlas."""
    expected = eset_weight_files.weights_in_st8()
    cells = [list(expected.lines[0]), *(list(map(str, line.values())) for line in expected.lines)]
    lines = list(enumerate(cells, 1))
    assert list(expected.further("a.csv", lines)) == []
    assert said in "".join(map(str, expected.further("a.csv", spoil(lines))))
