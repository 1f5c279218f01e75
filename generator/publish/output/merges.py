"""What git knows of a folder: what is committed, and what a merge or rebase left in conflict."""

import re
import subprocess
from pathlib import Path

#: One conflict between git's markers. In the style diff3, the common ancestor follows the bars.
_CONFLICT = re.compile(
    r"^<{7}(?: .*)?\n(?P<ours>(?s:.*?))"
    r"(?:^\|{7}(?: .*)?\n(?s:.*?))?"
    r"^={7}\n(?P<theirs>(?s:.*?))"
    r"^>{7}(?: .*)?(?:\n|\Z)",
    re.MULTILINE,
)

#: Every name under which git keeps a side of what it is merging.
_SIDES = "HEAD", "MERGE_HEAD", "REBASE_HEAD", "CHERRY_PICK_HEAD", "REVERT_HEAD^", "refs/stash"


def sides(text: str) -> list[str]:
    """The versions that a text holds: both sides if it has merge conflicts, or else itself alone.

    >>> sides("a\\n<<<<<<< HEAD\\nb\\n=======\\nc\\n>>>>>>> other\\n")
    ['a\\nb\\n', 'a\\nc\\n']
    """
    text = text.replace("\r\n", "\n")
    if not _CONFLICT.search(text):
        return [text]
    return [_CONFLICT.sub(r"\g<ours>", text), _CONFLICT.sub(r"\g<theirs>", text)]


def unmerged(folder: Path) -> set[str]:
    """The files below a folder that are in conflict. Without git there are none."""
    listed = _git(folder, "ls-files", "--unmerged", "-z").split("\0")
    return {entry.partition("\t")[2] for entry in listed if entry}


def versions(path: Path) -> list[str]:
    """The texts of a file, as each side of a merge has committed it."""
    return [text for side in _SIDES if (text := committed(path, side))]


def committed(path: Path, commit: str = "HEAD") -> str:
    """The text of a file in a commit, or "" if git has none. It need not be checked out."""
    path = path.resolve()
    folder = next(parent for parent in path.parents if parent.is_dir())
    return _git(folder, "cat-file", "blob", f"{commit}:./{path.relative_to(folder).as_posix()}")


def _git(folder: Path, *arguments: str) -> str:
    try:
        answer = subprocess.run(["git", *arguments], cwd=folder, capture_output=True, check=True)
    except (OSError, subprocess.CalledProcessError):
        return ""
    return answer.stdout.decode(errors="replace")
