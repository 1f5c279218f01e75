"""Another Python that has this copy of the generator."""

import os
import subprocess
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from generator.support.project_files import IS_A_CHECKOUT, PACKAGE

#: The file in a program's folder that has all that it printed.
LOG = "log.txt"

Program = subprocess.Popen[bytes]


@contextmanager
def python(arguments: list[str], folder: Path, settings: dict[str, str]) -> Iterator[Program]:
    """Run Python in a folder, with more environment variables, and kill it when the block ends."""
    environment = os.environ | {"PYTHONIOENCODING": "utf-8"} | settings
    if IS_A_CHECKOUT:  # another checkout may be the one that is installed
        paths = str(PACKAGE.parent), os.environ.get("PYTHONPATH")
        environment["PYTHONPATH"] = os.pathsep.join(filter(None, paths))
    with (
        (folder / LOG).open("wb") as log,
        subprocess.Popen(
            [sys.executable, "-P", *arguments], cwd=folder, env=environment, stdout=log, stderr=log
        ) as program,
    ):
        try:
            yield program
        finally:
            program.kill()
