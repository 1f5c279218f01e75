import json
import re
from contextlib import suppress
from functools import reduce
from itertools import count

import numpy
import pandas
import pytest
import sympy
from hypothesis import given, settings
from hypothesis import strategies as st
from sympy.combinatorics import Cycle, Permutation

from generator import locate
from generator.audit import published
from generator.support.errors import InputError
from tests import brute
from tests.locate_cases import CASES, assert_answer
from tests.support import ROOT


def permutations(largest):
    return st.integers(2, largest).flatmap(lambda n: st.permutations(range(1, n + 1)))


@pytest.mark.parametrize("case", CASES, ids=lambda case: ascii(case["text"]))
def test_cases(case, run):
    options = [
        word
        for key in ("n", "to", "compose", "brackets")
        if key in case
        for word in (f"--{key}", case[key])
    ]
    flags = [f"--{base}-based" for base in ("zero", "one") if f"{base}_based" in case]
    result = run("locate", "--json", *options, *flags, "--", case["text"])
    assert result.returncode == (2 if "error" in case else 0)
    assert_answer(case, result.stderr or json.loads(result.stdout))
    assert case.get("error", "") in result.stderr


def test_the_examples_of_the_docs():
    text = (ROOT / "docs/permutations.md").read_text(encoding="utf-8")
    table = text[text.index("| written by") : text.index("These are passed over")]
    assert {locate(example).permutation for example in re.findall("`(.*?)`", table)} == {
        (5, 3, 2, 1, 4)
    }


def test_every_permutation_of_six():
    distance, paths = brute.search(6)
    for p in distance:
        found = locate(p)
        assert (found.index, found.weight, found.eset) == (brute.index_of(p), distance[p], p[0])
        assert (len(found.route), found.shortest_paths) == (distance[p], paths[p])
        assert reduce(brute.swap, found.route, p) == (1, 2, 3, 4, 5, 6)


def test_sequences_are_never_read_as_compact_text():
    assert locate(Permutation([1, 0])).permutation == (2, 1)
    assert locate(Cycle(1, 2)).permutation == (1, 3, 2)
    with pytest.raises(ValueError, match="entry 1 is missing"):
        locate([21])


@given(permutations(12), st.randoms(use_true_random=False))
def test_a_mapping_gives_the_image_of_each_key(p, dice):
    pairs = dice.sample(list(enumerate(p, 1)), len(p))
    assert locate(dict(pairs)).permutation == tuple(p)
    assert locate({k: v for k, v in pairs if k != v}, len(p)).permutation == tuple(p)
    assert locate({k - 1: v - 1 for k, v in pairs}).permutation == tuple(p)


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
        sympy.srepr(theirs, perm_cyclic=False),
        sympy.sstr(theirs, perm_cyclic=False),
        sympy.latex(theirs, perm_cyclic=False),
        repr(sympy.latex(theirs, perm_cyclic=False)),
        sympy.latex(theirs.array_form),
        sympy.pretty(theirs, perm_cyclic=False, use_unicode=True, wrap_line=False),
        str(theirs.array_form),
    ):
        assert locate(text).permutation == tuple(p), text


@given(permutations(40))
def test_the_cycles_of_sympy_may_need_the_options(p):
    theirs = Permutation([entry - 1 for entry in p])
    if theirs.support():
        for text in str(theirs), repr(theirs), sympy.latex(theirs), str(theirs.full_cyclic_form):
            assert locate(text, zero_based=True, brackets="cycles").permutation == tuple(p), text
            with suppress(InputError):
                assert text == str(theirs) or locate(text).permutation == tuple(p), text


@given(permutations(40), st.sampled_from([0, 1]), st.sampled_from(["int8", "int64", "float32"]))
def test_arrays_as_objects_and_as_they_print(p, first, dtype):
    row = numpy.array(p, dtype) - 1 + first
    arrays = row, row[None], row[None, None], row[:, None]
    others = list(row), [row], row[None].tolist(), pandas.Series(row), pandas.DataFrame([row])
    for given_as in *arrays, *map(repr, arrays), *others, str(row), repr(list(row)):
        assert locate(given_as).permutation == tuple(p), given_as


