import shutil
import signal
import subprocess
import sys

import pytest
from hypothesis import settings

from generator.commands import cli, process
from tests.kept_builds import kept
from tests.snapshots import Seen
from tests.stand_in import copy_project, shrink
from tests.support import ALONE, succeed

settings.register_profile("quick", max_examples=60, deadline=None, derandomize=True, database=None)
settings.load_profile("quick")


@pytest.fixture(scope="session")
def built(pytestconfig):
    """Gives the site that `build` makes with some options, from pytest's cache if it is there."""

    def site(name, *options):
        def build(folder):
            succeed("build", "--out", folder / "site", *options)

        return kept(pytestconfig.cache.mkdir(name), build) / "site"

    return site


@pytest.fixture(scope="session")
def default_site(built):
    """The default range, built as if for publishing under /atlas/. Never change it."""
    addresses = (
        "--site-url",
        "https://example.org/atlas/",
        "--source-url",
        "https://example.org/a b<$>",
    )
    return built("default", *addresses)


@pytest.fixture(scope="session")
def small_original(built):
    return built("small", "--n", "2..4")


@pytest.fixture(scope="session")
def gapped_site(built):
    """Sizes with gaps between them, up to one whose trees are not drawn. Never change it."""
    return built("gapped", "--n", "3,7,13,17")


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
def tiny(pytestconfig):
    """The project of the stand-in, with its site for n = 2..4. Never change it."""

    def build(folder):
        succeed(*ALONE, "--n", "2..4", project=shrink(copy_project(folder)))

    return kept(pytestconfig.cache.mkdir("tiny"), build)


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
