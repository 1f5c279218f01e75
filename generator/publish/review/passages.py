"""A file of site/pages, taken apart into tables and sentences, without their markup."""

import csv
import html
import re
from collections import Counter
from collections.abc import Iterable, Iterator
from io import StringIO
from itertools import groupby
from typing import NamedTuple

_LINK = re.compile(r"!?\[([^\[\]]*)\]\([^()]*\)")
_MARKUP = re.compile(
    r'</?[a-z]+(?: [a-z-]+(?:="[^"]*")?)*>|\{: [^{}]*\}|[$`]|(?<![\w)*])\*+|\*+(?![\w(*])|^#+ |^- '
)
_RULE = re.compile(r"[|: -]+")
_CELL_END = re.compile(r"(?<!\\)\|")
_SENTENCE_END = re.compile(r"(?<=[.?!]) (?=[A-Z])")


class Table(NamedTuple):
    """The cells of a table, by the names of their columns.

    On a page, the `label` is the last text above the table, and the `context` is the Markdown of
    that label and of the next two lines, which link to the table's files.
    """

    columns: dict[str, list[str]]
    label: str = ""
    context: str = ""


class Sentence(NamedTuple):
    """A sentence, heading or item of a page, or a line of a displayed formula or of code."""

    markdown: str
    is_formula: bool = False

    @property
    def text(self) -> str:
        return self.markdown.strip() if self.is_formula else _plain(self.markdown)


def data_table(name: str, text: str) -> Table | None:
    """The table in a CSV file or a b-file. Other and garbled files have none."""
    try:
        if name.endswith(".csv"):
            lines = list(filter(None, csv.reader(StringIO(text.removeprefix("\ufeff")))))
        elif re.fullmatch(r"data/b\d{6}\.txt", name):
            lines = [["index", "value"], *filter(None, map(str.split, text.split("\n")))]
        else:
            return None
    except csv.Error:
        return None
    return Table(_columns(lines)) if lines else None


def page(text: str) -> tuple[list[Table], list[Sentence]]:
    lines = filter(str.strip, text.split("\n"))
    blocks = [list(block) for _, block in groupby(lines, key=lambda line: line.startswith("|"))]
    tables, prose = [], list[str]()
    for block, following in zip(blocks, [*blocks[1:], []], strict=False):
        if block[0].startswith("|"):
            label = next(filter(_plain, reversed(prose)), "")
            cells = [_cells(line) for line in block if not _RULE.fullmatch(line)]
            tables.append(Table(_columns(cells), _plain(label), " ".join([label, *following[:2]])))
        else:
            prose += block
    return tables, list(_sentences(prose))


def numbered(names: Iterable[str]) -> list[str]:
    """The names, with each repeat told apart.

    >>> numbered(["a", "b", "a"])
    ['a', 'b', 'a (2)']
    """
    seen: Counter[str] = Counter()
    distinct = []
    for name in names:
        seen[name] += 1
        distinct.append(name if seen[name] == 1 else f"{name} ({seen[name]})")
    return distinct


def _columns(lines: list[list[str]]) -> dict[str, list[str]]:
    """The columns under the first line. A line that ends early has empty cells."""
    width = max(map(len, lines), default=0)
    columns = list(zip(*(line + [""] * (width - len(line)) for line in lines), strict=True))
    names = numbered(column[0] or "(unnamed)" for column in columns)
    return {name: list(column[1:]) for name, column in zip(names, columns, strict=True)}


def _cells(line: str) -> list[str]:
    return [_plain(cell) for cell in _CELL_END.split(line.strip().removesuffix("|"))[1:]]


def _sentences(lines: list[str]) -> Iterator[Sentence]:
    in_formula = False
    for line in lines:
        if line.lstrip().startswith("```"):
            in_formula = not in_formula
        elif in_formula:
            yield Sentence(line, is_formula=True)
        else:
            yield from map(Sentence, _SENTENCE_END.split(line))


def _plain(markdown: str) -> str:
    text = _MARKUP.sub("", _LINK.sub(r"\1", markdown.strip()))
    return " ".join(html.unescape(text).split())
