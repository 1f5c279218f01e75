"""How a process of this program is set up, and how it ends: with a status and at most one line."""

import gc
import io
import os
import signal
import sys
from collections.abc import Callable
from typing import NoReturn

from generator.errors import NO_ROOM, AtlasError, InputError
from generator.runtime import bugs, streams

#: The signals that stop a command: Ctrl-C, `kill`, and the closing of the terminal. Windows has no
#: signal for the last.
_STOPS = [each for each in signal.Signals if each.name in ("SIGINT", "SIGTERM", "SIGHUP")]


def guarded(work: Callable[[], int]) -> int:
    """Do the work, and give its status: 0 for success, 1 a failure, 2 a wrong call, 130 Ctrl-C."""
    _prepare_process()
    with streams.standard_streams():
        try:
            status = work()
            streams.flush_output()
        except AtlasError as error:
            return _fail(error, str(error), 2 if isinstance(error, InputError) else 1)
        except OSError as error:
            if isinstance(error, BrokenPipeError):  # the reader, such as `head`, has seen enough
                streams.drop_output()
                return 0
            place = error.filename2 or error.filename
            message = f"{error.strerror or error}{f': {place}' if place else ''}"
            if error.errno in NO_ROOM:
                message += "; make room on that disk, or write to another"
            return _fail(error, message, 1)
        except Exception as error:
            return _fail(error, bugs.explained(error), 1)
        except KeyboardInterrupt as error:
            return _fail(error, "interrupted", 130)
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
    for stream in sys.stdout, sys.stderr:
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace", newline="\n")


def _interrupt(_number: int, _frame: object) -> NoReturn:
    """Handle the first Ctrl-C, and ignore later ones, so that none breaks off the clean-up."""
    for number in _STOPS:
        signal.signal(number, signal.SIG_IGN)
    raise KeyboardInterrupt


def _fail(error: BaseException, message: str, status: int) -> int:
    streams.drop_output()
    if bugs.traceback_wanted():
        print(bugs.traceback_text(error), end="", file=sys.stderr)
    print("star-atlas:", *message.splitlines(), file=sys.stderr)
    return status
