"""Which files of pages/ or html/ a build deletes, and of which it first keeps a copy."""

from collections.abc import Iterable
from pathlib import Path

from generator.publish.output import git, ledger, manifest


def generated(folder: Path) -> set[str]:
    """The paths that earlier builds wrote. A build deletes those that it does not write again.

    If one side of a merge removes a page that the other changes, git keeps the page but drops its
    line from the manifest. So those count too.
    """
    recorded = manifest.load(folder)
    listed = recorded.files if recorded else ()
    return {*listed, *ledger.load(folder), *git.deleted_on_one_side(folder)}


def irreplaceable(folder: Path, names: Iterable[str]) -> list[str]:
    """The files among `names` with bytes that no build here wrote, and that git does not hold."""
    written = ledger.load(folder)
    if recorded := manifest.load(folder):
        as_built = manifest.dumps(recorded.sizes, recorded.files).encode()
        written[manifest.NAMES[folder.name]] = [ledger.digest(as_built)]
    unknown = [
        name
        for name in names
        if manifest.is_regular_file(folder / name)
        and ledger.digest((folder / name).read_bytes()) not in written.get(name, [])
    ]
    return sorted(set(unknown) - git.held(folder, unknown))
