"""What `--avoid-file` makes of the lists that programs write and people type."""

import json
import re
import subprocess
from itertools import permutations

import numpy
import pandas
import pytest
import sympy
from hypothesis import assume, given
from hypothesis import strategies as st
from sympy.combinatorics import Permutation

from generator.reading.expected import FAILED_NODES
from tests.reading.journeys import journey_with
from tests.reading.saving import by_line, saved
from tests.support import assert_one_line, needs

#: None is its own inverse, so a mix-up of cycles and lists shows. GAP wraps the long ones.
NODES = {
    "three": [(2, 3, 1, 5, 4), (5, 3, 2, 1, 4), (1, 3, 4, 2, 5)],
    "one": [(3, 1, 4, 2)],
    "long": [tuple(step * k % 13 for k in range(1, 13)) for step in (2, 6)],
}


def from_0(nodes):
    return numpy.array(nodes) - 1


def states(nodes, separator=","):
    return [separator.join(map(str, node)) for node in nodes]


def named(nodes):
    return pandas.DataFrame(nodes).add_prefix("x")


def with_reasons(nodes):
    return pandas.DataFrame({"Reason": "fan", "Node": list(map(list, nodes)), "hours": 2.5})


PYTHON = {
    "list of tuples": str,
    "set": lambda nodes: str(set(nodes)),
    "frozenset": lambda nodes: str(frozenset(nodes)),
    "tuple of tuples": lambda nodes: str(tuple(nodes)),
    "tuples by line": by_line,
    "lists by line": lambda nodes: by_line(map(list, nodes)),
    "list of strings": lambda nodes: str(states(nodes, " ")),
    "json": json.dumps,
    "compact json": lambda nodes: json.dumps(nodes, separators=(",", ":")),
    "indented json": lambda nodes: json.dumps(nodes, indent=2),
    "numpy print": lambda nodes: str(numpy.array(nodes)),
    "numpy repr": lambda nodes: repr(numpy.array(nodes, dtype="int8")),
    "numpy floats from 0": lambda nodes: str(from_0(nodes) * 1.0),
    "list of arrays": lambda nodes: str(list(numpy.array(nodes))),
    "numpy scalars": lambda nodes: str(list(map(tuple, numpy.array(nodes)))),
    "savetxt": lambda nodes: saved(lambda file: numpy.savetxt(file, nodes)),
    "savetxt with a header": lambda nodes: saved(
        lambda file: numpy.savetxt(file, from_0(nodes), delimiter=",", header="failed nodes")
    ),
    "pandas print": lambda nodes: str(pandas.DataFrame(nodes)),
    "pandas print, named": lambda nodes: named(nodes).to_string(),
    "to_csv": lambda nodes: pandas.DataFrame(nodes).to_csv(),
    "to_csv from 0": lambda nodes: pandas.DataFrame(from_0(nodes)).to_csv(),
    "to_csv, no index": lambda nodes: pandas.DataFrame(nodes).to_csv(index=False),
    "to_csv, no header": lambda nodes: pandas.DataFrame(nodes).to_csv(header=False),
    "to_csv, named": lambda nodes: named(nodes).to_csv(sep="\t"),
    "to_csv, filtered": lambda nodes: named(nodes).rename(index=lambda k: 7 * k + 5).to_csv(),
    "to_csv, one column": lambda nodes: (
        pandas.DataFrame({"initial_state": states(nodes)}).rename_axis("id").to_csv()
    ),
    "to_csv of tuples": lambda nodes: pandas.DataFrame({"node": nodes}).to_csv(),
    "to_json": lambda nodes: pandas.DataFrame(nodes).to_json(orient="values"),
    "to_csv with a reason": lambda nodes: with_reasons(nodes).to_csv(),
    "pandas print with a reason": lambda nodes: with_reasons(nodes).to_string(),
    "json records": lambda nodes: with_reasons(nodes).to_json(orient="records", indent=1),
    "json lines": lambda nodes: with_reasons(nodes).to_json(orient="records", lines=True),
    "series": lambda nodes: pandas.Series(states(nodes)).to_csv(index=False),
    "sympy by line": lambda nodes: by_line(
        sympy.srepr(Permutation(list(node))) for node in from_0(nodes).tolist()
    ),
    "sympy list": lambda nodes: sympy.srepr(list(map(Permutation, from_0(nodes).tolist()))),
    "sympy matrix": lambda nodes: str(sympy.Matrix(nodes)),
}
R = [
    "print(m)",
    "writeLines(paste('##', capture.output(print(m))))",
    "writeLines(paste('#>', capture.output(print(sapply(rows, toString), width = 200))))",
    "print(as.data.frame(m))",
    "write.csv(m)",
    "write.csv(m, row.names = FALSE)",
    "write.csv2(m)",
    "write.table(m)",
    "write.table(m, row.names = FALSE, col.names = FALSE)",
    "print(rows)",
    "dput(rows)",
    "print(sapply(rows, paste, collapse = ' '), width = 200)",
    "write.table(data.frame(node = sapply(rows, paste, collapse = ' '), spare = '1 2 3 4'))",
    "write.table(data.frame(node = sapply(rows, paste, collapse = ' '), x = 1), sep = '\\t')",
    "write.csv(data.frame(node = sapply(rows, paste, collapse = ',')))",
]
GAP = [
    "Print(rows);",
    "Display(rows);",
    "Print(List(rows, PermList));",
    "View(List(rows, PermList));",
    'for row in rows do Print(PermList(row), "\\n"); od;',
]


