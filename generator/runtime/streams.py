"""Guards for stdout and stderr, whose reader may go away early, as `head` does."""

import errno
import os
import sys
from abc import ABC, abstractmethod
from collections.abc import Iterator
from contextlib import AbstractContextManager, contextmanager, redirect_stderr, redirect_stdout
from pathlib import Path
from typing import Any, TextIO


@contextmanager
def standard_streams() -> Iterator[None]:
    """Guard stdout and stderr for the length of a block.

    A closed stdout raises `BrokenPipeError` on every system. A message that is lost on stderr stops
    no work.
    """
    with Path(os.devnull).open("w", encoding="utf-8") as nowhere:
        output, messages = sys.stdout or nowhere, sys.stderr or nowhere  # None after `>&-`
        with (
            redirect_stdout(_WindowsOutput(output) if sys.platform == "win32" else output),
            redirect_stderr(_Dispensable(messages, OSError)),
        ):
            yield


@contextmanager
def dispensable_output() -> Iterator[None]:
    """Within a block, drop the output if stdout's reader has gone, instead of failing.

    A command whose status is its answer can then go on when nobody reads its report.
    """
    with redirect_stdout(_Dispensable(sys.stdout, BrokenPipeError)):
        yield


def flush_output() -> None:
    """Flush stdout. If its reader has gone, drop what is left; raise any other failure."""
    _Dispensable(sys.stdout, BrokenPipeError).flush()


def drop_output() -> None:
    """Keep Python from failing again on what is still in stdout's buffer when it exits."""
    _Dispensable(sys.stdout, OSError).flush()


class _Guarded(ABC):
    """A stream that writes and flushes inside `_guard`."""

    def __init__(self, stream: TextIO) -> None:
        self._stream = stream

    def write(self, text: str) -> int:
        with self._guard():
            self._stream.write(text)
        return len(text)

    def flush(self) -> None:
        with self._guard():
            self._stream.flush()

    def __getattr__(self, name: str) -> Any:
        return getattr(self._stream, name)

    @abstractmethod
    def _guard(self) -> AbstractContextManager[None]: ...


class _WindowsOutput(_Guarded):
    """A stdout that raises `BrokenPipeError` for a closed pipe on Windows too.

    Windows reports a write to a closed pipe as an invalid argument. That error has many other
    causes, so it means a closed pipe only when it arises here.
    """

    @contextmanager
    def _guard(self) -> Iterator[None]:
        try:
            yield
        except OSError as error:
            if error.errno != errno.EINVAL:
                raise
            raise BrokenPipeError from error


class _Dispensable(_Guarded):
    """A stream that discards all that it is given, after a failure of the `harmless` kind."""

    def __init__(self, stream: TextIO, harmless: type[OSError]) -> None:
        super().__init__(stream)
        self._harmless = harmless

    @contextmanager
    def _guard(self) -> Iterator[None]:
        try:
            yield
        except self._harmless:
            os.dup2(os.open(os.devnull, os.O_WRONLY), self._stream.fileno())
