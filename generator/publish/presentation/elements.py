"""Small tools for the tree of a page."""

import re
from collections.abc import Callable, Iterator
from xml.etree.ElementTree import Element

from markdown.util import AtomicString

FRAGMENT = "atlas-fragment"


def element(tag: str, text: str | None = None, classes: str = "", **attributes: str) -> Element:
    """Make an element. An underscore in the name of an attribute stands for a hyphen."""
    made = Element(tag, {"class": classes} if classes else {})
    made.attrib |= {name.replace("_", "-"): value for name, value in attributes.items()}
    made.text = text
    return made


def fragment(text: str = "") -> Element:
    """An element of which only the content is written. Its text is final."""
    made = Element(FRAGMENT)
    made.text = AtomicString(text)
    return made


def add_text(node: Element, text: str) -> None:
    """Put text at the end of an element. It is final: no processor reads it again."""
    if len(node):
        node[-1].tail = AtomicString((node[-1].tail or "") + text)
    else:
        node.text = AtomicString((node.text or "") + text)


def has_class(node: Element, name: str) -> bool:
    return name in node.get("class", "").split()


def words(node: Element) -> str:
    return "".join(node.itertext())


def wrap(parent: Element, children: list[Element], wrapper: Element) -> Element:
    """Move adjacent children into the wrapper, which takes their place."""
    start = list(parent).index(children[0])
    parent[start : start + len(children)] = [wrapper]
    wrapper.extend(children)
    return wrapper


def replace_text(
    node: Element, pattern: re.Pattern[str], replacement: Callable[[re.Match[str]], Element]
) -> None:
    """Put an element in place of each match in all prose below a node. Code is no prose."""

    def cut(text: str | None) -> tuple[str | None, list[Element]]:
        """Cut a text at its matches. Return what precedes the first match, and an element for each
        match, whose tail is the text up to the next.
        """
        if not text or isinstance(text, AtomicString):
            return text, []
        matches = list(pattern.finditer(text))
        starts = [*(match.start() for match in matches), len(text)]
        made = [replacement(match) for match in matches]
        for new, match, following in zip(made, matches, starts[1:], strict=True):
            new.tail = text[match.end() : following]
        return text[: starts[0]], made

    for parent in list(_outside_code(node)):
        parent.text, children = cut(parent.text)
        for child in parent:
            child.tail, following = cut(child.tail)
            children += [child, *following]
        parent[:] = children


def _outside_code(node: Element) -> Iterator[Element]:
    if node.tag != "code":
        yield node
        for child in node:
            yield from _outside_code(child)
