"""The time and peak memory of a fresh Python process. POSIX only."""

import os
import subprocess
import sys
import threading
import time
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

import psutil

ROOT = Path(__file__).resolve().parent.parent


class Run(NamedTuple):
    seconds: float
    megabytes: float


def usual_environment() -> dict[str, str]:
    """Python as users have it: with buffered output and cached bytecode."""
    unusual = "PYTHONUNBUFFERED", "PYTHONDONTWRITEBYTECODE"
    return {name: value for name, value in os.environ.items() if name not in unusual}


def python(
    *arguments: str,
    times_itself: bool = False,
    cwd: Path = ROOT,
    status: int = 0,
) -> Run:
    """Run Python and discard its output, unless it `times_itself` and so prints its seconds.

    The memory is the greater of its own peak and the sampled sum over it and its children.
    """
    started = time.perf_counter()
    process = subprocess.Popen(
        [sys.executable, *arguments],
        cwd=cwd,
        env=usual_environment() | {"NO_MKDOCS_2_WARNING": "1"},
        stdout=subprocess.PIPE if times_itself else subprocess.DEVNULL,
        stderr=subprocess.DEVNULL,
    )
    samples, finished = [0], threading.Event()
    threading.Thread(target=_sample, args=(process.pid, samples, finished), daemon=True).start()
    _, ending, usage = os.wait4(process.pid, 0)
    seconds = time.perf_counter() - started
    finished.set()
    process.returncode = os.waitstatus_to_exitcode(ending)
    if process.returncode != status:
        raise SystemExit(f"python {' '.join(arguments)[:200]} ended with {process.returncode}")
    peak = usage.ru_maxrss * (1 if sys.platform == "darwin" else 1024)
    return Run(
        float(process.stdout.read()) if process.stdout else seconds, max(peak, *samples) / 1e6
    )


def _sample(pid: int, samples: list[int], finished: threading.Event) -> None:
    while not finished.wait(0.25):
        with suppress(psutil.Error):
            parent = psutil.Process(pid)
            family = [parent, *parent.children(recursive=True)]
            samples.append(sum(member.memory_info().rss for member in family))
