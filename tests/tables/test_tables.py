import csv
import json
import re
import sys
from collections import Counter
from contextlib import nullcontext

import pytest
from hypothesis import given
from hypothesis import strategies as st
from sympy.combinatorics import Permutation

from generator.audit import published
from generator.commands import table as table_command
from generator.stargraph import algorithms
from generator.tables.compact import compact_table
from generator.tables.definitions import PRINTED, TABLES
from generator.tables.model import CellKind, Column
from generator.tables.writers import write_csv, write_json
from tests import brute, truth
from tests.support import atlas, succeed


def lines(name, n):
    return list(csv.DictReader(write_csv(TABLES[name].make(n))))


def numbers(cell):
    return tuple(map(int, cell.split()))


def cycle_text(sigma):
    cycles = Permutation([entry - 1 for entry in sigma]).cyclic_form
    return "".join(f"({' '.join(str(entry + 1) for entry in cycle)})" for cycle in cycles)


@pytest.mark.parametrize("n", range(2, 9))
def test_vertices_and_arcs_against_search(n):
    distance, paths = brute.search(n)
    sizes = Counter(map(brute.index_of, distance))
    for line in lines("vertices", n):
        p = brute.padded(numbers(line["sigma"]), n)
        assert numbers(line["index"]) == brute.index_of(p)
        assert int(line["cardinality"]) == sizes.pop(brute.index_of(p))
        assert (int(line["weight"]), int(line["shortest_paths"])) == (distance[p], paths[p])
        assert line["cycle_of_1"] + line["other_cycles"] == cycle_text(p)
        assert bool(line["cycle_of_1"]) == (p[0] != 1)
    assert not sizes
    assert {
        (numbers(line["tail"]), numbers(line["head"])): int(line["edges"])
        for line in lines("arcs", n)
    } == Counter(
        (brute.index_of(p), brute.index_of(q))
        for p in distance
        for q in brute.neighbours(p)
        if distance[q] > distance[p]
    )


def test_p_is_the_record_of_the_pruning_algorithm():
    for line, step in zip(lines("p", 16), algorithms.prune(16), strict=True):
        assert [numbers(line[key]) for key in ("index", "sigma", "closed_sigma", "C")] == [
            *step[:4]
        ]
        assert line["cycles"] == cycle_text(step.sigma)
        assert line["closed_cycles"] == cycle_text(step.closed_sigma)
        assert (line["b"] != "0") == bool(step.lengths and not step.earlier)


@given(st.sampled_from(list(TABLES)), st.integers(2, 15))
def test_csv_reads_back(name, n):
    n = max(n, TABLES[name].limit.smallest)
    table = TABLES[name].make(n)
    header, *read = csv.reader(write_csv(table))
    assert header == [column.name for column in table.columns]
    assert read == [list(map(str, record)) for record in table.records()]
    assert len(read) == TABLES[name].lines(n)


@pytest.mark.parametrize("name", [*TABLES, "summary", "polynomials"])
def test_all_formats_hold_the_same_numbers(name, run):
    def output(file_format):
        return run("table", name, 11, "--format", file_format).stdout

    def digits(records):
        return [re.findall(r"\d+", record) for record in records]

    expected = digits(output("csv").splitlines()[1:])
    assert digits(output("text").splitlines()[1:]) == expected
    assert digits(output("markdown").splitlines()[2:]) == expected
    assert digits(str([*item.values()]) for item in json.loads(output("json"))) == expected


@pytest.mark.parametrize(
    ("name", "counts"), [("triangle", truth.permutations), ("class-triangle", truth.classes)]
)
@pytest.mark.parametrize(("text", "sizes"), [("9", range(2, 10)), ("3,7..8", [3, 7, 8])])
def test_a_triangle_in_each_format(name, counts, text, sizes, run):
    def numbers_in(file_format):
        lines = run("table", name, text, "--format", file_format).stdout.splitlines()
        return [found for line in lines if (found := list(map(int, re.findall(r"\d+", line))))]

    cells = [[n, weight, count] for n in sizes for weight, count in enumerate(counts(n))]
    assert numbers_in("csv") == numbers_in("json") == cells
    grid = [list(range(len(counts(sizes[-1])))), *([n, *counts(n)] for n in sizes)]
    assert numbers_in("text") == numbers_in("markdown") == numbers_in("tabular") == grid


