"""The pages and CSV files of one n. Nothing here may depend on which other n are built."""

from collections.abc import Iterator
from itertools import islice
from typing import NamedTuple

from generator import limits
from generator.audit import checks
from generator.publish.render import folder, render
from generator.stargraph import arcs, vertex
from generator.stargraph.census import census
from generator.stargraph.notation import compact
from generator.tables.compact import compact_table
from generator.tables.definitions import TABLES, line_count
from generator.tables.model import Record
from generator.tables.writers import write_csv

PAGES = ("index", "lambda", "gamma", "tables", "quotient")

#: A page shows a table whole up to this many lines, which covers P_n for every tree that is drawn.
_WHOLE = 700
#: Of a longer table it shows this many.
_START = 100


class Excerpt(NamedTuple):
    """The lines of a table that a page shows, out of `total`."""

    lines: list[Record]
    total: int


def size_files(n: int) -> dict[str, str]:
    """The text files of n, once its checks have passed."""
    if n not in checks.SEARCHED_IN_BUILD:  # those are checked with the evidence pages
        checks.require(n)
    files = {table.file: "".join(write_csv(table.make(n))) for table in TABLES.values()}
    context = _context(n)
    for page in PAGES:
        files[f"{page}.md"] = render(f"size/{page}.md", **context)
    return {f"{folder(n)}/{name}": text for name, text in files.items()}


def _context(n: int) -> dict[str, object]:
    def page_table(name: str, total: int) -> Excerpt:
        return _excerpt(compact_table(TABLES[name].make(n)).records(), total)

    lines = {name: line_count(name, n) for name in TABLES}
    size = census(n)
    return {
        "n": n,
        "drawn": {name: n <= largest for name, largest in limits.DRAWN.items()},
        "files": {name: table.file for name, table in TABLES.items()},
        "lines": lines,
        "size": size,
        "checks": checks.in_build(n),
        "distribution": page_table("distribution", lines["distribution"]),
        "p": page_table("p", lines["p"]),
        "t": page_table("t", size.rows),
        "arc_lines": page_table("arcs", lines["arcs"]),
        "threads": _excerpt(_thread_records(n), size.arcs["thread"]),
    }


def _excerpt(records: Iterator[Record], total: int) -> Excerpt:
    return Excerpt(list(islice(records, total if total <= _WHOLE else _START)), total)


def _thread_records(n: int) -> Iterator[Record]:
    """u, C(u), φ(u), ψ(u) and d_u of each thread."""
    for arc in arcs.threads(n):
        strings = arc.tail, vertex.steps(arc.tail), arc.head[:-1], arc.head
        yield *map(compact, strings), arc.down
