"""The BibTeX entry of the atlas gets the address that `build --site-url` was given."""

import os

from markdown.preprocessors import Preprocessor

from generator.publish.mkdocs.run import SITE_URL

_ENTRY = "@misc{star-atlas,"


class Citation(Preprocessor):
    """Adds the site's address to the BibTeX entry, before Markdown puts the entry aside as code."""

    def run(self, lines: list[str]) -> list[str]:
        address = os.environ.get(SITE_URL)
        if not (address and _ENTRY in lines and "}" in lines[lines.index(_ENTRY) :]):
            return lines
        end = lines.index("}", lines.index(_ENTRY))
        return [*lines[:end], f"  url          = {{{address}}},", *lines[end:]]
