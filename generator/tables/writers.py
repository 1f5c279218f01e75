"""The formats. Each writer streams a table as ASCII lines that end in LF."""

import json
import textwrap
from collections.abc import Callable, Iterator
from itertools import chain, islice, zip_longest

from generator.tables.model import Kind, Record, Table

#: Text and LaTeX size their columns from this many records, and so need not hold them all.
_LOOK_AHEAD = 2000

#: LaTeX wraps a cell at this many characters.
_LATEX_CELL = 60


def write_csv(table: Table) -> Iterator[str]:
    """No cell needs quoting, so the csv module's scan of each character is spared."""
    line = ",".join(["%s"] * len(table.columns)) + "\n"
    return chain([line % tuple(table.header)], map(line.__mod__, _printable(table)))


def write_text(table: Table) -> Iterator[str]:
    """Aligned columns for a terminal. A column widens if a later cell needs it."""
    widths, records = _measured(table)
    pads = [str.rjust if column.kind.numeric else str.ljust for column in table.columns]
    for record in chain([table.header], records):
        cells = [pad(cell, width) for pad, cell, width in zip(pads, record, widths, strict=True)]
        widths = list(map(len, cells))
        yield "  ".join(cells).rstrip() + "\n"


def write_markdown(table: Table) -> Iterator[str]:
    """A pipe table with no padding, so that a wider number changes only its own line."""
    rule = ["--:" if column.kind.numeric else ":--" for column in table.columns]
    for record in chain([table.header, rule], _cells(table)):
        yield f"| {' | '.join(record)} |\n"


def write_json(table: Table) -> Iterator[str]:
    """An array with an object on each line. Counts are strings, since readers round past 2^53."""
    decoders = [_JSON_VALUES[column.kind] for column in table.columns]
    before = "[\n"
    for record in _cells(table):
        cells = zip(table.header, decoders, record, strict=True)
        yield before + json.dumps({name: decode(cell) for name, decode, cell in cells})
        before = ",\n"
    yield "\n]\n"


def _integers(cell: str) -> list[int]:
    return list(map(int, cell.split()))


_JSON_VALUES: dict[Kind, Callable[[str], object]] = {
    Kind.NUMBER: int,
    Kind.COUNT: str,
    Kind.WORD: str,
    Kind.INDEX: _integers,
    Kind.SEQUENCE: _integers,
    Kind.CYCLES: lambda cell: [_integers(cycle) for cycle in cell[1:-1].split(")(") if cycle],
}


def write_latex(table: Table) -> Iterator[str]:
    """A longtable that compiles alone, on paper cut to its width, and also under \\input.

    A long cell continues in further lines of the table, between which a page may break.
    """
    widths, records = _measured(table)
    alignment = "".join(
        "r" if column.kind.numeric and width <= _LATEX_CELL else "l"
        for column, width in zip(table.columns, widths, strict=True)
    )
    # A digit is 5pt wide and columns stand 12pt apart. Cells beyond the look-ahead can be longer.
    slack = table.n if table.n > 20 else 2
    paper = max(597, 72 + sum(5 * min(width + slack, _LATEX_CELL) + 12 for width in widths))
    header = " & ".join(table.header).replace("_", r"\_")
    yield from (
        line + "\n"
        for line in (
            r"% Compile this file as it is, or \input it after \usepackage{longtable}.",
            "% The columns line up on the second run.",
            r"\expandafter\ifx\csname @nodocument\endcsname\relax\def\atlasend{}\else",
            r"\documentclass{article}\usepackage{longtable}",
            rf"\usepackage[paperwidth={paper}pt,paperheight=845pt,margin=36pt]{{geometry}}",
            r"\def\atlasend{\end{document}}\begin{document}\fi",
            rf"\begin{{longtable}}{{{alignment}}}",
            rf"\hline {header} \\ \hline \endhead",
        )
    )
    for record in records:
        for pieces in zip_longest(*map(_wrapped, record), fillvalue=""):
            yield " & ".join(pieces) + " \\\\\n"
    yield "\\hline\n\\end{longtable}\n\\atlasend\n"


def _wrapped(cell: str) -> list[str]:
    return textwrap.wrap(cell, _LATEX_CELL) if len(cell) > _LATEX_CELL else [cell]


def write_b_file(table: Table) -> Iterator[str]:
    """The last column as an OEIS b-file: `index value`, counted from 1."""
    return (f"{number} {record[-1]}\n" for number, record in enumerate(_cells(table), 1))


FORMATS: dict[str, Callable[[Table], Iterator[str]]] = {
    "text": write_text,
    "csv": write_csv,
    "json": write_json,
    "markdown": write_markdown,
    "latex": write_latex,
}


def _printable(table: Table) -> Iterator[Record]:
    """The records, with FLINT spelling the counts once Python would be slow to, or refuse."""
    if table.n < 500:
        return table.records()
    from flint import fmpz

    return (
        tuple(str(fmpz(cell)) if isinstance(cell, int) else cell for cell in record)
        for record in table.records()
    )


def _cells(table: Table) -> Iterator[list[str]]:
    return (list(map(str, record)) for record in _printable(table))


def _measured(table: Table) -> tuple[list[int], Iterator[list[str]]]:
    """The width of each column in the first records, and all the records."""
    records = _cells(table)
    start = list(islice(records, _LOOK_AHEAD))
    widths = [max(map(len, column)) for column in zip(table.header, *start, strict=True)]
    return widths, chain(start, records)
