"""Links that have a look or a behaviour of their own."""

import re
from xml.etree.ElementTree import Element

from generator.publish.markdown.spelling import folder
from generator.publish.presentation.base import TreeConstruct
from generator.publish.presentation.elements import element, words, wrap


class Daggers(TreeConstruct):
    """A link to the notes whose text ends in † marks an entry that differs from the paper's."""

    def run(self, root: Element) -> None:
        for link in root.iter("a"):
            if link.get("href", "").startswith("notes.md#") and words(link).endswith("†"):
                link.attrib |= {"class": "differs", "title": "Differs from print"}


_OUR_DOWNLOAD = re.compile(r"[\w./-]+\.(csv|json|txt|tex|graphml)")


class FileLinks(TreeConstruct):
    """A link to one of our data files saves it, where a browser would show it as text.

    From a folder, a browser saves only CSV. There the others open in a new tab, so the page stays.
    """

    def run(self, root: Element) -> None:
        for link in root.iter("a"):
            if file := _OUR_DOWNLOAD.fullmatch(link.get("href", "")):
                link.set("download", "")
                if file[1] != "csv":
                    link.set("target", "_blank")


class SizeLinks(TreeConstruct):
    """A paragraph of numbers alone, each a link to the page of its n, is a row of buttons."""

    def run(self, root: Element) -> None:
        for paragraph in root.findall("p"):
            if len(paragraph) and _is_blank(paragraph.text) and all(map(_is_size_link, paragraph)):
                for link in paragraph:
                    link.set("aria-label", f"n = {link.text}")
                wrap(root, [paragraph], element("div", classes="sizes"))


def _is_size_link(link: Element) -> bool:
    number = link.text or ""
    leads_there = number.isdecimal() and link.get("href") == f"{folder(int(number))}/index.md"
    return leads_there and _is_blank(link.tail)


def _is_blank(text: str | None) -> bool:
    return not (text or "").strip()
