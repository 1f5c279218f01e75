"""The last step of a build, cut short before each of its changes to the disk in turn."""

import errno
import multiprocessing
import os
import sys
import tempfile
from hashlib import sha256
from itertools import count
from pathlib import Path

import pytest

from generator.publish.output.install import install
from generator.publish.output.scratch_folder import scratch_folder
from generator.support.errors import AtlasError
from tests.support import link, snapshot

OLD = {"pages/a.md": "old", "pages/n02/gone.csv": "old", "html/a.html": "old"}
NEW = {"pages/a.md": "new", "pages/n03/added.csv": "new", "html/n03/added.html": "new"}


def install_cut_short(stage, out, how, step):
    """For a process of its own, which can be killed, and takes its audit hook with it."""
    changes = count(1)

    def strike(event, _arguments):
        if event in ("os.rename", "os.remove", "os.mkdir") and next(changes) == step:
            if how == "kill":
                os._exit(9)
            raise KeyboardInterrupt if how == "interrupt" else OSError(errno.ENOSPC, "full")

    sys.addaudithook(strike)
    install([stage / "pages", stage / "html"], out, (2,), stage)


def write(folder, files):
    for name, text in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_text(text)


def publish(out, files):
    with scratch_folder(out) as stage:
        write(stage, files)
        install([stage / "pages", stage / "html"], out, (2,), stage)


@pytest.mark.parametrize("how", ["kill", "interrupt", "full disk"])
def test_cut_short_at_every_step(how, tmp_path):
    for step in count(1):
        out, stage = tmp_path / f"out{step}", tmp_path / f"stage{step}"
        publish(out, OLD)
        write(out, {"pages/n02/mine.txt": "mine"})
        before = snapshot(out)
        write(stage, NEW)
        process = multiprocessing.Process(target=install_cut_short, args=(stage, out, how, step))
        process.start()
        process.join()
        if process.exitcode == 0:
            break
        if how == "kill":
            publish(out, OLD)
        assert snapshot(out) == before, "no file is lost, left over or copied"
    assert step > 10
    assert snapshot(out).keys() >= {*NEW, "pages/n02/mine.txt"}
    assert "pages/n02/gone.csv" not in snapshot(out)


@pytest.mark.parametrize("obstacle", ["pages/n03", "pages/n03/added.csv/x"])
def test_what_is_in_the_way_is_named(obstacle, tmp_path):
    publish(tmp_path, OLD)
    write(tmp_path, {obstacle: "mine"})
    before = snapshot(tmp_path)
    with pytest.raises(AtlasError, match="n03"):
        publish(tmp_path, NEW)
    assert snapshot(tmp_path) == before


def test_nothing_is_written_through_a_link(tmp_path):
    publish(tmp_path / "out", OLD)
    (tmp_path / "elsewhere").mkdir()
    link(tmp_path / "out/pages/n03", tmp_path / "elsewhere")
    with pytest.raises(AtlasError, match="n03"):
        publish(tmp_path / "out", NEW)
    assert not any((tmp_path / "elsewhere").iterdir())


def test_a_manifest_of_format_1_is_understood(tmp_path):
    manifest = '{"format": 1, "range": "2..12", "files": ["n02/gone.csv"]}'
    write(tmp_path, {"pages/manifest.json": manifest, "pages/n02/gone.csv": "old"})
    publish(tmp_path, NEW)
    assert not (tmp_path / "pages/n02").exists()
    kept = snapshot(tmp_path / ".star-atlas/kept-1")
    assert kept["pages/n02/gone.csv"] == b"old", "no ledger and no git vouches for it"


def test_the_stage_is_as_open_as_any_new_folder(tmp_path):
    (tmp_path / "usual").mkdir()
    with scratch_folder(tmp_path) as stage:
        assert stage.stat().st_mode == (tmp_path / "usual").stat().st_mode


def test_html_on_another_file_system(tmp_path):
    memory = Path("/dev/shm")
    if not memory.is_dir() or memory.stat().st_dev == tmp_path.stat().st_dev:
        pytest.skip("no second file system")
    publish(tmp_path, OLD)
    with tempfile.TemporaryDirectory(dir=memory) as elsewhere:
        write(Path(elsewhere), {k: v.decode() for k, v in snapshot(tmp_path / "html").items()})
        (tmp_path / "html").rename(tmp_path / "was")
        link(tmp_path / "html", elsewhere)
        before = snapshot(tmp_path / "pages"), snapshot(Path(elsewhere))
        with pytest.raises(AtlasError, match=r"html is on another file system.*--out"):
            publish(tmp_path, NEW)
        assert (snapshot(tmp_path / "pages"), snapshot(Path(elsewhere))) == before


@pytest.mark.parametrize("held", ["pages/a.md", "pages/n02/gone.csv"])
def test_a_file_that_excel_holds_open_on_windows(held, tmp_path, monkeypatch):
    publish(tmp_path, OLD)
    before, replace = snapshot(tmp_path), Path.replace

    def refuse(source, target):
        if tmp_path / held in (source, target):
            raise PermissionError(errno.EACCES, "Access is denied", str(source), 5, str(target))

    with scratch_folder(tmp_path) as stage, monkeypatch.context() as windows:
        write(stage, NEW)
        windows.setattr(sys, "platform", "win32")
        windows.setattr(Path, "replace", lambda a, b: refuse(a, b) or replace(a, b))
        with pytest.raises(AtlasError, match="close it and build again") as raised:
            install([stage / "pages", stage / "html"], tmp_path, (2,), stage)
    assert str(raised.value).startswith(str(tmp_path / held))
    assert snapshot(tmp_path) == before
    publish(tmp_path, NEW)
    assert (tmp_path / "pages/a.md").read_text() == "new"


@pytest.mark.parametrize("ledger", ["", "[]", '{"mine.txt": 1}', '{"../precious.txt": ["HASH"]}'])
def test_an_unsound_ledger_deletes_nothing(ledger, tmp_path):
    publish(tmp_path, OLD)
    mine = {"precious.txt": "mine", "pages/mine.txt": "mine"}
    write(tmp_path, mine)
    write(tmp_path, {".star-atlas/pages.json": ledger.replace("HASH", sha256(b"mine").hexdigest())})
    publish(tmp_path, NEW)
    assert snapshot(tmp_path).keys() >= mine.keys()
