"""The formats. Each writer streams a table as ASCII lines that end in LF."""

import json
from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import chain, islice
from json.encoder import encode_basestring_ascii
from typing import Any

from generator.tables.cells import measured, spelled
from generator.tables.latex import write_latex, write_tabular
from generator.tables.model import CellKind, Record, Table

_BATCH = 200  # records


def write_csv(table: Table) -> Iterator[str]:
    """Write CSV. No cell needs quoting, so the csv module's scan of each character is spared."""
    line = ",".join(["%s"] * len(table.columns)) + "\n"
    return chain([line % tuple(table.header)], map(line.__mod__, table.records()))


def write_text(table: Table) -> Iterator[str]:
    """Write aligned columns for a terminal. A column widens if a later cell needs it."""
    widths, records = measured(table)
    pads = [str.rjust if column.kind.numeric else str.ljust for column in table.columns]
    for record in chain([table.header], records):
        cells = [pad(cell, width) for pad, cell, width in zip(pads, record, widths, strict=True)]
        widths = list(map(len, cells))
        yield "  ".join(cells).rstrip() + "\n"


def write_markdown(table: Table) -> Iterator[str]:
    """Write a pipe table with no padding, so that a wider number changes only its own line."""
    rule = ["--:" if column.kind.numeric else ":--" for column in table.columns]
    for record in chain([table.header, rule], spelled(table)):
        yield f"| {' | '.join(record)} |\n"


def write_json(table: Table) -> Iterator[str]:
    """Write an array with an object on each line. Counts are strings, since readers round them.

    Cells are text already, so a batch of them is respelled a column at a time, and never parsed.
    """
    forms = [_JSON[column.kind] for column in table.columns]
    pairs = zip(table.header, forms, strict=True)
    fields = [f"{json.dumps(name)}: {frame}" for name, (frame, _) in pairs]
    line = ",\n{" + ", ".join(fields) + "}"

    def lines(batch: list[Record]) -> Iterator[str]:
        columns = zip(forms, zip(*batch, strict=True), strict=True)
        respelled = [respell(cells) for (_, respell), cells in columns]
        return map(line.__mod__, zip(*respelled, strict=True))

    records = table.records()
    batches = iter(lambda: list(islice(records, _BATCH)), [])
    objects = chain.from_iterable(map(lines, batches))
    return chain(["[" + next(objects, ",")[1:]], objects, ["\n]\n"])


def _as_they_are(cells: Sequence[Any]) -> Iterable[Any]:
    return cells


def _strings(cells: Sequence[Any]) -> Iterable[str]:
    return map(encode_basestring_ascii, map(str, cells))


def _sequences(cells: Sequence[str]) -> Iterable[str]:
    return "\n".join(cells).replace(" ", ", ").split("\n")


def _cycles(cells: Sequence[str]) -> Iterable[str]:
    text = "\n".join(cells).replace(")(", ") (").replace(" ", ", ")
    return text.replace("(", "[").replace(")", "]").split("\n")


#: What stands around a cell of each kind, and what respells a column of them.
_JSON: dict[CellKind, tuple[str, Callable[[Sequence[Any]], Iterable[Any]]]] = {
    CellKind.NUMBER: ("%s", _as_they_are),
    CellKind.COUNT: ('"%s"', _as_they_are),
    CellKind.FRACTION: ('"%s"', _as_they_are),
    CellKind.ROUNDED: ("%s", _as_they_are),
    CellKind.WORD: ("%s", _strings),
    CellKind.INDEX: ("[%s]", _sequences),
    CellKind.SEQUENCE: ("[%s]", _sequences),
    CellKind.CYCLES: ("[%s]", _cycles),
}


FORMATS: dict[str, Callable[[Table], Iterator[str]]] = {
    "text": write_text,
    "csv": write_csv,
    "json": write_json,
    "markdown": write_markdown,
    "latex": write_latex,
    "tabular": write_tabular,
}
