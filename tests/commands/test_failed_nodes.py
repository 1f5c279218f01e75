"""What `--avoid-file` makes of the lists that programs write and people type."""

import io
import json
import subprocess

import numpy
import pandas
import pytest
import sympy
from sympy.combinatorics import Permutation

from tests.support import needs

#: None is its own inverse, so a mix-up of cycles and lists shows. At n = 30 programs wrap lines.
NODES = {
    "three": [(2, 3, 1, 5, 4), (5, 3, 2, 1, 4), (1, 3, 4, 2, 5)],
    "one": [(3, 1, 4, 2)],
    "long": [
        tuple((k * step + 3) % 13 for k in range(13) if (k * step + 3) % 13) for step in (2, 5)
    ],
}


def saved(write):
    file = io.StringIO()
    write(file)
    return file.getvalue()


def by_line(values):
    return "".join(f"{each}\n" for each in values)


def from_0(nodes):
    return numpy.array(nodes) - 1


def states(nodes, separator=","):
    return [separator.join(map(str, node)) for node in nodes]


def named(nodes):
    return pandas.DataFrame(nodes).add_prefix("x")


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
    "series": lambda nodes: pandas.Series(states(nodes)).to_csv(index=False),
    "sympy by line": lambda nodes: by_line(
        sympy.srepr(Permutation(list(node))) for node in from_0(nodes).tolist()
    ),
    "sympy list": lambda nodes: sympy.srepr(list(map(Permutation, from_0(nodes).tolist()))),
    "sympy matrix": lambda nodes: str(sympy.Matrix(nodes)),
}
R = [
    "print(m)",
    "print(as.data.frame(m))",
    "write.csv(m)",
    "write.csv(m, row.names = FALSE)",
    "write.csv2(m)",
    "write.table(m)",
    "write.table(m, row.names = FALSE, col.names = FALSE)",
    "print(rows)",
    "dput(rows)",
    "print(sapply(rows, paste, collapse = ' '), width = 200)",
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


def output_of(command, program):
    done = subprocess.run(command, input=program, capture_output=True, text=True, check=True)
    return done.stdout.split("NEXT\n")[:-1]


@pytest.mark.parametrize("form", PYTHON)
def test_what_python_writes(form, read):
    for nodes in NODES.values():
        assert_read(read, PYTHON[form](nodes), nodes)


@pytest.mark.parametrize("nodes", NODES.values(), ids=NODES)
def test_what_r_writes(nodes, read):
    rows = ", ".join(f"c{node}" for node in nodes)
    program = f"rows <- list({rows}); m <- do.call(rbind, rows)\n"
    program += by_line(f'{call}; cat("NEXT\\n")' for call in R)
    for _, text in zip(R, output_of([needs("Rscript"), "-"], program), strict=True):
        assert_read(read, text, nodes)


@pytest.mark.parametrize("nodes", NODES.values(), ids=NODES)
def test_what_gap_writes(nodes, read):
    program = f"SizeScreen([40]);; rows := {list(map(list, nodes))};;\n"
    program += by_line(f'{call} Print("\\nNEXT\\n");' for call in GAP)
    for _, text in zip(GAP, output_of([needs("gap"), "-q", "-A"], program), strict=True):
        assert_read(read, text, nodes)
