"""The command `check`."""

from argparse import ArgumentParser, Namespace
from collections.abc import Iterator
from pathlib import Path
from typing import TYPE_CHECKING

from generator.advice import build_command, command, out_option
from generator.commands import add_out, output_folder
from generator.ranges import format_range
from generator.runtime import checkout
from generator.runtime.streams import dispensable_output

if TYPE_CHECKING:
    from generator.publish.output.compare import Comparison

_DETAILS = 20  # for each file

PURPOSE = "compare the stored pages and CSV files with freshly computed ones"


def add_arguments(parser: ArgumentParser) -> None:
    add_out(parser)


@dispensable_output()
def run(arguments: Namespace) -> int:
    pages = output_folder(arguments.out) / "pages"

    from generator.publish.output.compare import compare

    result = compare(pages)
    for name, details in result.changed.items():
        print(f"changed: {name}")
        for detail in details[:_DETAILS]:
            print(f"  {detail}")
        if len(details) > _DETAILS:
            print(f"  and {len(details) - _DETAILS} more")
    for label, names in ("missing", result.missing), ("left over", result.left_over):
        for name in names:
            print(f"{label}: {name}")
    if result.changed or result.missing or result.left_over:
        print(
            f"{pages} differs: {len(result.changed)} changed, {len(result.missing)} missing, "
            f"{len(result.left_over)} left over."
        )
        print(*_remedies(result, pages), sep="\n")
        return 1
    code = "the code of another checkout" if checkout.warning() else "the code"
    print(
        f"{pages} is up to date with {code}: {result.compared} files for "
        f"n = {format_range(result.sizes)}. This only compared them; "
        f"{command('verify', *out_option(pages.parent))} checks that they are true."
    )
    return 0


def _remedies(result: "Comparison", pages: Path) -> Iterator[str]:
    if result.foreign:
        yield f"Move these out of {pages}, or delete them. No build here wrote them, so none will:"
        yield from (f"  {name}" for name in result.foreign)
    if result.changed or result.missing or set(result.left_over) - set(result.foreign):
        regenerate = build_command(format_range(result.sizes), pages.parent)
        yield f"{'Then run' if result.foreign else 'Run'} {regenerate} to regenerate it."
