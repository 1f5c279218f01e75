"""Which tests `make seen` runs, and which `make quick`: those that need no build, browser or
outside program."""

import gc
import os

import pytest

# The tests call the library as the commands do, and gain as much from their two settings.
gc.set_threshold(100_000)
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")

QUICK = (
    *("generator/", "README.md", "docs/"),
    *(
        "tests/stargraph/",
        "tests/questions/test_locate",
        "tests/tables/",
        "tests/audit/",
        "tests/publish/presentation/",
    ),
)
NOT_QUICK = (
    "tests/tables/test_latex",
    "tests/stargraph/test_shuffling.py::test_the_stored_curve_is",
)
BUILDS = {"default_site", "gapped_site", "small_original", "project", "tiny"}


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    for item in items:
        if "seen" in item.fixturenames:
            item.add_marker("seen")
        chosen = item.nodeid.startswith(QUICK) and not item.nodeid.startswith(NOT_QUICK)
        chosen &= not item.get_closest_marker("sweep")
        if chosen and BUILDS.isdisjoint(item.fixturenames):
            item.add_marker("quick")
