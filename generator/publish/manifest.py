"""The list of the files that the generator wrote into a folder, and so may replace or delete."""

import json
from collections.abc import Iterable
from pathlib import Path, PureWindowsPath
from typing import NamedTuple

from generator import limits
from generator.errors import AtlasError, InputError, quoted
from generator.ranges import format_range, parse_range

FORMAT = 1

#: The manifest of each output folder. That of html/ is hidden, so a plain `mkdocs build` spares it.
NAMES = {"pages": "manifest.json", "html": ".manifest.json"}


class Manifest(NamedTuple):
    sizes: tuple[int, ...]
    files: frozenset[str]


def dumps(sizes: Iterable[int], files: Iterable[str]) -> str:
    content = {"format": FORMAT, "range": format_range(sizes), "files": sorted(files)}
    return json.dumps(content, indent=1) + "\n"


def load(folder: Path) -> Manifest | None:
    """The manifest of a pages/ or html/ folder, if it has one. One that is unsound is an error."""
    path = folder / NAMES[folder.name]
    if not path.exists():
        return None

    def damaged(cause: str) -> AtlasError:
        return AtlasError(
            f"{path} is damaged ({cause}), so nothing was changed; "
            f"restore it from version control, or move {folder} away and build again"
        )

    try:
        content = json.loads(path.read_bytes())
    except (ValueError, RecursionError) as error:
        raise damaged("it is not JSON") from error
    match content:
        case {"format": int(version)} if version > FORMAT:
            raise AtlasError(
                f"{path} has format {version}, and this Star Atlas reads up to {FORMAT}; upgrade it"
            )
        case {"format": 1, "range": str(text), "files": list(files)}:
            pass
        case _:
            raise damaged("it lacks its format, range or files")
    for name in files:
        if not isinstance(name, str) or not _stays_inside(folder, name):
            raise damaged(f"{quoted(str(name))} points outside the folder")
    try:
        return Manifest(parse_range(text, limits.BUILD), frozenset(files))
    except InputError as error:
        raise damaged(str(error)) from error


def _stays_inside(folder: Path, name: str) -> bool:
    parts = name.split("/")
    if {"", ".", ".."} & set(parts) or "\\" in name or "\0" in name or PureWindowsPath(name).drive:
        return False
    return not any(folder.joinpath(*parts[:end]).is_symlink() for end in range(1, len(parts)))


def files_in(folder: Path) -> set[str]:
    """Every file below a folder, as a manifest would name it."""
    return {path.relative_to(folder).as_posix() for path in folder.rglob("*") if not path.is_dir()}
