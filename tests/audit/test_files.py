"""Plant a fault in a data file, and see the auditor name its file, line and column."""

import json
import re

import pytest
from hypothesis import given
from hypothesis import strategies as st

from generator.audit import files
from generator.audit.files import shuffle_files
from generator.audit.files.derivation import derived
from generator.audit.files.facts import observed
from generator.audit.search import search
from generator.publish import contents
from generator.publish.job_list import committed
from generator.support.project_files import STORED_CURVE
from generator.tables.definitions import PRINTED, TABLES
from generator.tables.writers import FORMATS
from tests.audit.auditing import audit
from tests.support import assert_one_line, snapshot

COLUMNS = [(name, column.name) for name, table in TABLES.items() for column in table.columns]


def text_of(name, n, file_format="csv"):
    return "".join(FORMATS[file_format](TABLES[name].make(n)))


@pytest.mark.parametrize("n", range(2, 10))
def test_the_derivation_equals_the_search(n):
    assert derived(n) == observed(search(n))


@pytest.mark.parametrize("n", [6, 9, 14])
@pytest.mark.parametrize("file_format", ["csv", "json"])
def test_every_table_is_covered_and_true(n, file_format, tmp_path):
    for table in TABLES.values():
        name = f"n{n:02}/{table.file.replace('csv', file_format)}"
        assert audit(tmp_path, name, text_of(table.name, n, file_format)) == []


