"""The list of the files that the generator wrote into a folder, and so may replace or delete."""

import json
import re
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path, PureWindowsPath
from typing import NamedTuple

from generator.publish.output import git
from generator.support import limits
from generator.support.advice import build_command
from generator.support.errors import AtlasError, InputError, quoted, warn
from generator.support.ranges import format_range, parse_range

FORMAT = 1

#: The manifest of each output folder. That of html/ is hidden, so a plain `mkdocs build` spares it.
NAMES = {"pages": "manifest.json", "html": ".manifest.json"}

#: The n of a first build that names none.
_USUAL_SIZES = tuple(range(2, 13))

#: One conflict between git's markers. In the style diff3, the common ancestor follows the bars.
_CONFLICT = re.compile(
    r"^<{7}(?: .*)?\n(?P<ours>(?s:.*?))"
    r"(?:^\|{7}(?: .*)?\n(?s:.*?))?"
    r"^={7}\n(?P<theirs>(?s:.*?))"
    r"^>{7}(?: .*)?(?:\n|\Z)",
    re.MULTILINE,
)


class Manifest(NamedTuple):
    """The range of n that a folder was built for, and the files that the generator wrote there.

    A manifest that a merge left in conflict has the files of both sides, and the other side's range
    as `rival`.
    """

    sizes: tuple[int, ...]
    files: frozenset[str]
    rival: tuple[int, ...] | None = None


def dumps(sizes: Iterable[int], files: Iterable[str]) -> str:
    content = {"format": FORMAT, "range": format_range(sizes), "files": sorted(files)}
    return json.dumps(content, indent=1) + "\n"


def load(folder: Path) -> Manifest | None:
    """The manifest of a pages/ or html/ folder, if it has one. One that is unsound is an error."""
    path = folder / NAMES[folder.name]
    if not path.exists():
        return None

    content = path.read_bytes()
    text = content.decode(json.detect_encoding(content), errors="replace")
    ours, *others = (_parsed(side, folder) for side in _sides(text))
    for theirs in others:
        ours = Manifest(ours.sizes, ours.files | theirs.files, rival=theirs.sizes)
    return ours


def _sides(text: str) -> list[str]:
    """The versions that a text holds: both sides if it has merge conflicts, or else itself alone.

    >>> _sides("a\\n<<<<<<< HEAD\\nb\\n=======\\nc\\n>>>>>>> other\\n")
    ['a\\nb\\n', 'a\\nc\\n']
    """
    text = text.replace("\r\n", "\n")
    if not _CONFLICT.search(text):
        return [text]
    return [_CONFLICT.sub(r"\g<ours>", text), _CONFLICT.sub(r"\g<theirs>", text)]


def load_unless_in_conflict(pages: Path) -> Manifest | None:
    """Load the manifest of pages/, if it has one, but refuse one that a merge left in conflict.

    This is for a command that cannot work in the middle of a merge.
    """
    recorded = load(pages)
    if recorded and recorded.rival:
        remedy = (
            _advice_on_rival_ranges(recorded, pages)
            or f"{build_command(None, pages.parent)} settles it"
        )
        raise AtlasError(f"a merge has left {pages / NAMES['pages']} in conflict; {remedy}")
    return recorded


def stored_sizes(pages: Path) -> tuple[int, ...]:
    """The n of a build that names none: those of the manifest, or the usual ones if there is none.

    A manifest that git has committed counts too, since a sparse clone does not check it out.
    """
    path = pages / NAMES["pages"]
    if recorded := load(pages):
        if choice := _advice_on_rival_ranges(recorded, pages):
            raise InputError(f"a merge has left {path} in conflict; {choice}")
        return recorded.sizes
    committed = {}
    with suppress(git.GitError, InputError):  # there is no git, no repository or no commit
        committed = git.files_at("HEAD", pages, lambda name: name == path.name)
    if not committed:
        return _USUAL_SIZES
    sizes = _parsed(committed[path.name].decode(errors="replace"), pages).sizes
    warn(f"{path} is missing, so n = {format_range(sizes)}, the range that git has committed there")
    return sizes


def _advice_on_rival_ranges(recorded: Manifest, pages: Path) -> str | None:
    if recorded.rival is None or recorded.rival == recorded.sizes:
        return None
    both = build_command(format_range({*recorded.sizes, *recorded.rival}), pages.parent)
    return (
        f"one side has n = {format_range(recorded.sizes)} and the other "
        f"n = {format_range(recorded.rival)}, so say which you want: {both} keeps all"
    )


def _parsed(text: str, folder: Path) -> Manifest:
    """Parse a text as the manifest of `folder`. Raise an `AtlasError` if it is unsound."""
    path = folder / NAMES[folder.name]

    def damaged(cause: str) -> AtlasError:
        restore = "restore it from version control, or " if folder.name == "pages" else ""
        return AtlasError(
            f"{path} is damaged ({cause}), so nothing was changed; "
            f"{restore}move {folder} away and build again"
        )

    try:
        content = json.loads(text)
    except (ValueError, RecursionError) as error:
        raise damaged("it is not JSON") from error
    match content:
        case {"format": int(version)} if version > FORMAT:
            raise AtlasError(
                f"{path} has format {version}, and this Star Atlas reads up to {FORMAT}; upgrade it"
            )
        case {"format": 1, "range": str(sizes), "files": list(files)}:
            pass
        case _:
            raise damaged("it lacks its format, range or files")
    for name in files:
        if not isinstance(name, str) or not stays_inside(folder, name):
            raise damaged(f"{quoted(str(name))} points outside the folder")
    try:
        return Manifest(parse_range(sizes, limits.BUILD), frozenset(files))
    except InputError as error:
        raise damaged(str(error)) from error


def stays_inside(folder: Path, name: str) -> bool:
    parts = name.split("/")
    if {"", ".", ".."} & set(parts) or "\\" in name or "\0" in name or PureWindowsPath(name).drive:
        return False
    return not any(folder.joinpath(*parts[:end]).is_symlink() for end in range(1, len(parts)))


def is_regular_file(path: Path) -> bool:
    return path.is_file() and not path.is_symlink()


def files_in(folder: Path) -> set[str]:
    """Every file below a folder, as a manifest would name it."""
    return {path.relative_to(folder).as_posix() for path in folder.rglob("*") if not path.is_dir()}
