"""Symbols in links and captions, such as ST₁₂ and a bare n, become formulas again on the site.

GitHub shows no formula in a link or a caption, so a committed page has plain Unicode there.
"""

import re
from xml.etree.ElementTree import Element

from generator.publish.markdown.formulas import SMALL
from generator.publish.presentation.base import TreeConstruct
from generator.publish.presentation.elements import replace_text
from generator.publish.presentation.inline_formulas import typeset

_FULL_SIZE = {small: full for full, small in SMALL["_"].items()}
_SUBSCRIPTS = "".join(map(chr, _FULL_SIZE))

#: A name with a subscript. Unicode has none for ∞ and ω, so those keep their underscore.
SUBSCRIPTED = re.compile(rf"\b(?P<name>\w+?)(?:(?P<small>[{_SUBSCRIPTS}]+)|_(?P<large>[∞ω]))")
_SYMBOL = re.compile(rf"{SUBSCRIPTED.pattern}|\bn\b")


class LinkFormulas(TreeConstruct):
    def run(self, root: Element) -> None:
        for node in [*root.iter("a"), *root.iter("figcaption")]:
            replace_text(node, _SYMBOL, _formula)


def _formula(symbol: re.Match[str]) -> Element:
    if not symbol["name"]:
        return typeset("n")
    below = symbol["large"] or symbol["small"].translate(_FULL_SIZE)
    return typeset(f"{symbol['name']}_{{{below}}}")
