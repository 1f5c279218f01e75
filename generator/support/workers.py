"""Work on several processors, with the standard pool."""

import multiprocessing
import os
import signal
import threading
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import BrokenExecutor, Future, ProcessPoolExecutor, wait
from contextlib import contextmanager
from ctypes import c_double
from typing import TypeVar

from generator.support.errors import AtlasError
from generator.support.progress import Advance, silent

Result = TypeVar("Result")

#: No build has work for more processes, and Windows allows only 61.
_MOST_WORKERS = 40
#: So many tasks are handed out ahead, which bounds the results that wait for a slow reader.
_AHEAD = 100

#: The units of work that tasks have reported. In a worker, it is shared with the parent.
_units = c_double()


def report(units: float) -> None:
    """Report from within a task that so many more units of its work are done."""
    _units.value += units


def processors() -> int:
    """How many processors this process may use."""
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


class Workers:
    """Runs tasks in a pool, or in this process if there is none."""

    def __init__(self, pool: ProcessPoolExecutor | None, units: c_double) -> None:
        self._pool, self._units, self._told = pool, units, 0.0

    def run(self, tasks: Iterable[Callable[[], Result]], advance: Advance = silent) -> list[Result]:
        return list(self.each(tasks, advance))

    def each(
        self, tasks: Iterable[Callable[[], Result]], advance: Advance = silent
    ) -> Iterator[Result]:
        """Run the tasks, and yield their results in order. `advance` hears what they `report`."""
        running: deque[Future[Result]] = deque()
        for task in tasks:
            if not self._pool:
                yield task()
                continue
            running.append(self._pool.submit(task))
            if len(running) == _AHEAD:
                yield self._result(running.popleft(), advance)
        while running:
            yield self._result(running.popleft(), advance)

    def _result(self, future: Future[Result], advance: Advance) -> Result:
        while True:
            is_done = wait([future], timeout=0.1).done
            earlier, self._told = self._told, self._units.value
            advance(self._told - earlier)
            if is_done:
                return future.result()


@contextmanager
def workers(jobs: int | None, remedy: str = "--jobs 1") -> Iterator[Workers]:
    """Workers for the length of a block. There are none for one job, or without semaphores."""
    # Each worker pays for its own imports, so by default more than eight do not help.
    count = min(jobs or min(processors(), 8), _MOST_WORKERS)
    try:
        units = multiprocessing.RawValue(c_double)
        pool = None if jobs == 1 else ProcessPoolExecutor(count, None, _become_a_worker, (units,))
    except (OSError, NotImplementedError):
        pool, units = None, c_double()
    is_interrupted = False
    try:
        yield Workers(pool, units)
    except BrokenExecutor as error:
        raise AtlasError(f"a worker died, most likely for lack of memory; try {remedy}") from error
    except KeyboardInterrupt:
        is_interrupted = True
        for worker in multiprocessing.active_children():
            worker.kill()
        raise
    finally:
        if pool:
            pool.shutdown(wait=not is_interrupted, cancel_futures=True)


def _become_a_worker(units: c_double) -> None:
    """Leave Ctrl-C and all output to the parent, and end with it.

    Out of memory, FLINT prints and aborts. A worker that lived on would keep the build's lock.
    """
    global _units
    _units = units
    for stream in 1, 2:
        os.dup2(os.open(os.devnull, os.O_WRONLY), stream)
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    signal.signal(signal.SIGTERM, signal.SIG_DFL)
    threading.Thread(target=_exit_with_parent, daemon=True).start()


def _exit_with_parent() -> None:
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)
