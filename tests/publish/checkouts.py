"""A git repository with the stand-in for the site."""

import os
import subprocess

from tests.remedies import advised
from tests.stand_in import append
from tests.support import ALONE, atlas, needs, snapshot, succeed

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

    def build(self, sizes=None):
        return succeed(*ALONE, "--no-html", *(["--n", sizes] if sizes else []), project=self.folder)

    def commit(self, sizes=None):
        self.build(sizes)
        self.git("add", "-A")
        self.git("commit", "-m", "Build")

    def follow(self, message):
        (command,) = advised(message)
        return succeed(*command, "--jobs", 1, "--no-html", project=self.folder)

    def assert_holds(self, *sizes):
        """Exactly these n, ignored files included, and all as the code gives it."""
        assert sorted(path.name for path in self.pages.glob("n0*")) == [f"n0{n}" for n in sizes]
        assert self.atlas("check").returncode == 0

    def copies(self):
        """What builds have kept, by its path in site/."""
        folders = sorted(self.folder.glob("site/.star-atlas/kept-*"))
        return {name: content for each in folders for name, content in snapshot(each).items()}

    def diverge(self, ours, theirs):
        """Each side regenerates after an edit to a template of its own."""
        self.git("switch", "-c", "other")
        append(self.folder, PAGE, "\nTheirs.")
        self.commit(theirs)
        self.git("switch", "main")
        append(self.folder, "templates/index.md.jinja", "\nOurs.")
        self.commit(ours)
