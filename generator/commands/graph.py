"""The command `graph`."""

from argparse import ArgumentParser, Namespace
from pathlib import Path

from generator.commands import whole_number
from generator.commands.output import output_file
from generator.commands.process import Answer
from generator.stargraph.arcs import GRAPHS
from generator.support import limits
from generator.support.errors import InputError, quoted

PURPOSE = "write a graph as a picture, or as data for other programs"

_TREES = "unpruned", "lambda", "gamma"
_PICTURES = "svg", "pdf", "png", "tex"
_DATA = "graphml", "dot", "s6"
_ENDINGS = ".svg, .pdf, .png, .tex (TikZ), .graphml, .dot or, for star, .s6 (sparse6)"

#: For a picture and for data, where they are not the usual ones.
_LIMITS = {
    "unpruned": (limits.UNPRUNED_PICTURE, limits.UNPRUNED_GRAPHML),
    "star": (limits.STAR_PICTURE, limits.STAR_DATA),
}


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("graph", choices=[*GRAPHS, "star"], help="which graph; star is ST_n itself")
    parser.add_argument("n", type=whole_number, metavar="N", help="the n of ST_n")
    parser.add_argument("-o", "--output", required=True, metavar="FILE", help=f"ends in {_ENDINGS}")
    parser.add_argument(
        "--compact",
        action="store_true",
        help="draw one of the three trees small, with its index strings only",
    )


def run(arguments: Namespace) -> Answer:
    name, n, path = arguments.graph, arguments.n, Path(arguments.output)
    file_format = path.suffix.lower().removeprefix(".")
    if file_format not in (*_PICTURES, *_DATA):
        raise InputError(f"{quoted(path.name)} must end in {_ENDINGS}")
    if file_format == "s6" and name != "star":
        raise InputError(
            "sparse6 holds neither directions nor labels, so it is only for 'graph star'; "
            f"write {name} as .graphml or .dot"
        )
    if arguments.compact and name not in _TREES:
        raise InputError(f"--compact is for the trees {', '.join(_TREES)}, and not for {name}")
    if arguments.compact and file_format not in _PICTURES:
        raise InputError(f"--compact changes only pictures, and a .{file_format} file is data")
    picture_limit, data_limit = _LIMITS.get(name, (limits.PICTURE, limits.GRAPHML))
    (picture_limit if file_format in _PICTURES else data_limit).enforce(n)
    with output_file(path) as file:
        from generator.figures.graphfiles import write_graph

        write_graph(name, n, file_format, file, compact=arguments.compact)
    return Answer()