@pytest.mark.parametrize(("n", "searched"), [(6, True), (11, False)])
@pytest.mark.parametrize(("table", "column"), COLUMNS)
def test_a_fault_in_each_column(table, column, n, searched, tmp_path):
    lines = [line.split(",") for line in text_of(table, n).splitlines()]
    number = max(len(lines) * 2 // 3, 2)
    lines[number - 1][lines[0].index(column)] += "77"
    name, text = f"n{n:02}/{TABLES[table].file}", "\r\n".join(map(",".join, lines))
    first, *others = audit(tmp_path, name, text, search(n) if searched else None)
    assert (first.file, first.line) == (name, number)
    assert column in first.column.split(", ")
    assert all("is missing" in fault.problem for fault in others)


def test_the_search_decides_where_it_ran(tmp_path):
    graph = search(4)
    graph.paths[graph.examples] += 1
    found = audit(tmp_path, "n04/vertices.csv", text_of("vertices", 4), graph)
    assert [fault.column for fault in found] == ["shortest_paths"] * 7


@given(st.sampled_from(list(TABLES)), st.integers(6, 9), st.data())
def test_no_changed_character_gets_through(tmp_path_factory, table, n, data):
    text = text_of(table, n)
    place = data.draw(st.integers(0, len(text) - 1))
    other = data.draw(st.sampled_from([c for c in "0123456789 ,(" if c != text[place]]))
    changed = text[:place] + other + text[place + 1 :]
    assert audit(tmp_path_factory.getbasetemp(), f"n{n:02}/{TABLES[table].file}", changed)


@pytest.mark.parametrize(
    ("old", "new", "said"),
    [
        ("3,9,2,3,2\n", "", ": the line with weight '3' is missing"),
        ("3,9,2,3,2\n", "3,9,2,3,2\n" * 2, ", line 6, column weight: repeats line 5"),
        ("4,5,2,2,1\n", "4,5,2,2,1\n5,0,0,0,0\n", ", line 7, column weight: no line may have"),
        ("0,1,1,1,0\n1,3,1,0,1\n", "1,3,1,0,1\n0,1,1,1,0\n", ", line 3: is out of order"),
        ("3,9,2,3,2", "3,9,2,3", ", line 5: has 4 cells, not 5"),
        ("3,9,2", "3,9.0,2", ", line 5, column permutations: has '9.0', but '9' is right"),
        ("c1,ci", "ci,c1", ", line 2, column ci: has '1', but '0' is right"),
        ("c1,ci", "c1,c1", ", line 1, column ci: is missing from the header"),
        ("c1,ci", "c1,ci,\x1b", ", line 1, column '?': is unknown"),
        (",", ";", ", line 1: is not the comma-separated header"),
    ],
)
def test_faults_of_lines_and_headers(old, new, said, tmp_path):
    name = "n04/distribution.csv"
    found = audit(tmp_path, name, text_of("distribution", 4).replace(old, new))
    assert str(found[0]).startswith(name + said)


def test_columns_are_found_by_their_headers(tmp_path):
    lines = [line.split(",")[::-1] for line in text_of("p", 7).splitlines()]
    text = "\ufeff" + "".join('"' + '","'.join(line) + '"\r\n' for line in lines) + "\r\n"
    assert audit(tmp_path, "n07/table-p.csv", text) == []


@pytest.mark.parametrize("name", ["n04/arcs.csv", "n04/arcs.json", "data/b007799.txt"])
@pytest.mark.parametrize(
    "content", [b"", b"\xff\xfe", b"[]", b"[1]", b"{}", b"[" * 200_000], ids=len
)
def test_files_that_are_no_tables(name, content, tmp_path):
    assert audit(tmp_path, name, content)[0].file == name


def test_a_fault_in_json(tmp_path):
    text = text_of("vertices", 5, "json").replace("[[1, 5, 4]]", "[[1, 4, 5]]")
    assert json.loads(text)[7]["cycle_of_1"] == [[1, 4, 5]]
    assert audit(tmp_path, "n05/vertices.json", text)[0][1:3] == (9, "cycle_of_1")


@pytest.mark.parametrize(
    ("old", "new", "said"),
    [
        ('"cardinality": "12"', '"cardinality": 12', "column cardinality: must be a string"),
        ('"weight": 3', '"weight": "3"', "column weight: must be a bare whole number"),
        ('"weight": 3', '"weight": 3.0', "column weight: must be a bare whole number"),
        ('"index": [2, 4]', '"index": "2 4"', "column index: must be an array"),
        ('"index": [2, 4]', '"index": [2, "4"]', "column index: no line may have"),
    ],
)
def test_json_of_the_wrong_type(old, new, said, tmp_path):
    text = text_of("vertices", 5, "json").replace(old, new)
    assert said in str(audit(tmp_path, "n05/vertices.json", text)[0])


@pytest.mark.parametrize("table", TABLES)
def test_an_unusable_header_is_told_the_right_one(table, tmp_path):
    text = text_of(table, 6)
    (fault,) = audit(tmp_path, f"n06/{TABLES[table].file}", text.replace(",", ";"))
    assert fault.problem.endswith(text.splitlines()[0])


def test_out_of_memory_names_the_file(tmp_path, monkeypatch):
    monkeypatch.setattr(files, "read", lambda *_: bytearray(1 << 62))
    (fault,) = audit(tmp_path, "n04/arcs.csv", "")
    assert str(fault) == "n04/arcs.csv: cannot be audited: out of memory"


@pytest.mark.sweep
def test_a_fault_in_each_column_of_the_general_files(tmp_path):
    general = committed(file for page in contents.PAGES for file in page.files((12,)))
    for name, text in general.items():
        assert audit(tmp_path, name, text) == []
        *start, last = text.splitlines()
        between = "," if name.endswith(".csv") else " "
        cells = last.split(between)
        for place in range(len(cells)):
            changed = [cell + "77" * (k == place) for k, cell in enumerate(cells)]
            found = audit(tmp_path, name, "\n".join([*start, between.join(changed)]))
            assert found[0].line == len(start) + 1


@pytest.mark.parametrize("name", ["triangle", "class-triangle", "summary", "tree-sizes"])
def test_a_file_across_n_is_audited_as_far_as_it_goes(name, tmp_path):
    def faults(text):
        return [fault.problem for fault in audit(tmp_path, f"data/{name}.csv", text)]

    up_to_11, up_to_14 = ("".join(FORMATS["csv"](PRINTED[name].make(n))) for n in (11, 14))
    assert faults(up_to_14) == []
    assert "is right" in faults(up_to_14.rstrip() + "7")[0]
    assert "is missing" in faults(up_to_11)[0]


def test_a_stored_curve_that_rises_is_refused(tmp_path, monkeypatch):
    """The site's file is made from the stored one, so only the shape of the curve can tell."""
    text = STORED_CURVE.read_text().replace("\n200,0.346301", "\n200,0.436301")
    (tmp_path / "curve.csv").write_text(text)
    monkeypatch.setattr(shuffle_files, "STORED_CURVE", tmp_path / "curve.csv")
    monkeypatch.setattr(shuffle_files, "_stored_curve", shuffle_files._stored_curve.__wrapped__)
    (fault,) = audit(tmp_path, "data/shuffle-52.csv", text)
    assert fault[1:] == (202, "variation", "is more than in the line before")


def test_verify_audits_a_stored_site(small_site, run):
    pages = small_site / "pages"
    for path in pages.rglob("*.csv"):
        path.write_bytes(path.read_bytes().replace(b"\n", b"\r\n"))
    (pages / "n04/mine.csv").write_text("mine")
    result = run("verify", "--n", 3, "--out", small_site)
    assert result.returncode == 0
    assert "skip  files     n04/mine.csv" in result.stdout
    counts = [len(list(pages.rglob(f"*.{ending}"))) for ending in ("graphml", "tex", "md")]
    assert "{} GraphML, {} LaTeX, {} Markdown".format(*counts) in result.stdout
    skipped, audited = re.search(r"(\d+) files were not.* of (\d+) ", result.stdout, re.S).groups()
    assert int(skipped) + int(audited) == len(snapshot(pages))
    tree = pages / "n04/gamma.svg"
    tree.write_bytes(tree.read_bytes().replace(b">3, 6<", b">3, 7<"))
    path = pages / "n04/arcs.csv"
    path.write_bytes(path.read_bytes().replace(b"split,1,2", b"split,2,1"))
    (pages / "n02/vertices.csv").unlink()
    for name, old, new in [
        ("data/shuffle-52.csv", b"\n200,0.346301", b"\n200,0.346310"),
        ("data/shuffle-steps.json", b": 48,", b": 49,"),
        ("manifest.json", b'"guide.md",', b'"guide.md", "n04/mine.csv",'),
    ]:
        (pages / name).write_bytes((pages / name).read_bytes().replace(old, new))
    result = run("verify", "--n", 3, "--out", small_site)
    assert (result.returncode, result.stderr) == (1, "")
    assert "n04/arcs.csv, line 7, column up: has '2', but '1' is right" in result.stdout
    assert "n04/gamma.svg: lacks 'box 3 | 3, 6 | 4123 at column 3'" in result.stdout
    assert "n02/vertices.csv: cannot be read" in result.stdout
    assert "shuffle-52.csv, line 202, column variation: has '0.346310'" in result.stdout
    assert "shuffle-steps.json, line 3, column variation_half: has '49'" in result.stdout
    assert "FAIL  files     n04/mine.csv: the auditor has no expectation" in result.stdout


def test_verify_with_no_site(run, tmp_path):
    assert_one_line(run("verify", "--out", tmp_path), 1, "no data", "build")
