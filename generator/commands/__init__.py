"""One module for each command: its `PURPOSE`, `add_arguments(parser)`, and `run(arguments)`, which
returns the exit status.

A command imports what is slow only in `run`, after it has checked its arguments. That keeps
`--help` and refusals instant.
"""

import re
from argparse import ArgumentParser, ArgumentTypeError, Namespace
from pathlib import Path

from generator import limits
from generator.advice import USUAL_OUT
from generator.errors import InputError, quoted, warn
from generator.ranges import format_range, parse_range
from generator.reading.notations.permutation import Choices
from generator.reading.notations.products import ORDERS

#: The n of a build or preview that names none.
USUAL_RANGE = "2..12"


def whole_number(text: str) -> int:
    """Read an argument such as N, or refuse it in the way that argparse expects."""
    if not re.fullmatch(r"\s*-?[0-9]{1,100}\s*", text):
        raise ArgumentTypeError(f"{quoted(text.strip())} is not a whole number such as 9")
    return int(text)


def add_range(parser: ArgumentParser, default: str, more: str = "") -> None:
    text = f"such as 9, 2..8 or 4,6,8..10{more} (default: {default})"
    parser.add_argument("--n", default=default, metavar="RANGE", help=text)


def add_reading(parser: ArgumentParser) -> None:
    """Add the options that tell the reader of permutations what the text cannot."""
    parser.add_argument("--zero-based", action="store_true", help="the entries count from 0")
    parser.add_argument("--one-based", action="store_true", help="the entries count from 1")
    parser.add_argument(
        "--compose", choices=ORDERS, help="multiply cycles that overlap, acting in this order"
    )


def reading_choices(arguments: Namespace) -> Choices:
    """What the options of `add_reading` say."""
    return Choices(arguments.zero_based, arguments.one_based, arguments.compose)


def labelled(label: str, value: object) -> str:
    """A line of an answer in words, with its value in the second column."""
    return f"{label:<16}{value}"


def sizes_to_build(text: str, out: Path) -> tuple[int, ...]:
    """The n that `--n` asks for. "stored" means those of the site in `out`, or else the usual."""
    if text.strip().lower() != "stored":
        return parse_range(text, limits.BUILD)

    from generator.publish.output.manifest import NAMES, committed_sizes, stored_sizes

    pages = out / "pages"
    if stored := stored_sizes(pages):
        return stored
    committed = committed_sizes(pages)
    sizes = committed or parse_range(USUAL_RANGE, limits.BUILD)
    source = "the range that git has committed there" if committed else "the usual range"
    warn(f"{pages / NAMES['pages']} is missing, so n = {format_range(sizes)}, {source}")
    return sizes


def add_out(parser: ArgumentParser) -> None:
    text = "the folder that holds pages/ and html/ (default: site)"
    parser.add_argument("--out", default=str(USUAL_OUT), metavar="DIR", help=text)


def output_folder(text: str) -> Path:
    """The folder that `--out` names."""
    if not text.strip():
        raise InputError("--out is empty; name a folder, such as site")
    return Path(text)
