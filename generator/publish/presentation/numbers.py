"""Numbers in the text: where they break, and how the search finds them."""

import re
from xml.etree.ElementTree import Element

from generator.publish.markdown.sheets import KEY_FACTS
from generator.publish.presentation.base import TreeConstruct
from generator.publish.presentation.elements import element, fragment, replace_text, words
from generator.publish.presentation.headings import HEADINGS

_LONG_OR_TIED = re.compile(r"(?P<long>\d{1,3}(?:,\d{3}){5,})|(?<=≈) |(?<=\d) (?=%|lines?\))")


class Numbers(TreeConstruct):
    """A very long number may break anywhere, and a short one keeps its sign or unit on its line."""

    def run(self, root: Element) -> None:
        replace_text(root, _LONG_OR_TIED, _replacement)


def _replacement(found: re.Match[str]) -> Element:
    if found["long"]:
        return element("span", found["long"], "long-number")
    return fragment("\N{NO-BREAK SPACE}")


_GROUPED = re.compile(r"(?<![\d,])\d{1,3}(?:,\d{3})+(?!,?\d)")


class NumberSpellings(TreeConstruct):
    """Hidden spellings that let the search find a headline number without its commas.

    A number is a headline if it is a key fact or in bold. Its spelling is hidden at the end of its
    section.
    """

    def run(self, root: Element) -> None:
        blocks: list[Element] = []
        numbers: list[str] = []
        for block in root:
            if block.tag in HEADINGS:
                blocks += _hidden_paragraph(numbers)
                numbers = []
            is_facts = block.get("aria-label") == KEY_FACTS.label
            for node in block.iter("td" if is_facts else "strong"):
                numbers += _GROUPED.findall(words(node)) if node.find("code") is None else []
            blocks.append(block)
        root[:] = blocks + _hidden_paragraph(numbers)


def _hidden_paragraph(numbers: list[str]) -> list[Element]:
    spellings = " ".join(number.replace(",", "") for number in numbers)
    return [element("p", spellings, hidden="")] if numbers else []
