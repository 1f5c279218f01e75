"""The command line: which commands there are."""

import argparse
import os
import sys
import threading
from collections.abc import Sequence
from typing import NoReturn

from generator import __version__
from generator.commands import (
    build,
    check,
    checkout,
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
from generator.commands.process import INTERRUPTED, Answer, guarded
from generator.support.errors import InputError, warn


class _Parser(argparse.ArgumentParser):
    def error(self, message: str) -> NoReturn:
        raise InputError(f"{message}; see '{self.prog} --help'")


def _parser() -> argparse.ArgumentParser:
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
    status = guarded(lambda: _run(argv))
    if status == INTERRUPTED and argv is None:
        # At exit, Python waits for ever for a pool whose worker was killed in mid-message.
        deadline = threading.Timer(0.5, os._exit, [status])
        deadline.daemon = True
        deadline.start()
    return status


def _run(argv: Sequence[str] | None) -> Answer:
    parser = _parser()
    arguments = parser.parse_args(argv)
    if arguments.command is None:
        parser.print_help(sys.stderr)
        return Answer(status=2)
    if mismatch := checkout.mismatch():
        if arguments.command in ("build", "check"):  # their result is about this checkout's code
            raise InputError(mismatch)
        warn(mismatch)
    answer: Answer = arguments.run(arguments)
    return answer
