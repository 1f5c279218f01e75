"""Running the program as a user does."""

import os
import shutil
import signal
import subprocess
import sys
import time
from pathlib import Path

import psutil
import pytest

ROOT = Path(__file__).resolve().parent.parent
#: A build with no workers. It costs a third less while other tests keep all cores busy.
ALONE = "build", "--jobs", 1
#: Seconds. A test waits for its event, and gives up only when a busy machine would have had it.
PATIENCE = 25
posix = pytest.mark.skipif(sys.platform == "win32", reason="needs POSIX signals and limits")


def sampled(cases, *sample):
    """All the cases of a test: the `sample` for `make test`, and the others for `make sweep`."""
    assert set(sample) <= set(cases)
    return [
        pytest.param(
            *(case if isinstance(case, tuple) else [case]),
            marks=() if case in sample else pytest.mark.sweep,
        )
        for case in cases
    ]


def nearest(sizes, n):
    return min(sizes, key=lambda size: abs(size - n))


def needs(*names, hint="install it"):
    """The path of the first of these programs. With none the test is skipped, but fails in CI."""
    program = next(filter(None, map(shutil.which, names)), None)
    return program or lacking(names[0], hint)


def lacking(name, hint="install it"):
    stop = pytest.fail if os.environ.get("STAR_ATLAS_REQUIRE_TOOLS") else pytest.skip
    stop(f"no {name}: {hint}")


def starting_workers_by(method, folder, more=""):
    """The environment of a Python that starts its workers so, after it has run `more`."""
    choice = f"import multiprocessing\nmultiprocessing.set_start_method('{method}', force=True)"
    (folder / "sitecustomize.py").write_text(f"{choice}\n{more}")
    return {"PYTHONPATH": str(folder)}


def start(*arguments, project=ROOT, env=None, **options):
    options = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, "cwd": project} | options
    usual = {"PYTHONPATH": str(project), "PYTHONDONTWRITEBYTECODE": ""}  # compile it only once
    return subprocess.Popen(
        [sys.executable, "-m", "generator", *map(str, arguments)],
        env=os.environ | usual | (env or {}),
        encoding="utf-8",
        errors="replace",
        **options,
    )


def finish(process):
    stdout, stderr = process.communicate(timeout=300)
    return subprocess.CompletedProcess(process.args, process.returncode, stdout, stderr)


def start_in_front(*arguments, **options):
    """A test run in a background job or under nohup ignores signals, and so would its children."""
    numbers = [each for each in signal.Signals if each.name in ("SIGINT", "SIGHUP")]
    previous = {number: signal.signal(number, signal.default_int_handler) for number in numbers}
    process = start(*arguments, start_new_session=True, **options)
    for number, handler in previous.items():
        signal.signal(number, handler)
    return process


def press_ctrl_c(process, presses):
    for _ in range(presses):
        if process.poll() is None:
            os.killpg(process.pid, signal.SIGINT)
            time.sleep(0.002)
    return finish(process)


def runs(process):
    try:
        return process.is_running() and process.status() != psutil.STATUS_ZOMBIE
    except psutil.NoSuchProcess:
        return False


def atlas(*arguments, **options):
    return finish(start(*arguments, **options))


def succeed(*arguments, **options):
    result = atlas(*arguments, **options)
    assert result.returncode == 0, result.stderr + result.stdout
    return result.stdout


def assert_one_line(result, status, *words):
    assert result.returncode == status, result.stderr
    assert len(result.stderr.splitlines()) == 1, result.stderr
    for word in words:
        assert word in result.stderr


def snapshot(folder):
    """The bytes of every file below a folder, but for the lock and the ledgers."""
    return {
        path.relative_to(folder).as_posix(): path.read_bytes()
        for path in folder.rglob("*")
        if path.is_file() and path.parent.name != ".star-atlas"
    }


def wait_until(condition, pause=0.01, failure="it never happened"):
    """The first true result of the condition."""
    deadline = time.monotonic() + PATIENCE
    while not (result := condition()):
        assert time.monotonic() < deadline, failure
        time.sleep(pause)
    return result


def link(path, target):
    """A symbolic link to a folder. Windows needs a privilege for that; without it, skip."""
    try:
        path.symlink_to(target, target_is_directory=True)
    except OSError as error:
        pytest.skip(f"cannot make a symbolic link: {error}")
