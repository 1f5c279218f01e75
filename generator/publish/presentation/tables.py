"""A label in bold with a pipe table after it becomes a named table.

Its look is the one that `sheets.py` has for the label.
"""

import re
from xml.etree.ElementTree import Element, SubElement

from markdown.blockprocessors import BlockProcessor
from markdown.extensions.toc import slugify

from generator.publish.markdown import phrases, sheets
from generator.publish.markdown.render import render
from generator.publish.presentation import data_lines
from generator.publish.presentation.base import BlockConstruct
from generator.publish.presentation.elements import element
from generator.publish.presentation.table_latex import as_latex, holds_numbers
from generator.publish.presentation.words import MEANINGS, explain
from generator.support import limits
from generator.tables.compact import compact_table
from generator.tables.model import Column, Table

_LABEL = re.compile(r"\s*\*\*([^*\n]+)\*\*")

#: The n whose columns explain a table on a general page.
_N_FOR_GENERAL_PAGES = 12


class LabelledTable(BlockConstruct):
    """Turns a label in bold and the pipe table after it into a named, scrolling region.

    The table itself is read by Python-Markdown's own processor.
    """

    @property
    def _stock_table(self) -> BlockProcessor:
        return self.parser.blockprocessors["table"]

    def test(self, parent: Element, block: str) -> bool:
        return bool(_LABEL.fullmatch(block))

    def run(self, parent: Element, blocks: list[str]) -> bool:
        if len(blocks) < 2 or blocks[1].startswith(" " * self.tab_length):
            return False
        if not self._stock_table.test(parent, blocks[1]):
            return False
        label, text = _LABEL.sub(r"\1", blocks.pop(0)), blocks.pop(0)
        sheet = sheets.BY_LABEL.get(label, sheets.Sheet(label))
        n = self.page.n or _N_FOR_GENERAL_PAGES
        data = compact_table(sheet.data.make(n)) if sheet.data else None
        columns = {column.heading: column for column in data.columns} if data else {}

        region = element("div")
        if data and (plain := data_lines.split(text)):
            self._stock_table.run(region, [plain.heading])
            self._fill_body(region, plain.lines, sheet.links, columns)
        else:
            self._stock_table.run(region, [text])
        _set_attributes(region, sheet, data)
        for heading in region.iter("th"):
            _explain(heading, columns)
        parent.append(region)
        if holds_numbers(text) and not _starts_with_files(blocks):
            parent.append(self._line_with_its_latex(label, text))
        return True

    def _line_with_its_latex(self, label: str, text: str) -> Element:
        """The download of a table that has no data files. Its link holds the whole file."""
        name = slugify(f"{label} {self.page.n or ''}", "-")
        link = render("html/table-file", name=name, latex=as_latex(label, text))
        line = element("p")
        SubElement(line, "span", {"class": "screen-only"}).append(self.raw(link.strip()))
        return line

    def _fill_body(
        self,
        region: Element,
        lines: list[list[str]],
        links: sheets.Links | None,
        columns: dict[str, Column],
    ) -> None:
        """Give the data to a table that has only its headings."""
        drawn = self.page.n is not None and self.page.n <= limits.DRAWN["lambda"]
        formats = []
        for heading in region.iter("th"):
            numeric = "right" in heading.attrib.pop("style", "")
            if numeric:
                heading.set("class", "r")
            column = columns.get(heading.text or "")
            linked = drawn and links and column and column.name in links.columns
            formats.append(data_lines.Format(numeric, links if linked else None))
        for body in region.iter("tbody"):
            body[:] = [self.raw(data_lines.html(lines, formats))]


def _starts_with_files(blocks: list[str]) -> bool:
    return bool(blocks) and phrases.TABLE_FILES.matches(blocks[0].strip().rpartition("\n")[2])


def _set_attributes(region: Element, sheet: sheets.Sheet, data: Table | None) -> None:
    """Give the region around a table its classes, its label and its other attributes.

    A table that ends in words wraps them. Any other that is too wide scrolls.
    """
    *_, last = region.iter("th")
    wraps = not data and "left" in last.get("style", "")
    style = sheet.style or ("wrapping" if wraps else "")
    if wraps and last.text == sheets.MEANING:
        style += " stacking"
    region.attrib = {
        "class": f"sheet {style}".strip(),
        "tabindex": "0",
        "role": "region",
        "aria-label": sheet.label,
        "data-search-exclude": "true",
    }
    if data and data.keys > 1:  # where print splits it by columns, each part repeats these
        region.set("data-keys", str(data.keys))


def _explain(heading: Element, columns: dict[str, Column]) -> None:
    """Give a heading a tooltip: the meaning of its column, or else of the term that it is."""
    text = heading.text or ""
    if meaning := columns[text].meaning if text in columns else MEANINGS.get(text.strip("$")):
        heading.text = None
        heading.append(explain(element("span", text), meaning))
