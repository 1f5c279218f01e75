"""A paragraph of figures, one on each line. This module arranges them, with their legends.

Any other image stays an image.
"""

from itertools import pairwise
from xml.etree.ElementTree import Element

from generator.figures.layout import TREES
from generator.publish.figure_files import Figure, figure_on
from generator.publish.markdown.render import render
from generator.publish.presentation import legends, pictures
from generator.publish.presentation.base import BlockConstruct, TreeConstruct
from generator.publish.presentation.elements import element, has_class, wrap
from generator.publish.presentation.facts import has_long_value


class Figures(BlockConstruct):
    def test(self, parent: Element, block: str) -> bool:
        return bool(self._figures(block))

    def run(self, parent: Element, blocks: list[str]) -> None:
        parent.extend(self._arranged(self._figures(blocks.pop(0))))

    def _figures(self, block: str) -> list[Figure]:
        """The figures of a block, or an empty list unless every line is a figure.

        A figure with a link counts only if it is a tree, whose boxes become the links.
        """
        figures = []
        for line in block.strip("\n").split("\n"):
            figure = figure_on(line, self.page.name)
            if not figure or (figure.link and figure.name not in TREES):
                return []
            figures.append(figure)
        return figures

    def _arranged(self, figures: list[Figure]) -> list[Element]:
        last, trees = figures[-1], self.page.look.trees
        legend = (
            [self.raw(legends.legend(last.name, last.n))]
            if last.name in legends.WITH_LEGEND
            else []
        )
        if legend and figures == [last] and last.n == self.page.n:
            return [*legend, pictures.explored(last, self.page, self.raw)]
        is_alone = len(figures) == 1
        shown = [pictures.still(each, self.page, self.raw, with_files=is_alone) for each in figures]
        if not is_alone:
            shown.append(self.raw(render("html/figure-files", figures=figures)))
            alike = all(figure.name == last.name for figure in figures)
            gallery = _group("gallery redrawn" if trees == "redrawn" else "gallery", shown)
            return [*legend, gallery] if alike else [gallery]
        if trees == "redrawn":
            return [_group("gallery redrawn", shown)]
        if trees == "beside a legend" and legend:
            return [_group("with-legend", [*shown, *legend])]
        # The unpruned tree is the first that the guide shows, and its legend serves the later ones.
        return [*shown, *legend] if last.name == "unpruned" else shown


def _group(classes: str, members: list[Element]) -> Element:
    group = element("div", classes=classes)
    group.extend(members)
    return group


class Companions(TreeConstruct):
    """A figure directly after a table, or after the key facts, stands beside it."""

    def run(self, root: Element) -> None:
        blocks = [block for block in root if not _is_line_of_files(block)]
        for before, figures in pairwise(blocks):
            if figures.get("class") not in ("picture", "gallery"):
                continue
            start, end = list(root).index(before), list(root).index(figures)
            if has_class(before, "facts"):
                classes = "opening long" if has_long_value(before) else "opening"
                wrap(root, root[start : end + 1], element("div", classes=classes))
            elif has_class(before, "sheet"):
                wrap(root, root[start:end], element("div", classes="beside"))
                gallery = figures if figures.tag == "div" else wrap(root, [figures], element("div"))
                gallery.set("class", "gallery charts")


def _is_line_of_files(block: Element) -> bool:
    """Whether a block is a screen-only line, like the downloads, that goes with a table above."""
    return block.tag == "p" and block.find("span[@class='screen-only']") is not None
