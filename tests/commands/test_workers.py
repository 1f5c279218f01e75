"""Workers that are interrupted, run out of memory, or cannot be had."""

import multiprocessing
import signal
import sys
from functools import partial
from math import factorial
from time import sleep

import psutil
import pytest

from generator.support.workers import report, workers
from tests.support import (
    assert_one_line,
    atlas,
    posix,
    press_ctrl_c,
    runs,
    sampled,
    start_in_front,
    starting_workers_by,
    succeed,
    wait_until,
)

#: The start method that Python 3.14 has on Linux, or else the one that all systems have.
NEWEST = "spawn" if sys.platform == "win32" else "forkserver"


@pytest.fixture(params=sampled(multiprocessing.get_all_start_methods(), NEWEST))
def method(request):
    """Linux forks up to Python 3.13 and then has a fork server. The other systems spawn."""
    usual = multiprocessing.get_start_method()
    multiprocessing.set_start_method(request.param, force=True)
    yield request.param
    multiprocessing.set_start_method(usual, force=True)


def workers_of(process):
    """A fork server has the workers as its children, and the tracker of resources is none."""
    return [
        child
        for child in psutil.Process(process.pid).children(recursive=True)
        if not child.children() and "resource_tracker" not in " ".join(child.cmdline())
    ]


def slowly(number):
    sleep(0.05 * (number % 3) + 0.01 * number)
    report(number)
    return -number


def test_results_come_in_order_with_their_progress(method):
    heard = []
    with workers(3) as pool:
        assert pool.run([partial(slowly, k) for k in range(8)], heard.append) == [*range(0, -8, -1)]
        with pytest.raises(ZeroDivisionError):
            pool.run([partial(divmod, 1, 0)])
    assert 0 < sum(heard) <= sum(range(8))


@posix
def test_ctrl_c_does_not_wait_for_a_worker(method, tmp_path):
    """The workers are stopped, so a command that waited for them would never end."""
    env = starting_workers_by(method, tmp_path)
    process = start_in_front("table", "distribution", 10_000, env=env)
    wait_until(lambda: any(worker.cpu_times().user > 0.5 for worker in workers_of(process)))
    children = psutil.Process(process.pid).children(recursive=True)
    for worker in workers_of(process):
        worker.send_signal(signal.SIGSTOP)
    assert_one_line(press_ctrl_c(process, 50), 130, "interrupted")
    wait_until(lambda: not any(map(runs, children)))


@posix
@pytest.mark.sweep
def test_ctrl_c_while_workers_send_long_results():
    for _ in range(5):
        process = start_in_front("table", "distribution", 3000, "--format", "csv")
        process.stdout.read(1_000_000)
        assert_one_line(press_ctrl_c(process, 1), 130, "interrupted")


def test_a_system_without_semaphores(method, tiny, tmp_path):
    refuse = "def refuse(*_): raise FileNotFoundError(2, 'No such file or directory')"
    lacking = (
        f"{refuse}\nimport _multiprocessing as m; refuse.SEM_VALUE_MAX = 9; m.SemLock = refuse"
    )
    env = starting_workers_by(method, tmp_path, lacking)
    assert "up to date" in succeed("check", project=tiny, env=env)
    lines = succeed("table", "distribution", 500, "--format", "csv", env=env).splitlines()
    assert sum(int(line.split(",")[1]) for line in lines[1:]) == factorial(500)


@pytest.mark.skipif(sys.platform != "linux", reason="needs a limit on memory that is enforced")
def test_out_of_memory_in_flint(method, tmp_path):
    import resource

    limit = partial(resource.setrlimit, resource.RLIMIT_AS, (150 << 20, 150 << 20))
    env = starting_workers_by(method, tmp_path)
    result = atlas("table", "distribution", 10_000, "--format", "csv", preexec_fn=limit, env=env)
    assert_one_line(result, 1, "memory", "smaller n")
    assert result.stdout == ""
