"""What `--avoid-file` makes of the lists that programs write and people type."""

import json
import re
import subprocess
from itertools import permutations

import numpy
import pandas
import pytest
import sympy
from hypothesis import given
from hypothesis import strategies as st
from sympy.combinatorics import Permutation

from generator.questions.reading.items import NODES as FAILED_NODES
from tests.questions.journeys import journey_with
from tests.questions.saving import by_line, saved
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
    """One or two round brackets with all entries may be refused, until the option settles them."""
    result = read(text, len(nodes[0]), "--json")
    if len(nodes) < 3 and "two readings" in result.stderr and re.search(r"(?<!\w)\([ \dn]", text):
        meaning = "images" if re.search(r"\(\d+, |int64", text) else "cycles"  # Python's, or GAP's
        result = read(text, len(nodes[0]), "--json", "--brackets", meaning)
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
    start, goal, *nodes = data.draw(st.lists(node, min_size=4, max_size=8, unique=True))
    try:
        journey = journey_with(start, goal, PYTHON[form](nodes), FAILED_NODES)
    except ValueError:
        assert all(each[0] == 1 for each in nodes) or nodes[0] == tuple(sorted(start))
        return
    assert sorted(journey.failed) == sorted(nodes)


@pytest.mark.parametrize(
    ("text", "nodes"),
    [
        *((text, "") for text in ("[]", "[  ]", "{}", "set()", '{"failed": []}', "node\n")),
        *((text, "") for text in ("# none", "id,node\n", "array([], shape=(0, 4), dtype=int64)")),
        *((text, "2134") for text in ("2e+00 1e+00 3e+00 4e+00", "2.134e+03", "## [1] 2 1 3 4")),
        *((text, "2134") for text in ("[[2, 1, 3, 4]]", "[2, 1, 3, 4]", "[2134]", "(1,2)")),
        *((text, "1234") for text in ("()", "1,2,3,4", "[()]", "abcd")),
        ("(2134)", "3142"),
        ("(1 3)(2 4)", "3412"),
        ("[ (1,3)(2,4) ]", "3412"),
        ("[[1, 3], [2, 4]]", "3412"),
        (r"\begin{pmatrix}1&2&3&4\\3&2&1&4\end{pmatrix}", "3214"),
        ("0,1,2,3,4\n1,3,2,1,4", "1234 3214"),
        ("b a c d, c b a d\n4231", "2134 3214 4231"),
        (",0,1,2,3,\n0,2,1,3,4,", "2134"),
        ("c(2134L, 3214L)", "2134 3214"),
        ('"2134","","3214"', "2134 3214"),
        ('"node" "why"\n"1" "2134" "a b"\n"2" "3214" ""', "2134 3214"),
        ("1234; 3214", "1234 3214"),
        ("1 2 3 4\n3 2 1 4", "1234 3214"),
        ("[ [ 1 .. 4 ], [ 2, 3, 1, 4 ] ]", "1234 2314"),
        ("(2, 1, 3, 4)\n(1, 3, 2, 4)", "2134 1324"),
        ("[ (1,2), (1,2,3,4) ]", "2134 2341"),
        *((text, "2134 1243") for text in ('"(1,2)","(3,4)"', "(1 2); (3 4)", "(1,2)\n(3,4)")),
        *(
            (text, "2134 3214")
            for text in (
                *("2134, 3214", "2134\t3214", "bacd,cbad", "[2134 3214]", "(2134, 3214)"),
                *(
                    "[2 1 3 4; 3 2 1 4]",
                    "[(1,2),(1,3)]",
                    "(1 2), (1 3)",
                    "gap> L := [ (1,2), (1,3) ];",
                ),
                *("1. 2134\n2. 3214", "0,1,2,3\n2,1,3,4\n3,2,1,4", "a,b,c,d\n2,1,3,4\n3,2,1,4"),
                *("Down today:\n2134 # rack 7\n# 4231\n3214", "## Week 12\n2134\n3214"),
                "Failed node\n2134, 3214",
                "0    2134\n1    3214\nName: node, dtype: int64",
                "Outages in week 12\n\nNode;Why\n2134;fan\n;\n3214;psu",
                "Outage\nSTATE;why\n(1,2);fan (old\n3214;x)",
                "node,spare\n2134,4231\n3214,#N/A",
                "node,load\n2134.0,1.5\n3214.0,2",
                "ticket,node\n#12,2 1 3 4\n# 14,4231\n13,3 2 1 4",
                "#,node\n1,2134\n2,3214",
                "rack,node,\nrack #1,2134,\nrack 2,3214,",
                "node,state\n2134,down\n3214,down",
                'node,why\n2134,"fan #1,\n\nthen ""psu"""\n3214,5" disk',
                "id,node\n7,2,1,3,4\n9,3,2,1,4",
                '[{"Node": 2134, "why": "x"}, {"state": [3, 2, 1, 4]}]',
            )
        ),
    ],
)
def test_what_people_type(text, nodes, read):
    result = read(text, 4, "--json")
    assert result.returncode == 0, result.stderr
    assert states(json.loads(result.stdout)["failed"], "") == nodes.split()


@pytest.mark.parametrize(
    ("text", "option", "node"),
    [
        ("(1, 2, 4, 3)", "--brackets images", "1243"),
        ("(1, 2, 4, 3)", "--brackets cycles", "2413"),
        ("[[[0, 1, 2, 3]], [[0, 1, 2, 3]]]", "--brackets cycles", "2341"),
        ("(3)(1 2)", "--one-based", "2134"),
    ],
)
def test_the_option_that_a_refusal_names_settles_it(text, option, node, read):
    assert_one_line(read(text), 2, option.split()[0])
    assert states(json.loads(read(text, 4, "--json", *option.split()).stdout)["failed"], "") == [
        node
    ]


