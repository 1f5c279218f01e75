"""The command `diff`, with real git."""

import re

import pytest

from tests.publish.checkouts import PAGE
from tests.stand_in import append
from tests.support import ROOT, assert_one_line, atlas


def test_revisions_and_the_disk(checkout):
    assert checkout.atlas("diff").stdout.endswith(": nothing changed.\n")
    checkout.commit("2..5")
    append(checkout.folder, PAGE, "\nMore words.")
    checkout.build()
    for revisions, totals in [
        ([], "4 pages reworded and no number changed"),
        (["HEAD~1", "HEAD"], "1 value of n added"),
        (["main", "main~1"], "1 value of n removed"),
    ]:
        told = checkout.atlas("diff", *revisions)
        assert (told.returncode, told.stderr) == (0, "")
        assert told.stdout.partition("\n")[0].endswith(f": {totals}.")
    options = {"project": checkout.folder, "env": {"PYTHONPROFILEIMPORTTIME": "1"}}
    elsewhere = atlas("diff", "--out", checkout.pages.parent, cwd=checkout.folder.parent, **options)
    assert "4 pages reworded" in elsewhere.stdout
    assert not re.search("flint|numpy|jinja2", elsewhere.stderr), "it computes nothing"


def test_what_it_cannot_compare(checkout, tmp_path):
    checkout.git("commit", "--allow-empty", "-m", "Second")
    shallow = checkout.clone("--no-local", "--depth", "1")
    assert shallow.atlas("diff").returncode == 0
    assert_one_line(shallow.atlas("diff", "HEAD~1"), 2, "shallow", "git fetch --unshallow")
    for call, status, words in [
        (["nosuch"], 2, "no revision 'nosuch'"),
        (["HEAD", "nosuch"], 2, "no revision 'nosuch'"),
        (["HEAD~1..HEAD"], 2, "a space between"),
        (["--", "--output=written"], 2, "no revision"),
        (["--out", "other"], 2, "'HEAD' has no other"),
        (["--out", tmp_path], 1, "not a git repository"),
    ]:
        assert_one_line(checkout.atlas("diff", *call), status, words)
    assert_one_line(atlas("diff", project=checkout.folder, env={"PATH": ""}), 1, "cannot run git")
    assert checkout.git("status", "--short") == ""


def test_the_first_release_compares():
    told = atlas("diff", "38f3d70", "--all", "--out", ROOT / "site")
    if told.returncode and re.search("shallow|not a git repository|no revision", told.stderr):
        pytest.skip("this copy has no history")
    assert "spectrum.csv added for n = 2..12" in told.stdout
    assert not re.search("In (P_n|T_n|arcs.csv|vertices.csv), .* (changed|removed)", told.stdout)
    assert not re.search("table The table [PT], .* cells? ", told.stdout), "only their markup did"
