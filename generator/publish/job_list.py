"""The list of the independent jobs that together make site/pages for a range of n."""

import re
from collections.abc import Callable, Iterable, Mapping
from functools import partial

from generator import __version__
from generator.publish import contents, figure_files, map_files, maths_font, own_settings
from generator.publish.contents.names import Site, for_the_search_box
from generator.publish.downloads import Downloads, downloads, general_downloads
from generator.publish.markdown.render import render
from generator.publish.markdown.table_files import File
from generator.questions.reading import notations
from generator.support import limits
from generator.support.project_files import TEMPLATES, copied_assets

#: A job gives some files, by their path in site/pages.
TextJob = Callable[[], dict[str, str]]
Job = Callable[[], Mapping[str, str | bytes]]

_RENDERED_ASSETS = (
    "assets/colours.css",
    "assets/imprint.css",
    "assets/built.js",
    "assets/names.js",
    "assets/notations.js",
)


def text_jobs(sizes: tuple[int, ...]) -> list[TextJob]:
    """The jobs that make the committed files, the longest first, so that cores end together."""
    together: dict[str, list[str]] = {}
    for page in reversed(contents.PAGES):
        together.setdefault(page.work or page.name, []).append(page.name)
    return [
        *(partial(_pages, names, sizes) for names in together.values()),
        *(partial(size_files, n) for n in reversed(sizes)),
        partial(_navigation, sizes),
    ]


def media_jobs(sizes: tuple[int, ...], figures: Iterable[str]) -> list[Job]:
    """The jobs that make what git ignores: the downloads, these figures, and the assets."""
    return [
        *(partial(_downloads, partial(downloads, n)) for n in reversed(sizes)),
        partial(_downloads, partial(general_downloads, sizes)),
        map_files.draw,
        maths_font.subset,
        *(partial(figure_files.draw, paths) for paths in figure_files.by_figure(figures)),
        partial(_assets, sizes),
    ]


def media_paths(sizes: tuple[int, ...], figures: Iterable[str]) -> set[str]:
    """The paths of the files that `media_jobs` make."""
    offered = [*general_downloads(sizes), *(path for n in sizes for path in downloads(n))]
    assets = maths_font.PATH, *_copied_assets(), *_RENDERED_ASSETS
    return {*figures, *offered, *map_files.PATHS, *assets}


def size_files(n: int) -> dict[str, str]:
    """The pages and CSV files of n."""
    made: dict[str, str] = {}
    for page in contents.SIZE_PAGES:
        made |= page.make(n) | committed(page.files(n))
    return made


def committed(files: Iterable[File]) -> dict[str, str]:
    """The text of each committed file among these files of tables, by path."""
    return {file.path: "".join(file.lines()) for file in files if file.is_committed}


def _pages(names: list[str], sizes: tuple[int, ...]) -> dict[str, str]:
    """The general pages of these names, with their CSV files.

    A worker is sent the names, since a record with a lambda in it cannot be sent.
    """
    made: dict[str, str] = {}
    for page in contents.PAGES:
        if page.name in names:
            made |= page.make(sizes) | committed(page.files(sizes))
    return made


def _downloads(listed: Callable[[], Downloads]) -> dict[str, str]:
    return {path: "".join(make()) for path, make in listed().items()}


def _navigation(sizes: tuple[int, ...]) -> dict[str, str]:
    return {"nav.yml": render("nav.yml", sizes=sizes, contents=contents)}


def _copied_assets() -> list[str]:
    return [f"assets/{file.name}" for file in copied_assets()]


def _assets(sizes: tuple[int, ...]) -> dict[str, str]:
    files = {path: (TEMPLATES / path).read_text(encoding="utf-8") for path in _copied_assets()}
    return files | rendered_assets(sizes)


def rendered_assets(sizes: tuple[int, ...]) -> dict[str, str]:
    """The text of the styles and the scripts that are rendered from templates, by path."""
    names = for_the_search_box(Site(contents.PAGES, contents.SIZE_PAGES, sizes))
    imprint = own_settings.for_css(f"{own_settings.site_name()} {__version__}")
    context = {"sizes": sizes, "imprint": imprint, "names": names, "notations": _notations()}
    return {path: render(path, **context) for path in _RENDERED_ASSETS}


def _notations() -> dict[str, object]:
    """The reader's tables and limits, with each replacement as JavaScript writes it."""
    decorations = [
        (
            needed,
            [(old, re.sub(r"\\(\d)", r"$\1", new).replace("\\\\", "\\")) for old, new in rules],
        )
        for needed, rules in notations.DECORATIONS.items()
    ]
    tables = {
        "wrappers": notations.WRAPPERS,
        "patterns": notations.PATTERNS,
        "decorations": decorations,
    }
    return tables | {"largest": limits.LOCATE.largest, "longest": limits.LONGEST_TEXT}
