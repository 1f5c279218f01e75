"""The page that the extension is converting, and what is special about the look of each page."""

import re
from pathlib import Path
from typing import Literal, NamedTuple

from generator.publish.markdown.template_origins import template_of
from generator.support.project_files import TEMPLATES

_FIRST_LINE = re.compile(r"<!-- (?P<name>(?:n(?P<n>\d+)/)?[\w-]+) -->\s*")

#: The scripts that read a permutation.
READER = ("notations.js", "written.js", "reading.js", "together.js", "index-strings.js")
ROUTES = ("journeys.js", "routes.js", "disjoint.js", "route-map.js", "route-form.js")
FORMS = ("forms.css", "forms.js")


class Look(NamedTuple):
    """What is special about the look of one page.

    `assets` are the styles and scripts that only this page loads.

    Its trees stand `alone`, or `beside a legend`, or are the paper's, `redrawn`. On a page that
    `judges` the paper, a verdict in bold is a badge.
    """

    assets: tuple[str, ...] = ()
    trees: Literal["alone", "beside a legend", "redrawn"] = "alone"
    judges: bool = False


#: The look of each page that has its own, by the page's address, which never changes.
LOOKS = {
    "index": Look(("lessons.css", "puzzle.js"), trees="beside a legend"),
    "algorithms": Look(("lessons.css", "stepper.css", "stepper.js")),
    "locate": Look((*FORMS, "locate.css", *READER, "locate.js")),
    "large-n": Look((*FORMS, "any-n.css", "any-n.js")),
    "network": Look((*FORMS, "routes.css", *READER, *ROUTES)),
    "notes": Look(("notes.css",), judges=True),
    "paper": Look(("notes.css",), trees="redrawn", judges=True),
}


class SitePage(NamedTuple):
    """The page that is being converted.

    `name` is like "guide" or "n09/gamma", and is relative to the folder `pages`.
    """

    name: str
    n: int | None
    pages: Path

    @property
    def look(self) -> Look:
        return LOOKS.get(self.name, Look())


def site_page(first_line: str, pages: Path) -> SitePage | None:
    """The page that a line such as `<!-- n09/gamma -->` names, if the atlas has such a page."""
    found = _FIRST_LINE.fullmatch(first_line)
    if not found or not (TEMPLATES / template_of(f"{found['name']}.md")).is_file():
        return None
    return SitePage(found["name"], int(found["n"]) if found["n"] else None, pages)
