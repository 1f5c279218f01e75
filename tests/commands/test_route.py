import io
import json
import sys
from itertools import islice, pairwise, permutations

import pytest

from generator.stargraph import vertex
from generator.support.limits import LARGEST_AVOID_FILE
from tests import brute
from tests.support import ROOT, assert_one_line

START, GOAL = (1, 2, 3, 4), (2, 1, 4, 3)
FAILED = [[2, 1, 3, 4], [3, 2, 1, 4]]
CALL = "route", "1234", "2143"
AVOID = "--avoid", "2134", "--avoid", "3214"


def answer(run, *arguments):
    result = run(*arguments, "--json")
    assert (result.returncode, result.stderr) == (0, "")
    return json.loads(result.stdout)


def test_json_agrees_with_a_search(run):
    found = answer(run, *CALL, *AVOID, "--avoid", "(1 3)", "--disjoint")
    distance, routes = brute.survivors(START, set(map(tuple, FAILED)))
    assert found["failed"] == FAILED
    assert (found["length"], found["routes"]) == (distance[GOAL], str(routes[GOAL]))
    assert found["distance"] == found["length"] - found["added"] == brute.search(4)[0][GOAL]
    assert found["enclosed"] == {}
    for route in found["disjoint"]:
        assert route["survives"] == all(node not in FAILED for node in route["nodes"])
    assert {route["survives"] for route in found["disjoint"]} == {True, False}


def test_failed_links_agree_with_a_search(run):
    cut = [((1, 2, 3, 4), (3, 2, 1, 4)), ((1, 2, 4, 3), (2, 1, 4, 3))]
    links = (
        "--avoid-link",
        "3214",
        "()",
        "--avoid-link",
        "1243",
        "2143",
        "--avoid-link",
        "()",
        "(1 3)",
    )
    found = answer(run, *CALL, *links, "--avoid", "2134", "--disjoint")
    distance, routes = brute.survivors(START, {(2, 1, 3, 4)}, cut)
    assert found["failed_links"] == json.loads(json.dumps(cut))
    assert (found["length"], found["routes"]) == (distance[GOAL], str(routes[GOAL]))
    for route in answer(run, *CALL, *links, "--disjoint")["disjoint"]:
        steps = {tuple(sorted(step)) for step in pairwise(map(tuple, route["nodes"]))}
        assert route["survives"] == steps.isdisjoint(cut)


def test_the_docs_name_each_field(run):
    formats = (ROOT / "docs/data-formats.md").read_text(encoding="utf-8")
    section = formats.partition("`route --json`")[2]
    assert all(f"`{field}`" in section for field in answer(run, *CALL))


@pytest.mark.parametrize(
    ("call", "enclosed"),
    [
        ("1234 2143 --avoid 2134 --avoid 3214 --avoid 4231", {"start": 1}),
        ("2143 1234 --avoid 2134 --avoid 3214 --avoid 4231", {"goal": 1}),
        ("123 312 --avoid 213 --avoid 321", {"start": 1, "goal": 3}),
    ],
)
def test_being_cut_off_is_an_answer(call, enclosed, run):
    found = answer(run, "route", *call.split())
    assert (found["enclosed"], found["routes"], found["length"]) == (enclosed, "0", None)
    text = run("route", *call.split()).stdout
    for end in "start", "goal":
        assert (f"the {end} is enclosed" in text) == (end in enclosed)


def test_the_options_of_the_reader_apply_to_every_permutation(run):
    options = "--zero-based", "--compose", "left-to-right", "--n", 5
    found = answer(run, "route", "(1 2)", "(1 3)", "--avoid", "(1 2)(1 3)", *options)
    assert (found["start"], found["goal"]) == ([1, 3, 2, 4, 5], [1, 4, 3, 2, 5])
    assert found["failed"] == [[1, 3, 4, 2, 5]]


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        *(("2134\r\n3214\r\n", name) for name in ("utf-8-sig", "utf-16", "utf-16-be", "utf-32")),
        ("\n \n2134\r\r3214\n2134", "utf-8"),
        ('"2,1,3,4"\n"(1 3)",,\n,,\n', "utf-8"),
        ('sep=;\n"2";"1";"3";"4"\n"";""\n3;2;1;4;;\n', "utf-8"),
        ("2\t1\t3\t4\n3.0\t2.0\t1.0\t4.0\n", "utf-16-le"),
        ("node,site\r\n2134,Orléans\r\n3214,Besançon\r\n", "cp1252"),
        ("Störungen\nnode;why\n2134;Lüfter\n3214;x\n", "mac_roman"),
        ("node,why\n2134,вентилятор\n3214,блок питания\n", "cp1251"),
        ("node,why\n2134,故障\n3214,電源\n", "shift_jis"),
        ("node,why\n2134,の1号 ㈱ 電源2†\n3214,電源\n", "utf-16"),
    ],
)
def test_a_file_is_read_however_it_was_saved(text, encoding, run, tmp_path, monkeypatch):
    data = text.encode(encoding)
    (tmp_path / "down.csv").write_bytes(data)
    monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(data)))
    for name in tmp_path / "down.csv", "-":
        assert answer(run, *CALL, "--avoid-file", name)["failed"] == FAILED


