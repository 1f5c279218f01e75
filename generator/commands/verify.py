"""The command `verify`."""

from argparse import ArgumentParser, Namespace
from collections import Counter
from collections.abc import Iterator
from functools import partial
from itertools import groupby, islice, zip_longest
from pathlib import Path
from typing import TYPE_CHECKING

from generator.catalogue import eset_kinds
from generator.commands import add_range, output_folder
from generator.commands.process import Answer
from generator.support import limits
from generator.support.advice import advice_without_site
from generator.support.errors import AtlasError
from generator.support.progress import progress
from generator.support.ranges import format_range, parse_range

if TYPE_CHECKING:
    from generator.audit.checks import Check, Outcome
    from generator.audit.files import Fault

PURPOSE = "check the formulas, and with --out the stored files, against the real graph"

#: The identities are checked for every n up to here, whichever graphs are searched.
_IDENTITIES = 20

_DETAILS = 20  # for each file
_UNREAD = {
    ".md": "Markdown",
    ".tex": "LaTeX",
    ".graphml": "GraphML",
    ".svg": "charts",
    ".pdf": "PDF",
}


def add_arguments(parser: ArgumentParser) -> None:
    add_range(parser, "2..8")
    parser.add_argument(
        "--out", metavar="DIR", help="also audit the data and drawings in DIR/pages"
    )
    parser.add_argument(
        "--esets", action="store_true", help="also repeat the searches on E-sets of ST_8 and ST_9"
    )


def run(arguments: Namespace) -> Answer:
    searched = parse_range(arguments.n, limits.VERIFY)
    pages = None if arguments.out is None else output_folder(arguments.out) / "pages"
    stored, generated = _stored_files(pages) if pages else ({}, frozenset[str]())

    from generator.audit import checks, files
    from generator.support.workers import workers

    checked = {*range(2, _IDENTITIES + 1), *checks.LARGE_SIZES}
    sizes = checked | files.sizes_covered(stored)
    chosen = {n: checks.applicable(n, searched=n in searched) for n in checked}
    tasks = [
        partial(_verify, n, chosen.get(n or 0, []), files.belonging_to(n, stored))
        for n in (None, *sorted(sizes))
    ]
    total = sum(map(len, chosen.values())) + sum(n + 1 for n in searched)
    with workers(None, "a smaller --n") as pool, progress("Verifying", total) as advance:
        results = pool.run(tasks, advance)
    outcomes = [outcome for some, _ in results for outcome in some]
    faults = [fault for _, some in results for fault in some]
    faults += files.without_expectation(generated)
    lines = [*_check_lines(outcomes), *(_audit_lines(pages, list(stored), faults) if pages else ())]
    searches = [_count_esets(), _find_kinds(), _label_st9()] if arguments.esets else []
    lines += [f"{'ok' if agrees else 'FAIL':<6}search    {words}" for agrees, words in searches]
    has_failed = any(each.witness for each in outcomes) or not all(agrees for agrees, _ in searches)
    return Answer(lines, int(has_failed or bool(faults)))


def _count_esets() -> tuple[bool, str]:
    """Whether the search finds the stored count, and the words for its result."""
    from generator.audit.esets import st8
    from generator.support.workers import workers

    stored, found = st8.stored_completions(), []
    with workers(None, "without --esets") as pool, progress("E-sets", len(stored)) as advance:
        for count in pool.each(partial(st8.completions, k + 1) for k in range(len(stored))):
            found.append(count)
            advance(1)
    if found != stored:
        return False, f"the E-sets of ST_8: stored are {stored}, the search finds {found}"
    return True, f"ST_8 has {st8.total(found):,} E-sets"


def _find_kinds() -> tuple[bool, str]:
    """Whether the search finds the stored kinds of ST_8, and the words for its result."""
    from generator.stargraph.esets.st8 import find_kinds

    stored = [(kind.array, kind.symmetries) for kind in eset_kinds.kinds(8)[1:]]
    found = find_kinds(progress)
    for number, (kind, stored_kind) in enumerate(zip_longest(found, stored), 2):
        if kind != stored_kind:
            return False, f"the kinds of E-set of ST_8: the stored kind {number} is wrong"
    return True, f"the E-sets of ST_8 are of {len(found) + 1:,} kinds"


def _label_st9() -> tuple[bool, str]:
    """Whether the labellings of ST_9 hold at every vertex, and the words for that result."""
    from generator.audit import checks
    from generator.audit.search import search

    (outcome,) = checks.run(9, [checks.SIX_ENTRIES], search(9))
    if outcome.witness:
        return False, f"the labellings of ST_9: {outcome.witness}"
    return True, "at most six entries stand first in an E-set of ST_9"


def _verify(
    n: int | None, chosen: "list[Check]", paths: dict[str, Path]
) -> "tuple[list[Outcome], list[Fault]]":
    from generator.audit import checks, files
    from generator.audit.search import search
    from generator.support.workers import report

    graph = search(n, report) if n and any(c.method == "search" for c in chosen) else None
    return checks.run(n or 0, chosen, graph, report), list(files.audit(paths, graph))


def _stored_files(pages: Path) -> tuple[dict[str, Path], frozenset[str]]:
    """The files to audit by their names, and the names that the manifest lists as generated.

    The former are those that are there, and the committed data that should be.
    """
    from generator.audit.files import covers
    from generator.publish.output import manifest

    recorded = manifest.load_unless_in_conflict(pages)
    generated = recorded.files if recorded else frozenset()
    names = manifest.files_in(pages) | {
        name for name in generated if name.endswith((".csv", ".txt"))
    }
    if not any(map(covers, names)):
        raise AtlasError(f"{pages} holds no data; {advice_without_site(pages.parent)}")
    return {name: pages / name for name in sorted(names)}, generated


def _check_lines(outcomes: "list[Outcome]") -> Iterator[str]:
    from generator.audit.checks import CHECKS

    for check in CHECKS:
        mine = [outcome for outcome in outcomes if outcome.check == check]
        if failure := next((outcome for outcome in mine if outcome.witness), None):
            yield f"FAIL  {check.method:<10}{check.title}: n = {failure.n}, {failure.witness}"
        elif mine:
            yield f"ok    {check.method:<10}{check.title}: n = {format_range(o.n for o in mine)}"


def _audit_lines(pages: Path, names: list[str], faults: "list[Fault]") -> Iterator[str]:
    from generator.audit.files import covers, is_data

    for name, group in groupby(faults, key=lambda fault: fault.file):
        yield from (f"FAIL  files     {fault}" for fault in islice(group, _DETAILS))
        if more := sum(1 for _ in group):
            yield f"FAIL  files     {name}: and {more} more"
    faulty = {fault.file for fault in faults}
    others = [name for name in names if not covers(name) and name not in faulty]
    for name in others:
        if is_data(name):
            yield f"skip  files     {name}: not a file that the auditor knows"
    kinds = Counter(
        "other" if name.startswith("assets/") else _UNREAD.get(Path(name).suffix, "other")
        for name in others
    )
    if others:
        listed = ", ".join(f"{count} {kind}" for kind, count in sorted(kinds.items()))
        yield f"skip  files     {len(others)} files were not audited: {listed}"
    audited = len(names) - len(others)
    sound = audited - len(faulty)
    yield (
        f"{'ok' if sound == audited else 'FAIL':<6}files     every cell, box and arc is right in "
        f"{sound} of {audited} files that were audited in {pages}"
    )
