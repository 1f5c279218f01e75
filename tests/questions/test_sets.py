"""`eset` and `check_eset`. Verdicts and witnesses are held against the plain graph."""

import io
import json
import re
import subprocess
from collections import Counter
from fractions import Fraction
from itertools import permutations, repeat

import numpy as np
import pandas
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from sympy.combinatorics import Permutation

from generator import check_eset, eset_of_kind, pgl_eset
from tests import brute, truth
from tests.support import ROOT, assert_one_line, needs, sampled

KINDS = {2: 1, 3: 1, 4: 1, 5: 1, 6: 2, 7: 7, 8: 1710}


@pytest.fixture
def answer(run, tmp_path):
    """Gives the JSON answer of `eset` for a text, and checks that the status agrees with it."""

    def for_text(text, *options):
        (tmp_path / "set.txt").write_text(text)
        result = run("eset", tmp_path / "set.txt", "--json", *options)
        assert not result.stderr
        found = json.loads(result.stdout)
        assert result.returncode == (not found["is_eset"])
        return found

    return for_text


@st.composite
def moved_sets(draw):
    """A kind, and the image of its set under a random automorphism of the graph."""
    n = draw(st.sampled_from([2, 3, 5, 6, 6, 7, 7, 8]))
    kind = draw(st.integers(1, KINDS[n]))
    names = draw(st.permutations(range(1, n + 1)))
    places = (1, *draw(st.permutations(range(2, n + 1))))
    return kind, [brute.times(brute.times(names, p), places) for p in eset_of_kind(n, kind)]


@settings(max_examples=25)
@given(moved_sets())
def test_an_automorphism_changes_neither_the_verdict_nor_the_kind(case):
    kind, members = case
    n, report = len(members[0]), check_eset(members)
    assert brute.is_eset(members, n)
    assert (report.is_eset, report.kind, report.witness) == (True, kind, None)
    assert list(report.distribution) == brute.tally(map(brute.search(n)[0].get, members), n)
    assert report.mean_weight == Fraction(sum(map(brute.search(n)[0].get, members)), len(members))
    assert +Counter(dict(enumerate(report.first_entries, 1))) == Counter(p[0] for p in members)
    assert report.inverses_form_eset == brute.is_eset(list(map(brute.inverse, members)), n)


@settings(max_examples=25)
@given(moved_sets().filter(lambda case: len(case[1]) > 1), st.data())
def test_changing_one_member_always_fails_with_a_true_witness(case, data):
    _, members = case
    place = data.draw(st.integers(0, len(members) - 1))
    others = st.permutations(members[place]).map(tuple).filter(lambda p: p != members[place])
    members[place] = data.draw(others)
    report = check_eset(members)
    vertex = report.witness.vertex
    in_its_ball = {vertex, *brute.neighbours(vertex)}.intersection(members)
    assert (report.is_eset, report.kind, report.distribution) == (False, None, None)
    assert report.mean_weight is report.inner_distribution is None
    assert list(report.witness.members) == sorted(in_its_ball)
    assert len(in_its_ball) != 1


@pytest.mark.parametrize(
    ("n", "kind"),
    sampled([(4, 1), (6, 2), (7, 1), (7, 3), (7, 7), (8, 2), (8, 1704)], (4, 1), (6, 2), (7, 3)),
)
def test_the_distances_between_members_are_those_of_all_pairs(n, kind, answer):
    members = list(eset_of_kind(n, kind))
    found = answer("".join(f"{' '.join(map(str, member))}\n" for member in members))
    assert found["inner_distribution"] == list(map(str, truth.distances_between(members)))


def test_the_inverses_of_an_eset_are_recognised():
    report = check_eset(map(brute.inverse, eset_of_kind(5, 1)))  # a group, so the same set
    assert (report.is_eset, report.inverses_form_eset) == (True, True)
    report = check_eset(p for p in permutations(range(1, 6)) if p[1] == 1)
    assert (report.is_eset, report.inverses_form_eset) == (False, True)


def test_past_8_there_is_a_verdict_and_no_kind():
    report = check_eset(pgl_eset(9))
    assert (report.is_eset, report.members, report.kind) == (True, 40_320, None)
    assert report.first_entries == (6720,) * 6 + (0,) * 3


@pytest.mark.parametrize("options", [["csv"], ["json"], ["csv", "--compact"], ["text"]])
@pytest.mark.parametrize(("n", "kind"), [(2, 1), (4, 1), (7, 5)])
def test_what_table_writes_reads_back(n, kind, options, run, answer):
    found = answer(run("table", "eset", n, "--kind", kind, "--format", *options).stdout)
    assert (found["n"], found["is_eset"], found["kind"]) == (n, True, kind)


def by_line(members, spell):
    return "\n".join(map(spell, members))


def as_sage_prints(member):
    cycles = Permutation([0, *member]).cyclic_form
    return "".join(str(tuple(cycle)).replace(" ", "") for cycle in cycles) or "()"


TEXTS = {
    "digits": lambda members: by_line(members, lambda p: "".join(map(str, p))),
    "tuples": lambda members: by_line(members, str),
    "a list of tuples": str,
    "tuples with no spaces": lambda members: by_line(members, str).replace(" ", ""),
    "a list with no spaces": lambda members: str(members).replace(" ", ""),
    "Sage": lambda members: f"[{', '.join(map(as_sage_prints, members))}]",
    "a set of tuples": lambda members: str(set(members)),
    "JSON": json.dumps,
    "indented JSON": lambda members: json.dumps(members, indent=2),
    "from 0": lambda members: json.dumps((np.array(members) - 1).tolist()),
    "NumPy": lambda members: str(np.array(members)),
    "pandas": lambda members: pandas.DataFrame(members).to_csv(),
    "SymPy": lambda members: by_line(np.array(members) - 1, lambda p: repr(Permutation(list(p)))),
}