@pytest.fixture
def read(run, tmp_path):
    """The answer for a text, on a journey that ends at none of the nodes above."""

    def read(text, n=4, *options):
        file = tmp_path / "down.txt"
        file.write_text(text, encoding="utf-8")
        ends = [" ".join(map(str, [*first, *range(5, n + 1)])) for first in ("4321", "2143")]
        return run("route", *ends, "--avoid-file", file, *options)

    return read


def assert_read(read, text, nodes):
    result = read(text, len(nodes[0]), "--json")
    assert result.returncode == 0, text + result.stderr
    assert sorted(map(tuple, json.loads(result.stdout)["failed"])) == sorted(nodes), text


@pytest.mark.parametrize("form", PYTHON)
def test_what_python_writes(form, read):
    for nodes in NODES.values():
        assert_read(read, PYTHON[form](nodes), nodes)


def assert_program_is_read(command, program, calls, read):
    """The program makes each call for each set of nodes, and prints NEXT after each."""
    done = subprocess.run(command, input=program, capture_output=True, text=True, check=True)
    expected = [nodes for nodes in NODES.values() for _ in calls]
    for text, nodes in zip(done.stdout.split("NEXT\n")[:-1], expected, strict=True):
        assert_read(read, text, nodes)


def test_what_r_writes(read):
    program = ""
    for nodes in NODES.values():
        rows = ", ".join(f"c{node}" for node in nodes)
        program += f"rows <- list({rows}); m <- do.call(rbind, rows)\n"
        program += by_line(f'{call}; cat("NEXT\\n")' for call in R)
    assert_program_is_read([needs("Rscript"), "-"], program, R, read)


def test_what_gap_writes(read):
    program = "SizeScreen([40]);;\n"
    for nodes in NODES.values():
        program += f"rows := {list(map(list, nodes))};;\n"
        program += by_line(f'{call} Print("\\nNEXT\\n");' for call in GAP)
    assert_program_is_read([needs("gap"), "-q", "-A"], program, GAP, read)


@given(st.integers(4, 11), st.sampled_from(list(PYTHON)), st.data())
def test_any_nodes_come_back(n, form, data):
    """Tuples that all start with 1 look like cycles, and the identity looks like a header."""
    node = st.permutations(range(1, n + 1)).map(tuple)
    start, goal, *nodes = data.draw(st.lists(node, min_size=3, max_size=8, unique=True))
    assume(any(each[0] != 1 for each in nodes) and nodes[0] != tuple(sorted(start)))
    journey = journey_with(start, goal, PYTHON[form](nodes), FAILED_NODES)
    assert sorted(journey.failed) == sorted(nodes)


