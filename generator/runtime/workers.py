"""Pieces of work on several processors, with workers that never outlive the command.

The standard pools need /dev/shm for their locks, and cannot be ended in the middle of a task. These
workers share nothing but a pipe each, so they need no lock and can simply be killed.
"""

import multiprocessing
import os
import signal
import sys
import threading
import traceback
from collections.abc import Callable, Iterable, Iterator
from contextlib import ExitStack, contextmanager, suppress
from functools import partial
from multiprocessing import resource_tracker
from multiprocessing.connection import wait
from typing import Any, TypeVar

from generator.errors import AtlasError
from generator.progress import Advance, silent

Result = TypeVar("Result")

#: The limit on workers. No build has work for more processes, and Windows allows only 61.
_MOST_WORKERS = 40

_POLITE = 10  # the niceness of a worker that gives way

_listener: Advance = silent


def report(units: float) -> None:
    """Report from within a task that so many more units of its work are done."""
    _listener(units)


def processors() -> int:
    """How many processors this process may use."""
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


class Workers:
    """Runs tasks in the processes behind `pipes`, or in this one if there are none."""

    def __init__(self, pipes: list[Any], remedy: str) -> None:
        self._pipes, self._remedy = pipes, remedy

    def run(self, tasks: Iterable[Callable[[], Result]], advance: Advance = silent) -> list[Result]:
        return list(self.each(tasks, advance))

    def give_way(self) -> None:
        """From now on, let other programs have the processors first, where the system allows it."""
        if sys.platform != "win32":
            self.run(partial(os.nice, _POLITE) for _ in self._pipes)  # each worker takes one

    def each(
        self, tasks: Iterable[Callable[[], Result]], advance: Advance = silent
    ) -> Iterator[Result]:
        """Run the tasks, and yield their results in order.

        The first failure is raised, and ends the use of the workers.
        """
        if not self._pipes:
            yield from (task() for task in tasks)
            return
        waiting, wanted = enumerate(tasks), 0
        busy: dict[Any, int] = {}
        done: dict[int, Result] = {}
        while True:
            idle = [pipe for pipe in self._pipes if pipe not in busy]
            for pipe, (number, task) in zip(idle, waiting, strict=False):
                self._use_pipe(pipe.send, task)
                busy[pipe] = number
            if wanted in done:
                yield done.pop(wanted)
                wanted += 1
            elif not busy:
                return
            ready: list[Any] = wait(busy, 0 if wanted in done else None) if busy else []
            for pipe in ready:
                match self._use_pipe(pipe.recv):
                    case "progress", units:
                        advance(units)
                    case "result", result:
                        done[busy.pop(pipe)] = result
                    case _, error:
                        raise error

    def _use_pipe(self, action: Callable[..., Any], *message: object) -> Any:
        try:
            return action(*message)
        except (EOFError, OSError) as error:
            raise AtlasError(
                f"a worker died, most likely for lack of memory; try {self._remedy}"
            ) from error


@contextmanager
def workers(jobs: int | None, remedy: str = "--jobs 1") -> Iterator[Workers]:
    """Start worker processes that last as long as a block.

    There are none for one job, or where none can be started.
    """
    # Each worker pays for its own imports, so by default more than eight do not help.
    count = 0 if jobs == 1 else min(jobs or min(processors(), 8), _MOST_WORKERS)
    with ExitStack() as ending:
        pipes = []
        with suppress(OSError), _ctrl_c_postponed():
            for _ in range(count):
                ours, theirs = multiprocessing.Pipe()
                process = multiprocessing.Process(target=_serve, args=[theirs], daemon=True)
                process.start()
                ending.callback(process.join)
                ending.callback(process.kill)
                theirs.close()
                pipes.append(ours)
        yield Workers(pipes, remedy)


@contextmanager
def _ctrl_c_postponed() -> Iterator[None]:
    """Hold back Ctrl-C during a block that starts workers.

    A spawned worker imports for a while before it can ignore Ctrl-C, so it is born deaf to it.
    This process hears it when the block ends, and so never leaves a worker half started.
    """
    if sys.platform != "win32" and multiprocessing.get_start_method() != "fork":
        resource_tracker.ensure_running()  # starting it would let Ctrl-C through again
    heard: list[int] = []
    handler = signal.signal(signal.SIGINT, lambda number, _: heard.append(number))
    _block_ctrl_c(True)
    try:
        yield
    finally:
        _block_ctrl_c(False)
        signal.signal(signal.SIGINT, handler)
        if heard:
            signal.raise_signal(signal.SIGINT)


def _block_ctrl_c(blocked: bool) -> None:
    """Block or unblock Ctrl-C, in the one way that a new process inherits."""
    if sys.platform == "win32":
        import ctypes

        ctypes.windll.kernel32.SetConsoleCtrlHandler(None, blocked)
    else:
        signal.pthread_sigmask(signal.SIG_BLOCK if blocked else signal.SIG_UNBLOCK, [signal.SIGINT])


def _serve(pipe: Any) -> None:
    """Be a worker: run each task that comes through the pipe, and send back its result or error.

    Ctrl-C and all output are left to the parent: out of memory, FLINT prints and aborts.
    """
    global _listener
    _listener = lambda units: pipe.send(("progress", units))  # noqa: E731
    for stream in 1, 2:
        os.dup2(os.open(os.devnull, os.O_WRONLY), stream)
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    signal.signal(signal.SIGTERM, signal.SIG_DFL)
    threading.Thread(target=_exit_with_parent, daemon=True).start()
    while True:
        task = pipe.recv()
        try:
            pipe.send(("result", task()))
        except Exception as error:
            error.add_note(traceback.format_exc())
            pipe.send(("error", error))


def _exit_with_parent() -> None:
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)
