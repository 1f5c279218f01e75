from generator.publish.output.differences import differences
from generator.publish.output.ownership import is_media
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
        if is_media(name):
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
        "changed: n04/distribution.csv\n  row weight=3, column permutations: old 8, new 9\n",
        "changed: n04/arcs.csv\n  row tail=3 head=2 3: added\n",
        "  row index=3 3, column weight: old 5, new 4\n",
        "  row u=23, column \\u03a3(u): old 4312, new 4321\n",
        "changed: guide.md\n  line ",
        "changed: n03/arcs.csv\n",
        "missing: n02/vertices.csv\n",
        "left over: n03/old.csv\n",
    ):
        assert expected in result.stdout
    assert snapshot(small_site) == before


def test_a_new_or_removed_table_takes_one_line_and_shifts_no_other():
    def page(*tables):
        return "".join(f"**{label}**\n\n| n | a |\n| 2 | {a} |\n\nText.\n" for label, a in tables)

    old, new = page(("B", 1), ("C", 2), ("C", 3)), page(("A", 7), ("B", 1), ("C", 2), ("C", 4))
    assert differences("a.md", old, new) == ["row n=2, column a: old 3, new 4", "table 'A': added"]
    assert differences("a.md", old, page(("C", 2), ("C", 3))) == ["table 'B': removed"]


def test_no_site(run, tmp_path):
    assert_one_line(run("check", "--out", tmp_path / "none"), 1, "manifest.json", "build")
    assert not (tmp_path / "none").exists()
