"""Ordinary work with real git, on the stand-in for the site."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from tests.publish.checkouts import PAGE
from tests.remedies import advised
from tests.stand_in import append
from tests.support import ALONE, assert_one_line, atlas, sampled, snapshot


def test_a_bare_build_keeps_the_range_and_a_removed_n_is_named(checkout):
    checkout.commit("3..4,6")
    assert "Removed" not in checkout.build()
    assert checkout.git("status", "--short") == ""
    said = checkout.build("3")
    assert "Removed n = 4,6," in said
    checkout.follow(said)
    assert checkout.git("status", "--short") == ""


@pytest.mark.sweep
def test_stored_says_what_it_takes_where_there_is_no_manifest(checkout):
    sparse = checkout.clone("--sparse")
    sparse.git("sparse-checkout", "set", "generator", "templates")
    assert not sparse.pages.exists()
    built = sparse.atlas("build", "--no-html", "--n", "stored")
    assert_one_line(built, 0, "manifest.json is missing", "2..4", "git")
    built = sparse.atlas("build", "--no-html", "--out", "fresh")
    assert (built.stdout.split()[:4], built.stderr) == (["Built", "n", "=", "2..12."], "")


@pytest.mark.sweep
def test_what_git_restore_leaves_is_cleared_as_check_advises(checkout):
    checkout.build("2..6")
    checkout.git("restore", ".")
    (checkout.pages / "n05/mine.csv").write_text("mine")
    told = checkout.atlas("check").stdout
    assert "n = 5..6 removed" in told
    named = told.partition("so none will:\n")[2].partition("Then")[0].split()
    assert named == ["n05/mine.csv"]
    checkout.follow(told)
    assert snapshot(checkout.pages / "n05") == {"mine.csv": b"mine"}
    assert not advised(checkout.atlas("check").stdout), "a build would not help now"
    shutil.rmtree(checkout.pages / "n05")
    checkout.assert_holds(2, 3, 4)
    assert (checkout.git("status", "--short"), checkout.copies()) == ("", {})


@pytest.mark.parametrize("how", sampled(["stash", "switch"], "stash"))
def test_the_build_knows_its_ignored_files(how, checkout):
    checkout.git("switch", "-c", "larger")
    checkout.build("2..6")
    if how == "switch":
        checkout.commit()
        checkout.git("switch", "main")
    else:
        checkout.git("stash", "-u")
    assert (checkout.pages / "n05/arcs.json").exists()
    (checkout.pages / "n06/arcs.json").write_text("mine")
    checkout.build()
    checkout.assert_holds(2, 3, 4)
    assert checkout.copies() == {"pages/n06/arcs.json": b"mine"}


@pytest.mark.parametrize("then", sampled(["", "unstaged", "stashed and back"], "unstaged"))
def test_what_is_typed_into_any_file_is_kept(then, checkout):
    names = "pages/guide.md", "pages/n02/arcs.csv", "pages/n04/arcs.json", "html/index.html"
    for name in names:
        append(checkout.folder / "site", name, "A line of mine.")
    typed = {name: (checkout.folder / "site" / name).read_bytes() for name in names}
    # After either of these git has the blobs, but nothing refers to them.
    steps = {"unstaged": ["add -A", "reset"], "stashed and back": ["stash", "stash pop"]}
    for step in steps.get(then, []):
        checkout.git(*step.split())
    built = checkout.atlas(*ALONE, "--n", "2..3")
    copy = Path("site/.star-atlas/kept-1/pages/guide.md")
    assert_one_line(built, 0, str(copy), "3 more", "templates/")
    assert checkout.copies() == typed
    assert checkout.atlas(*ALONE, "--n", 2).stderr == "", "a build wrote these"


def test_a_pull_makes_no_copies_but_an_ignored_file_in_a_fresh_clone_is_kept(checkout):
    clone = checkout.clone()
    for text in "\nFirst.", "\nSecond.":
        append(checkout.folder, PAGE, text)
        checkout.commit()
        clone.git("pull")
    clone.git("restore", "--source", "HEAD~1", "site/pages/n03")
    (clone.pages / "n04/arcs.json").write_text("mine")
    append(clone.folder, PAGE, "\nThird.")
    clone.build("2..3")
    clone.assert_holds(2, 3)
    assert clone.copies() == {"pages/n04/arcs.json": b"mine"}


@pytest.mark.sweep
def test_an_earlier_build_that_a_stash_brings_back_is_known(checkout):
    append(checkout.folder, PAGE, "\nFirst.")
    checkout.build()
    checkout.git("stash")
    checkout.build()
    checkout.git("stash", "pop")
    append(checkout.folder, PAGE, "\nSecond.")
    checkout.build()
    assert checkout.copies() == {}


@pytest.mark.parametrize("way", sampled(["merge", "rebase", "cherry-pick"], "merge"))
def test_a_conflict_is_copied_only_if_it_was_edited(way, checkout):
    checkout.git("branch", "other")
    for branch in "other", "main":
        checkout.git("switch", branch)
        append(checkout.folder, PAGE, f"\nFrom {branch}.")
        checkout.commit()
    checkout.git(way, "other", check=False)
    checkout.git("checkout", "--ours", PAGE)
    assert "<<<<<<<" in (checkout.pages / "n02/index.md").read_text()
    append(checkout.pages, "n03/index.md", "Mine.")
    checkout.build()
    checkout.assert_holds(2, 3, 4)
    assert list(checkout.copies()) == ["pages/n03/index.md"]


@pytest.mark.parametrize(
    ("way", "style"),
    sampled([("merge", "merge"), ("merge", "diff3"), ("rebase", "merge")], ("merge", "diff3")),
)
def test_both_sides_change_the_range(way, style, checkout):
    checkout.diverge("2..5", "2..4,6")
    checkout.git("-c", f"merge.conflictStyle={style}", way, "other", check=False)
    assert "<<<<<<<" in (checkout.pages / "manifest.json").read_text()
    before = snapshot(checkout.pages)
    asked = checkout.atlas("build")
    assert_one_line(asked, 2, "n = 2..5", "n = 2..4,6")
    for command in ["check"], ["verify", "--out", "site"]:
        assert advised(checkout.atlas(*command).stderr) == advised(asked.stderr)
    assert snapshot(checkout.pages) == before
    checkout.follow(asked.stderr)
    checkout.git("add", "site/pages")
    checkout.git(way, "--continue")
    assert checkout.git("status", "--short") == ""
    checkout.assert_holds(2, 3, 4, 5, 6)
    assert checkout.copies() == {}


@pytest.mark.sweep
def test_both_sides_add_a_file_in_the_same_place_of_the_manifest(checkout):
    checkout.git("branch", "other")
    for branch in "other", "main":
        checkout.git("switch", branch)
        (checkout.folder / f"templates/assets/z-{branch}.css").write_text("")
        checkout.commit()
    checkout.git("merge", "other", check=False)
    told = checkout.atlas("check")
    assert_one_line(told, 1, "in conflict", "'build'")
    checkout.follow(told.stderr)
    checkout.assert_holds(2, 3, 4)


@pytest.mark.parametrize("way", sampled(["merge", "rebase", "cherry-pick"], "merge"))
def test_one_side_removes_a_page_that_the_other_changes(way, checkout):
    checkout.diverge("2..3", "2..4")
    checkout.git(way, "other", check=False)
    assert "n04/index.md" in checkout.git("ls-files", "--unmerged")
    checkout.build()
    checkout.assert_holds(2, 3)
    assert checkout.copies() == {}


def test_an_untrusted_path_on_one_side_of_a_conflict_is_refused(checkout):
    side = '{"format": 1, "range": "2..4", "files": ["%s"]}\n'
    text = f"<<<<<<< a\n{side % 'index.md'}=======\n{side % '../../mkdocs.yml'}>>>>>>> b\n"
    (checkout.pages / "manifest.json").write_text(text)
    assert_one_line(checkout.atlas("build"), 1, "points outside")
    assert (checkout.folder / "mkdocs.yml").exists()
    checkout.git("restore", "site/pages/manifest.json")  # as the message says
    checkout.build()


def test_the_code_of_another_checkout_neither_builds_nor_checks(checkout, tmp_path):
    second = tmp_path / "second"
    checkout.git("worktree", "add", str(second))
    append(second, PAGE, "An edit.")
    before = snapshot(second)
    # As the script star-atlas does, -P leaves the current folder off the module path.
    script = [sys.executable, "-P", "-m", "generator"]
    first = os.environ | {"PYTHONPATH": str(checkout.folder)}
    for folder, call, status in [
        (second, "check", 2),
        (second, "build", 2),
        (second / "templates", "check --out ../site", 2),
        (second, "table p 3", 0),
    ]:
        told = subprocess.run(
            [*script, *call.split()], cwd=folder, env=first, capture_output=True, text=True
        )
        assert_one_line(told, status, str(checkout.folder), str(second), "python -m generator")
    assert snapshot(second) == before
    seen = atlas("check", project=checkout.folder, cwd=second)
    assert (seen.returncode, seen.stderr) == (1, "")
    assert "index.md for n = 2..4" in seen.stdout
