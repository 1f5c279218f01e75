"""Moving a finished site into place without losing a byte that somebody typed.

The ledgers first come to name the old files and the new, and the new alone only at the end. So
whenever the process is killed, every file of ours is on record and the next build can proceed.
Each step is a rename, which an error or Ctrl-C takes back.
"""

import errno
import filecmp
import os
import shutil
from collections.abc import Iterable
from contextlib import ExitStack, suppress
from itertools import count
from pathlib import Path
from typing import NamedTuple

from generator.publish.output import ledger, manifest
from generator.publish.output.manifest import is_regular_file
from generator.publish.output.ownership import generated, irreplaceable
from generator.publish.output.scratch_folder import HOME
from generator.support.errors import AtlasError, is_held_open, warn


class _Step(NamedTuple):
    """One change on disk: put `source` at `target`, or remove the target if there is no source."""

    target: Path
    source: Path | None


def install(staged: Iterable[Path], out: Path, sizes: tuple[int, ...], scratch: Path) -> list[Path]:
    """Make the folders of `out` hold what the `staged` ones hold, and return the files removed."""
    try:
        plans = [_plan(source, out / source.name, sizes, scratch) for source in staged]
        changes = [step for plan in plans for step in plan.changes]
        claims, records = [plan.claim for plan in plans], [plan.record for plan in plans]
        edited = [path for plan in plans for path in plan.irreplaceable]
        copies = _steps_to_keep_copies(edited, out, scratch)
        _apply([*copies, *claims, *changes, *records], scratch)
    except OSError as error:
        place = Path(error.filename2 or error.filename or out)
        place = Path(error.filename) if place.is_relative_to(scratch) else place
        if is_held_open(error):
            raise AtlasError(
                f"{place} is open in another program, such as Excel, or is read-only, so nothing "
                "was changed; close it and build again"
            ) from error
        if error.errno != errno.EXDEV:
            raise
        raise AtlasError(
            f"{place.parent} is on another file system than {out}, so files cannot be renamed into "
            "it; give --out a folder that lies wholly on one, and copy or link to its html/"
        ) from error
    if copies:
        more = f", with {len(edited) - 1} more" if len(edited) > 1 else ""
        warn(
            f"no build here wrote what was in {edited[0]}, so it is kept as {copies[0].target}"
            f"{more}; to change the site, edit its source in templates/"
        )
    removed = [step.target for step in changes if step.source is None]
    for path in removed:
        with suppress(OSError):  # stops at the first folder that still holds something
            os.removedirs(path.parent)
    return removed


class _Plan(NamedTuple):
    """The steps that install one folder, and the files among its `changes` that need a copy.

    The `claim` writes the ledger as it is during the changes, and the `record` as it is afterwards.
    """

    claim: _Step
    changes: list[_Step]
    record: _Step
    irreplaceable: list[Path]


def _plan(source: Path, target: Path, sizes: tuple[int, ...], scratch: Path) -> _Plan:
    def writing_the_ledger(label: str, entries: ledger.Entries) -> _Step:
        draft = scratch / f"{source.name}-{label}.json"
        draft.write_bytes(ledger.dumps(entries).encode())
        return _Step(ledger.path_for(target), draft)

    new, listing = manifest.files_in(source), manifest.NAMES[source.name]
    (source / listing).write_bytes(manifest.dumps(sizes, new).encode())
    _refuse_obstacles(target, new)
    unwanted = sorted(generated(target) - new - {listing})
    gone = [name for name in unwanted if is_regular_file(target / name)]
    # The manifest comes last, so that it names each old file for as long as that is there.
    changed = [
        name for name in (*sorted(new), listing) if not _same_bytes(source / name, target / name)
    ]
    earlier = ledger.load(target)
    made = ledger.after_writing(earlier, source, new)
    return _Plan(
        claim=writing_the_ledger("claim", earlier | made),
        changes=[
            *(_Step(target / name, None) for name in gone),
            *(_Step(target / name, source / name) for name in changed),
        ],
        record=writing_the_ledger("record", made),
        irreplaceable=[target / name for name in irreplaceable(target, [*changed, *gone])],
    )


def _steps_to_keep_copies(paths: list[Path], out: Path, scratch: Path) -> list[_Step]:
    """The steps that put a copy of each file into a new folder, which no build will touch."""
    candidates = (out / HOME / f"kept-{number}" for number in count(1))
    folder = next(path for path in candidates if not os.path.lexists(path))
    return [
        _Step(folder / path.relative_to(out), Path(shutil.copy2(path, scratch / f"copy-{number}")))
        for number, path in enumerate(paths)
    ]


def _same_bytes(source: Path, target: Path) -> bool:
    return is_regular_file(target) and filecmp.cmp(source, target, shallow=False)


def _refuse_obstacles(target: Path, new: set[str]) -> None:
    """Refuse a link or a folder where a file must go, and a link or a file where a folder must."""
    files = {target / name for name in new}
    folders = {target / folder for name in new for folder in Path(name).parents[:-1]}
    obstacles = sorted(
        [path for path in files if os.path.lexists(path) and not is_regular_file(path)]
        + [path for path in folders if path.is_symlink() or path.is_file()]
    )
    if obstacles:
        more = f" and {len(obstacles) - 3} more" if len(obstacles) > 3 else ""
        raise AtlasError(
            f"the build cannot put its files in place of {', '.join(map(str, obstacles[:3]))}"
            f"{more}; move that away, or choose another --out"
        )


def _apply(steps: list[_Step], scratch: Path) -> None:
    with ExitStack() as undo:
        for number, (target, source) in enumerate(steps):
            for folder in reversed(target.parents):
                if not folder.exists():
                    undo.callback(_remove_if_empty, folder)
                    folder.mkdir()
            if target.exists():
                backup = scratch / f"backup-{number}"
                try:
                    os.link(target, backup)
                except OSError:  # a file system without hard links
                    shutil.copy2(target, backup)
                undo.callback(_restore, backup, target)
            else:
                undo.callback(target.unlink, missing_ok=True)
            if source:
                source.replace(target)
            else:  # as a rename, this fails at once where the backup could not be renamed back
                target.replace(scratch / f"removed-{number}")
        undo.pop_all()


def _restore(backup: Path, target: Path) -> None:
    """Put a backup back in its place, unless the target still has the same bytes.

    A file that could not be replaced needs no restoring, and would refuse that too.
    """
    if not _same_bytes(backup, target):
        backup.replace(target)


def _remove_if_empty(folder: Path) -> None:
    with suppress(OSError):
        folder.rmdir()
