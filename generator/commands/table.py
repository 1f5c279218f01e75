"""The command `table`."""

import re
import sys
from argparse import ArgumentParser, ArgumentTypeError, Namespace
from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager, nullcontext
from functools import cache, partial
from itertools import islice
from pathlib import Path

from generator.commands import whole_number
from generator.commands.output import output_file
from generator.decks import rounded_curve
from generator.errors import InputError, quoted
from generator.progress import Advance, progress
from generator.ranges import parse_range
from generator.stargraph.shuffling import enforce_steps
from generator.tables.b_files import b_file_column, write_b_file
from generator.tables.compact import compact_table
from generator.tables.counts import DISTRIBUTION
from generator.tables.definitions import PRINTED
from generator.tables.esets import ESET, eset_table
from generator.tables.model import Record, Table, TableDefinition
from generator.tables.sequences import OF_A_RANGE, TRIANGLE, TRIANGLES
from generator.tables.shuffles import SHUFFLE, shuffle_table
from generator.tables.spectra import SPECTRUM
from generator.tables.writers import FORMATS

_BATCH = 200  # lines written at a time
_LARGE = 500  # from this n, worker processes compute the distribution and the spectrum
_ENDINGS = {".csv": "csv", ".json": "json", ".md": "markdown", ".tex": "latex", ".txt": "text"}
_B_FILE = "bfile"

#: The formats that people read. In them a triangle has a column for each weight.
_FOR_READING = "text", "markdown", "latex", "tabular"

#: Two numbers with a sign between them, which were probably meant as a range.
_LIKE_A_RANGE = re.compile(r"[0-9]\s*(?:\.{2,}|[-–—…]|,(?![0-9]{3}))\s*[0-9]")

PURPOSE = "print a table, or write it to a file"


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("table", choices=PRINTED, help="which table")
    parser.add_argument(
        "n",
        metavar="N",
        help="the n of ST_n; for the triangles and summary 2..N, or a range such as 5..9; "
        "for polynomials the greatest weight",
    )
    parser.add_argument(
        "--format", choices=[*FORMATS, _B_FILE], help="default: by the ending of FILE, or text"
    )
    parser.add_argument("--column", metavar="NAME", help="for bfile, the column to write")
    parser.add_argument("-o", "--output", metavar="FILE", help="write to this file, in UTF-8")
    parser.add_argument(
        "--compact", action="store_true", help="write 2468aa as the paper does, and T_n as a grid"
    )
    parser.add_argument(
        "--steps",
        type=whole_number,
        metavar="R",
        help="for the rounded distances of shuffle (default: until variation is under 0.01)",
    )
    parser.add_argument(
        "--kind", type=whole_number, metavar="K", help="for eset, the kind of the set (default: 1)"
    )


def run(arguments: Namespace) -> int:
    definition = _definition(arguments.table, arguments.steps, arguments.kind)
    definition, n = _sized(definition, arguments.n)
    path = None if arguments.output is None else Path(arguments.output)
    write = _writer(arguments, arguments.format or (_format_of(path) if path else "text"))
    with output_file(path) if path else nullcontext() as file, _table(definition, n) as table:
        # On a terminal the lines themselves show the progress, and a bar would garble them.
        wanted = sys.stderr.isatty() and bool(file or not sys.stdout.isatty())
        with progress("Writing", definition.lines(n) if wanted else 0, wanted=wanted) as advance:
            lines = write(_reporting(table, advance) if wanted else table)
            while batch := list(islice(lines, _BATCH)):
                text = "".join(batch)
                file.write(text.encode()) if file else sys.stdout.write(text)
    return 0


def _definition(name: str, steps: int | None, kind: int | None) -> TableDefinition:
    if steps is not None and name != SHUFFLE.name:
        raise InputError(f"--steps goes with the table {SHUFFLE.name}")
    if kind is not None and name != ESET.name:
        raise InputError(f"--kind goes with the table {ESET.name}")
    if name == SHUFFLE.name:
        enforce_steps(steps or 0)
        return shuffle_table(cache(partial(rounded_curve, steps=steps, stage=progress)))
    if kind is not None:
        return eset_table(kind)
    return PRINTED[name]


def _sized(definition: TableDefinition, text: str) -> tuple[TableDefinition, int]:
    """The table and the n that the argument N asks for. For a range, n is its greatest."""
    try:
        n = whole_number(text)
    except ArgumentTypeError as error:
        if definition in OF_A_RANGE:
            sizes = parse_range(text, definition.limit)
            return _only(definition, set(sizes)), sizes[-1]
        if definition is DISTRIBUTION and _LIKE_A_RANGE.search(text):
            across = quoted(f"table {TRIANGLE.name} {''.join(text.split())}", longest=80)
            raise InputError(f"this table takes one n; {across} runs across a range") from None
        raise InputError(f"argument N: {error}") from None
    definition.limit.enforce(n)
    return definition, n


def _only(definition: TableDefinition, sizes: set[int]) -> TableDefinition:
    """A table across n, with the lines of these n alone."""
    records, lines = definition.records, definition.lines
    return definition._replace(
        records=lambda largest: (record for record in records(largest) if record[0] in sizes),
        lines=lambda largest: sum(lines(n) - lines(n - 1) for n in sizes),
    )


def _format_of(path: Path) -> str:
    if path.suffix.lower() not in _ENDINGS:
        raise InputError(f"{quoted(path.name)} must end in {', '.join(_ENDINGS)}; or give --format")
    return _ENDINGS[path.suffix.lower()]


def _writer(arguments: Namespace, file_format: str) -> Callable[[Table], Iterator[str]]:
    """What turns the table into lines of that format, as the options ask."""
    if file_format == _B_FILE:
        if arguments.compact:
            raise InputError("a b-file has no compact form; leave out --compact")
        column = b_file_column(PRINTED[arguments.table], arguments.column)
        return partial(write_b_file, column=column)
    if arguments.column is not None:
        raise InputError(f"--column goes with --format {_B_FILE}")
    is_a_grid = PRINTED[arguments.table] in TRIANGLES and file_format in _FOR_READING
    if arguments.compact or is_a_grid:
        return lambda table: FORMATS[file_format](compact_table(table))
    return FORMATS[file_format]


def _table(definition: TableDefinition, n: int) -> AbstractContextManager[Table]:
    if n < _LARGE or definition not in (DISTRIBUTION, SPECTRUM):
        return nullcontext(definition.make(n))
    from generator.commands.large_tables import large_table

    return large_table(definition, n)


def _reporting(table: Table, advance: Advance) -> Table:
    """The same table, which tells `advance` of each record as it is made."""

    def records() -> Iterator[Record]:
        for record in table.records():
            yield record
            advance(1)

    return table._replace(records=records)
