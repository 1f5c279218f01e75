import os
import shutil
import signal
import subprocess
import sys

import pytest
from filelock import FileLock
from hypothesis import settings

from generator import cli
from generator.runtime import process
from tests.snapshots import Seen
from tests.stand_in import copy_project, shrink
from tests.support import ALONE, succeed

settings.register_profile("quick", max_examples=60, deadline=None, derandomize=True, database=None)
settings.load_profile("quick")


def shared_build(name, factory, *options):
    """A site that is built once in a run, by whichever of pytest-xdist's workers comes first."""
    run = (
        factory.getbasetemp().parent
        if "PYTEST_XDIST_WORKER" in os.environ
        else factory.getbasetemp()
    )
    with FileLock(run / f"{name}.lock"):
        if not (run / name / "site/html").exists():
            succeed("build", "--out", run / name / "site", *options)
    return run / name / "site"


@pytest.fixture(scope="session")
def default_site(tmp_path_factory):
    """The default range, built as if for publishing under /atlas/. Never change it."""
    addresses = (
        "--site-url",
        "https://example.org/atlas/",
        "--source-url",
        "https://example.org/a b<$>",
    )
    return shared_build("default", tmp_path_factory, *addresses)


@pytest.fixture(scope="session")
def small_original(tmp_path_factory):
    return shared_build("small", tmp_path_factory, "--n", "2..4")


@pytest.fixture(scope="session")
def gapped_site(tmp_path_factory):
    """Sizes with gaps between them, up to one whose trees are not drawn. Never change it."""
    return shared_build("gapped", tmp_path_factory, "--n", "3,7,13,17")


@pytest.fixture
def small_site(small_original, tmp_path):
    """A site for n = 2..4 that the test may change."""
    return shutil.copytree(small_original, tmp_path / "site")


@pytest.fixture
def project(tmp_path):
    """A copy of the program that the test may break."""
    return copy_project(tmp_path / "project")


@pytest.fixture
def tiny_project(project):
    """The same, with the stand-in for the site."""
    return shrink(project)


@pytest.fixture(scope="session")
def tiny(tmp_path_factory):
    """The project of the stand-in, with its site for n = 2..4. Never change it."""
    project = shrink(copy_project(tmp_path_factory.mktemp("tiny")))
    succeed(*ALONE, "--n", "2..4", project=project)
    return project


@pytest.fixture
def tiny_site(tiny, tmp_path):
    """That site, for the test to change."""
    return shutil.copytree(tiny / "site", tmp_path / "site")


@pytest.fixture
def run(capsys):
    """The command line, in this process."""

    def call(*arguments):
        status = cli.main(list(map(str, arguments)))
        return subprocess.CompletedProcess(arguments, status, *capsys.readouterr())

    digits = sys.get_int_max_str_digits()
    handlers = {number: signal.getsignal(number) for number in process._STOPS}
    yield call
    sys.set_int_max_str_digits(digits)
    for number, handler in handlers.items():
        signal.signal(number, handler)


@pytest.fixture
def seen(snapshot):
    """Hold a text against tests/seen/`name`.txt."""

    def compare(name, text):
        stored = snapshot(name=name, extension_class=Seen)
        assert text == stored, f"run 'make seen', and read the diff of tests/seen/{name}.txt"

    return compare
