"""The file that `-o` names."""

import os
import re
import shutil
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import BinaryIO

from generator.errors import InputError, is_held_open

#: The names of the streams that the shell has opened, such as /dev/stdout, and their numbers.
_STREAM = re.compile(r"/dev/(stdout|stderr)|/(?:dev|proc/self)/fd/([0-9]{1,4})")
_NUMBERS = {"stdout": 1, "stderr": 2}


@contextmanager
def output_file(path: Path) -> Iterator[BinaryIO]:
    """Open the file for writing during the block.

    An earlier file stays whole until the new one is, and keeps its links and permissions.

    The new one takes its place in one step, unless it has several hard links. Then it is copied
    over, and a failure during that copy leaves it cut short.
    """
    if path.is_dir():
        raise InputError(f"{path} is a folder; name a file with -o")
    if path.exists() and (named := _STREAM.fullmatch(str(path.absolute()))):
        # Opening it again by name would empty a file that the shell appends to.
        with open(_NUMBERS.get(named[1]) or int(named[2]), "wb", closefd=False) as stream:
            yield stream
        return
    if path.exists() and not path.is_file():  # a pipe or a device
        with path.open("wb") as stream:
            yield stream
        return
    target = Path(os.path.realpath(path))
    draft = target.with_name(f".star-atlas-{os.getpid()}.part")
    try:
        if earlier := target.stat() if os.path.lexists(target) else None:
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
            if earlier:
                with suppress(OSError, AttributeError):  # where the system lets us
                    os.chown(draft, earlier.st_uid, earlier.st_gid)
                shutil.copymode(target, draft)
            yield file
        if earlier and earlier.st_nlink > 1:  # a rename would leave its other names stale
            shutil.copyfile(draft, target)
        else:
            draft.replace(target)
    finally:
        draft.unlink(missing_ok=True)
    print(f"Wrote {path}")
