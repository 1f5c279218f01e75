"""The Python-Markdown extension that adds the site's look to pages that hold only content.

Each construct is one processor, at the stage where Markdown knows enough to tell it from code.
Whatever is none of them comes out as stock Python-Markdown gives it.
"""

from pathlib import Path
from typing import Any

from markdown import Extension, Markdown
from markdown.preprocessors import Preprocessor
from markdown.util import Registry

from generator.publish.presentation.assets import PageAssets
from generator.publish.presentation.facts import KeyFacts
from generator.publish.presentation.figures import Companions, Figures
from generator.publish.presentation.formulas import (
    DisplayedFormula,
    EscapedDollar,
    InlineFormula,
    LinkFormulas,
    TexFormula,
)
from generator.publish.presentation.fragments import Fragments
from generator.publish.presentation.headings import ContentsLabels, HeadingAnchors
from generator.publish.presentation.links import Daggers, FileLinks, SizeLinks
from generator.publish.presentation.mathml import start_a_page
from generator.publish.presentation.numbers import Numbers, NumberSpellings
from generator.publish.presentation.site_page import site_page
from generator.publish.presentation.tables import LabelledTable
from generator.publish.presentation.widgets import Widget
from generator.publish.presentation.words import Citation, FixedLines, IndexStrings, Terms, Verdicts

#: Each construct with its priority, the highest first. Python-Markdown's own are in the comments.
_BLOCKS = (
    # indented code is at 80
    (LabelledTable, 79),
    (Figures, 78),
    (Widget, 77),
    # tables are at 75
)
# Code spans are at 190, and escapes at 180. Links and emphasis follow.
_INLINE = ((InlineFormula, 185),)
_INLINE_ON_OTHER_PAGES = ((TexFormula, 185),)
_TREE = (
    (HeadingAnchors, 22),
    (FixedLines, 21),
    # the inline processors run at 20
    (NumberSpellings, 19.5),
    (KeyFacts, 19),
    (Companions, 18),
    (SizeLinks, 17),
    (Daggers, 17),
    (FileLinks, 17),
    (LinkFormulas, 16),
    (IndexStrings, 15),
    (Terms, 15),
    (Verdicts, 15),
    (Numbers, 14),
    (PageAssets, 12),
    (Fragments, 11),
    # the table of contents is made at 5
    (ContentsLabels, 4),
    # MkDocs rewrites links at 0
)


class Presentation(Extension):
    """The extension that adds the site's presentation to each page of the atlas.

    Its option `pages` is the folder that holds the pages and their figures.
    """

    def __init__(self, **options: Any) -> None:
        self.config = {"pages": ["site/pages", "The folder of the pages, as docs_dir names it."]}
        super().__init__(**options)

    def extendMarkdown(self, md: Markdown) -> None:  # noqa: N802
        first_line = _FirstLine(md, Path(self.getConfig("pages")))
        md.preprocessors.register(first_line, "FirstLine", 40)
        # White space is normalised at 30, and fenced code is put aside at 25.
        md.preprocessors.register(DisplayedFormula(md), "DisplayedFormula", 26)
        md.preprocessors.register(Citation(md), "Citation", 26)
        md.inlinePatterns.register(EscapedDollar(md), "EscapedDollar", 179)


class _FirstLine(Preprocessor):
    """Reads the name of a page from its first line, and switches the constructs on for it.

    Markdown is not told which page it converts, so the first line of each of ours says it. Any
    other page is the owner's, and has only formulas in TeX.
    """

    def __init__(self, md: Markdown, pages: Path) -> None:
        super().__init__(md)
        self._pages = pages

    def run(self, lines: list[str]) -> list[str]:
        first, _, rest = "\n".join(lines).lstrip().partition("\n")
        page = site_page(first, self._pages)
        start_a_page()
        stages: list[tuple[Registry[Any], Any, bool]] = [
            (self.md.parser.blockprocessors, _BLOCKS, bool(page)),
            (self.md.inlinePatterns, _INLINE, bool(page)),
            (self.md.inlinePatterns, _INLINE_ON_OTHER_PAGES, not page),
            (self.md.treeprocessors, _TREE, bool(page)),
        ]
        for registry, constructs, is_on in stages:
            for construct, priority in constructs:
                if is_on:
                    registry.register(construct(self.md, page), construct.__name__, priority)
                else:
                    registry.deregister(construct.__name__, strict=False)
        return rest.split("\n") if page else lines
