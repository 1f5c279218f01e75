"""What the last build wrote into a folder, kept where git does not take it back.

git restores and stashes the manifest, but leaves the files that it ignores. The ledger names those
too, each with the hash of its bytes, so that a user's file in the same place is not taken for ours.
"""

import hashlib
import json
from collections.abc import Iterable
from pathlib import Path

from generator.errors import AtlasError
from generator.publish.output import manifest
from generator.publish.output.scratch_folder import HOME

#: For each path, the hashes with which it is ours. While a build installs, there can be two.
Entries = dict[str, list[str]]


def path_for(folder: Path) -> Path:
    return folder.parent / HOME / f"{folder.name}.json"


def entries(folder: Path, names: set[str] | frozenset[str]) -> Entries:
    """The ledger's entries for the named files, as they are now. A missing file gets none."""
    return {
        name: [_hash(folder / name)] for name in names if manifest.is_regular_file(folder / name)
    }


def dumps(*lists: Entries) -> str:
    names = sorted(set().union(*lists))
    merged = {name: sorted({h for each in lists for h in each.get(name, [])}) for name in names}
    return json.dumps(merged, indent=0) + "\n"


def made_here(folder: Path, names: Iterable[str]) -> Entries:
    """The entries of the named files that a build wrote, and that nobody has changed since."""
    recorded = load(folder)
    names = {name for name in recorded.keys() & names if manifest.stays_inside(folder, name)}
    return {name: now for name, now in entries(folder, names).items() if now[0] in recorded[name]}


def load(folder: Path) -> Entries:
    """Read the ledger of a folder. If there is none, derive its entries from html/.

    A damaged ledger counts as empty. That only makes the build more careful, so it is no error.
    """
    try:
        content = json.loads(path_for(folder).read_bytes())
    except FileNotFoundError:
        return _entries_from_html(folder)
    except (ValueError, RecursionError):
        return {}
    if not isinstance(content, dict):
        return {}
    return {
        name: list(map(str, hashes)) for name, hashes in content.items() if isinstance(hashes, list)
    }


def _entries_from_html(folder: Path) -> Entries:
    """The entries for a folder that has no ledger, taken from the files in html/.

    Releases up to 1.2 kept no ledger, but html/ has a copy of each figure and data file.
    """
    html = folder.with_name("html")
    try:
        recorded = manifest.load(html)
    except AtlasError:
        return {}
    return entries(html, recorded.files) if recorded else {}


def _hash(path: Path) -> str:
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()
