"""An anchor of the class "widget", with a sentence in italics, stands in for a widget.

That is something which only the site can show. The anchor names its template in templates/html/.
"""

import os
import re
from collections.abc import Callable
from functools import partial
from xml.etree.ElementTree import Element

from generator.figures.layout.story import STORY_SIZES
from generator.publish.markdown.render import render
from generator.publish.mkdocs.run import SOURCE_URL
from generator.publish.presentation.base import BlockConstruct
from generator.publish.widgets import puzzle, route_maps, stepper
from generator.support.errors import AtlasError


def _still(chapter: str) -> str:
    story = stepper.story(stepper.STILL_N)
    return render("html/still", chapter=chapter, story=story, moment=stepper.still(chapter))


#: For each widget, the function that gives its HTML.
WIDGETS: dict[str, Callable[[], str]] = {
    "puzzle": lambda: render("html/puzzle", puzzle=puzzle.puzzle((4, 3, 2, 1))),
    "stepper": lambda: render(
        "html/stepper", chapters=stepper.CHAPTERS, stories=list(map(stepper.story, STORY_SIZES))
    ),
    **{f"still-{chapter}": partial(_still, chapter) for chapter in stepper.CHAPTERS},
    "locator": lambda: render("html/locator"),
    "calculator": lambda: render("html/calculator"),
    "failure-map": lambda: render("html/failure-map", example=route_maps.example()),
    "disjoint-map": lambda: render("html/disjoint-map", example=route_maps.example()),
    "route-form": lambda: render("html/route-form", searched=route_maps.LARGEST_SEARCHED),
    "source": lambda: render("html/source", source_url=os.environ.get(SOURCE_URL, "")),
}

_MARK = re.compile(r'\s*<a id="(?P<name>[^"]*)" class="widget"></a>')


class Widget(BlockConstruct):
    """Replaces a stand-in, which is a marked anchor with a sentence in italics, by its widget."""

    def test(self, parent: Element, block: str) -> bool:
        return bool(_MARK.match(block))

    def run(self, parent: Element, blocks: list[str]) -> None:
        _, name, rest = _MARK.split(blocks.pop(0), maxsplit=1)
        if name not in WIDGETS:
            raise AtlasError(f"the anchor '{name}' names no widget; there are {', '.join(WIDGETS)}")
        if not re.fullmatch(r"\*[^*]+\*\s*", rest):
            raise AtlasError(
                f"the anchor '{name}' must be followed at once by one sentence in italics, "
                "and then by an empty line"
            )
        parent.append(self.raw(WIDGETS[name]()))