@pytest.mark.parametrize(
    ("text", "nodes", "note"),
    [
        *((text, "", None) for text in ("[]", "[  ]", "{}", "set()", '{"failed": []}')),
        ("2e+00 1e+00 3e+00 4e+00", "2134", None),
        ("## [1] 2 1 3 4", "2134", None),
        ("2134\n## 3214", "2134 3214", "For a comment, write one #"),
        ("2134, 3214", "2134 3214", None),
        ("bacd,cbad", "2134 3214", "Letters"),
        ("[ (1,2), (3,4) ]", "2134 1243", None),
        ("[[2, 1, 3, 4]]", "2134", None),
        ("[ [ 1 .. 4 ], [ 2, 3, 1, 4 ] ]", "1234 2314", None),
        ("(2, 1, 3, 4)\n(1, 3, 2, 4)", "2134 1324", "tuples"),
        ("(1, 3, 2, 4)", "3421", "write [1, 3, 2, 4]"),
        ("(2,1,3,4)", "3142", "write [2, 1, 3, 4]"),
        ("[(1,2,3),(4)]", "2314", "read as one node"),
        *((text, "2134 3214", None) for text in ("2134; 3214", "[2,1,3,4] [3,2,1,4]")),
        ("[2 1 3 4; 3 2 1 4]", "2134 3214", None),
        ("1234;3214", "3214", "two-line notation"),
        ("[ [ 1, 2, 3 ], [ 4 ] ]", "2314", "read as one node"),
        ("()", "1234", "the identity"),
        ("0,1,2,3\n2,1,3,4", "2134", "Skipped a title or header in line 1"),
        ("0,1,2,3\n1,0,2,3", "1234 2134", "If it is a header"),
        ("1,2,3,4\n2,1,3,4", "1234 2134", "If it is a header"),
        ("1,2,3,4", "1234", None),
        *((f"(1 3){gap}(2 4)", "3412", "read as one node") for gap in (",", "\t", " ")),
        ("(1 3)(2 4)", "3412", None),
        ("1234 2134\n1234 3214", "1234 2134 3214", "use --avoid-links-file"),
        ("source,target\n1234,2134", "1234 2134", "use --avoid-links-file"),
        ("id,node,reason\n1,2134,fan", "2134", "Skipped the fields 'id', 'reason'"),
        ('node,rack\n"2,1,3,4",7', "2134", "Skipped the field 'rack'"),
        ("Outage\nSTATE;why\n(1,2);fan (old\n3214;psu\n4231;x)", "2134 3214 4231", "'why'"),
        ("node,spare\n2134,3214", "2134", "could be a node: '3214' in line 2"),
        ("ticket,node\n#12,2 1 3 4\n13,3 2 1 4", "2134 3214", "starts with # in line 2"),
        ("id,node\n#12,2134 # fan\n13,3214", "2134 3214", "starts with # in line 2"),
        ("ticket,node,\n#12,2134,\n13,3214,", "2134 3214", "starts with # in line 2"),
        ("rack,node\nrack #1,2134\nrack 2,3214", "2134 3214", "Skipped the field 'rack'"),
        ("ticket,node\n# 12,2134\n14,4231", "4231", "could be a node: '2134' in line 2"),
        ("node,why\n#2134,fan\n4231,psu # old, and loud", "4231", "a comment in line 2"),
        ("ticket,node\n#todo, check these\n14,4231", "4231", "a comment in line 2"),
        ("x1,x2,x3,x4\n#2,1,3,4\n4,2,3,1", "4231", "a comment in line 2"),
        ("node,state\n2134,down", "2134", "Skipped the field 'state'"),
        ('node,why\n2134,"fan #1,\n\nthen ""psu"""\n3214,x', "2134 3214", "the field 'why'"),
        ('node,why\n2134,"fan\n3214,psu"', "2134", "could be a node: '3214'"),
        ("node,x1,x2,x3,x4\n0,2,1,3,4", "2134", "first column"),
        ("node,reason\n[[2, 1, 3, 4], [3, 2, 1, 4]]", "2134 3214", "a title"),
        ("Failed node list\n2134 3214 4231", "2134 3214 4231", "a title"),
        ('[{"Node": 2134, "why": "x"}, {"state": [3, 2, 1, 4]}]', "2134 3214", "field 'why'"),
        ('{"failed": ["2134"], "failed": ["3214"]}', "2134 3214", None),
        ("list(a=c(2,1,3,4), c(3,2,1,4))", "3214", "could be a node: '(2,1,3,4)'"),
        ("bacd: 3214", "3214", "could be a node: 'bacd'"),
        ("array([], shape=(0, 4), dtype=int64)", "", None),
        ("Down today:\n2134", "2134", "Skipped a title or header in line 1"),
        ("2134\n# 3214\n4231 # rack 7", "2134 4231", "a comment in line 2"),
        ("1. 2134\n2. 3214", "2134 3214", "first column"),
        ("id,node\n2134,3214", "3214", "first column"),
    ],
)
def test_a_second_reading_or_a_skipped_line_gets_a_note(text, nodes, note, read):
    found = json.loads(read(text, 4, "--json").stdout)
    assert states(found["failed"], "") == nodes.split()
    assert note in " ".join(found["notes"]) if note else not found["notes"]


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("[(1,2),(1,3)]", "could be 2 nodes, or one product of cycles"),
        ("Down: 2134 and 3214\n4231", "line 1 of"),
        ("x2134\n3214", "line 1 of"),
        ("2134, 257", "'257' is an index string"),
        ("2134\n\n[3, 2,\n 1,\n 1]\n4231", "line 3 of"),
        ("error: file not found", "line 1 of"),
        ("id,node\n1,2134\n2,oops", "line 3 of"),
        ("2,1,3,4\n#REF!,2,1,4", "the error #REF!"),
        ("x1,x3,x2,x4\n2,1,3,4", "x3 before x2"),
        ('name,rack\n"2,1,3,4",7', "call that of the nodes 'node'"),
        ("rack,node\nrack #1,2135\nrack 2,3214", "a # outside quotes starts a comment"),
        ('node,why\n2134,5" disk\n3214,3" disk', "leaves a quote open"),
        ('node,why\n"2 1\n3 4",fan', "leaves a quote open"),
        ('"2134\n3214"', "leaves a quote open"),
        ('node,why\n"2134; 3214",fan', "two rows where one node belongs"),
        ('[{"node": "2134"},]', "starts as JSON"),
        ("id,node\n1,2134,fan", "more cells than the 2"),
        ("node,rack\n2,1,3,4,7", "more cells than the 2"),
        ("Group([ (1,2), (3,4) ])", "print Elements(G)"),
        ("[ [ 2, 1 ], [ 3, 2, 1 ] ]", "ListPerm(p, 4)"),
        ("[ [ 3, 2, 1 ] ]", "ListPerm(p, 4)"),
        pytest.param(str(pandas.DataFrame([[2, 1, 3, 4]] * 99)), "df.to_csv()", id="cut short"),
        ('{"node": {"0": "2134"}}', "orient='records'"),
        ("id,node,reason\n1,2135,fan\n2,3214,psu", "the field 'node' in line 2"),
        ("id,node,reason\n1,2134,fan,2,3214,psu", "more cells than the 3"),
        ("list(a=c(2,1,3,4), b=c(3,2,1,4))", "could be a node, where none is read"),
        ('{"failed": [], "down": ["2134"]}', "could be a node, where none is read"),
        ("1234 2134 {}", "give it to --avoid-links-file"),
        ('[{"source": "1234", "target": "2134"}]', "give it to --avoid-links-file"),
        ("[[2, 1, 3, 4], [3, 2, 1]]", "item 2 in line 1"),
        ("[[[2, 1, 3, 4], [3, 2, 1, 4]], [4, 2, 3, 1]]", "item 1 in line 1"),
        ('{"nodes": ["2134"]}', "no field for a failed node"),
        pytest.param("[" * 500_000, "deep", id="deep nesting"),
        pytest.param(str(list(range(100_000))), "at most 200", id="many items"),
    ],
)
def test_the_rest_is_refused(text, words, read):
    assert_one_line(read(text), 2, words)


def test_an_answer_can_be_handed_back(read):
    nodes = NODES["three"]
    assert_read(read, read(json.dumps(nodes), 5, "--json", "--disjoint").stdout, nodes)


@pytest.mark.parametrize(("failed", "more"), [(10, []), (11, ["1"]), (24, ["14"])])
def test_the_text_answer_lists_the_first_ten(failed, more, read):
    nodes = [(1, *others) for others in permutations(range(2, 6))][:failed]
    answer = read(json.dumps(nodes), 5).stdout
    assert [line in answer for line in states(nodes, " ")] == [k < 10 for k in range(failed)]
    assert re.findall(r"and (\d+) more", answer) == more
