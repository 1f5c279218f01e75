"""The command line: its arguments, and how a command ends.

Each command's module is imported only when it runs, which keeps `--help` and refusals instant.
"""

import argparse
import io
import os
import re
import signal
import sys
from collections.abc import Sequence
from importlib import import_module
from typing import Any, NoReturn

from generator.errors import AtlasError, InputError, quoted
from generator.stargraph.arcs import GRAPHS
from generator.tables.definitions import TABLES
from generator.tables.writers import FORMATS


class _Parser(argparse.ArgumentParser):
    def __init__(self, **options: Any) -> None:
        super().__init__(**options)
        # No option starts with a digit, so "-1,2,3" is a value and gets a message of its own.
        # argparse has no public setting for this.
        self._negative_number_matcher = re.compile("-[0-9]")

    def error(self, message: str) -> NoReturn:
        raise InputError(f"{message}; see '{self.prog} --help'")


def _whole_number(text: str) -> int:
    if not re.fullmatch(r"\s*-?[0-9]{1,100}\s*", text):
        raise argparse.ArgumentTypeError(f"{quoted(text.strip())} is not a whole number such as 9")
    return int(text)


def _parser() -> argparse.ArgumentParser:
    parser = _Parser(prog="star-atlas", description="The distance structure of the star graph.")
    commands = parser.add_subparsers(dest="command", required=True, metavar="COMMAND")

    def command(name: str, purpose: str) -> argparse.ArgumentParser:
        return commands.add_parser(name, help=purpose, description=purpose, allow_abbrev=False)

    build = command("build", "write the pages, figures and CSV files, and build the site")
    check = command("check", "compare the stored pages and CSV files with freshly computed ones")
    serve = command("serve", "serve the built site on this computer")
    table = command("table", "print a table")
    graph = command("graph", "write a graph as a picture or as GraphML")
    locate = command("locate", "find the class, weight and route home of a permutation")
    verify = command("verify", "check the formulas against a search of the real graph")

    for each, sizes in (build, "2..12"), (verify, "2..8"):
        text = f"such as 9, 2..8 or 4,6,8..10 (default: {sizes})"
        each.add_argument("--n", default=sizes, metavar="RANGE", help=text)
    for each in build, check, serve:
        text = "the folder that holds pages/ and html/ (default: site)"
        each.add_argument("--out", default="site", metavar="DIR", help=text)

    build.add_argument("--no-html", action="store_true", help="stop before MkDocs")
    build.add_argument("--site-url", metavar="URL", help="the address where it will be published")
    build.add_argument(
        "--jobs", type=_whole_number, metavar="N", help="processes (default: one a core, up to 8)"
    )

    serve.add_argument(
        "--port", type=_whole_number, default=8000, metavar="P", help="default: 8000; 0 takes any"
    )

    table.add_argument("table", choices=TABLES, help="which table")
    table.add_argument("n", type=_whole_number, metavar="N", help="the n of ST_n")
    table.add_argument("--format", choices=FORMATS, default="text", help="default: text")
    table.add_argument(
        "--compact", action="store_true", help="write 2468aa as the paper does, and T_n as a grid"
    )

    graph.add_argument("graph", choices=GRAPHS, help="which graph")
    graph.add_argument("n", type=_whole_number, metavar="N", help="the n of ST_n")
    graph.add_argument(
        "-o", "--output", required=True, metavar="FILE", help="a .svg, .pdf, .png or .graphml file"
    )

    locate.add_argument(
        "permutation", nargs="+", metavar="PERMUTATION", help="such as 53214 or '(1 5 4)(2 3)'"
    )
    locate.add_argument("--n", type=_whole_number, metavar="N", help="default: the largest entry")
    locate.add_argument("--to", metavar="PERMUTATION", help="go there instead of to the identity")
    locate.add_argument("--zero-based", action="store_true", help="the entries count from 0")
    locate.add_argument("--json", action="store_true", help="answer in JSON")
    return parser


def main(argv: Sequence[str] | None = None) -> int:
    """Run a command. 0 is success, 1 a difference or a failure, 2 a wrong call, 130 Ctrl-C."""
    _prepare_process()
    try:
        arguments = _parser().parse_args(argv)
        status: int = import_module(f"generator.commands.{arguments.command}").run(arguments)
        sys.stdout.flush()
    except AtlasError as error:
        return _fail(str(error), 2 if isinstance(error, InputError) else 1)
    except BrokenPipeError:  # the reader, such as `head`, has seen enough
        _drop_output()
        return 0
    except OSError as error:
        _drop_output()
        place = error.filename2 or error.filename
        return _fail(f"{error.strerror or error}{f': {place}' if place else ''}", 1)
    except MemoryError:
        return _fail("out of memory; try a smaller n", 1)
    except KeyboardInterrupt:
        return _fail("interrupted", 130)
    return status


def _prepare_process() -> None:
    sys.set_int_max_str_digits(0)  # counts pass the default limit from about n = 1,550
    signal.signal(signal.SIGTERM, signal.default_int_handler)  # clean up as after Ctrl-C
    for stream in sys.stdout, sys.stderr:
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace", newline="\n")


def _drop_output() -> None:
    """Keep Python from failing again on what is still in stdout's buffer when it exits."""
    try:
        sys.stdout.flush()
    except OSError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())


def _fail(message: str, status: int) -> int:
    print("star-atlas:", *message.splitlines(), file=sys.stderr)
    return status
