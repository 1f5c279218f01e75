import json
from contextlib import suppress
from functools import reduce

import pytest
import sympy
from hypothesis import given, settings
from hypothesis import strategies as st
from sympy.combinatorics import Permutation

from generator import locate
from generator.audit import published
from generator.errors import InputError
from tests import brute
from tests.locate_cases import CASES, assert_answer


def permutations(largest):
    return st.integers(2, largest).flatmap(lambda n: st.permutations(range(1, n + 1)))


@pytest.mark.parametrize("case", CASES, ids=lambda case: ascii(case["text"]))
def test_cases(case, run):
    options = [word for key in ("n", "to") if key in case for word in (f"--{key}", case[key])]
    flags = ["--zero-based"] * case.get("zero_based", 0)
    result = run("locate", case["text"], "--json", *options, *flags)
    assert result.returncode == (2 if "error" in case else 0)
    assert_answer(case, result.stderr or json.loads(result.stdout))


def test_every_permutation_of_six():
    distance, paths = brute.search(6)
    for p in distance:
        found = locate(p)
        assert (found.index, found.weight, found.eset) == (brute.index_of(p), distance[p], p[0])
        assert (len(found.route), found.shortest_paths) == (distance[p], paths[p])
        assert reduce(brute.swap, found.route, p) == (1, 2, 3, 4, 5, 6)


def test_sequences_are_never_read_as_compact_text():
    assert locate(Permutation([1, 0])).permutation == (2, 1)
    with pytest.raises(ValueError, match="entry 1 is missing"):
        locate([21])


def test_findstat():
    for p, values in published.FINDSTAT.items():
        assert (locate(p).weight, locate(p).shortest_paths) == values


@given(st.permutations(range(1, 7)), st.permutations(range(1, 7)))
def test_route_between_two(p, q):
    found = locate(p, to=q)
    assert reduce(brute.swap, found.route, tuple(p)) == tuple(q)
    distance, paths = brute.search(6)
    walked = reduce(brute.swap, found.route, (1, 2, 3, 4, 5, 6))
    assert (found.distance, found.routes) == (distance[walked], paths[walked])
    assert len(found.route) == found.distance


@given(permutations(40))
def test_reads_what_sympy_prints(p):
    theirs = Permutation([entry - 1 for entry in p])
    for text in (
        repr(theirs),
        sympy.srepr(theirs, perm_cyclic=True),
        sympy.srepr(theirs, perm_cyclic=False),
        sympy.sstr(theirs, perm_cyclic=False),
        str(theirs.array_form),
        str(theirs.full_cyclic_form),
    ):
        assert locate(text).permutation == tuple(p), text


@settings(max_examples=500)
@given(st.sampled_from(["", "Permutation", "Cycles"]), st.text("0123a-.,;'()[]{} \n", max_size=12))
def test_any_text_is_answered_or_refused(call, text):
    with suppress(InputError):
        found = locate(call + text)
        assert sorted(found.permutation) == list(range(1, found.n + 1))
