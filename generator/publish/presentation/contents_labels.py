"""A contents list drops all markup. This module restores its subscripts and superscripts."""

import re
from typing import Any
from xml.etree.ElementTree import Element

from generator.publish.presentation.base import TreeConstruct

_OTHER_TAG = re.compile(r"<(?!/?su[bp]>)[^>]*>")


class ContentsLabels(TreeConstruct):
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
