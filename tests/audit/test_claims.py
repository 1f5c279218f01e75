"""The verdicts on the paper, and that their witnesses are true of the real graph."""

from itertools import product

import pytest

from generator.audit import claims, published
from generator.audit.cases import case_at
from generator.audit.claims import counting, esets, pruning, strings
from generator.audit.claims.verdicts import Claim, judge
from generator.audit.search import search
from generator.stargraph.notation import from_compact
from generator.support.errors import AtlasError
from tests import brute
from tests.audit.expected_verdicts import CORRECTED, EXPECTED, HOLDS


@pytest.fixture(scope="module")
def findings():
    return claims.findings()


def test_all_other_claims_hold(findings):
    assert {key for key, found in findings.items() if found.verdict != HOLDS} == EXPECTED.keys()
    assert {"theorem-3", "theorem-8", "row-order", "partition", "way-back"} <= findings.keys()


@pytest.mark.parametrize("key", EXPECTED)
def test_verdict_and_smallest_witness(key, findings):
    verdict, stated, found, at = EXPECTED[key]
    case = findings[key].counterexamples[0]
    assert (findings[key].verdict, case.stated, case.found) == (verdict, stated, found)
    assert at.items() <= case.at.items()


def test_the_long_lists_lack_two_strings_on_their_best_reading(findings):
    assert [case.at["string"] for case in findings["long-lists"].counterexamples] == [
        "48cc",
        "258bb",
    ]


def test_the_kindest_readings_fail_only_where_the_order_of_cycles_starts_to_matter(findings):
    equation, theorem = (findings[key].against_kindest for key in ("equation-2", "theorem-6"))
    assert equation[0] == case_at(3, 2, weight=10, length=4)
    assert min(case.at["length"] for case in equation) == 4
    assert [(case.at["n"], case.at["weight"], case.stated, case.found) for case in theorem] == [
        (8, 10, 3, 2)
    ]


def test_the_formula_for_a_size_needs_both_of_its_corrections(findings):
    only_b_is_corrected = findings["quotient-formula"].against_kindest
    only_every_tail = strings.quotient_formula(pruning.printed_b, every_tail=True)
    for cases in only_b_is_corrected, only_every_tail:
        case = next(case for case in cases if case.differs)
        assert (case.at["string"], case.stated, case.found) == ("2588", 2240, 1120)


@pytest.mark.parametrize("depth", range(1, 5))
def test_equation_2_counts_the_later_closed_cycles_in_every_order(depth):
    for weight in range(17):
        orders = product(range(2, 16), repeat=depth) if weight >= 3 * depth else ()
        count = sum(c[0] == min(c) and sum(c) <= weight - depth for c in orders)
        assert counting.renumbered_sum(weight, depth + 1) == count


def test_theorem_8_is_run_within_its_own_range():
    assert min(case.at["n"] for case in esets.theorem_8()) == 2
    distance = brute.search(6)[0]
    assert sum(p[0] == 2 and weight == 7 for p, weight in distance.items()) == 3


def test_the_witness_edge_is_an_edge_between_its_classes(findings):
    case = findings["projection"].counterexamples[0]
    one, other = map(from_compact, case.at["edge"])
    assert other in brute.neighbours(one)
    assert [brute.index_of(one), brute.index_of(other)] == [(3,), (2, 3)]


def test_the_witness_of_the_divisor_by_counting_permutations(findings):
    graph, case = search(9), findings["theorem-1-5"].counterexamples[0]
    ends = [from_compact(case.at[end]) for end in ("tail", "head")]
    assert ends[1] in brute.neighbours(ends[0])
    assert [graph.sizes[graph.shape(graph.number(end))] for end in ends] == [6720, 1120]


def test_the_rows_of_one_depth_do_not_all_get_shorter():
    printed = [entry["index"] for entry in published.records("table-t11")]
    lengths = [sum(len(each) == 3 and each[:2] == row for each in printed) for row in ("2a", "36")]
    assert printed.index("2aa") < printed.index("36a")  # the two rows end in one column
    assert lengths == [1, 5]


def test_rows_out_of_order_would_be_noticed(monkeypatch):
    swapped = [
        {"index": {"25a": "26a", "26a": "25a"}.get(entry["index"], entry["index"])}
        for entry in published.records("table-t11")
    ]
    monkeypatch.setattr(published, "records", lambda name: swapped)
    assert any(case.differs for case in strings.row_order())


def test_a_verdict_follows_the_run_alone():
    def cases(wrong):
        return lambda: [case_at(0, int(k < wrong), k=k) for k in range(20)]

    def verdict(wrong, **amendment):
        return judge(Claim("key", "scope", cases(wrong), **amendment)).verdict

    assert verdict(0, corrected=cases(0), transcript=True) == HOLDS
    assert verdict(1, transcript=True) == "holds, with a misprint"
    assert verdict(15, transcript=True) == verdict(1) == verdict(1, instead=cases(0)) == "fails"
    assert verdict(1, slip=cases(0)) == "holds, with a slip"
    assert verdict(1, corrected=cases(0)) == CORRECTED
    assert verdict(1, instead=cases(0), kindest=cases(1)) == "fails"
    assert verdict(1, instead=cases(0), kindest=cases(0)) == CORRECTED
    for amendment in "slip", "corrected", "instead":
        with pytest.raises(AtlasError, match="correction of key fails at k = 0"):
            verdict(1, **{amendment: cases(1)})
    with pytest.raises(AtlasError, match="no cases"):
        judge(Claim("key", "scope", list))
