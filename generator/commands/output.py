"""The file that `-o` names."""

import os
import re
import shutil
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import BinaryIO

from generator.support.errors import InputError, is_held_open, say

#: The streams that the shell has opened. One may stand for a file that the shell appends to.
_STREAM = re.compile(r"/dev/(stdout|stderr)|/(dev|proc/self)/fd/[0-9]+")


@contextmanager
def output_file(path: Path) -> Iterator[BinaryIO]:
    """Open the file for writing during the block. A stream, a pipe or a device is appended to.

    An earlier file stays whole until the new one is, and keeps its permissions and symbolic links.
    """
    if path.is_dir():
        raise InputError(f"{path} is a folder; name a file with -o")
    if _STREAM.fullmatch(str(path)) or (path.exists() and not path.is_file()):
        with path.open("ab") as stream:
            yield stream
        return
    target = Path(os.path.realpath(path))
    draft = target.with_name(f".star-atlas-{os.getpid()}.part")
    try:
        if exists := os.path.lexists(target):
            target.open("ab").close()  # refuse what may not be written
        file = draft.open("wb")
    except OSError as error:
        close = "close it if it is open in a program such as Excel, or " * is_held_open(error)
        raise InputError(
            f"cannot write {path}: {error.strerror}; "
            f"{close}name a writable file in a writable folder with -o"
        ) from error
    try:
        with file:
            if exists:
                shutil.copymode(target, draft)
            yield file
        draft.replace(target)
    finally:
        draft.unlink(missing_ok=True)
    say(f"Wrote {path}")
