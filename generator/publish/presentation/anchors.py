"""`## Heading <a id="anchor"></a>` gives the heading that anchor."""

import re
from xml.etree.ElementTree import Element

from generator.publish.presentation.base import TreeConstruct

HEADINGS = ("h2", "h3", "h4", "h5", "h6")

_ANCHORED = re.compile(r'(?P<words>.*) <a id="(?P<anchor>[^"]+)"></a>')


class HeadingAnchors(TreeConstruct):
    def run(self, root: Element) -> None:
        for node in root.iter():
            if node.tag in ("h1", *HEADINGS) and (found := _ANCHORED.fullmatch(node.text or "")):
                node.text = found["words"]
                node.set("id", found["anchor"])
