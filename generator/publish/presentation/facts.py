"""The table of key facts becomes a box, with each value large and its meaning under it."""

import re
from xml.etree.ElementTree import Element

from generator.publish.markdown.sheets import KEY_FACTS
from generator.publish.presentation.base import TreeConstruct
from generator.publish.presentation.elements import element, fragment, replace_text, words

#: A value of more characters than this needs the whole width of the box.
_LONGEST_NARROW_VALUE = 19
#: In a box of up to this many facts, each fact has a line of its own.
_FEW_FACTS = 2

_ROUNDED = re.compile(r" (≈ .*)")
_BREAK_IN_NUMBER = re.compile(r"(?<=\d[,/])(?=\d)")


class KeyFacts(TreeConstruct):
    def run(self, root: Element) -> None:
        for place, region in enumerate(root):
            if region.get("aria-label") == KEY_FACTS.label and len(region.findall(".//th")) == 3:
                lines = region.findall("table/tbody/tr")
                box = element("dl", classes="facts")
                box.extend(_fact(*line, alone=len(lines) <= _FEW_FACTS) for line in lines)
                replace_text(box, _BREAK_IN_NUMBER, self._break_opportunity)
                root[place] = box

    def _break_opportunity(self, _place: re.Match[str]) -> Element:
        """A `<wbr>`, where a line may break.

        It is raw HTML, since Python-Markdown would give the element an end tag.
        """
        return fragment(self.md.htmlStash.store("<wbr>"))


def has_long_value(box: Element) -> bool:
    return any(fact.get("class") == "whole" for fact in box)


def _fact(name: Element, value: Element, meaning: Element, *, alone: bool) -> Element:
    """Make one fact of the box from the three cells of a line of the table."""
    exact = _ROUNDED.sub("", words(value))
    fact = element("div", classes="whole" if alone or len(exact) > _LONGEST_NARROW_VALUE else "")
    for cell, tag in (name, "dt"), (value, "dd"), (meaning, "small"):
        cell.tag, cell.attrib = tag, {}
    replace_text(value, _ROUNDED, _rounded)
    value.extend([fragment(" "), meaning])
    fact.extend([name, value])
    return fact


def _rounded(found: re.Match[str]) -> Element:
    spaced = fragment(" ")
    spaced.append(element("span", found[1]))
    return spaced