@pytest.mark.parametrize("form", TEXTS)
@pytest.mark.parametrize(("n", "kind"), [(4, 1), (6, 2)])
def test_each_form_gives_the_set_and_a_repeat_counts_once(form, n, kind, answer):
    members = list(eset_of_kind(n, kind))
    # The tuples of C_1 all start with 1, as cycles do.
    options = ("--brackets", "images") if kind == 1 and re.search("tuples|no spaces", form) else ()
    found = answer(TEXTS[form]([*members, members[1]]), *options)
    assert (found["members"], found["kind"]) == (len(members), kind)
    assert found["distribution"] == brute.tally(map(brute.search(n)[0].get, members), n)


@pytest.mark.parametrize(
    "form", ["digits", "tuples", "a list of tuples", "a list with no spaces", "JSON"]
)
@pytest.mark.parametrize("slip", [(2, 1, 3), (2, 1, 3, 4, 5), (1, 2, 2, 4), (1, 2, 3, 5)])
def test_a_member_of_another_size_or_with_a_slip_is_named(form, slip, run, tmp_path):
    members = list(eset_of_kind(4, 1))
    members[2] = slip
    (tmp_path / "set.txt").write_text(text := TEXTS[form](members))
    told = run("eset", tmp_path / "set.txt", "--brackets", "images")
    assert_one_line(told, 2, "line 3" if "\n" in text else "item 3")
    if "no spaces" not in form:  # that could be a list of GAP's cycles
        assert run("eset", tmp_path / "set.txt").returncode == 2


def test_cycles_that_could_be_tuples_stay_cycles(answer):
    assert answer("[(1,2),(1,2,3)]")["first_entries"] == [0, 2, 0]
    assert not answer("[ (1,2,3), (1,3,2) ]", "--brackets", "cycles")["is_eset"]
    assert answer("123;132")["is_eset"]
    assert answer("[(1, 2), (3, 4)]\n[(1, 2, 3)]")["members"] == 2


@pytest.mark.parametrize(("file", "sets"), [("esets-6.csv", 42), ("esets-7.csv", 7)])
def test_a_file_of_several_sets_is_refused(file, sets, run):
    result = run("eset", ROOT / "site/pages/data" / file)
    assert_one_line(result, 2, f"holds {sets} sets")
    assert run(*result.stderr.split("'")[-2].split()).returncode == 0


def test_what_gap_prints_is_read(answer):
    calls = [
        "Elements(G);",
        "Print(Elements(G));",
        "List(G, p -> ListPerm(p, 6));",
        "Print(List(Elements(G), p -> ListPerm(p, 6)));",
        'for p in G do Print(p, "\\n"); od;',
        "Elements(RightCoset(G, (1,2)));",
    ]
    program = "G := PGL(2, 5);;\n" + by_line(calls, lambda call: f'{call} Print("\\nNEXT\\n");')
    done = subprocess.run(
        [needs("gap"), "-q", "-A"], input=program, capture_output=True, text=True, check=True
    )
    found = list(map(answer, done.stdout.split("NEXT\n")[:-1]))
    assert [(each["members"], each["kind"]) for each in found] == [(120, 2)] * len(calls)


def test_the_library_takes_any_collection():
    members = list(eset_of_kind(4, 1))
    frame = pandas.DataFrame({"permutation": members, "weight": range(6)})
    sympy = [Permutation([entry - 1 for entry in p]) for p in members]
    for collection in set(members), np.array(members), frame, pandas.DataFrame(members), sympy:
        assert check_eset(collection).first_entries == (6, 0, 0, 0)
    assert check_eset(map(str, members), brackets="images").is_eset
    assert check_eset({"permutation": p, "eset": p[0]} for p in pgl_eset(6)).is_eset


def test_a_member_that_pandas_took_for_the_header_is_not_lost():
    def read(*lines):
        return pandas.read_csv(io.StringIO("\n".join(lines)))

    for frame in read("1,2,3", "1,3,2"), read("2,1,3", "2,3,1"):
        with pytest.raises(ValueError, match="header=None"):
            check_eset(frame)


def test_the_cycles_that_sympy_prints_need_their_option(answer, run, tmp_path):
    text = by_line(np.array(list(eset_of_kind(4, 1))) - 1, lambda p: str(Permutation(list(p))))
    assert answer(text, "--zero-based")["is_eset"]
    assert_one_line(run("eset", tmp_path / "set.txt"), 2, "--zero-based", "--one-based")


def test_a_first_row_in_order_is_the_identity_unless_it_is_one_too_many(answer, run, tmp_path):
    assert answer("1,2,3\n1,3,2")["is_eset"]
    (tmp_path / "set.txt").write_text("1,2,3\n2,1,3\n2,3,1")
    assert_one_line(run("eset", tmp_path / "set.txt"), 2, "line 1", "two readings")


def test_an_endless_collection_is_refused():
    with pytest.raises(ValueError, match=r"members\[100000\] is past the limit"):
        check_eset(repeat("123"))
