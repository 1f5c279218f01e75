"""One module for each command, with a `run(arguments)` that returns the exit status.

A command checks its arguments before it imports anything slow.
"""

from pathlib import Path

from generator.errors import InputError


def output_folder(text: str) -> Path:
    """The folder that `--out` names."""
    if not text.strip():
        raise InputError("--out is empty; name a folder, such as site")
    return Path(text)
