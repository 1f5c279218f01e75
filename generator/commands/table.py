"""The command `table`."""

import re
import sys
from argparse import ArgumentParser, ArgumentTypeError, Namespace
from collections.abc import Callable, Iterator, Sequence
from contextlib import AbstractContextManager, nullcontext
from itertools import islice
from pathlib import Path

from generator.commands import whole_number
from generator.commands.output import output_file
from generator.commands.process import Answer
from generator.support.errors import InputError, quoted, warn
from generator.support.progress import Advance, progress
from generator.support.ranges import parse_range
from generator.tables.b_files import b_file_column, write_b_file
from generator.tables.compact import compact_table
from generator.tables.definitions import PRINTED
from generator.tables.model import ONE_N, Record, Table, TableDefinition
from generator.tables.writers import FORMATS

_BATCH = 200  # lines written at a time
_LARGE = 500  # from this n, worker processes help with a table of long counts
_ENDINGS = {".csv": "csv", ".json": "json", ".md": "markdown", ".tex": "latex", ".txt": "text"}
_B_FILE = "bfile"
_LONGEST_B_LINE = 1000  # characters

#: The formats that people read. In them a table can have a column for each weight.
_FOR_READING = "text", "markdown", "latex", "tabular"

#: Two numbers with a sign between them, which were probably meant as a range.
_LIKE_A_RANGE = re.compile(r"[0-9]\s*(?:\.{2,}|[-–—…]|,(?![0-9]{3}))\s*[0-9]")

#: The option of each table that has one.
_OPTIONS = {name: table.option for name, table in PRINTED.items() if table.option}

PURPOSE = "print a table, or write it to a file"


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("table", choices=PRINTED, help="which table")
    parser.add_argument("n", metavar="N", help=_meanings_of_n())
    parser.add_argument(
        "--format", choices=[*FORMATS, _B_FILE], help="default: by the ending of FILE, or text"
    )
    parser.add_argument("--column", metavar="NAME", help="for bfile, the column to write")
    parser.add_argument("-o", "--output", metavar="FILE", help="write to this file, in UTF-8")
    parser.add_argument(
        "--compact", action="store_true", help="write 2468aa as the paper does, and T_n as a grid"
    )
    for name, option in _OPTIONS.items():
        parser.add_argument(
            f"--{option.name}",
            type=whole_number,
            metavar=option.metavar,
            help=f"for {name}, {option.meaning}",
        )


def _meanings_of_n() -> str:
    unusual: dict[str, list[str]] = {}
    for name, table in PRINTED.items():
        if table.argument != ONE_N:
            unusual.setdefault(table.argument.meaning, []).append(name)
    others = (f"for {', '.join(names)}: {meaning}" for meaning, names in unusual.items())
    return "; ".join([ONE_N.meaning, *others])


def run(arguments: Namespace) -> Answer:
    definition, sizes = _sized(_chosen(arguments), arguments.n)
    n = sizes[-1]
    path = None if arguments.output is None else Path(arguments.output)
    file_format = arguments.format or (_format_of(path) if path else "text")
    is_a_sequence = file_format == _B_FILE and definition.argument.takes_a_range
    start = _start_of_the_b_file(sizes) if is_a_sequence else 1
    write = _writer(definition.make(n), file_format, arguments, start)
    with output_file(path) if path else nullcontext() as file, _table(definition, n) as table:
        # On a terminal the lines themselves show the progress, and a bar would garble them.
        wanted = sys.stderr.isatty() and bool(file or not sys.stdout.isatty())
        with progress("Writing", definition.lines(n) if wanted else 0, wanted=wanted) as advance:
            lines = write(_reporting(table, advance) if wanted else table)
            while batch := list(islice(lines, _BATCH)):
                text = "".join(batch)
                file.write(text.encode()) if file else sys.stdout.write(text)
    if start != 1:
        call = f"'table {definition.name} 1..{n}'"
        warn(f"this b-file starts at n = {start}; for a sequence that starts at n = 1, run {call}")
    return Answer()


