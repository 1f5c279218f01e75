"""A fenced block of TeX, in the language `math`, becomes MathML."""

import re
from collections.abc import Callable

from markdown import Markdown
from markdown.preprocessors import Preprocessor

from generator.publish.markdown.render import render
from generator.publish.presentation.mathml import mathml

#: A fenced block in any language, so that a formula shown inside other code is passed over.
_FENCED = re.compile(
    r"^(?P<fence>`{3,}|~{3,})(?P<language>[^`\n]*)\n(?P<code>(?:.*\n)*?)(?P=fence) *$", re.MULTILINE
)


class DisplayedFormula(Preprocessor):
    """Replaces each `math` block by MathML, before Python-Markdown puts fenced code aside.

    Later the language may be lost: Zensical hands all fences to a highlighter.
    """

    def __init__(self, md: Markdown, on_our_page: Callable[[], bool]) -> None:
        super().__init__(md)
        self._on_our_page = on_our_page

    def run(self, lines: list[str]) -> list[str]:
        return _FENCED.sub(self._replacement, "\n".join(lines)).split("\n")

    def _replacement(self, fence: re.Match[str]) -> str:
        if fence["language"].strip(" .") != "math" or not self._on_our_page():
            return fence[0]
        html = render("html/formula", mathml=mathml(fence["code"].strip()))
        return f"\n{self.md.htmlStash.store(html.strip())}\n"
