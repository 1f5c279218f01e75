"""Headings: their anchors, and their entries in the list of contents."""

import re
from typing import Any
from xml.etree.ElementTree import Element

from generator.publish.presentation.base import TreeConstruct

HEADINGS = ("h2", "h3", "h4", "h5", "h6")

_ANCHORED = re.compile(r'(?P<words>.*) <a id="(?P<anchor>[^"]+)"></a>')


class HeadingAnchors(TreeConstruct):
    """`## Heading <a id="anchor"></a>` gives the heading that anchor."""

    def run(self, root: Element) -> None:
        for node in root.iter():
            if node.tag in ("h1", *HEADINGS) and (found := _ANCHORED.fullmatch(node.text or "")):
                node.text = found["words"]
                node.set("id", found["anchor"])


_OTHER_TAG = re.compile(r"<(?!/?su[bp]>)[^>]*>")


class ContentsLabels(TreeConstruct):
    """A contents list drops all markup. This restores its subscripts and superscripts."""

    def run(self, root: Element) -> None:
        _relabel(getattr(self.md, "toc_tokens", []))


def _relabel(entries: list[dict[str, Any]]) -> None:
    """Put the subscripts and superscripts of each heading into its entry, at every depth.

    MkDocs takes the `name` of an entry as HTML. Its `html` is the heading, already escaped.
    """
    for entry in entries:
        if re.search("<su[bp]>", entry["html"]):
            entry["name"] = _OTHER_TAG.sub("", entry["html"]).replace("\N{NO-BREAK SPACE}", " ")
        _relabel(entry["children"])
