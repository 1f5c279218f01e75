"""Each `fragment` element is replaced by its content, once the constructs have made them all."""

from xml.etree.ElementTree import Element

from generator.publish.presentation.base import TreeConstruct
from generator.publish.presentation.elements import FRAGMENT, add_text


class Fragments(TreeConstruct):
    def run(self, root: Element) -> None:
        for parent in reversed(list(root.iter())):  # the innermost first
            if parent.find(FRAGMENT) is not None:
                _dissolve_in(parent)


def _dissolve_in(parent: Element) -> None:
    children = list(parent)
    del parent[:]
    for child in children:
        if child.tag == FRAGMENT:
            add_text(parent, child.text or "")
            parent.extend(child)
            add_text(parent, child.tail or "")
        else:
            parent.append(child)
