"""The command `build`."""

import re
from argparse import ArgumentParser, Namespace
from urllib.parse import quote

from generator.commands import (
    STORED,
    add_out,
    add_range,
    output_folder,
    sizes_to_build,
    whole_number,
)
from generator.commands.process import Answer
from generator.support.advice import build_command
from generator.support.errors import InputError, quoted
from generator.support.ranges import format_range

PURPOSE = "write the pages, figures and CSV files, and build the site"


def add_arguments(parser: ArgumentParser) -> None:
    add_range(parser, STORED, "; 'stored' keeps the site's range, and is 2..12 for a new site")
    add_out(parser)
    parser.add_argument(
        "--no-html", action="store_true", help="write only pages/, and not the HTML site"
    )
    parser.add_argument("--site-url", metavar="URL", help="the address where it will be published")
    parser.add_argument("--source-url", metavar="URL", help="where readers get this program")
    parser.add_argument(
        "--jobs",
        type=whole_number,
        metavar="N",
        help="how many processes (default: one for each core, up to 8)",
    )


def run(arguments: Namespace) -> Answer:
    out = output_folder(arguments.out)
    asked = sizes_to_build(arguments.n)
    site_url = _address("--site-url", arguments.site_url)
    source_url = _address("--source-url", arguments.source_url)
    if arguments.jobs is not None and arguments.jobs < 1:
        raise InputError(f"--jobs {arguments.jobs} is too few; use 1 or more")

    from generator.publish.build import build

    sizes, removed = build(
        asked,
        out,
        html=not arguments.no_html,
        site_url=site_url,
        source_url=source_url,
        jobs=arguments.jobs,
    )
    lines = []
    if removed:
        back = build_command(format_range({*sizes, *removed}), out)
        lines.append(
            f"Removed n = {format_range(removed)}, which the site had; {back} brings it back."
        )
    first = out / "pages" / "index.md" if arguments.no_html else out / "html" / "index.html"
    return Answer([*lines, f"Built n = {format_range(sizes)}. Open {first}"])


def _address(option: str, text: str | None) -> str | None:
    """The URL with everything escaped that MkDocs would copy into a page as markup."""
    if text is None:
        return None
    parts = re.fullmatch(r"(https?://[\w.-]+(?::\d+)?)(/[^?#]*)?", text.strip(), re.IGNORECASE)
    if not parts:
        raise InputError(
            f"{option} {quoted(text)} is not a web address like https://example.org/star-atlas/"
        )
    return parts[1] + quote(parts[2] or "/", safe="/%", errors="replace")
