"""A pipe table as LaTeX, for the tables of numbers that have no data files."""

import re

from generator.support.errors import AtlasError
from generator.tables.latex import write_for_a_page
from generator.tables.model import CellKind, Column, Table

_BORDER = re.compile(r"(?<!\\)\|")
_LINK = re.compile(r"\[([^][]*)\]\([^)]*\)")


def holds_numbers(table: str) -> bool:
    """Whether a pipe table has a column that is aligned to the right."""
    return "| --: |" in table


def as_latex(label: str, table: str) -> str:
    """The LaTeX of a pipe table: its words and formulas, without its links and emphasis."""
    headings, rule, *body = map(_cells, table.strip("\n").split("\n"))
    columns = tuple(
        Column(heading, CellKind.NUMBER if side == "--:" else CellKind.WORD, heading, "")
        for heading, side in zip(headings, rule, strict=True)
    )
    records = [(*cells, *[""] * len(columns))[: len(columns)] for cells in body]
    try:
        return "".join(write_for_a_page(Table(label, 0, columns, lambda: iter(records))))
    except AtlasError as error:
        raise AtlasError(f"in the table '{label}', {error}") from error


def _cells(line: str) -> list[str]:
    cells = (_LINK.sub(r"\1", cell).strip() for cell in _BORDER.split(line.strip())[1:-1])
    return [re.sub(r"[*`]", "", cell).replace("\\|", "|") for cell in cells]
