"""`table`."""

import sys
from argparse import Namespace
from itertools import islice

from generator.progress import progress
from generator.tables.compact import compact_table
from generator.tables.definitions import TABLES, distribution_table, line_count
from generator.tables.model import Table
from generator.tables.writers import FORMATS

_BATCH = 200  # lines written at a time


def run(arguments: Namespace) -> int:
    name, n = arguments.table, arguments.n
    TABLES[name].limit.enforce(n)
    table = _computed_distribution(n) if name == "distribution" else TABLES[name].make(n)
    lines = FORMATS[arguments.format](compact_table(table) if arguments.compact else table)
    # On a terminal the lines themselves show the progress, and a bar would garble them.
    wanted = sys.stderr.isatty() and not sys.stdout.isatty()
    with progress("Writing", line_count(name, n) if wanted else 0, wanted=wanted) as advance:
        while batch := list(islice(lines, _BATCH)):
            sys.stdout.write("".join(batch))
            advance(len(batch))
    return 0


def _computed_distribution(n: int) -> Table:
    from generator.stargraph.polynomial import work

    with progress("Computing", work(n) + work(n - 1)) as advance:
        return distribution_table(n, advance)
