"""A table as LaTeX: plain, or self-fitting. Only TeX knows the line and the font, so for the
second the macros of fit.tex lay it out."""

import re
from collections.abc import Iterator
from itertools import chain, islice
from pathlib import Path

from generator.support.errors import InputError
from generator.support.tex import tex_symbol
from generator.tables.cells import spelled
from generator.tables.model import Column, Table

#: TeX holds a table in memory to measure it. So a longer one is set as several, which also lets
#: it stream.
_BLOCK_CHARACTERS = 200_000
#: A cell with more characters is sure to wrap, and could be wider than TeX can measure.
_MEASURABLE = 400
#: The widths in points between which the paper of a table on its own is cut: A4 and A2 landscape.
_NARROWEST, _WIDEST = 597, 1690
#: The page of `article` at 10 pt: lines of a table, and points across.
_PAGE_LINES, _PAGE_WIDTH = 40, 345

#: LaTeX takes no more columns in one table.
_MOST_COLUMNS = 255

_PLAIN = re.compile("[0-9a-z ().,]*")

_Block = list[list[str]]


def write_tabular(table: Table) -> Iterator[str]:
    """Write a table as one `tabular`, which people can edit and converters can read."""
    _refuse_too_many_columns(table)
    alignment = "".join("r" if column.kind.numeric else "l" for column in table.columns)
    yield f"\\begin{{tabular}}{{{alignment}}}\n\\hline\n{_headings(table)} \\\\\n\\hline\n"
    yield from map(_line, spelled(table))
    yield "\\hline\n\\end{tabular}\n"


def write_for_a_page(table: Table) -> Iterator[str]:
    """Write a table as a plain `tabular` if that fits a page, and otherwise as self-fitting."""
    return write_tabular(table) if _fits_a_page(table) else write_latex(table)


def _fits_a_page(table: Table) -> bool:
    """Whether a table's `tabular` has room on a page of `article`, with a caption."""
    start = list(islice(spelled(table), _PAGE_LINES + 1))
    width = sum(5.2 * length + 12 for length in _lengths(table, start))
    return len(start) <= _PAGE_LINES and width <= _PAGE_WIDTH


def write_latex(table: Table) -> Iterator[str]:
    """Write a file that compiles alone, on paper cut to its width, and also under \\input."""
    _refuse_too_many_columns(table)
    blocks = _blocks(table)
    first = next(blocks)
    macros = Path(__file__).with_name("fit.tex").read_text(encoding="ascii")
    yield macros.replace("PAPER", str(_paper_width(table, first)))
    for block in chain([first], blocks):
        alignment = "".join(map(_alignment, table.columns, _lengths(table, block)))
        yield f"\\atlastable{{{max(table.keys, 1)}}}{{{alignment}}}{{{_headings(table)} \\\\}}{{\n"
        yield from map(_line, block)
        yield "}%\n"
    yield "\\makeatother\\atlasend\n"


def _refuse_too_many_columns(table: Table) -> None:
    if len(table.columns) > _MOST_COLUMNS:
        raise InputError(
            f"this table has {len(table.columns)} columns, and LaTeX takes {_MOST_COLUMNS}; "
            "choose a smaller n, or another format"
        )


def _headings(table: Table) -> str:
    return " & ".join(tex_symbol(column.symbol) for column in table.columns)


def _blocks(table: Table) -> Iterator[_Block]:
    block: _Block = []
    size = 0
    for record in spelled(table):
        if size > _BLOCK_CHARACTERS:
            yield block
            block, size = [], 0
        block.append(record)
        size += sum(map(len, record)) + 3 * len(record)
    yield block


def _lengths(table: Table, block: _Block) -> list[int]:
    """The most characters in each column."""
    headings = [column.symbol.strip("$") for column in table.columns]
    return [max(map(len, column)) for column in zip(headings, *block, strict=True)]


def _paper_width(table: Table, block: _Block) -> int:
    """The width of the paper on which a table compiles alone.

    At 10 pt a digit is 5 pt wide. A table that no paper would hold whole gets the usual width.
    """
    width = 96 + sum(5 * length + 14 for length in _lengths(table, block))
    return width if _NARROWEST < width <= _WIDEST else _NARROWEST


def _alignment(column: Column, length: int) -> str:
    return "w" if length > _MEASURABLE else "r" if column.kind.numeric else "l"


def _line(record: list[str]) -> str:
    cells = record if _PLAIN.fullmatch(",".join(record)) else map(tex_symbol, record)
    return " & ".join(cells) + " \\\\\n"
