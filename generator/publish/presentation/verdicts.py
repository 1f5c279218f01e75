"""On the pages that judge the paper, a verdict in bold, such as **fails**, is a badge."""

from typing import TYPE_CHECKING
from xml.etree.ElementTree import Element

from generator.publish.presentation.base import TreeConstruct

if TYPE_CHECKING:  # importing it would load all claims, and NumPy
    from generator.audit.claims.verdicts import Verdict

#: For each verdict, the class of notes.css that colours its badge.
COLOURS: "dict[Verdict, str]" = {
    "holds as far as checked": "checked",
    "holds, with a misprint": "mild",
    "holds, with a slip": "mild",
    "holds once corrected": "corrected",
    "fails": "fails",
}


class Verdicts(TreeConstruct):
    def run(self, root: Element) -> None:
        if not self.page.look.judges:
            return
        for node in list(root.iter("strong")):
            if node.text in COLOURS and not len(node):
                node.tag = "span"
                node.set("class", f"verdict {COLOURS[node.text]}")
                node.tail = (node.tail or "").removeprefix(" ·")  # a badge needs no separator
