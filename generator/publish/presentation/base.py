"""The base classes of the constructs: processors of Python-Markdown that know their page."""

from xml.etree.ElementTree import Element

from markdown import Markdown
from markdown.blockprocessors import BlockProcessor
from markdown.treeprocessors import Treeprocessor

from generator.publish.presentation.elements import fragment
from generator.publish.presentation.site_page import SitePage


class BlockConstruct(BlockProcessor):
    """The base of the processors that find a construct, such as a table, in a block of lines."""

    def __init__(self, md: Markdown, page: SitePage) -> None:
        super().__init__(md.parser)
        self.md, self.page = md, page

    def raw(self, html: str) -> Element:
        """Wrap finished HTML in an element, so that Markdown will not read it again."""
        return fragment(self.md.htmlStash.store(html))


class TreeConstruct(Treeprocessor):
    """The base of the processors that find a construct, such as a link, in the parsed page."""

    def __init__(self, md: Markdown, page: SitePage) -> None:
        super().__init__(md)
        self.page = page
