"""`$ST_{12}$` becomes plain italics, subscripts and superscripts.

Unlike MathML, these wrap on a phone and can be searched.
"""

import re
from xml.etree.ElementTree import Element

from markdown import Markdown
from markdown.inlinepatterns import InlineProcessor
from markdown.util import AtomicString

from generator.publish.markdown.formulas import FORMULA, Parts, parse
from generator.publish.presentation.elements import add_text, element, fragment
from generator.publish.presentation.site_page import SitePage

_TAGS = {"_": "sub", "^": "sup"}

#: A letter on its own is a variable. Several in a row are a name, such as ST or ln.
_VARIABLE = re.compile(r"(?<![A-Za-z])([A-Za-z])(?![A-Za-z])")

#: A formula of up to this many characters stays on one line.
_LONGEST_UNBROKEN_FORMULA = 22


class InlineFormula(InlineProcessor):
    def __init__(self, md: Markdown, page: SitePage) -> None:
        super().__init__(FORMULA.pattern, md)

    def handleMatch(  # type: ignore[override]  # noqa: N802
        self, m: re.Match[str], data: str
    ) -> tuple[Element, int, int]:
        return typeset(m["formula"]), m.start(), m.end()


def typeset(formula: str) -> Element:
    """Typeset a formula, given without its dollars, in italics, subscripts and superscripts."""
    short = len(formula) - formula.count("\\") <= _LONGEST_UNBROKEN_FORMULA
    return _append_parts(fragment(), parse(formula), "\N{NO-BREAK SPACE}" if short else " ")


def _append_parts(node: Element, parts: Parts, space: str) -> Element:
    for part in parts:
        if isinstance(part, str):
            before, *others = _VARIABLE.split(part.replace(" ", space))
            add_text(node, before)
            for variable, after in zip(others[::2], others[1::2], strict=True):
                node.append(element("i", AtomicString(variable)))
                add_text(node, after)
        else:
            node.append(_append_parts(element(_TAGS[part.sign]), part.parts, space))
    return node
