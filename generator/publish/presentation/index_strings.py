"""A code span that is an index string, such as `23`, looks like the box that it names."""

from xml.etree.ElementTree import Element

from generator.publish.presentation.base import TreeConstruct
from generator.stargraph import vertex
from generator.stargraph.notation import DIGITS, from_compact


class IndexStrings(TreeConstruct):
    def run(self, root: Element) -> None:
        for parent in root.iter():
            for code in parent.iterfind("code") if parent.tag != "pre" else ():
                if is_index_string(code.text or ""):
                    code.set("class", "string")


def is_index_string(text: str) -> bool:
    """Whether a text is an index string that starts with a digit.

    Without that condition, many a word would pass.

    >>> [text for text in ("0", "355", "2468aa", "12", "2to3", "n") if is_index_string(text)]
    ['0', '355', '2468aa']
    """
    if not text[:1].isdigit() or not set(text) <= set(DIGITS):
        return False
    index = from_compact(text)
    return (
        all(length >= 2 for length in vertex.closed_cycles(index)) and vertex.last_step(index) >= 0
    )
