"""What builds wrote into a folder, kept where git does not take it back.

git restores and stashes the manifest, but leaves the files that it ignores. The ledger names those
too. Its hashes tell the bytes that a build wrote from those that somebody typed.
"""

import hashlib
import json
from pathlib import Path

from generator.publish.output import manifest
from generator.publish.output.scratch_folder import HOME

#: For each path, the hashes of what builds wrote there, with the latest last.
Entries = dict[str, list[str]]

#: How many versions of a file are remembered, since a stash can bring an earlier one back.
_VERSIONS = 10


def path_for(folder: Path) -> Path:
    return folder.parent / HOME / f"{folder.name}.json"


def digest(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()


def after_writing(earlier: Entries, folder: Path, names: set[str]) -> Entries:
    """The entries of the named files, each with the version in `folder` as its latest."""
    entries = {}
    for name in names:
        latest = digest((folder / name).read_bytes())
        others = [each for each in earlier.get(name, []) if each != latest]
        entries[name] = [*others, latest][-_VERSIONS:]
    return entries


def dumps(entries: Entries) -> str:
    return json.dumps(entries, indent=0, sort_keys=True) + "\n"


def load(folder: Path) -> Entries:
    """Read the ledger of a folder.

    One that is missing or damaged counts as empty, which only makes the build more careful.
    """
    try:
        content = json.loads(path_for(folder).read_bytes())
    except (FileNotFoundError, ValueError, RecursionError):
        return {}
    if not isinstance(content, dict):
        return {}
    return {
        name: hashes
        for name, hashes in content.items()
        if isinstance(hashes, list) and manifest.stays_inside(folder, name)
    }
