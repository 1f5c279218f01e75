"""The rows of a table whose header names the field of the items."""

import csv
import re
from collections.abc import Iterator
from itertools import islice

from generator.questions.reading.heads import ID_HEADING, Head
from generator.questions.reading.items import Item, Scope
from generator.questions.reading.pieces import pieces
from generator.support.errors import InputError


def named_items(body: str, first: int, head: Head, source: str, scope: Scope) -> Iterator[Item]:
    """The items in a table's `body`, which starts in the line number `first`."""
    names, columns = [name.lower() for name in head.header], scope.kind.columns(head.header)
    may_spread = columns == [[1]] and len(names) == 2 and ID_HEADING.fullmatch(names[0])
    for number, cells in _rows(body, first, head.delimiter, source):
        place, row = f"line {number} of {source}", cells[head.has_ids :]
        if may_spread:  # over the cells after its id
            row[1:] = [" ".join(row[1:])]
        if any(row[len(names) :]) or (head.delimiter[1:] and len(row) < len(names)):
            raise InputError(f"{place} has {len(row)} cells, but its header has {len(names)}")
        row += [""] * (len(names) - len(row))
        if any("\n" in cell and scope.mentions_a_node(cell.partition("\n")[2]) for cell in row):
            raise InputError(f"{place} has a quoted cell that takes in a node of a later line")
        for places in columns:
            item = scope.item(place, *(row[at] for at in places))
            yield item._replace(eset=row[names.index("eset")]) if "eset" in names else item


def _rows(body: str, first: int, delimiter: str, source: str) -> Iterator[tuple[int, list[str]]]:
    lines = (line[0] for line in re.finditer(".*\n|.+", body))
    if delimiter[1:]:  # the pattern of a gap
        rows = (list(islice(pieces(line, delimiter), 1000)) for line in lines)
        yield from ((number, row) for number, row in enumerate(rows, first) if row)
        return
    reader = csv.reader(lines, delimiter=delimiter, skipinitialspace=True, strict=True)
    number = first
    try:
        for row in reader:
            if "".join(row).strip():
                yield number, [cell.strip() for cell in row]
            number = first + reader.line_num
    except csv.Error as error:
        raise InputError(f"line {number} of {source} is no row of a table: {error}") from None