BAD_FILES = {
    "prose after the first node": (b"2134\nand others\n", "line 2 of"),
    "repeated entry": (b"2134\r\n\r\n3314\r\n", "line 3 of"),
    "size": (b"2134\n321\n", "line 2 of"),
    "an end": (b"2134\n1234\n", "line 2 of"),
    "ASCII after a comment": ("2134 # a".encode("utf-16") + b"\r\n3214\r\n", "ASCII added"),
    "ASCII after a field": ("node,why\n2134,x".encode("utf-16") + b"3,2,1,4\n", "ASCII added"),
    "no text": (bytes(range(256)), "is no text"),
    "cell of two lines": (b'"4 3 2 1\n2 1 3 4"\n', "line 1 of"),
    "size in bytes": (b"\n" * (LARGEST_AVOID_FILE + 1), "past the limit"),
}


@pytest.mark.parametrize("kind", BAD_FILES)
def test_a_bad_file_is_refused_at_its_line(kind, run, tmp_path):
    data, words = BAD_FILES[kind]
    (tmp_path / "down.txt").write_bytes(data)
    assert_one_line(run(*CALL, "--avoid-file", tmp_path / "down.txt"), 2, words)


def test_an_empty_file_gets_a_warning(run, tmp_path):
    (tmp_path / "down.txt").touch()
    assert_one_line(run(*CALL, "--avoid-file", tmp_path / "down.txt"), 0, "lists no failed node")


def test_200_nodes_may_fail_and_no_more(run, tmp_path):
    file = tmp_path / "down.txt"
    call = "route", "654321", "564321", "--avoid-file", file
    lines = list(map(str, map(list, islice(permutations(range(1, 7)), 201))))
    file.write_text("\n".join(lines[:200] * 2))
    assert len(answer(run, *call)["failed"]) == 200
    file.write_text("\n".join(lines))
    assert_one_line(run(*call), 2, "line 201", "at most 200")
    file.write_text("\n".join(lines[:199]))
    link = "--avoid-link", "654321", "564321"
    assert len(answer(run, *call, *link, *link)["failed_links"]) == 1
    assert_one_line(run(*call, *link, "--avoid-link", "654321", "456321"), 2, "at most 200")


def test_long_work_shows_progress_on_a_terminal_and_stops_at_ctrl_c(run, monkeypatch):
    def interrupt(*_):
        raise KeyboardInterrupt

    monkeypatch.setattr(vertex, "shortest_paths", interrupt)
    monkeypatch.setattr(sys.stderr, "isatty", lambda: True)
    avoid = [f"--avoid=(1 {position})" for position in range(3, 30)]
    result = run("route", "()", "(2 30)", *avoid)
    assert (result.returncode, result.stdout) == (130, "")
    assert "Trying length 3" in result.stderr
    assert result.stderr.endswith("star-atlas: interrupted\n")


def test_round_brackets_are_not_read_in_two_ways_in_one_call(run, tmp_path):
    (tmp_path / "down.txt").write_text("[(2, 1, 3, 4), (3, 2, 1, 4)]")
    file = "--avoid-file", tmp_path / "down.txt"
    assert answer(run, "route", str(START), str(GOAL), *file)["failed"] == FAILED
    for start in str(START), "(1,3)(2,4)":
        assert_one_line(run("route", start, "2143", *file), 2, "two readings", "--brackets")


@pytest.mark.parametrize("text", ["[[2,1,3,4],[3,2,1,4]]", "2134; 3214", "2134, 3214"])
def test_two_nodes_after_avoid_are_no_third_one(text, run):
    assert_one_line(run(*CALL, "--avoid", text), 2, "two permutations")
