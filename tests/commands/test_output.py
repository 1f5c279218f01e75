"""`-o`, which `table` and `graph` share."""

import os
import stat

import pytest

from generator.figures import graphfiles
from tests.support import assert_one_line, posix

COMMANDS = pytest.mark.parametrize(
    ("words", "name"), [("table p 4", "x.csv"), ("graph gamma 4", "x.dot")]
)


@pytest.mark.parametrize(
    ("ending", "name"),
    [("csv", "csv"), ("JSON", "json"), ("md", "markdown"), ("tex", "latex"), ("txt", "text")],
)
def test_the_ending_decides_unless_a_format_is_given(ending, name, run, tmp_path):
    path = tmp_path / f"é.{ending}"
    for options, wanted in ([], name), (["--format", "tabular"], "tabular"):
        assert run("table", "p", 4, "-o", path, *options).stdout == f"Wrote {path}\n"
        assert path.read_bytes() == run("table", "p", 4, "--format", wanted).stdout.encode()


@posix
@COMMANDS
def test_links_and_permissions_stay(words, name, run, tmp_path):
    target, link = tmp_path / "elsewhere/target", tmp_path / name
    target.parent.mkdir()
    link.symlink_to("elsewhere/target")
    run(*words.split(), "-o", link)
    written = target.read_bytes()
    target.chmod(0o640)
    target.write_text("earlier")
    assert run(*words.split(), "-o", link).returncode == 0
    assert (link.is_symlink(), stat.S_IMODE(target.stat().st_mode)) == (True, 0o640)
    assert target.read_bytes() == written != b""
    assert os.listdir(target.parent) == ["target"]  # noqa: PTH208


@posix
@COMMANDS
def test_a_loop_of_links_is_refused(words, name, run, tmp_path):
    (tmp_path / name).symlink_to(name)
    assert_one_line(run(*words.split(), "-o", tmp_path / name), 2, "cannot write")
    assert (tmp_path / name).is_symlink()


def test_a_failure_keeps_the_earlier_file(run, tmp_path, monkeypatch):
    def fail(_name, _n, _format, file, **_):
        file.write(b"half")
        raise OSError(28, "No space left on device")

    monkeypatch.setattr(graphfiles, "write_graph", fail)
    path = tmp_path / "x.dot"
    path.write_text("earlier")
    assert_one_line(run("graph", "gamma", 4, "-o", path), 1, "No space")
    assert_one_line(run("table", "p", 36, "--compact", "--format", "csv", "-o", path), 2, "compact")
    assert [file.read_text() for file in tmp_path.iterdir()] == ["earlier"]
