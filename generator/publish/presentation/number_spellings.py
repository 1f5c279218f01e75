"""Hidden spellings that let the search find a headline number or a symbol as it is typed.

The search finds a number as it is written, with commas. This module adds it without them, and adds
a symbol of a heading in its typed form, such as Λ_n.

A number is a headline if it is a key fact or in bold. Its spelling is hidden at the end of its
section. As a tag it would outweigh the 6 of "Theorem 6", since a query matches the start of a word.
"""

import re
from xml.etree.ElementTree import Element, tostring

from generator.publish.markdown.sheets import KEY_FACTS
from generator.publish.presentation.anchors import HEADINGS
from generator.publish.presentation.base import TreeConstruct
from generator.publish.presentation.elements import element, words

_GROUPED = re.compile(r"(?<![\d,])\d{1,3}(?:,\d{3})+(?!,?\d)")


class NumberSpellings(TreeConstruct):
    def run(self, root: Element) -> None:
        blocks: list[Element] = []
        numbers: list[str] = []
        for block in root:
            if block.tag in HEADINGS:
                blocks += _hidden_paragraph(numbers)
                numbers = _symbols(block)
            is_facts = block.get("aria-label") == KEY_FACTS.label
            for node in block.iter("td" if is_facts else "strong"):
                numbers += _GROUPED.findall(words(node)) if node.find("code") is None else []
            blocks.append(block)
        root[:] = blocks + _hidden_paragraph(numbers)


def _symbols(heading: Element) -> list[str]:
    markup = tostring(heading, encoding="unicode").replace("_", " ").replace("<sub>", "_")
    return re.findall(r"\w+_\w+", re.sub("<[^>]*>", "", markup))


def _hidden_paragraph(numbers: list[str]) -> list[Element]:
    spellings = " ".join(number.replace(",", "") for number in numbers)
    return [element("p", spellings, hidden="")] if numbers else []
