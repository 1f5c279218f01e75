"""The command `table`."""

import sys
from argparse import ArgumentParser, Namespace
from contextlib import AbstractContextManager, nullcontext
from functools import cache, partial
from itertools import islice
from pathlib import Path

from generator.commands import whole_number
from generator.commands.output import output_file
from generator.decks import rounded_curve
from generator.errors import InputError, quoted
from generator.progress import progress
from generator.stargraph.shuffling import enforce_steps
from generator.tables.compact import compact_table
from generator.tables.definitions import PRINTED
from generator.tables.model import Definition, Table
from generator.tables.shuffles import SHUFFLE, shuffle_table
from generator.tables.writers import FORMATS

_BATCH = 200  # lines written at a time
_LARGE = 500  # from this n, worker processes compute the table
_ENDINGS = {".csv": "csv", ".json": "json", ".md": "markdown", ".tex": "latex", ".txt": "text"}

PURPOSE = "print a table, or write it to a file"


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("table", choices=PRINTED, help="which table")
    parser.add_argument("n", type=whole_number, metavar="N", help="the n of ST_n")
    parser.add_argument("--format", choices=FORMATS, help="default: by the ending of FILE, or text")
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


def run(arguments: Namespace) -> int:
    definition, n = _definition(arguments.table, arguments.steps), arguments.n
    definition.limit.enforce(n)
    path = None if arguments.output is None else Path(arguments.output)
    write = FORMATS[arguments.format or (_format_of(path) if path else "text")]
    with output_file(path) if path else nullcontext() as file, _table(definition, n) as table:
        lines = write(compact_table(table) if arguments.compact else table)
        # On a terminal the lines themselves show the progress, and a bar would garble them.
        wanted = sys.stderr.isatty() and bool(file or not sys.stdout.isatty())
        with progress("Writing", definition.lines(n) if wanted else 0, wanted=wanted) as advance:
            while batch := list(islice(lines, _BATCH)):
                text = "".join(batch)
                file.write(text.encode()) if file else sys.stdout.write(text)
                advance(len(batch))
    return 0


def _definition(name: str, steps: int | None) -> Definition:
    if name == SHUFFLE.name:
        enforce_steps(steps or 0)
        return shuffle_table(cache(partial(rounded_curve, steps=steps, stage=progress)))
    if steps is not None:
        raise InputError(f"--steps goes with the table {SHUFFLE.name}")
    return PRINTED[name]


def _format_of(path: Path) -> str:
    if path.suffix.lower() not in _ENDINGS:
        raise InputError(f"{quoted(path.name)} must end in {', '.join(_ENDINGS)}; or give --format")
    return _ENDINGS[path.suffix.lower()]


def _table(definition: Definition, n: int) -> AbstractContextManager[Table]:
    if n < _LARGE:
        return nullcontext(definition.make(n))
    from generator.commands.large_tables import large_table

    return large_table(definition, n)
