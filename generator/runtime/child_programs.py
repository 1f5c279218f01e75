"""A module of this copy of the generator, run as a program that never outlives its block."""

import os
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import IO, NamedTuple

from generator.project_files import PACKAGE


class Child(NamedTuple):
    process: "subprocess.Popen[bytes]"
    log: IO[bytes]

    def outcome(self) -> tuple[int, str]:
        """Wait for the program to end, and return its exit status and all that it printed."""
        status = self.process.wait()
        self.log.seek(0)
        return status, self.log.read().decode(errors="replace")


@contextmanager
def child(
    module: str, arguments: list[str], folder: Path, settings: dict[str, str]
) -> Iterator[Child]:
    """Start a program that calls `main(arguments)` of the module, and kill it when the block ends.

    It runs in `folder`, with `settings` added to its environment variables.
    """
    # -P keeps the folder of the script off the module path.
    command = [sys.executable, "-P", str(PACKAGE / "runtime/launch.py"), module, *arguments]
    environment = os.environ | {"PYTHONIOENCODING": "utf-8"} | settings
    with tempfile.TemporaryFile(dir=folder) as log:
        process = subprocess.Popen(
            command, cwd=folder, env=environment, stdin=subprocess.DEVNULL, stdout=log, stderr=log
        )
        try:
            yield Child(process, log)
        finally:
            process.kill()
            process.wait()