def test_a_b_file_is_indexed_by_the_first_column_where_that_counts(run):
    def b_file(*arguments):
        lines = run("table", *arguments, "--format", "bfile").stdout.splitlines()
        return dict(map(int, line.split(" ")) for line in lines)

    assert b_file("summary", "1..8", "--column", "wiener_index") == published.WIENER_INDEX
    assert b_file("triangle", "1..3") == dict(enumerate([1, 1, 1, 1, 2, 2, 1], 1))  # OEIS A007799
    assert b_file("triangle", "3..3") == dict(enumerate([1, 2, 2, 1], 4))
    assert b_file("class-triangle", 3) == dict.fromkeys(range(2, 8), 1)
    by_weight = b_file("distribution", 6, "--column", "permutations")
    assert by_weight == dict(enumerate(truth.permutations(6)))


@pytest.mark.parametrize(
    ("call", "warning"),
    [
        ("triangle 1..4", ""),
        ("triangle 4", "starts at n = 2"),
        ("summary 1..449 --column vertices", "from line 449"),  # 449! has 998 digits
        ("summary 1..448 --column vertices", ""),
    ],
)
def test_a_b_file_warns_of_a_late_start_and_of_long_lines(call, warning, run):
    said = run("table", *call.split(), "--format", "bfile").stderr
    assert warning in said if warning else not said


@pytest.mark.parametrize("name", [n for n, each in PRINTED.items() if each.argument.takes_a_range])
def test_a_b_file_refuses_a_range_with_a_gap(name, run):
    result = run("table", name, "1..2,4", "--format", "bfile")
    assert (result.returncode, result.stdout) == (2, "")
    assert "lacks n = 3; give 1..4" in result.stderr


@pytest.mark.parametrize("sizes", ["1,000", "2..1,000", "1,050"])
def test_a_comma_between_thousands_is_named(sizes, run):
    assert "the comma in" in run("table", "summary", sizes).stderr


@pytest.mark.parametrize("name", ["/dev/stdout", "/dev/fd/1"])
def test_output_to_a_stream_is_appended(name, run, tmp_path):
    call = "table", "distribution", 3, "--format", "csv"
    (path := tmp_path / "a.csv").write_text("earlier\n")
    with path.open("a") as file:
        atlas(*call, "-o", name, stdout=file)
    assert path.read_text() == "earlier\n" + run(*call).stdout


@pytest.mark.parametrize(
    "call", ["triangle 30", "triangle 1..9", "summary 1..1", "summary 5..30", "polynomials 30"]
)
def test_progress_runs_to_its_end_on_a_terminal(call, run, monkeypatch):
    totals, steps = [], []
    monkeypatch.setattr(sys.stderr, "isatty", lambda: True)
    monkeypatch.setattr(
        table_command,
        "progress",
        lambda _label, total, wanted: nullcontext(totals.append(total) or steps.append),
    )
    printed = run("table", *call.split(), "--format", "csv").stdout
    assert totals == [sum(steps)] == [printed.count("\n") - 1]


def test_columns_may_depend_on_n():
    definition = TABLES["distribution"]._replace(
        columns=TABLES["distribution"].columns[:1],
        more_columns=lambda n: [Column(f"c{k}", CellKind.COUNT, "c", "") for k in range(n)],
        records=lambda n: iter([(0, *range(n))]),
    )
    assert "".join(write_csv(definition.make(3))) == "weight,c0,c1,c2\n0,0,1,2\n"
    assert json.loads("".join(write_json(definition.make(1)))) == [{"weight": 0, "c0": "0"}]


def test_json_types(run):
    assert json.loads(run("table", "vertices", 5, "--format", "json").stdout)[7] == {
        "index": [2, 4],
        "weight": 5,
        "cardinality": "12",
        "sigma": [5, 3, 2, 1, 4],
        "cycle_of_1": [[1, 5, 4]],
        "other_cycles": [[2, 3]],
        "shortest_paths": "6",
    }


def test_compact(run):
    grid = run("table", "t", 11, "--compact", "--format", "csv").stdout.splitlines()
    assert grid[1] == "1,0,0,1,2,3,4,5,6,7,8,9,a,,,,,"
    assert grid[-1] == "42,5" + "," * 16 + "2468aa"
    assert "24,5,53214,(154.23)," in run("table", "p", 5, "--compact", "--format", "csv").stdout


@given(st.sampled_from(list(TABLES)), st.integers(6, 16), st.booleans())
def test_json_is_what_the_standard_encoder_writes(name, n, compact):
    table = TABLES[name].make(n)
    text = "".join(write_json(compact_table(table) if compact else table))
    assert text == "[\n" + ",\n".join(map(json.dumps, json.loads(text))) + "\n]\n"


@pytest.mark.parametrize("name", ["distribution", "spectrum"])
def test_workers_change_no_byte(name):
    alone = "".join(write_csv(TABLES[name].make(1000)))
    assert succeed("table", name, 1000, "--format", "csv") == alone
