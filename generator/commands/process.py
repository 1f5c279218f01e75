"""How a process of this program is set up, and how it ends.

A failure is one line and a status. Only a bug shows Python's traceback.
"""

import gc
import io
import os
import signal
import sys
from collections.abc import Callable, Iterable
from pathlib import Path
from typing import NamedTuple, NoReturn

from generator.support.errors import NO_ROOM, AtlasError, InputError, complain, say

INTERRUPTED = 130

#: The signals that stop a command: Ctrl-C, `kill`, and the closing of the terminal. Windows has no
#: signal for the last.
_STOPS = [each for each in signal.Signals if each.name in ("SIGINT", "SIGTERM", "SIGHUP")]


class Answer(NamedTuple):
    """What a command has to print. Its `status` is decided first, so a closed pipe keeps it."""

    lines: Iterable[str] = ()
    status: int = 0


def guarded(work: Callable[[], Answer]) -> int:
    """Do the work, print its answer, and give the exit status."""
    _prepare_process()
    status = 0
    try:
        lines, status = work()
        for line in lines:
            say(line)
        sys.stdout.flush()
    except BrokenPipeError:  # the reader, such as `head`, has seen enough
        pass
    except AtlasError as error:
        return _fail(str(error), 2 if isinstance(error, InputError) else 1)
    except OSError as error:
        place = error.filename2 or error.filename
        remedy = "; make room on that disk, or write to another" * (error.errno in NO_ROOM)
        return _fail(f"{error.strerror or error}{f': {place}' if place else ''}{remedy}", 1)
    except MemoryError:
        return _fail("out of memory; try a smaller n", 1)
    except ImportError as error:
        if (error.name or "").startswith("generator"):
            raise
        return _fail(f"{error}; use the environment that 'make site' or 'pip install .' sets up", 1)
    except KeyboardInterrupt:
        return _fail("interrupted", INTERRUPTED)
    finally:
        _drop_unwritable_output()
    return status


def _prepare_process() -> None:
    sys.set_int_max_str_digits(0)  # counts pass the default limit from about n = 1,550
    gc.set_threshold(100_000)  # the commands make many objects, and few cycles
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # NumPy's idle threads spin on our cores
    os.environ.pop("MPLBACKEND", None)  # we need none, and Jupyter names one that we may lack
    signal.signal(signal.SIGTERM, _interrupt)
    for number in _STOPS:
        if signal.getsignal(number) in (signal.default_int_handler, signal.SIG_DFL):
            signal.signal(number, _interrupt)  # unless it is ignored, as under nohup
    for name in "stdout", "stderr":
        if getattr(sys, name) is None:  # after `>&-`
            setattr(sys, name, Path(os.devnull).open("w"))  # noqa: SIM115
        if isinstance(stream := getattr(sys, name), io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace", newline="\n")


def _interrupt(_number: int, _frame: object) -> NoReturn:
    """Handle the first Ctrl-C, and ignore later ones, so that none breaks off the clean-up."""
    for number in _STOPS:
        signal.signal(number, signal.SIG_IGN)
    raise KeyboardInterrupt


def _fail(message: str, status: int) -> int:
    complain(message)
    return status


def _drop_unwritable_output() -> None:
    """Keep Python from failing again, as it exits, on what is left in a buffer."""
    for stream in sys.stdout, sys.stderr:
        try:
            stream.flush()
        except OSError:
            os.dup2(os.open(os.devnull, os.O_WRONLY), stream.fileno())
