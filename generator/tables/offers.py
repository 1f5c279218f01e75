"""The forms in which the site offers a table of one n, besides CSV."""

from collections.abc import Callable, Iterator
from functools import cache, partial
from typing import NamedTuple

from generator import limits
from generator.tables.compact import compact_table
from generator.tables.latex import fits_a_page, write_latex, write_tabular
from generator.tables.model import Definition, Kind
from generator.tables.trees import THREADS
from generator.tables.writers import write_json

#: A spreadsheet keeps this many digits of a number.
_DIGITS_KEPT = 15


class Offer(NamedTuple):
    label: str
    file: str
    lines: Callable[[], Iterator[str]]


@cache
def offers(definition: Definition, n: int) -> tuple[Offer, ...]:
    """Beyond the trees that are drawn, only for the short tables, with a line for each weight or
    so. The LaTeX is in the notation of the paper, like the table on the page."""
    lines = definition.lines(n)
    is_of_one_n = "/" not in definition.file
    if not lines or (is_of_one_n and n > limits.DRAWN["lambda"] and lines > 2 * n):
        return ()
    stem = THREADS.name if definition is THREADS else definition.file.removesuffix(".csv")
    table = definition.make(n)
    short = compact_table(table)
    plain = Offer("LaTeX", f"{stem}-tabular.tex", partial(write_tabular, short))
    return (
        Offer("JSON", f"{stem}.json", partial(write_json, table)),
        *([plain] if fits_a_page(short) else []),
        Offer("self-fitting LaTeX", f"{stem}.tex", partial(write_latex, short)),
    )


@cache
def gets_rounded(definition: Definition, n: int) -> bool:
    """Whether it has a count that a spreadsheet, or a float, would not keep."""
    places = [at for at, column in enumerate(definition.columns) if column.kind is Kind.COUNT]
    records = definition.records(n) if places else ()
    return any(int(record[at]) >= 10**_DIGITS_KEPT for record in records for at in places)
