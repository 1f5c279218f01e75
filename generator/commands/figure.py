"""The command `figure`."""

from argparse import ArgumentParser, Namespace
from collections.abc import Iterator
from pathlib import Path

from generator.commands import whole_number
from generator.commands.output import output_file
from generator.commands.process import Answer
from generator.support.errors import InputError, quoted
from generator.support.ranges import format_range

PURPOSE = "write a chart or drawing of the site as SVG, PDF or PNG"

_ENDINGS = ".svg", ".pdf", ".png"


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("name", nargs="?", metavar="NAME", help="which figure; see --list")
    parser.add_argument("n", nargs="?", type=whole_number, metavar="N", help="the n of ST_n")
    parser.add_argument("-o", "--output", metavar="FILE", help="ends in .svg, .pdf or .png")
    parser.add_argument("--list", action="store_true", help="show each figure, with its range of n")


def run(arguments: Namespace) -> Answer:
    from generator.figures.catalogue import definition_of

    given = {"NAME": arguments.name, "N": arguments.n, "-o FILE": arguments.output}
    missing = [part for part, value in given.items() if value is None]
    if arguments.list:
        if len(missing) < len(given):
            raise InputError("--list takes no other argument")
        return Answer(_listed())
    if missing:
        raise InputError(
            f"{missing[0]} is missing; write it like 'figure permutations 9 -o chart.pdf'; "
            "'figure --list' has the names"
        )
    definition_of(arguments.name, arguments.n)
    path = Path(arguments.output)
    if (ending := path.suffix.lower()) not in _ENDINGS:
        raise InputError(f"{quoted(path.name)} must end in .svg, .pdf or .png")
    with output_file(path) as file:
        from generator.publish.figure_files import content

        file.write(content(f"figures/{arguments.name}-{arguments.n}{ending}"))
    return Answer()


def _listed() -> Iterator[str]:
    from generator.figures.catalogue import FIGURES

    yield f"{'NAME':<14}{'N':<10}what it shows"
    for name, figure in FIGURES.items():
        shows = figure.description.format(n="N")
        yield f"{name:<14}{format_range(figure.sizes):<10}{shows}"
