"""Formulas: displayed, in a line, or in a link or caption."""

import re
from xml.etree.ElementTree import Element

from markdown import Markdown
from markdown.inlinepatterns import InlineProcessor
from markdown.preprocessors import Preprocessor
from markdown.util import AtomicString

from generator.publish.markdown.formulas import FORMULA, SMALL, Parts, parse
from generator.publish.markdown.render import render
from generator.publish.presentation.base import TreeConstruct
from generator.publish.presentation.elements import add_text, element, fragment, replace_text
from generator.publish.presentation.mathml import mathml
from generator.publish.presentation.site_page import SitePage

#: A fenced block in any language, so that a formula shown inside other code is passed over.
_FENCED = re.compile(
    r"^(?P<fence>`{3,}|~{3,})(?P<language>[^`\n]*)\n(?P<code>(?:.*\n)*?)(?P=fence) *$", re.MULTILINE
)


class DisplayedFormula(Preprocessor):
    """Replaces a fenced `math` block by MathML, before Python-Markdown puts fenced code aside.

    Later the language may be lost: Zensical hands all fences to a highlighter.
    """

    def run(self, lines: list[str]) -> list[str]:
        return _FENCED.sub(self._replacement, "\n".join(lines)).split("\n")

    def _replacement(self, fence: re.Match[str]) -> str:
        if fence["language"].strip(" .") != "math":
            return fence[0]
        return f"\n{self.md.htmlStash.store(_displayed(fence['code']))}\n"


def _displayed(tex: str) -> str:
    tex = tex.strip()
    return render("html/formula", tex=tex, mathml=mathml(tex, displayed=True)).strip()


#: TeX in a text. Single dollars follow pandoc's rule, so that prices are no formulas. No formula
#: spans code, for which Python-Markdown leaves a placeholder that starts with STX.
_TEX = r"""(?x) (?<!\\) (?:
      \$\$ (?P<displayed> [^$\x02]+ ) \$\$
    | (?<![^\n]) \\\[ (?P<bracketed> [^\x02]+? ) \\\] (?![^\n])
    | \$ (?!\s) ( [^$\x02]+ ) (?<![\s\\]) \$ (?!\d)
    | \\\( ( [^\x02]+? ) \\\)
)"""


class TexFormula(InlineProcessor):
    """On a page of the owner's, TeX becomes MathML."""

    def __init__(self, md: Markdown, page: None) -> None:
        super().__init__(_TEX, md)

    def handleMatch(  # type: ignore[override]  # noqa: N802
        self, m: re.Match[str], data: str
    ) -> tuple[str, int, int]:
        (tex,) = filter(None, m.groups())
        html = _displayed(tex) if m.lastgroup else mathml(tex, displayed=False)
        return self.md.htmlStash.store(html), m.start(), m.end()


_TAGS = {"_": "sub", "^": "sup"}

#: A letter on its own is a variable. Several in a row are a name, such as ST or ln.
_VARIABLE = re.compile(r"(?<![A-Za-z])([A-Za-z])(?![A-Za-z])")

#: A formula of up to this many characters stays on one line.
_LONGEST_UNBROKEN_FORMULA = 22


class InlineFormula(InlineProcessor):
    """`$ST_{12}$` becomes plain italics, subscripts and superscripts.

    Unlike MathML, these wrap on a phone and can be searched.
    """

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


class EscapedDollar(InlineProcessor):
    """Turns an escaped dollar into a plain one, which starts and ends no formula, as on GitHub.

    It runs after Markdown's own escapes, which have taken each backslash that is escaped.
    """

    def __init__(self, md: Markdown) -> None:
        super().__init__(r"\\\$", md)

    def handleMatch(  # type: ignore[override]  # noqa: N802
        self, m: re.Match[str], data: str
    ) -> tuple[str, int, int]:
        return "$", m.start(), m.end()


_FULL_SIZE = {small: full for full, small in SMALL["_"].items()}
_SUBSCRIPTS = "".join(map(chr, _FULL_SIZE))

#: A name with a subscript. Unicode has none for ∞ and ω, so those keep their underscore.
SUBSCRIPTED = re.compile(rf"\b(?P<name>\w+?)(?:(?P<small>[{_SUBSCRIPTS}]+)|_(?P<large>[∞ω]))")
_SYMBOL = re.compile(rf"{SUBSCRIPTED.pattern}|\bn\b")


class LinkFormulas(TreeConstruct):
    """Symbols in links and captions, such as ST₁₂ and a bare n, become formulas again on the site.

    GitHub shows no formula in a link or a caption, so a committed page has plain Unicode there.
    """

    def run(self, root: Element) -> None:
        for node in [*root.iter("a"), *root.iter("figcaption")]:
            replace_text(node, _SYMBOL, _formula)


def _formula(symbol: re.Match[str]) -> Element:
    if not symbol["name"]:
        return typeset("n")
    below = symbol["large"] or symbol["small"].translate(_FULL_SIZE)
    return typeset(f"{symbol['name']}_{{{below}}}")
