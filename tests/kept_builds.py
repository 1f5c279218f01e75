"""Builds that tests share, kept between runs for as long as their sources stay the same."""

import hashlib
import shutil
import sys
from functools import cache
from importlib.metadata import distributions

from filelock import FileLock

from generator.support.project_files import files_below
from tests.support import ROOT

#: The last three say how each is built.
SOURCES = [
    *files_below(ROOT / "generator"),
    *files_below(ROOT / "templates"),
    ROOT / "mkdocs.yml",
    *(ROOT / "tests" / name for name in ("conftest.py", "stand_in.py", "publish/test_own_copy.py")),
]


@cache
def fingerprint():
    installed = sorted(f"{each.name} {each.version}" for each in distributions())
    files = [(str(path), hashlib.sha256(path.read_bytes()).hexdigest()) for path in SOURCES]
    return hashlib.sha256(repr([sys.version, installed, files]).encode()).hexdigest()


def kept(home, build):
    """A folder in `home` that `build` has filled, for whichever worker of pytest came first."""
    folder, stamp = home / "build", home / "fingerprint"
    with FileLock(home / "lock"):
        if not (stamp.exists() and stamp.read_text() == fingerprint()):
            stamp.unlink(missing_ok=True)
            shutil.rmtree(folder, ignore_errors=True)
            build(folder)
            stamp.write_text(fingerprint())
    return folder
