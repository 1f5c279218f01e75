"""The styles and scripts that only some pages load."""

from xml.etree.ElementTree import Element

from generator.publish.markdown.render import render
from generator.publish.presentation.base import TreeConstruct
from generator.publish.presentation.elements import fragment
from generator.publish.presentation.site_page import READER

#: The styles and scripts of a page that has a drawing to explore.
VIEWER = (*READER, "viewer.css", "drawing.js", "camera.js", "overview.js", "finder.js", "trees.js")


class PageAssets(TreeConstruct):
    def run(self, root: Element) -> None:
        explored = root.find(".//figure[@data-n]") is not None
        names = VIEWER if explored else self.page.look.assets
        if names or self.page.n:
            tags = render("html/assets", of_an_n=bool(self.page.n), names=names)
            root.insert(0, fragment(self.md.htmlStash.store(tags)))
