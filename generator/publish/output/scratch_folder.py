"""A locked scratch folder inside the output, from which finished files are renamed into place."""

import shutil
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from uuid import uuid4

from filelock import FileLock, Timeout

from generator.publish.output.manifest import NAMES
from generator.support.errors import NO_ROOM, InputError, complain

#: The folder of the lock, the scratch folders and the ledgers.
HOME = ".star-atlas"


@contextmanager
def scratch_folder(out: Path) -> Iterator[Path]:
    """Give a build an empty folder inside `out`, and lock out other builds until the block ends.

    What a killed build left behind is cleared.
    """
    for path in out, *(out / name for name in NAMES):
        if path.exists() and not path.is_dir():
            raise InputError(f"{path} is a file, where a folder is needed; choose another --out")
    home = out / HOME
    lock = FileLock(home / "lock")  # the system releases it however its holder ends
    try:
        home.mkdir(parents=True, exist_ok=True)
        try:
            lock.acquire(timeout=0.5)
        except Timeout:
            complain(f"waiting for another build into {out} to finish")
            lock.acquire()
        if not (home / ".gitignore").exists():  # so git leaves the ledgers alone in any project
            (home / ".gitignore").write_bytes(b"*\n")
        for abandoned in home.glob("stage-*"):
            shutil.rmtree(abandoned, ignore_errors=True)
        # Not mkdtemp: on Windows, files made in its folder stay private to their owner when moved.
        stage = (home / f"stage-{uuid4().hex[:8]}").resolve()
        stage.mkdir()
    except OSError as error:
        lock.release()
        if error.errno in NO_ROOM:
            raise
        raise InputError(
            f"cannot write to {out}: {error.strerror}; choose a writable folder with --out"
        ) from error
    try:
        yield stage
    finally:
        shutil.rmtree(stage, ignore_errors=True)
        lock.release()
