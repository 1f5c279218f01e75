"""Commands that a message advises, written so that they can be run as they stand."""

import shlex
import subprocess
import sys
from pathlib import Path

#: The folder of the site, unless --out names another.
USUAL_OUT = Path("site")


def build_command(sizes: str | None, out: Path) -> str:
    """The `build` command for these sizes and this folder, in quotes for a message.

    >>> build_command("2..13", Path("site")), build_command(None, Path("atlas"))
    ("'build --n 2..13'", "'build --out atlas'")
    """
    words = ["build", *(["--n", sizes] if sizes else [])]
    return command(*words, *([] if out == USUAL_OUT else out_option(out)))


def advice_without_site(out: Path) -> str:
    return f"run {build_command(None, out)} first, or name the site with --out"


def out_option(out: Path) -> list[str]:
    """The words that pass a folder to --out.

    A folder that starts with a hyphen is joined on with "=", or it would be taken for an option.
    """
    return [f"--out={out}"] if str(out).startswith("-") else ["--out", str(out)]


def command(*words: str) -> str:
    line = subprocess.list2cmdline(words) if sys.platform == "win32" else shlex.join(words)
    return f'"{line}"' if "'" in line else f"'{line}'"
