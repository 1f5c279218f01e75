"""A figure directly after a table, or after the key facts, stands beside it."""

from itertools import pairwise
from xml.etree.ElementTree import Element

from generator.publish.presentation.base import TreeConstruct
from generator.publish.presentation.elements import element, has_class, wrap
from generator.publish.presentation.facts import has_long_value


class Companions(TreeConstruct):
    def run(self, root: Element) -> None:
        blocks = [block for block in root if not _is_line_of_files(block)]
        for before, figures in pairwise(blocks):
            if figures.get("class") not in ("picture", "gallery"):
                continue
            start, end = list(root).index(before), list(root).index(figures)
            if has_class(before, "facts"):
                classes = "opening long" if has_long_value(before) else "opening"
                wrap(root, root[start : end + 1], element("div", classes=classes))
            elif has_class(before, "sheet"):
                wrap(root, root[start:end], element("div", classes="beside"))
                gallery = figures if figures.tag == "div" else wrap(root, [figures], element("div"))
                gallery.set("class", "gallery charts")


def _is_line_of_files(block: Element) -> bool:
    """Whether a block is a screen-only line, like the downloads, that goes with a table above."""
    return block.tag == "p" and block.find("span[@class='screen-only']") is not None
