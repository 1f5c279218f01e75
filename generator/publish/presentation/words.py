"""Words and lines that have a look of their own: terms, strings, verdicts and the citation."""

import os
from itertools import pairwise
from typing import TYPE_CHECKING
from xml.etree.ElementTree import Element

from markdown.preprocessors import Preprocessor

from generator.publish.markdown import phrases
from generator.publish.mkdocs.run import SITE_URL
from generator.publish.presentation.base import TreeConstruct
from generator.publish.presentation.elements import element, has_class
from generator.stargraph import vertex
from generator.stargraph.notation import DIGITS, from_compact
from generator.tables import counts, trees

_TERMS = {
    ("index string", "index strings"): trees.P.column("index").meaning
    + " Letters stand for numbers: a = 10, b = 11, and so on.",
    ("weight", "weights", "ω"): counts.DISTRIBUTION.column("weight").meaning,
    ("depth",): trees.T.column("depth").meaning,
    ("class", "classes"): "All permutations with a given length of the cycle through 1, "
    "and given lengths of the other cycles.",
    ("E-set", "E-sets"): "A set of vertices, no two of them neighbours, "
    "such that every other vertex has exactly one neighbour in it.",
    ("thread", "threads"): "An arc that stands in for one that pruning cut, "
    "and leads to the copy of its head that was kept.",
}
MEANINGS = {form: meaning for forms, meaning in _TERMS.items() for form in forms}


class Terms(TreeConstruct):
    """A term of the atlas in italics, such as *thread*, explains itself in a tooltip."""

    def run(self, root: Element) -> None:
        for node in list(root.iter("em")):
            if node.text in MEANINGS and not len(node):
                explain(node, MEANINGS[node.text])


def explain(node: Element, meaning: str) -> Element:
    """Make an element a tooltip, which touch and keyboard reach too."""
    node.tag = "abbr"
    node.attrib = {"tabindex": "0", "title": meaning}
    return node


class IndexStrings(TreeConstruct):
    """A code span that is an index string, such as `23`, looks like the box that it names."""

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
    """On the pages that judge the paper, a verdict in bold, such as **fails**, is a badge."""

    def run(self, root: Element) -> None:
        if not self.page.look.judges:
            return
        for node in list(root.iter("strong")):
            if node.text in COLOURS and not len(node):
                node.tag = "span"
                node.set("class", f"verdict {COLOURS[node.text]}")
                node.tail = (node.tail or "").removeprefix(" ·")  # a badge needs no separator


class FixedLines(TreeConstruct):
    """Styles a line of `markdown/phrases.py` that ends a paragraph, before its links are parsed."""

    def run(self, root: Element) -> None:
        for before, node in pairwise([root, *root]):
            if node.tag == "p" and node.text:
                _style_last_line(node, node.text, under_a_table=has_class(before, "sheet"))


def _style_last_line(paragraph: Element, text: str, *, under_a_table: bool) -> None:
    earlier, line_end, line = text.rpartition("\n")
    for phrase in phrases.ALL:
        if phrase.matches(line) and (under_a_table or not phrase.only_under_a_table):
            if phrase.look == "checked-range":
                paragraph.set("class", phrase.look)
            else:
                paragraph.text = earlier + line_end
                paragraph.append(element("span", line, phrase.look))
            return


_ENTRY = "@misc{star-atlas,"


class Citation(Preprocessor):
    """Adds the site's address to the BibTeX entry, before that is put aside as code.

    It goes into `howpublished`, because styles such as `plain` print no `url`.
    """

    def run(self, lines: list[str]) -> list[str]:
        address = os.environ.get(SITE_URL)
        if not (address and _ENTRY in lines and "}" in lines[lines.index(_ENTRY) :]):
            return lines
        end = lines.index("}", lines.index(_ENTRY))
        return [*lines[:end], f"  howpublished = {{\\url{{{address}}}}},", *lines[end:]]
