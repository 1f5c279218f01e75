"""The command `check`."""

from argparse import ArgumentParser, Namespace

from generator.commands import add_all, add_out, output_folder
from generator.commands.process import Answer
from generator.support.advice import advice_without_site, build_command, command, out_option
from generator.support.errors import AtlasError
from generator.support.ranges import format_range

PURPOSE = "compare the stored pages and CSV files with freshly computed ones"


def add_arguments(parser: ArgumentParser) -> None:
    add_out(parser)
    add_all(parser)


def run(arguments: Namespace) -> Answer:
    out = output_folder(arguments.out)
    pages = out / "pages"

    from generator.publish.output import manifest
    from generator.publish.output.ownership import generated
    from generator.publish.review.fresh import made_afresh
    from generator.publish.review.report import report
    from generator.publish.review.versions import on_disk

    recorded = manifest.load_unless_in_conflict(pages)
    if recorded is None:
        record = pages / manifest.NAMES["pages"]
        raise AtlasError(f"{record} is missing; {advice_without_site(out)}")
    stored, fresh = on_disk(pages), made_afresh(recorded.sizes)
    if stored == fresh:
        line = (
            f"{pages} is up to date with the code: {len(fresh)} files for "
            f"n = {format_range(recorded.sizes)}. This only compared them; "
            f"{command('verify', *out_option(out))} checks that they are true."
        )
        return Answer([line])

    names = str(pages), "what the code gives"
    lines = [*report(stored, fresh, names, markdown=False, whole=arguments.all), ""]
    if foreign := stored.keys() - fresh.keys() - generated(pages):
        lines.append(
            f"Move these out of {pages}, or delete them. No build here wrote them, so none will:"
        )
        lines += [f"  {name}" for name in sorted(foreign)]
    if {name: stored[name] for name in stored.keys() - foreign} != fresh:
        lines.append(
            f"{'Then run' if foreign else 'Run'} {build_command(None, out)} to regenerate it."
        )
    return Answer(lines, status=1)
