"""The edits to templates/, generator/ and mkdocs.yml.

They are found by comparing the files with how they were, which takes a few milliseconds. Unlike
the system's file events, that also works through links, on any mount, and in a folder made anew.
"""

import time
from contextlib import suppress
from pathlib import Path

from generator.project_files import MKDOCS_CONFIG, PACKAGE, TEMPLATES, files_below

#: The endings of what a build reads.
_SOURCES = {".py", ".jinja", ".css", ".js", ".svg", ".csv", ".tex"}

#: The seconds between two looks at the files.
_INTERVAL = 0.2

#: A save can be several changes. It is over after this many seconds without one.
_QUIET = 0.05

#: For each file, what changes when it is written or replaced.
_Stamps = dict[Path, tuple[int, ...]]


class Edits:
    """A watcher of the source files, which reports each change to them once."""

    def __init__(self) -> None:
        self._stamps, self._looked = _stamps(), time.monotonic()

    def take(self, seconds: float) -> set[Path]:
        """Wait for the next look at the sources, and return the files that changed since the last.

        Return none after `seconds`, if the look is not due by then.
        """
        until_due = max(self._looked + _INTERVAL - time.monotonic(), 0)
        time.sleep(min(seconds, until_due))
        paths: set[Path] = set()
        while until_due <= seconds and (changed := self._look()):
            paths |= changed
            time.sleep(_QUIET)
        return paths

    def _look(self) -> set[Path]:
        before, self._stamps, self._looked = self._stamps, _stamps(), time.monotonic()
        return {path for path, _ in before.items() ^ self._stamps.items()}


def _stamps() -> _Stamps:
    below = [*files_below(TEMPLATES), *files_below(PACKAGE)]
    stamps: _Stamps = {}
    for path in MKDOCS_CONFIG, *(path for path in below if path.suffix in _SOURCES):
        with suppress(OSError):  # it has just gone, or is a link to nothing
            status = path.stat()
            stamps[path] = status.st_mtime_ns, status.st_ctime_ns, status.st_size, status.st_ino
    return stamps
