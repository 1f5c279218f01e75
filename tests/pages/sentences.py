"""The numbers that a template computes into the sentences of a page, by section."""

import re
from unittest.mock import patch

from markdown.extensions.toc import slugify

from generator.publish import contents
from generator.publish.markdown import page, render
from generator.publish.markdown.code_hosts import for_code_hosts

#: What a template prints is one value if it has a digit and no word. An index string is no word.
_VALUE = re.compile(r"(?=.*\d)(?:(?![A-Za-z]{3})[^\n⟦$])*")
_NO_PROSE = re.compile(r"(?ms)\A---.*?-->|^```.*?^```|^\|[^\n]*|\]\([^)\n]*\)")


def _marked(value):
    return f"⟦{value}⟧" if _VALUE.fullmatch(str(value)) else value


def _anchor(heading):
    written = re.search(r'<a id="(.*?)">', re.sub("[⟦⟧]", "", heading))
    return written[1] if written else slugify(heading, "-")


def _by_section(prose):
    """By the anchor of the heading above them, which is "" for the title."""
    first, *others = re.split(r"(?m)^##+ (.*)$", prose)
    texts = {"": first}
    for heading, text in zip(others[::2], others[1::2], strict=True):
        texts[_anchor(heading)] = re.sub("<a id=.*", "", heading) + text
    found = {anchor: re.findall("⟦(.*?)⟧", text) for anchor, text in texts.items()}
    return {anchor: values for anchor, values in found.items() if values}


def computed_numbers(sizes):
    """By the path of each page: its text as it is stored, and those numbers by section."""
    marking = render._environment().overlay(finalize=_marked, cache_size=400)
    with (
        patch.object(render, "_environment", lambda: marking),
        patch.object(page, "for_code_hosts", lambda text: text),
    ):
        made = [each.make(sizes) for each in contents.PAGES]
        made += [each.make(n) for n in sizes for each in contents.SIZE_PAGES]
    return {
        path: (for_code_hosts(re.sub("[⟦⟧]", "", text)), _by_section(_NO_PROSE.sub("", text)))
        for files in made
        for path, text in files.items()
        if path.endswith(".md")
    }
