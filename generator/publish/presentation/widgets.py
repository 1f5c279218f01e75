"""An anchor with a sentence in italics stands in for what only the site can show.

The anchor names the widget, whose template is in templates/html/.
"""

import os
import re
from collections.abc import Callable
from difflib import get_close_matches
from xml.etree.ElementTree import Element

from generator.errors import AtlasError
from generator.publish.markdown.render import render
from generator.publish.mkdocs.run import SOURCE_URL
from generator.publish.presentation.base import BlockConstruct
from generator.publish.widgets import puzzle, route_maps

#: For each widget, the function that gives its template's context.
WIDGETS: dict[str, Callable[[], dict[str, object]]] = {
    "puzzle": lambda: {"puzzle": puzzle.puzzle((4, 3, 2, 1))},
    "stepper": lambda: {"stepper": puzzle.stepper(7)},
    "locator": dict,
    "calculator": dict,
    "failure-map": lambda: {"example": route_maps.example()},
    "disjoint-map": lambda: {"example": route_maps.example()},
    "route-form": lambda: {"searched": route_maps.LARGEST_SEARCHED},
    "source": lambda: {"source_url": os.environ.get(SOURCE_URL, "")},
}

_ANCHORED = re.compile(r'\s*<a id="(?P<name>[^"]*)"></a>(?P<rest>.*?)\s*\Z', re.DOTALL)
_SENTENCE = re.compile(r"\*[^*]+\*")


class Widget(BlockConstruct):
    """Replaces a stand-in, which is an anchor with a sentence in italics, by its widget.

    It also takes a malformed block that was surely meant as a stand-in, in order to refuse it.
    """

    def test(self, parent: Element, block: str) -> bool:
        if not (found := _ANCHORED.fullmatch(block)):
            return False
        if _SENTENCE.fullmatch(found["rest"]) and _is_like_a_widget(found["name"]):
            return True
        return found["rest"].lstrip().startswith("*On the site")

    def run(self, parent: Element, blocks: list[str]) -> None:
        name, rest = _ANCHORED.split(blocks.pop(0), maxsplit=1)[1:3]
        if name not in WIDGETS:
            raise AtlasError(f"the anchor '{name}' names no widget; there are {', '.join(WIDGETS)}")
        if not _SENTENCE.fullmatch(rest):
            raise AtlasError(
                f"the anchor '{name}' must be followed at once by one sentence in italics, "
                "and then by an empty line"
            )
        parent.append(self.raw(render(f"html/{name}", **WIDGETS[name]())))


def _is_like_a_widget(name: str) -> bool:
    return bool(get_close_matches(name.lower(), WIDGETS, cutoff=0.75))
