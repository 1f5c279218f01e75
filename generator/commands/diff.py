"""The command `diff`."""

from argparse import ArgumentParser, Namespace

from generator.commands import add_all, add_out, output_folder
from generator.commands.process import Answer

PURPOSE = "tell which numbers differ between two git revisions of the pages, or one and the disk"


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("old", nargs="?", default="HEAD", metavar="OLD", help="default: HEAD")
    parser.add_argument("new", nargs="?", metavar="NEW", help="default: the files on disk")
    add_out(parser)
    parser.add_argument(
        "--format", choices=("text", "markdown"), default="text", help="default: text"
    )
    add_all(parser)


def run(arguments: Namespace) -> Answer:
    pages = output_folder(arguments.out) / "pages"

    from generator.publish.review.report import report
    from generator.publish.review.versions import at_revision, on_disk

    old = at_revision(arguments.old, pages)
    new = on_disk(pages) if arguments.new is None else at_revision(arguments.new, pages)
    names = arguments.old, arguments.new or str(pages)
    in_markdown = arguments.format == "markdown"
    return Answer(report(old, new, names, markdown=in_markdown, whole=arguments.all))