def _start_of_the_b_file(sizes: Sequence[int]) -> int:
    """The first of these n. They must follow one another, as a b-file has no gaps."""
    first, last = sizes[0], sizes[-1]
    if missing := set(range(first, last)).difference(sizes):
        raise InputError(
            f"a b-file has no gaps, and this range lacks n = {min(missing)}; give {first}..{last}"
        )
    return first


def _chosen(arguments: Namespace) -> TableDefinition:
    """The table that the arguments name, as its own option chooses it."""
    definition = PRINTED[arguments.table]
    for name, option in _OPTIONS.items():
        if (value := getattr(arguments, option.name)) is None:
            continue
        if name != arguments.table:
            raise InputError(f"--{option.name} goes with the table {name}")
        definition = option.choose(value)
    return definition


def _sized(definition: TableDefinition, text: str) -> tuple[TableDefinition, Sequence[int]]:
    """The table that the argument N asks for, and its n in rising order."""
    try:
        n = whole_number(text)
    except ArgumentTypeError as error:
        if definition.argument.takes_a_range:
            sizes = parse_range(text, definition.limit._replace(smallest=1))
            return definition.only(set(sizes)), sizes
        if definition.across_n and _LIKE_A_RANGE.search(text):
            across = quoted(f"table {definition.across_n} {''.join(text.split())}", longest=80)
            raise InputError(f"this table takes one n; {across} runs across a range") from None
        raise InputError(f"argument N: {error}") from None
    definition.limit.enforce(n)
    return definition, range(2, n + 1) if definition.argument.takes_a_range else [n]


def _format_of(path: Path) -> str:
    if path.suffix.lower() not in _ENDINGS:
        raise InputError(f"{quoted(path.name)} must end in {', '.join(_ENDINGS)}; or give --format")
    return _ENDINGS[path.suffix.lower()]


def _writer(
    table: Table, file_format: str, arguments: Namespace, start: int
) -> Callable[[Table], Iterator[str]]:
    """What turns the table into lines of that format, as the options ask.

    A b-file that has its `start` at a later n keeps the indices that it would have from n = 1.
    """
    if file_format == _B_FILE:
        if arguments.compact:
            raise InputError("a b-file has no compact form; leave out --compact")
        column = b_file_column(table, arguments.column)
        skipped = PRINTED[arguments.table].only(range(1, start)).lines(start)
        return lambda made: _warning_of_long_lines(write_b_file(made, column, skipped + 1))
    if arguments.column is not None:
        raise InputError(f"--column goes with --format {_B_FILE}")
    is_a_grid = table.grid and table.grid.for_readers and file_format in _FOR_READING
    if arguments.compact or is_a_grid:
        return lambda made: FORMATS[file_format](compact_table(made))
    return FORMATS[file_format]


def _warning_of_long_lines(b_file: Iterator[str]) -> Iterator[str]:
    """The lines of a b-file, with a warning after them if some are too long for the OEIS."""
    too_long = []
    for number, line in enumerate(b_file, 1):
        if len(line.rstrip()) > _LONGEST_B_LINE:
            too_long.append(number)
        yield line
    if too_long:
        warn(f"from line {too_long[0]}, lines pass the OEIS's {_LONGEST_B_LINE:,} characters")


def _table(definition: TableDefinition, n: int) -> AbstractContextManager[Table]:
    if n < _LARGE or not definition.long_records:
        return nullcontext(definition.make(n))
    from generator.commands.large_tables import large_table

    return large_table(definition.make(n), definition.long_records)


def _reporting(table: Table, advance: Advance) -> Table:
    """The same table, which tells `advance` of each record as it is made."""

    def records() -> Iterator[Record]:
        for record in table.records():
            yield record
            advance(1)

    return table._replace(records=records)
