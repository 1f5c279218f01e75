import csv
import re

from generator.publish.review.versions import is_reviewed
from tests.support import ROOT, assert_one_line, atlas, snapshot, succeed


def edit(path, old, new):
    content = path.read_bytes()
    assert old.encode() in content
    path.write_bytes(content.replace(old.encode(), new.encode(), 1))


def test_committed_pages_are_current():
    assert "up to date" in succeed("check", "--out", ROOT / "site")


def test_a_crlf_checkout_without_figures_passes(small_site):
    for name, content in snapshot(small_site / "pages").items():
        path = small_site / "pages" / name
        if not is_reviewed(name):
            path.unlink()
        else:
            path.write_bytes(content.replace(b"\n", b"\r\n"))
    result = atlas("check", "--out", small_site, env={"PYTHONPROFILEIMPORTTIME": "1"})
    assert result.returncode == 0
    assert "matplotlib" not in result.stderr


def test_differences_are_named_and_nothing_is_written(small_site):
    pages = small_site / "pages"
    edit(pages / "n04/distribution.csv", "3,9,2", "3,8,2")
    edit(pages / "n04/arcs.csv", "3,2 3,split,1,2,6\n", "")
    edit(pages / "n04/table-t.csv", "3,1,4,3 3", "3,1,5,3 3")
    edit(pages / "n04/tables.md", "| 4 | 4321 |", "| 4 | 4312 |")
    edit(pages / "guide.md", "Λ", "L")
    (pages / "n02/vertices.csv").unlink()
    (pages / "n03/arcs.csv").write_bytes(b"\xff\x00")
    (pages / "n03/old.csv").write_text("left over")
    before = snapshot(small_site)
    result = atlas("check", "--out", small_site, env={"PYTHONIOENCODING": "ascii"})
    assert (result.returncode, result.stderr) == (1, "")
    for expected in (
        "distribution.csv, column permutations changed in 1 cell for n = 4.",
        "weight = 3 for n = 4: 8 \\u2192 9",
        "In arcs.csv, 1 arc added for n = 4.\n      arc from 3 to 2 3 for n = 4\n",
        "index = 3 3 for n = 4: 5 \\u2192 4",
        "column \\u03a3(u) changed in 1 cell for n = 4.\n      u = 23 for n = 4: 4312 \\u2192 4321",
        "Words changed in guide.md.",
        "arcs.csv, column tail added for n = 3",
        "vertices.csv added for n = 2",
        "old.csv removed for n = 3",
    ):
        assert expected in result.stdout
    assert snapshot(small_site) == before


def test_a_new_column_hides_no_fault_and_the_pages_repeat_neither(project):
    module = project / "generator/tables/trees.py"
    edit(module, "*closing, b, step", "*closing, min(b, 1), step, len(closed)")
    column = 'Column("depth", CellKind.NUMBER, "$j$", "The number of closed cycles.")'
    edit(module, "    ),\n    records=_p,", f"{column}),\n    records=_p,")
    stored = (path.read_text().splitlines() for path in ROOT.glob("site/pages/n*/table-p.csv"))
    wrong = sum(int(row["b"]) > 1 for lines in stored for row in csv.DictReader(lines))
    told = atlas("check", "--out", ROOT / "site", project=project).stdout
    assert (
        "  In P_n, column depth added for n = 2..12.\n"
        f"  In P_n, column b changed in {wrong} cells for n = 5..12.\n"
        "      index = 2 4 for n = 5..12: 2 → 1\n"
    ) in told
    assert not re.search("Tables on pages|Sentences", told)


def test_a_changed_divisor_is_told_once_for_each_arc(project):
    divisor = "step * repeats(index)"
    edit(project / "generator/stargraph/vertex.py", divisor, f"{divisor} + (index == (2, 5, 8))")
    told = atlas("check", "--out", ROOT / "site", project=project).stdout
    assert "arc from 2 5 8 to 2 5 8 8 for n = 9..12: 6 → 7\n" in told
    assert "so its divisor is 3 · 2 = [6 → 7]." in told
    assert not re.search("The arcs|The threads", told)


def test_no_site(run, tmp_path):
    assert_one_line(run("check", "--out", tmp_path / "none"), 1, "manifest.json", "build")
    assert not (tmp_path / "none").exists()
