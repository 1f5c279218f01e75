"""The program that writes site/pages of a preview, in its current folder.

It is started anew for each edit, and so runs the code as it is now. Its arguments are the range,
and then any templates whose pages alone are wanted.
"""

import gc
import sys
from pathlib import Path

from generator.publish import contents, figure_files, job_list
from generator.publish.job_runner import write, write_pages
from generator.publish.markdown.template_origins import template_of, used_by
from generator.support import limits
from generator.support.errors import AtlasError
from generator.support.ranges import parse_range
from generator.support.workers import workers

#: The most kinds of page that are redone on their own. With more, a whole build is about as quick.
_FEW = 3


def main(arguments: list[str]) -> None:
    sizes, pages = parse_range(arguments[0], limits.BUILD), Path("site/pages")
    if edited := set(map(Path, arguments[1:])):
        made = _made_from(edited, sizes)
        missing = [path for path in figure_files.included(made) if not (pages / path).exists()]
        write(made | figure_files.draw(missing) | job_list.rendered_assets(sizes), pages)
    else:
        with workers(None, "a smaller --n") as pool:
            write_pages(pool, sizes, pages)


def _made_from(edited: set[Path], sizes: tuple[int, ...]) -> dict[str, str]:
    def touched(path: str) -> bool:
        return not edited.isdisjoint(used_by(template_of(path)))

    general = [page for page in contents.PAGES if touched(f"{page.name}.md")]
    of_each_n = [page for page in contents.SIZE_PAGES if touched(page.path(sizes[0]))]
    made: dict[str, str] = {}
    if len(general) + len(of_each_n) <= _FEW:
        for page in general:
            made |= page.make(sizes)
        for size_page in of_each_n:
            for n in sizes:
                made |= size_page.make(n)
    return made


if __name__ == "__main__":
    gc.set_threshold(100_000)
    try:
        main(sys.argv[1:])
    except AtlasError as error:
        sys.exit(str(error))
