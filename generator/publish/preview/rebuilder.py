"""Keeping a preview current.

An edit to templates is first shown quickly, by redoing only their pages. A whole build always
follows, for the search, the navigation and the links between pages. A new edit breaks either off.
"""

import shutil
import tempfile
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from importlib.util import cache_from_source
from pathlib import Path
from typing import NoReturn

from watchfiles import Change, watch

from generator.publish.mkdocs.run import mkdocs_running
from generator.publish.preview.served_site import ServedSite
from generator.publish.programs import LOG, Program, python
from generator.support.errors import AtlasError, complain
from generator.support.project_files import (
    MKDOCS_CONFIG,
    PACKAGE,
    TEMPLATES,
    copied_assets,
    is_litter,
)
from generator.support.ranges import format_range

#: The endings of what a build reads.
_SOURCES = {".py", ".jinja", ".css", ".js", ".svg", ".csv", ".tex"}


class _OutdatedError(Exception):
    """The sources have changed while they were being built."""


class Rebuilder:
    def __init__(
        self, sizes: tuple[int, ...], extra: Path, scratch: Path, served: ServedSite
    ) -> None:
        self._sizes, self._extra, self._scratch, self._served = sizes, extra, scratch, served
        self._watchers = [
            _watch(lambda path: path.suffix in _SOURCES, TEMPLATES, PACKAGE),
            # An editor may put a new mkdocs.yml in place of the old, so its folder is watched.
            _watch(lambda path: path == MKDOCS_CONFIG, MKDOCS_CONFIG.parent, recursive=False),
        ]
        if extra.is_dir():
            self._watchers.append(_watch(lambda path: True, extra))
        #: The folder of the last whole build that succeeded, and what was edited since it began.
        self._base: Path | None = None
        self._edited: set[Path] = set()

    def follow(self) -> NoReturn:
        """Rebuild the preview after each edit, until Ctrl-C."""
        self._heard_of_edits()  # this starts the watchers, before the sources are first read
        while True:
            try:
                self._update()
            except _OutdatedError:
                continue
            except Exception as error:
                self._report(error)
            while not self._heard_of_edits():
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
        with mkdocs_running(stage, self._extra, dirty=True) as mkdocs:
            self._wait_for(mkdocs)
        built = (path.with_suffix(".html") if path.suffix == ".md" else path for path, _ in written)
        self._served.update(stage / "site/html", built)

    def _build_whole(self) -> None:
        with self._new_stage() as stage:
            self._render(stage, set())
            with mkdocs_running(stage, self._extra) as mkdocs:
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
        program = "-m", "generator.publish.preview.rendering"
        with python([*program, format_range(self._sizes), *map(str, templates)], stage, {}) as run:
            self._wait_for(run)
        if run.returncode:
            said = (stage / LOG).read_text(encoding="utf-8", errors="replace")
            raise AtlasError(said.strip() or f"exit {run.returncode}")

    def _wait_for(self, running: Program) -> None:
        while running.poll() is None:
            if self._heard_of_edits():
                raise _OutdatedError

    def _heard_of_edits(self) -> bool:
        """Wait a moment for edits, note them, and tell whether any needs a build.

        Styles and scripts need none, but a new one may be what a failed build lacked.
        """
        paths = {Path(path) for watcher in self._watchers for _, path in next(watcher)}
        if paths and not self._served.failed:
            paths -= {path for path in copied_assets() if path.exists()}
        self._edited |= paths
        return bool(paths)

    def _report(self, error: Exception) -> None:
        for line in str(error).splitlines():  # a bug in the edited code comes with its traceback
            complain(line)
        self._served.tell(f"The preview is out of date until this is mended: {error}", failed=True)


def _watch(
    is_read: Callable[[Path], bool], *folders: Path, recursive: bool = True
) -> Iterator[set[tuple[Change, str]]]:
    """The edits to sources in some folders: a set every 20 ms, or as soon as a save is over."""

    def is_a_source(_: Change, name: str) -> bool:
        return is_read(Path(name)) and not is_litter(Path(name).name)

    return watch(
        *folders,
        watch_filter=is_a_source,
        recursive=recursive,
        step=20,
        rust_timeout=20,
        yield_on_timeout=True,
    )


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