@pytest.mark.parametrize(
    ("images", "options", "cause"),
    [
        (numpy.array([[0, 1], [1, 0]]), {}, "has 2 rows"),
        ({3, 1, 2}, {}, "a set gives no order"),
        ([frozenset({1, 2})], {}, "no order"),
        ([{1: 2, 2: 1}], {}, "no order"),
        (sympy.FiniteSet(3, 1, 2), {}, "no order"),
        ({1: 2, 2: 3}, {}, "in one row only"),
        ({1: 2, 2: 2}, {}, "repeated"),
        (count(1), {}, "more entries than the limit"),
        ([count(1)], {}, "more entries than the limit"),
        (range(10**12), {}, "more entries than the limit"),
        (numpy.broadcast_to(1, 10**12), {}, "more entries than the limit"),
        ([10**5000], {}, "past the limit"),
        pytest.param("1 " * 500_001, {}, "over 1,000,000 characters", id="too long"),
        pytest.param("a." * 200_000, {}, "cannot read", id="dotted names"),
        ([1.5, 2], {}, "must be an integer"),
        ([[1], 2], {}, "must be an integer"),
        (["2", "1"], {}, "must be an integer"),
        (None, {}, "text or a sequence"),
        (numpy.array(21), {}, "text or a sequence"),
        ([0, 1], {"one_based": True}, "entry 0"),
        ([2, 1], {"n": 2.5}, "must be an integer"),
        ([2, 1], {"compose": "left"}, "not left-to-right or right-to-left"),
        ([2, 1], {"brackets": "round"}, "not cycles or images"),
    ],
)
def test_bad_values(images, options, cause):
    with pytest.raises(ValueError, match=cause):
        locate(images, **options)


@given(st.lists(st.lists(st.integers(1, 7), min_size=2, max_size=4, unique=True), min_size=1))
def test_products_against_sympy(cycles):
    text = "".join(map(str, map(tuple, cycles)))
    factors = [Permutation([[entry - 1 for entry in cycle]], size=7) for cycle in cycles]
    for order, acting in ("left-to-right", factors), ("right-to-left", factors[::-1]):
        theirs = tuple(entry + 1 for entry in reduce(Permutation.__mul__, acting))
        assert locate(text, 7, compose=order, brackets="cycles").permutation == theirs


@given(permutations(30), st.randoms(use_true_random=False))
def test_two_lines_with_their_columns_in_any_order(p, dice):
    columns = dice.sample(list(enumerate(p, 1)), len(p))
    text = "\n".join(" ".join(map(str, row)) for row in zip(*columns, strict=True))
    assert locate(text).permutation == tuple(p)


@settings(max_examples=500)
@given(
    st.sampled_from(["", "Permutation", "Cycles", "array"]),
    st.text("0123a-.,;'()[]{}\\= \n", max_size=12),
)
def test_any_text_is_answered_or_refused(call, text):
    with suppress(InputError):
        found = locate(call + text)
        assert sorted(found.permutation) == list(range(1, found.n + 1))


class SageElement:
    """Like an element of Sage's SymmetricGroup: it iterates over its cycles, which are elements."""

    def __init__(self, images, cycles=None):
        self.images, self.cycles = images, [self] if cycles is None else cycles

    def __iter__(self):
        return iter(self.cycles)

    def tuple(self):
        return self.images


def test_an_element_of_a_group_in_sage():
    cycles = [SageElement((5, 2, 3, 1, 4)), SageElement((1, 3, 2, 4, 5))]
    element, identity = SageElement((5, 3, 2, 1, 4), cycles), SageElement((1, 2, 3, 4, 5), [])
    assert locate(element).permutation == (5, 3, 2, 1, 4)
    assert (locate(identity).n, locate(identity).weight) == (5, 0)
    assert locate(identity, to=element).distance == 5
