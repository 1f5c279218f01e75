"""Ordinary work with real git, on the stand-in for the site."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from tests.remedies import advised
from tests.stand_in import append
from tests.support import ROOT, assert_one_line, atlas, needs, sampled, snapshot, succeed

PAGE = "templates/size/index.md.jinja"


class Checkout:
    def __init__(self, folder):
        self.folder, self.pages = folder, folder / "site/pages"

    def git(self, *arguments, check=True):
        alone = {"GIT_CONFIG_GLOBAL": os.devnull, "GIT_CONFIG_NOSYSTEM": "1", "GIT_EDITOR": "true"}
        identity = "-c", "user.name=Test", "-c", "user.email=test@example.org"
        command = [needs("git"), *identity, *arguments]
        done = subprocess.run(
            command, cwd=self.folder, env=os.environ | alone, capture_output=True, text=True
        )
        assert not (check and done.returncode), done.stderr
        return done.stdout

    def clone(self, *options):
        folder = self.folder.with_name("clone")
        self.git("clone", *options, ".", str(folder))
        return Checkout(folder)

    def atlas(self, *arguments):
        return atlas(*arguments, project=self.folder)

    def build(self, sizes, *more):
        return succeed("build", "--jobs", 1, "--no-html", "--n", sizes, *more, project=self.folder)

    def commit(self, sizes):
        self.build(sizes)
        self.git("add", "-A")
        self.git("commit", "-m", f"Build {sizes}")

    def follow(self, message):
        (command,) = advised(message)
        return succeed(*command, "--jobs", 1, "--no-html", project=self.folder)

    def assert_holds(self, *sizes):
        """Exactly these n, ignored files included, and all as the code gives it."""
        assert sorted(path.name for path in self.pages.glob("n0*")) == [f"n0{n}" for n in sizes]
        assert self.atlas("check").returncode == 0

    def diverge(self, ours, theirs):
        """Each side regenerates after an edit to a template of its own."""
        self.git("switch", "-c", "other")
        append(self.folder, PAGE, "\nTheirs.")
        self.commit(theirs)
        self.git("switch", "main")
        append(self.folder, "templates/index.md.jinja", "\nOurs.")
        self.commit(ours)


@pytest.fixture
def checkout(tiny, tmp_path):
    made = Checkout(shutil.copytree(tiny, tmp_path / "checkout"))
    for name in ".gitignore", ".gitattributes":
        shutil.copy(ROOT / name, made.folder)
    made.git("init", "-b", "main")
    made.git("add", "-A")
    made.git("commit", "-m", "Start")
    return made


@pytest.mark.sweep
def test_a_forks_range_is_kept_and_a_removed_n_is_named(checkout):
    checkout.commit("2..4,6")
    assert "Removed" not in checkout.build("stored")
    assert checkout.git("status", "--short") == ""
    said = checkout.build("2..3")
    assert "Removed n = 4,6," in said
    checkout.follow(said)
    assert checkout.git("status", "--short") == ""


def test_make_and_the_workflow_build_the_stored_range():
    for name in "Makefile", ".github/workflows/site.yml":
        text = (ROOT / name).read_text(encoding="utf-8")
        assert text.count("generator build") == text.count("generator build --n stored") > 0


@pytest.mark.sweep
def test_stored_says_what_it_takes_where_there_is_no_manifest(checkout):
    sparse = checkout.clone("--sparse")
    sparse.git("sparse-checkout", "set", "generator", "templates")
    assert not sparse.pages.exists()
    for out, sizes, source in ("site", "2..4", "git"), ("fresh", "2..12", "usual"):
        built = sparse.atlas("build", "--no-html", "--n", "stored", "--out", out)
        assert_one_line(built, 0, "manifest.json is missing", sizes, source)
        assert f"Built n = {sizes}." in built.stdout


@pytest.mark.sweep
def test_what_git_restore_leaves_is_cleared_as_check_advises(checkout):
    checkout.build("2..6")
    checkout.git("restore", ".")
    (checkout.pages / "n05/arcs.csv").write_text("mine now")
    told = checkout.atlas("check").stdout
    assert "left over: n06/index.md" in told
    named = told.partition("so none will:\n")[2].partition("Then")[0].split()
    assert named == ["n05/arcs.csv"]
    checkout.follow(told)
    assert snapshot(checkout.pages / "n05") == {"arcs.csv": b"mine now"}
    assert not advised(checkout.atlas("check").stdout), "a build would not help now"
    shutil.rmtree(checkout.pages / "n05")
    checkout.assert_holds(2, 3, 4)
    assert checkout.git("status", "--short") == ""


@pytest.mark.parametrize("how", sampled(["stash", "switch", "stash, by release 1.2"], "stash"))
def test_the_build_knows_its_ignored_files(how, checkout):
    checkout.git("switch", "-c", "larger")
    succeed("build", "--n", "2..6", "--jobs", 1, project=checkout.folder)
    if how == "switch":
        checkout.commit("2..6")
        checkout.git("switch", "main")
    else:
        checkout.git("stash", "-u")
    if "1.2" in how:
        shutil.rmtree(checkout.folder / "site/.star-atlas")
    assert (checkout.pages / "n05/arcs.json").exists()
    change = "def _downloads(n, make=_downloads): return {k: v + ' ' for k, v in make(n).items()}"
    append(checkout.folder, "generator/publish/job_list.py", change)
    (checkout.pages / "n06/arcs.json").write_text("mine")
    refused = checkout.atlas("build", "--n", "2..6", "--no-html")
    assert_one_line(refused, 1, "did not write", "n06")
    assert "n05" not in refused.stderr
    checkout.build("2..5")
    assert (checkout.pages / "n05/arcs.json").read_text().endswith(" ")
    assert (checkout.pages / "n06/arcs.json").read_text() == "mine"


def test_an_ignored_file_in_a_fresh_clone_is_kept(checkout):
    clone = checkout.clone()
    for n in 2, 4:
        (clone.pages / f"n0{n}/arcs.json").write_text(f"mine {n}")
    built = clone.atlas("build", "--n", "2..3", "--no-html")
    kept = Path("site/.star-atlas/kept-1")
    assert_one_line(built, 0, str(kept / "pages/n02/arcs.json"), "1 more")
    clone.assert_holds(2, 3)
    assert not (clone.folder / "site/html").exists()
    (clone.pages / "n02/arcs.json").write_text("edited")
    assert "kept-2" in clone.atlas("build", "--n", "2..3", "--no-html").stderr
    assert clone.atlas("build", "--n", 2, "--no-html").stderr == "", "these are known to be ours"
    copies = {"pages/n02/arcs.json": b"mine 2", "pages/n04/arcs.json": b"mine 4"}
    assert snapshot(clone.folder / kept) == copies


@pytest.mark.parametrize(
    ("way", "style"),
    sampled([("merge", "merge"), ("merge", "diff3"), ("rebase", "merge")], ("merge", "diff3")),
)
def test_both_sides_change_the_range(way, style, checkout):
    checkout.diverge("2..5", "2..4,6")
    checkout.git("-c", f"merge.conflictStyle={style}", way, "other", check=False)
    assert "<<<<<<<" in (checkout.pages / "manifest.json").read_text()
    before = snapshot(checkout.pages)
    asked = checkout.atlas("build", "--n", "stored")
    assert_one_line(asked, 2, "n = 2..5", "n = 2..4,6")
    for command in ["check"], ["verify", "--out", "site"]:
        assert advised(checkout.atlas(*command).stderr) == advised(asked.stderr)
    assert snapshot(checkout.pages) == before
    checkout.follow(asked.stderr)
    checkout.git("add", "site/pages")
    checkout.git(way, "--continue")
    assert checkout.git("status", "--short") == ""
    checkout.assert_holds(2, 3, 4, 5, 6)


@pytest.mark.sweep
def test_both_sides_add_a_file_in_the_same_place_of_the_manifest(checkout):
    checkout.git("branch", "other")
    for branch in "other", "main":
        checkout.git("switch", branch)
        (checkout.folder / f"templates/assets/z-{branch}.css").write_text("")
        checkout.commit("stored")
    checkout.git("merge", "other", check=False)
    told = checkout.atlas("check")
    assert_one_line(told, 1, "in conflict", "--n stored")
    checkout.follow(told.stderr)
    checkout.assert_holds(2, 3, 4)


@pytest.mark.parametrize("way", sampled(["merge", "rebase", "cherry-pick"], "merge"))
def test_one_side_removes_a_page_that_the_other_changes(way, checkout):
    checkout.diverge("2..3", "2..4")
    checkout.git(way, "other", check=False)
    assert "n04/index.md" in checkout.git("ls-files", "--unmerged")
    checkout.build("stored")
    checkout.assert_holds(2, 3)


def test_an_untrusted_path_on_one_side_of_a_conflict_is_refused(checkout):
    side = '{"format": 1, "range": "2..4", "files": ["%s"]}\n'
    text = f"<<<<<<< a\n{side % 'index.md'}=======\n{side % '../../mkdocs.yml'}>>>>>>> b\n"
    (checkout.pages / "manifest.json").write_text(text)
    assert_one_line(checkout.atlas("build", "--n", "stored"), 1, "points outside")
    assert (checkout.folder / "mkdocs.yml").exists()
    checkout.git("restore", "site/pages/manifest.json")  # as the message says
    checkout.build("stored")


def test_the_code_of_another_checkout_says_so(checkout, tmp_path):
    second = tmp_path / "second"
    checkout.git("worktree", "add", str(second))
    append(second, PAGE, "An edit.")
    # As the script star-atlas does, this leaves the current folder off the module path.
    script = [sys.executable, "-P", "-m", "generator", "check"]
    first = os.environ | {"PYTHONPATH": str(checkout.folder)}
    for folder, out in (second, "site"), (second / "templates", "../site"):
        told = subprocess.run(
            [*script, "--out", out], cwd=folder, env=first, capture_output=True, text=True
        )
        assert_one_line(told, 0, str(checkout.folder), str(second), "python -m generator")
        assert "the code of another checkout" in told.stdout
    seen = atlas("check", project=checkout.folder, cwd=second)
    assert (seen.returncode, seen.stderr) == (1, "")
    assert "changed: n02/index.md" in seen.stdout
