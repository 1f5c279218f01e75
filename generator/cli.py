"""The command line: which commands there are."""

import argparse
import re
import sys
from collections.abc import Sequence
from typing import Any, NoReturn

from generator import __version__
from generator.errors import InputError, warn
from generator.runtime import checkout
from generator.runtime.process import guarded


class _Parser(argparse.ArgumentParser):
    def __init__(self, **options: Any) -> None:
        super().__init__(**options)
        # No option starts with a digit, so "-1,2,3" is a value and gets a message of its own.
        # argparse has no public setting for this.
        self._negative_number_matcher = re.compile("-[0-9]")

    def error(self, message: str) -> NoReturn:
        raise InputError(f"{message}; see '{self.prog} --help'")


def _parser() -> argparse.ArgumentParser:
    # Imported here, so that a bug in one of them is reported like any other.
    from generator.commands import (
        build,
        check,
        diff,
        eset,
        figure,
        graph,
        locate,
        route,
        serve,
        table,
        verify,
    )

    parser = _Parser(prog="star-atlas", description="The distance structure of the star graph.")
    parser.add_argument("--version", action="version", version=f"%(prog)s {__version__}")
    commands = parser.add_subparsers(dest="command", metavar="COMMAND")
    for module in build, check, diff, serve, table, graph, figure, locate, route, eset, verify:
        name = module.__name__.rpartition(".")[2]
        command = commands.add_parser(
            name, help=module.PURPOSE, description=module.PURPOSE, allow_abbrev=False
        )
        module.add_arguments(command)
        command.set_defaults(run=module.run)
    return parser


def main(argv: Sequence[str] | None = None) -> int:
    """Run a command and return its exit status.

    0 is success, 1 a difference or a failure, 2 a wrong call, and 130 Ctrl-C.
    """
    return guarded(lambda: _run(argv))


def _run(argv: Sequence[str] | None) -> int:
    parser = _parser()
    arguments = parser.parse_args(argv)
    if arguments.command is None:
        parser.print_help(sys.stderr)
        return 2
    if mismatch := checkout.mismatch():
        if arguments.command in ("build", "check"):  # their result is about this checkout's code
            raise InputError(mismatch)
        warn(mismatch)
    status: int = arguments.run(arguments)
    return status
