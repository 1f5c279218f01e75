"""What git knows of a folder. The folder itself need not exist, as in a sparse clone."""

import os
import subprocess
from collections import defaultdict
from collections.abc import Callable, Sequence
from io import BytesIO
from pathlib import Path

from generator.support.errors import AtlasError, InputError, quoted


class GitError(AtlasError):
    """git is missing, or could not answer."""


def files_at(revision: str, folder: Path, wanted: Callable[[str], bool]) -> dict[str, bytes]:
    """The content of each `wanted` file below a folder in a revision, by its path from there."""
    home, below = _nearest(folder)
    try:
        listing = _git(home, "ls-tree", "-rz", "--end-of-options", revision, f"./{below}")
    except GitError:
        raise _unknown(revision, home) from None
    blobs = {}
    for entry in _entries(listing):
        facts, _, path = entry.partition("\t")
        _, kind, blob = facts.split()
        if kind == "blob" and wanted(name := path.removeprefix(below)):
            blobs[name] = blob
    answers = BytesIO(_git(home, "cat-file", "--batch", lines=list(blobs.values())))
    files = {}
    for name in blobs:
        size = answers.readline().split()[-1]
        if not size.isdigit():
            raise GitError(f"git has lost {quoted(name)} of {quoted(revision)}; run 'git fsck'")
        files[name] = answers.read(int(size))
        answers.readline()
    return files


def held(folder: Path, names: Sequence[str]) -> set[str]:
    """The named files whose content git can give back. Without git there are none.

    That is what a commit, a stash or the index has, and what an open merge wrote with its markers
    of conflict. A blob that nothing refers to does not count, since git will discard it.
    """
    if not names:
        return set()
    roots = ["--all", "--reflog", "--indexed-objects"]
    if _unmerged(folder):
        roots += ["--ignore-missing", "AUTO_MERGE"]
    listing = "--objects", "--no-object-names", "--missing=allow-any", "--full-history"
    paths = [str(folder.resolve() / name) for name in names]
    try:
        blobs = _git(folder, "hash-object", "--stdin-paths", lines=paths).split()
        reachable = set(_git(folder, "rev-list", *listing, *roots, "--", ".").split())
    except GitError:
        return set()
    return {name for name, blob in zip(names, blobs, strict=True) if blob in reachable}


def deleted_on_one_side(folder: Path) -> set[str]:
    """The files that a merge left in conflict, as one side changed them and one deleted them."""
    return {name for name, found in _unmerged(folder).items() if found in ({"1", "2"}, {"1", "3"})}


def _unmerged(folder: Path) -> dict[str, set[str]]:
    """The files in conflict, with the sides that have each: 1 is the base, 2 ours and 3 theirs."""
    try:
        listing = _git(folder, "ls-files", "--unmerged", "-z")
    except GitError:
        return {}
    stages = defaultdict(set)
    for entry in _entries(listing):
        facts, _, name = entry.partition("\t")
        stages[name].add(facts.split()[-1])
    return stages


def _unknown(revision: str, home: Path) -> InputError:
    """The error for a revision that git cannot list. If git fails altogether, that is raised."""
    if _git(home, "rev-parse", "--is-shallow-repository").strip() == b"true":
        remedy = "this clone is shallow, so fetch its history with 'git fetch --unshallow'"
    elif ".." in revision:
        remedy = "give two revisions with a space between them"
    else:
        remedy = "name a branch, a tag or a commit, such as HEAD~1"
    return InputError(f"git knows no revision {quoted(revision)}; {remedy}")


def _nearest(folder: Path) -> tuple[Path, str]:
    """The nearest folder that exists at or above this one, and the way back, such as "pages/"."""
    folder = folder.resolve()
    home = next(each for each in (folder, *folder.parents) if each.is_dir())
    return home, "".join(f"{part}/" for part in folder.relative_to(home).parts)


def _entries(listing: bytes) -> list[str]:
    return os.fsdecode(listing).split("\0")[:-1]


def _git(folder: Path, *arguments: str, lines: Sequence[str] = ()) -> bytes:
    given = os.fsencode("".join(f"{line}\n" for line in lines))
    try:
        done = subprocess.run(["git", "-C", folder, *arguments], input=given, capture_output=True)
    except OSError as error:
        raise GitError(f"cannot run git ({error.strerror}); install it to read revisions") from None
    if done.returncode:
        said = done.stderr.decode(errors="replace").partition("\n")[0].removeprefix("fatal: ")
        raise GitError(f"git cannot read the history of {folder}: {said}")
    return done.stdout
