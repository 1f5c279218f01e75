"""Moving a finished site into place without touching a file that is not ours.

The manifests and ledgers first come to name the old files and the new, and the new alone only
at the end. So whenever the process is killed, every file of ours is on record and the next build
can proceed. Each step is a rename, which an error or Ctrl-C takes back.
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

from generator.errors import AtlasError, is_held_open, warn
from generator.publish.output import ledger, manifest
from generator.publish.output.manifest import is_regular_file
from generator.publish.output.ownership import of_unknown_origin, owned
from generator.publish.output.scratch_folder import HOME


class _Step(NamedTuple):
    """One change on disk: put `source` at `target`, or remove the target if there is no source."""

    target: Path
    source: Path | None


def install(staged: Iterable[Path], out: Path, sizes: tuple[int, ...], scratch: Path) -> list[Path]:
    """Make the folders of `out` hold what the `staged` ones hold, and return the files removed."""
    try:
        plans = [_plan(source, out / source.name, sizes, scratch) for source in staged]
        changes = [step for plan in plans for step in plan.changes]
        claims = [step for plan in plans for step in plan.claims]
        records = [step for plan in plans for step in plan.records]
        unknown = [path for plan in plans for path in plan.of_unknown_origin]
        copies = _steps_to_keep_copies(unknown, out, scratch)
        _apply([*copies, *claims, *changes, *records], scratch)
    except OSError as error:
        place = Path(error.filename2 or error.filename or out)
        if is_held_open(error):
            place = Path(error.filename) if place.is_relative_to(scratch) else place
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
        more = f", and {len(unknown) - 1} more likewise" if len(unknown) > 1 else ""
        warn(
            f"replaced or removed what no build here is known to have written: {unknown[0]} "
            f"is kept as {copies[0].target}{more}"
        )
    removed = [step.target for step in changes if step.source is None]
    for path in removed:
        with suppress(OSError):  # stops at the first folder that still holds something
            os.removedirs(path.parent)
    return removed


class _Plan(NamedTuple):
    """The steps that install one folder.

    The `claims` write the manifest and the ledger as they are during the `changes`, and the
    `records` write them as they are afterwards.

    The changes replace or remove the `of_unknown_origin` files too, which may be the user's.
    """

    claims: list[_Step]
    changes: list[_Step]
    records: list[_Step]
    of_unknown_origin: list[Path]


def _plan(source: Path, target: Path, sizes: tuple[int, ...], scratch: Path) -> _Plan:
    def writing(path: Path, label: str, text: str) -> _Step:
        draft = scratch / f"{source.name}-{label}.json"
        draft.write_bytes(text.encode())
        return _Step(path, draft)

    old, new = owned(target), manifest.files_in(source)
    _refuse_foreign(source, target, new, old.files)
    changed = sorted(name for name in new if not _same_bytes(source / name, target / name))
    gone = [name for name in sorted(old.files - new) if is_regular_file(target / name)]
    record, book = target / manifest.NAMES[source.name], ledger.path_for(target)
    made = ledger.entries(source, new)
    return _Plan(
        claims=[
            writing(book, "ledger-claim", ledger.dumps(ledger.load(target), made)),
            writing(record, "claim", manifest.dumps(sizes, old.listed | new)),
        ],
        changes=[
            *(_Step(target / name, source / name) for name in changed),
            *(_Step(target / name, None) for name in gone),
        ],
        records=[
            writing(record, "record", manifest.dumps(sizes, new)),
            writing(book, "ledger", ledger.dumps(made)),
        ],
        of_unknown_origin=[target / name for name in of_unknown_origin(target, [*changed, *gone])],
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


def _refuse_foreign(source: Path, target: Path, new: set[str], old: frozenset[str]) -> None:
    """Raise an `AtlasError` if something that is not ours stands in the way of a new file.

    A file that already has the bytes we would write is adopted, since nothing is lost.
    """
    foreign = {
        target / name
        for name in new
        if os.path.lexists(target / name)
        and not (
            is_regular_file(target / name)
            if name in old
            else _same_bytes(source / name, target / name)
        )
    }
    folders = {target / folder for name in new for folder in Path(name).parents[:-1]}
    foreign.update(path for path in folders if path.is_symlink() or path.is_file())
    if foreign:
        named = ", ".join(map(str, sorted(foreign)[:3]))
        more = f" and {len(foreign) - 3} more" if len(foreign) > 3 else ""
        raise AtlasError(
            f"refusing to overwrite what Star Atlas did not write: {named}{more}; "
            "move that away, or choose another --out"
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
            else:
                target.unlink()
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
