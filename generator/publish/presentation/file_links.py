"""A link to one of our LaTeX or GraphML files saves it. A browser would show it as text."""

import re
from xml.etree.ElementTree import Element

from generator.publish.presentation.base import TreeConstruct

_OUR_DOWNLOAD = re.compile(r"[\w./-]+\.(?:tex|graphml)")


class FileLinks(TreeConstruct):
    def run(self, root: Element) -> None:
        for link in root.iter("a"):
            if _OUR_DOWNLOAD.fullmatch(link.get("href", "")):
                link.set("download", "")
