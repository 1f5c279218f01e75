"""The failures that reach a user as one line instead of a traceback."""

import errno
import sys
from contextlib import suppress
from operator import index
from typing import Any

#: The numbers of the system's errors for a full disk and for a spent quota.
NO_ROOM = errno.ENOSPC, errno.EDQUOT


class AtlasError(Exception):
    """The work was tried and failed. The command line exits with 1."""


class InputError(AtlasError, ValueError):
    """The call itself was wrong. The command line exits with 2."""


def say(line: str) -> None:
    """Print a line. Like a complaint, it may name a file, and so must not steer the terminal."""
    print(printable(line))


def complain(message: str) -> None:
    with suppress(OSError):  # a message that nobody reads stops no work
        print(f"star-atlas: {printable(message)}", file=sys.stderr, flush=True)


def warn(message: str) -> None:
    """Tell the user of a command about something that does not stop it."""
    complain(f"warning: {message}")


def quoted(text: str, longest: int = 40) -> str:
    """What a user typed, fit for a message: one short line with no control characters."""
    shown = "".join(char if char.isprintable() else "?" for char in text[:longest])
    return f"'{shown}...'" if len(text) > longest else f"'{shown}'"


def printable(text: str) -> str:
    """A text with each character that could steer a terminal written as its escape."""
    if text.isprintable():
        return text
    return "".join(char if char.isprintable() else ascii(char)[1:-1] for char in text)


def is_held_open(error: OSError) -> bool:
    """Whether an error may mean that another program has the file open.

    Windows refuses to replace a file that a program has open. Other systems allow it.
    """
    return sys.platform == "win32" and isinstance(error, PermissionError)


class NotWholeError(InputError, TypeError):
    """A value that should be an integer is not. Callers may catch it under either name."""


def whole(value: Any, what: str) -> int:
    """Return an integer of any kind, NumPy's included, as a plain one, and refuse all else.

    `what` names the value in the message.
    """
    try:
        return index(value)
    except TypeError:
        given = f"the text {quoted(value)}" if isinstance(value, str) else quoted(repr(value))
        raise NotWholeError(f"{what} must be an integer, not {given}") from None