TWO_READINGS = [
    *("(2,1,3,4)", "[(2, 1, 3, 4)]", "(2, 1, 3, 4)\n3214", "(1, 3, 2, 4)\n(1, 2, 4, 3)"),
    *("(2, 1, 3, 4)\n(3, 2, 1)", "[(1,2),(3,4)]", "[ (1,2), (3,4) ]", "((1, 2), (3, 4))"),
    *("(1 3) (2 4)", "(1 3),(2 4)", "(1 3)\t(2 4)", "0,1,2,3\n1,0,2,3", "1,2,3,4\n2,1,3,4"),
    *("## 2134\n3214", "#> 2 1 3 4\n3214", "Permutation(1, 2)", "1023\n(1 2)"),
]


@pytest.mark.parametrize(
    ("text", "words"),
    [
        *((text, "two readings") for text in TWO_READINGS),
        ("host,status\nsw2134,down", "line 2 of"),
        ("vertex,status\n2135,down", "must be CSV"),
        ("Failed: 2-1-3-4\n3214", "line 1 of"),
        ("Down: 2134\nnode\n4231", "line 1 of"),
        ("node,why2134,fan\n3214,psu", "line 1 of"),
        ("  failed backup node\n0   2134        1243", "line 2 of"),
        ("Week 12 2134\nnode\n3214", "line 1 of"),
        ("Week 12\n3214", "line 1 of"),
        ("bacc\ncbad", "may be no title"),
        ("error: file not found", "may be no title"),
        ("e\n(1 2)", "write ()"),
        ("2135,3214", "item 1 in line 1"),
        ("5,2,1,3,4", "has 5 entries"),
        ("1,2134\n3,3214", "line 1 of"),
        ("1,2134\n2,3214\n4231", "count of the rows"),
        ("id,peer\n2134,3214", "a node for an id"),
        ("was,now\n2134,3214", "line 2 of"),
        ("ticket,name\n#12,2134\n13,3214", "line 2 of"),
        ("Failed node\n2134 3214", "part nodes with commas"),
        ("2134, 257", "'257' is an index string"),
        ("2134\n\n[3, 2,\n 1,\n 1]\n4231", "line 3 of"),
        ("id,node\n1,2134\n2,oops", "line 3 of"),
        ("id,node,why\n1,2134,fan\n2,,psu", "line 3 of"),
        ("2,1,3,4\n#REF!,2,1,4", "line 2 of"),
        ("x1,x3,x2,x4\n2,1,3,4", "line 1 of"),
        ('node,why\n2134,"fan\n3214,psu', "no row of a table"),
        ('node,why\n2134,"fan\n3214,psu"', "a node of a later line"),
        ('node,why\n"2134; 3214",fan', "two permutations"),
        ("node,rack\n2134,7,3214,8", "4 cells"),
        ("source,target\n1234,2134", "give it to --avoid-links-file"),
        ("1234 2134 {}", "give links to --avoid-links-file"),
        ("Group([ (1,2), (3,4) ])", "print Elements(G)"),
        ("[ [ 2, 1 ], [ 3, 2, 1 ] ]", "ListPerm(p, 4)"),
        ("[[3, 2, 1]]", "has 3 entries"),
        ("[ [ 2, 1, 3, 4 ], [ 3, 2, 1 ] ]", "item 2"),
        ("[[2, 1, 3, 5]]", "line 1 of"),
        ("[[2, 1, 3, 4], []]", "item 2"),
        pytest.param(str(pandas.DataFrame([[2, 1, 3, 4]] * 99)), "line 7 of", id="cut short"),
        ('[{"node": "2134"},]', "starts as JSON"),
        ('{"failed": ["2134"], "failed": ["3214"]}', "the same key twice"),
        ('{"failed": [], "down": ["2134"]}', "no field"),
        ('{"node": {"0": "2134"}}', "orient='records'"),
        ('[{"source": "1234", "target": "2134"}]', "no field"),
        pytest.param("[" * 500_000, "deep", id="deep nesting"),
        pytest.param("2134\n" * 100_001, "past the limit", id="many items"),
    ],
)
def test_the_rest_is_refused(text, words, read):
    assert_one_line(read(text), 2, words)


def test_a_permutation_that_gap_wraps_between_cycles_is_not_two(read):
    program = "Print(Product([1..12], j -> (j, j + 12)));"
    printed = subprocess.check_output([needs("gap"), "-q", "-A"], input=program, text=True)
    assert ")\n(" in printed
    assert_one_line(read(printed, 24), 2, "two readings")
    assert_read(read, printed.replace("\n", ""), [(*range(13, 25), *range(1, 13))])


def test_an_answer_can_be_handed_back(read):
    nodes = NODES["three"]
    assert_read(read, read(json.dumps(nodes), 5, "--json", "--disjoint").stdout, nodes)


@pytest.mark.parametrize(("failed", "more"), [(10, []), (11, ["1"]), (24, ["14"])])
def test_the_text_answer_lists_the_first_ten(failed, more, read):
    nodes = [(1, *others) for others in permutations(range(2, 6))][:failed]
    answer = read(json.dumps(nodes), 5).stdout
    assert [line in answer for line in states(nodes, " ")] == [k < 10 for k in range(failed)]
    assert re.findall(r"and (\d+) more", answer) == more
