"""The command `serve`."""

import sys
from argparse import ArgumentParser, Namespace
from contextlib import suppress
from pathlib import Path

from generator.commands import add_out, output_folder, sizes_to_build, whole_number
from generator.commands.process import Answer
from generator.support.errors import InputError, say
from generator.support.ranges import format_range

PURPOSE = "serve the built site, or a preview that follows edits, on this computer"


def add_arguments(parser: ArgumentParser) -> None:
    add_out(parser)
    parser.add_argument(
        "--port",
        type=whole_number,
        default=8000,
        metavar="P",
        help="default: 8000; 0 takes any free port",
    )
    parser.add_argument(
        "--watch", action="store_true", help="serve a preview that follows edits to the sources"
    )
    parser.add_argument("--n", metavar="RANGE", help="with --watch (default: stored, as for build)")


def run(arguments: Namespace) -> Answer:
    if not 0 <= arguments.port <= 65535:
        raise InputError(f"there is no port {arguments.port}; choose one from 0 to 65535")
    out = output_folder(arguments.out)
    if arguments.watch:
        _watch(None if arguments.n is None else sizes_to_build(arguments.n), out, arguments.port)
    elif arguments.n is not None:
        raise InputError("--n goes with --watch; without it, serve shows the site as it was built")
    else:
        _serve(out / "html", arguments.port)
    return Answer()


def _serve(html: Path, port: int) -> None:
    from generator.publish.preview.server import open_server

    with open_server(html, port) as server, suppress(KeyboardInterrupt):
        say(f"Serving {html} at http://127.0.0.1:{server.server_port}/ until Ctrl-C")
        sys.stdout.flush()
        server.serve_forever()


def _watch(asked: tuple[int, ...] | None, out: Path, port: int) -> None:
    from generator.publish.output.manifest import stored_sizes
    from generator.publish.preview.running import preview
    from generator.support.project_files import EXTRA, TEMPLATES

    sizes = asked or stored_sizes(out / "pages")
    with suppress(KeyboardInterrupt), preview(sizes, out / EXTRA, port) as (port, rebuilder):
        say(f"Previewing n = {format_range(sizes)} at http://127.0.0.1:{port}/ until Ctrl-C.")
        own = f", and {out / EXTRA}" if (out / EXTRA).is_dir() else ""
        say(f"It follows templates/, generator/ and mkdocs.yml in {TEMPLATES.parent}{own}.")
        say("It skips the checks and the audit, and stores nothing: 'build' does those.")
        sys.stdout.flush()
        rebuilder.follow()
