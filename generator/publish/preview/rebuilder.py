"""Keeping a preview current.

An edit to templates is first shown quickly, by redoing only their pages. A whole build always
follows, for the search, the navigation and the links between pages. A new edit breaks either off.
"""

import shutil
import sys
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from importlib.util import cache_from_source
from pathlib import Path
from typing import NoReturn

from generator.errors import AtlasError
from generator.project_files import copied_assets
from generator.publish.mkdocs.run import mkdocs_running
from generator.publish.preview.edits import Edits
from generator.publish.preview.served_site import ServedSite
from generator.ranges import format_range
from generator.runtime import bugs
from generator.runtime.child_programs import Child, child

#: Seconds between two looks at a program that is running.
_GLANCE = 0.02


class _OutdatedError(Exception):
    """The sources have changed while they were being built."""


class Rebuilder:
    def __init__(
        self, sizes: tuple[int, ...], scratch: Path, edits: Edits, served: ServedSite
    ) -> None:
        self._sizes, self._scratch, self._edits, self._served = sizes, scratch, edits, served
        #: The folder of the last whole build that succeeded, and what was edited since it began.
        self._base: Path | None = None
        self._edited: set[Path] = set()

    def follow(self) -> NoReturn:
        """Rebuild the preview after each edit, until Ctrl-C."""
        while True:
            try:
                self._update()
            except _OutdatedError:
                continue
            except (AtlasError, OSError) as error:
                self._report(error)
            while not self._heard_of_edits(seconds=0.5):
                pass

    def _update(self) -> None:
        self._served.tell("Updating the preview…")
        _forget_bytecode(self._edited)
        if self._base and all(path.suffix == ".jinja" for path in self._edited):
            self._redo_pages(self._base)
            self._served.tell("Updating the search and the other pages…")
        self._build_whole()
        self._served.tell("")
        print("The preview is up to date.", flush=True)

    def _redo_pages(self, stage: Path) -> None:
        before = _times(stage / "site/pages")
        self._render(stage, self._edited)
        written = _times(stage / "site/pages").items() - before.items()
        with mkdocs_running(stage, dirty=True) as mkdocs:
            self._wait_for(mkdocs)
        built = (path.with_suffix(".html") if path.suffix == ".md" else path for path, _ in written)
        self._served.update(stage / "site/html", built)

    def _build_whole(self) -> None:
        with self._new_stage() as stage:
            self._render(stage, set())
            with mkdocs_running(stage) as mkdocs:
                self._wait_for(mkdocs)
            self._served.replace(stage / "site/html")
            self._base, self._edited = stage, set()

    @contextmanager
    def _new_stage(self) -> Iterator[Path]:
        """Make a folder for a build. After the block, only that of the last good build is left."""
        try:
            yield Path(tempfile.mkdtemp(dir=self._scratch))
        finally:
            for folder in set(self._scratch.iterdir()) - {self._base}:
                shutil.rmtree(folder, ignore_errors=True)

    def _render(self, stage: Path, templates: set[Path]) -> None:
        arguments = [format_range(self._sizes), *map(str, templates)]
        with child("generator.publish.preview.rendering", arguments, stage, {}) as rendering:
            self._wait_for(rendering)
            status, said = rendering.outcome()
        if status:
            raise AtlasError(said.strip().removeprefix("star-atlas: ") or f"exit {status}")

    def _wait_for(self, running: Child) -> None:
        while running.process.poll() is None:
            if self._heard_of_edits(seconds=_GLANCE):
                raise _OutdatedError

    def _heard_of_edits(self, seconds: float) -> bool:
        """Wait up to about `seconds` for edits, note them, and tell whether any needs a build.

        Styles and scripts need none, but a new one may be what a failed build lacked.
        """
        paths = self._edits.take(seconds)
        if paths and not self._served.failed:
            paths -= {path for path in copied_assets() if path.exists()}
        self._edited |= paths
        return bool(paths)

    def _report(self, error: Exception) -> None:
        if bugs.traceback_wanted():
            print(bugs.traceback_text(error), end="", file=sys.stderr)
        print(f"star-atlas: {error}", file=sys.stderr, flush=True)
        self._served.tell(f"The preview is out of date until this is mended: {error}", failed=True)


def _forget_bytecode(edited: set[Path]) -> None:
    """Delete the bytecode of the edited modules.

    Python tells stale bytecode by a file's second and size, which two quick saves can share.
    """
    for path in edited:
        if path.suffix == ".py":
            Path(cache_from_source(str(path))).unlink(missing_ok=True)


def _times(folder: Path) -> dict[Path, int]:
    """When each file below a folder was last written."""
    files = (path for path in folder.rglob("*") if path.is_file())
    return {path.relative_to(folder): path.stat().st_mtime_ns for path in files}
