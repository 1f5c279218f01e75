"""The fast path for the body of a table of data, which can have thousands of cells.

It takes only cells in which Markdown would find nothing, and so gives the same text.
"""

import re
from typing import NamedTuple

from generator.publish.markdown.sheets import Links

_PLAIN_LINE = re.compile(r"\|[0-9a-z ().−|]*\|")


class PlainTable(NamedTuple):
    """A pipe table whose body has no markup, split into its heading and its cells.

    `heading` is the first two lines, as Markdown.
    """

    heading: str
    lines: list[list[str]]


class Format(NamedTuple):
    """How the cells of one column are written."""

    numeric: bool
    links: Links | None

    def cell(self, text: str) -> str:
        if text and self.links:
            anchor = f' id="p-{text}"' if self.links.anchors else ""
            text = f'<a href="{self.links.page}#v-{text}"{anchor}>{text}</a>'
        return f'<td class="r">{text}</td>' if self.numeric else f"<td>{text}</td>"


def split(table: str) -> PlainTable | None:
    """Split a pipe table into its cells. Return None unless all cells of its body are plain."""
    heading, rule, *body = table.strip("\n").split("\n")
    if not all(map(_PLAIN_LINE.fullmatch, body)):
        return None
    lines = [[cell.strip() for cell in line[1:-1].split("|")] for line in body]
    return PlainTable(f"{heading}\n{rule}", lines)


def html(lines: list[list[str]], formats: list[Format]) -> str:
    """The HTML of a table's body. As in Markdown, a short line is filled up with empty cells."""
    filled = (line + [""] * (len(formats) - len(line)) for line in lines)
    return "".join(f"\n<tr>{''.join(map(Format.cell, formats, line))}</tr>" for line in filled)
