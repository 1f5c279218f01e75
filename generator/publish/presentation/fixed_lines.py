"""A line of `publish/markdown/phrases.py` gets the look that is defined beside its words."""

from itertools import pairwise
from xml.etree.ElementTree import Element

from generator.publish.markdown import phrases
from generator.publish.presentation.base import TreeConstruct
from generator.publish.presentation.elements import element, has_class


class FixedLines(TreeConstruct):
    """Styles a fixed line that ends a paragraph. It runs before the line's links are parsed."""

    def run(self, root: Element) -> None:
        for before, node in pairwise([root, *root]):
            if node.tag == "p" and node.text:
                _style_last_line(node, node.text, under_a_table=has_class(before, "sheet"))


def _style_last_line(paragraph: Element, text: str, *, under_a_table: bool) -> None:
    earlier, line_end, line = text.rpartition("\n")
    for phrase in phrases.ALL:
        if phrase.matches(line) and (under_a_table or not phrase.only_under_a_table):
            if phrase.look == "checked-range":
                paragraph.set("class", phrase.look)
            else:
                paragraph.text = earlier + line_end
                paragraph.append(element("span", line, phrase.look))
            return
