"""Everything in site/pages for a range of n, as independent pieces of work."""

from collections.abc import Callable
from functools import partial
from typing import NamedTuple

from generator.publish import general_pages, pictures
from generator.publish.render import render
from generator.publish.resources import TEMPLATES
from generator.publish.size_pages import size_files

#: Gives the text of some files, by their path in site/pages.
Job = Callable[[], dict[str, str]]

_COLOURS = "assets/colours.css"


class Plan(NamedTuple):
    """`text` makes what is committed and checked; `media` makes the figures and assets.

    Each list has its longest work first, so that all processors finish together.
    """

    text: list[Job]
    media: list[Job]
    media_paths: list[str]


def plan(sizes: tuple[int, ...]) -> Plan:
    descending = sorted(sizes, reverse=True)
    text: list[Job] = [
        general_pages.paper_notes,
        partial(general_pages.verification, sizes),
        *(partial(size_files, n) for n in descending),
        general_pages.large_sizes,
        partial(general_pages.introduction, sizes),
    ]
    batches = [pictures.general_pictures(), *(list(pictures.size_pictures(n)) for n in descending)]
    media: list[Job] = [*(partial(pictures.draw, batch) for batch in batches), _assets]
    figures = [picture.path for batch in batches for picture in batch]
    return Plan(text, media, [*figures, *_copied_assets(), _COLOURS])


def is_media(path: str) -> bool:
    """Whether a path is of the kind that git ignores and `check` passes over."""
    return path.startswith("assets/") or path.endswith(".svg")


def _copied_assets() -> list[str]:
    files = sorted((TEMPLATES / "assets").iterdir())
    return [f"assets/{file.name}" for file in files if file.suffix in (".css", ".js", ".svg")]


def _assets() -> dict[str, str]:
    files = {path: (TEMPLATES / path).read_text(encoding="utf-8") for path in _copied_assets()}
    return {**files, _COLOURS: render(_COLOURS)}
