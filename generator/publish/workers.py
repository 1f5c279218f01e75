"""Pieces of work on several processors, with workers that never outlive the command."""

import multiprocessing
import os
import signal
import threading
from collections.abc import Callable, Sequence
from concurrent.futures import ProcessPoolExecutor, as_completed
from concurrent.futures.process import BrokenProcessPool
from typing import TypeVar

from generator.errors import AtlasError
from generator.progress import Advance, silent

Result = TypeVar("Result")


def processors() -> int:
    """How many processors this process may use."""
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def run_all(
    tasks: Sequence[Callable[[], Result]], jobs: int | None, advance: Advance = silent
) -> list[Result]:
    """The results, in order. The first failure is raised, and the work not yet begun is dropped."""
    # Each worker pays for its own imports, so by default more than eight do not help.
    count = min(jobs or min(processors(), 8), len(tasks))
    results = []
    if count == 1:
        for task in tasks:
            results.append(task())
            advance(1)
        return results
    pool = ProcessPoolExecutor(count, initializer=_follow_parent)
    try:
        futures = [pool.submit(task) for task in tasks]
        for future in as_completed(futures):
            future.result()
            advance(1)
        return [future.result() for future in futures]
    except BrokenProcessPool as error:
        raise AtlasError("a worker was killed, perhaps for lack of memory; try --jobs 1") from error
    finally:
        pool.shutdown(cancel_futures=True)


def _follow_parent() -> None:
    """Leave Ctrl-C to the parent, and end at once if it is killed."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    signal.signal(signal.SIGTERM, signal.SIG_DFL)
    threading.Thread(target=_exit_with_parent, daemon=True).start()


def _exit_with_parent() -> None:
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)
