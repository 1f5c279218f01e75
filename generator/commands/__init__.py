"""One module for each command: its `PURPOSE`, `add_arguments(parser)`, and `run(arguments)`, which
returns an `Answer`.

A command imports what is slow only in `run`, after it has checked its arguments. That keeps
`--help` and refusals instant.
"""

import re
from argparse import ArgumentParser, ArgumentTypeError, Namespace
from pathlib import Path

from generator.questions.reading.written import BRACKETS, ORDERS, Choices
from generator.support import limits
from generator.support.advice import USUAL_OUT
from generator.support.errors import InputError, quoted
from generator.support.ranges import parse_range

#: The word that stands, after --n, for the range that the site has.
STORED = "stored"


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
    parser.add_argument(
        "--brackets", choices=BRACKETS, help="what (3, 2, 1) and [[3, 2, 1]] stand for"
    )


def reading_choices(arguments: Namespace) -> Choices:
    """What the options of `add_reading` say."""
    return Choices(arguments.zero_based, arguments.one_based, arguments.compose, arguments.brackets)


def labelled(label: str, value: object) -> str:
    """A line of an answer in words, with its value in the second column."""
    return f"{label:<16}{value}"


def sizes_to_build(text: str) -> tuple[int, ...] | None:
    """The n that `--n` asks for, or None for those that the site has."""
    return None if text.strip().lower() == STORED else parse_range(text, limits.BUILD)


def add_out(parser: ArgumentParser) -> None:
    text = "the folder that holds pages/ and html/ (default: site)"
    parser.add_argument("--out", default=str(USUAL_OUT), metavar="DIR", help=text)


def add_all(parser: ArgumentParser) -> None:
    parser.add_argument("--all", action="store_true", help="do not cut the report to two screens")


def output_folder(text: str) -> Path:
    """The folder that `--out` names."""
    if not text.strip():
        raise InputError("--out is empty; name a folder, such as site")
    return Path(text)
