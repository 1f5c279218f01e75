"""The edits to templates/, generator/ and mkdocs.yml.

They are found by comparing the files with how they were. The system's file events only say when
to look, since they cannot be relied on: a watch dies with its folder and follows no link, and some
mounts send no events.
"""

import threading
import time
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path

from watchdog import events
from watchdog.observers import Observer

from generator.project_files import MKDOCS_CONFIG, PACKAGE, TEMPLATES, files_below

#: The endings of what a build reads.
_SOURCES = {".py", ".jinja", ".css", ".js", ".svg", ".csv", ".tex"}

#: A save can be several changes. It is over after this many seconds without one.
_SETTLED = 0.05

#: Seconds between two looks that no event has asked for, with events and without.
_WATCHING, _POLLING = 2.0, 0.2

_CHANGES: list[type[events.FileSystemEvent]] = [
    *(events.FileCreatedEvent, events.FileModifiedEvent, events.FileDeletedEvent),
    *(events.FileMovedEvent, events.DirMovedEvent, events.DirDeletedEvent),
]

#: For each file, what changes when it is written or replaced.
_Stamps = dict[Path, tuple[int, ...]]


class Edits(events.FileSystemEventHandler):
    """The paths that have changed and were not yet taken."""

    def __init__(self) -> None:
        self.interval = _POLLING
        self._event = threading.Event()
        self._stamps, self._looked = _stamps(), time.monotonic()

    def on_any_event(self, event: events.FileSystemEvent) -> None:
        self._event.set()

    def take(self, patience: float) -> set[Path]:
        """Those of the next save. Gives up, with none, after at most that many seconds."""
        until_due = self._looked + self.interval - time.monotonic()
        if not self._event.wait(min(patience, until_due)) and patience < until_due:
            return set()
        paths: set[Path] = set()
        while changed := self._look():
            paths |= changed
            time.sleep(_SETTLED)
        return paths

    def _look(self) -> set[Path]:
        self._event.clear()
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


@contextmanager
def watched_sources(*, poll: bool = False) -> Iterator[Edits]:
    """With `poll`, or when the system has no watches left, it asks for no events."""
    edits = Edits()
    with ExitStack() as watching:
        if not poll:
            with suppress(OSError):
                watching.enter_context(_events_for(edits))
                edits.interval = _WATCHING
        yield edits


@contextmanager
def _events_for(edits: Edits) -> Iterator[None]:
    observer = Observer()
    try:
        for folder in TEMPLATES, PACKAGE:
            observer.schedule(edits, str(folder), recursive=True, event_filter=_CHANGES)
        # Its folder, since an editor may save by putting another file in its place.
        observer.schedule(edits, str(MKDOCS_CONFIG.parent), event_filter=_CHANGES)
        observer.start()
        yield
    finally:
        observer.stop()
