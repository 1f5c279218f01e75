"""Everything in site/pages for a range of n, as independent pieces of work."""

from collections.abc import Callable, Iterable, Mapping
from functools import partial

from generator import __version__
from generator.project_files import TEMPLATES, copied_assets
from generator.publish import contents, downloads, figure_files, map_files
from generator.publish.markdown.render import folder, render
from generator.tables.definitions import tables_of
from generator.tables.writers import write_csv

#: Each gives some files, by their path in site/pages.
TextJob = Callable[[], dict[str, str]]
Job = Callable[[], Mapping[str, str | bytes]]

_FIGURES = 4  # in one job
_RENDERED_ASSETS = "assets/colours.css", "assets/imprint.css", "assets/built.js"


def text_jobs(sizes: tuple[int, ...]) -> list[TextJob]:
    """What is committed and checked. The longest work is first, so that cores end together."""
    together: dict[str, list[str]] = {}
    for page in reversed(contents.PAGES):
        together.setdefault(page.work or page.name, []).append(page.name)
    return [
        *(partial(_pages, names, sizes) for names in together.values()),
        *(partial(size_files, n) for n in reversed(sizes)),
        partial(_navigation, sizes),
    ]


def media_jobs(sizes: tuple[int, ...], figures: Iterable[str]) -> list[Job]:
    """What a build makes and git ignores: the downloads, these figures, and the assets."""
    ordered = sorted(figures, reverse=True)
    batches = (ordered[at : at + _FIGURES] for at in range(0, len(ordered), _FIGURES))
    return [
        *(partial(_downloads, n) for n in (*reversed(sizes), None)),
        *(partial(figure_files.draw, batch) for batch in batches),
        map_files.draw,
        partial(_assets, sizes),
    ]


def media_paths(sizes: tuple[int, ...], figures: Iterable[str]) -> set[str]:
    """The files of `media_jobs`."""
    offered = (path for n in (*sizes, None) for path in downloads.downloads(n))
    return {*figures, *offered, *map_files.PATHS, *_copied_assets(), *_RENDERED_ASSETS}


def size_files(n: int) -> dict[str, str]:
    """The pages and CSV files of n."""
    files = {
        f"{folder(n)}/{table.file}": "".join(write_csv(table.make(n))) for table in tables_of(n)
    }
    for page in contents.SIZE_PAGES:
        files |= page.make(n)
    return files


def _pages(names: list[str], sizes: tuple[int, ...]) -> dict[str, str]:
    """A worker is sent the names, since a record with a lambda in it cannot be sent."""
    made = (page.make(sizes) for page in contents.PAGES if page.name in names)
    return {path: text for files in made for path, text in files.items()}


def _downloads(n: int | None) -> dict[str, str]:
    return {path: "".join(make()) for path, make in downloads.downloads(n).items()}


def _navigation(sizes: tuple[int, ...]) -> dict[str, str]:
    return {"nav.yml": render("nav.yml", sizes=sizes, contents=contents)}


def _copied_assets() -> list[str]:
    return [f"assets/{file.name}" for file in copied_assets()]


def _assets(sizes: tuple[int, ...]) -> dict[str, str]:
    files = {path: (TEMPLATES / path).read_text(encoding="utf-8") for path in _copied_assets()}
    return files | rendered_assets(sizes)


def rendered_assets(sizes: tuple[int, ...]) -> dict[str, str]:
    """The styles and the script that are templates."""
    return {path: render(path, sizes=sizes, version=__version__) for path in _RENDERED_ASSETS}
