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
    return Plan(
        text, media, [*(picture.path for batch in batches for picture in batch), *_assets()]
    )


def is_media(path: str) -> bool:
    """Whether a path is of the kind that git ignores and `check` passes over."""
    return path.startswith("assets/") or path.endswith(".svg")


def _assets() -> dict[str, str]:
    files = {
        f"assets/{file.name}": file.read_text(encoding="utf-8")
        for file in sorted((TEMPLATES / "assets").iterdir())
        if file.suffix in (".css", ".js", ".svg")
    }
    return {**files, "assets/colours.css": render("assets/colours.css")}
