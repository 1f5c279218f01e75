"""What differs between two versions of a generated file, in a reviewer's terms."""

import csv
import re
from collections.abc import Iterator
from itertools import groupby, zip_longest

_Lines = list[list[str]]

_LINK = re.compile(r"\[([^\]]*)\]\([^)]*\)")


def differences(name: str, old: str, new: str) -> list[str]:
    """Describe how a file changed: the cells that differ in its tables, or if there are none, the
    first line that differs.

    >>> differences("a.csv", "weight,classes\\n3,1\\n", "weight,classes\\n3,2\\n")
    ['row weight=3, column classes: old 1, new 2']
    """
    before, after = _tables(name, old), _tables(name, new)
    found: list[str] = []
    for label in {**before, **after}:
        if label in before and label in after:
            found += _cell_changes(before[label], after[label])
        elif label:
            found.append(f"table '{_shown(label)}': {'added' if label in after else 'removed'}")
    return found or [_first_changed_line(old, new)]


def _tables(name: str, text: str) -> dict[str, _Lines]:
    """The tables of a file by their labels. On a page, that is the last line of text above each.

    The one table of a CSV file has an empty label.
    """
    if name.endswith(".csv"):
        try:
            lines = list(filter(None, csv.reader(text.splitlines())))
        except csv.Error:
            return {}
        return {"": lines} if lines else {}
    tables: dict[str, _Lines] = {}
    label = ""
    filled = filter(str.strip, text.splitlines())
    for is_table, block in groupby(filled, key=lambda line: line.startswith("|")):
        if is_table:
            tables[label] = [_plain_cells(line) for line in block]
        else:
            label = list(block)[-1].strip("* ")
            while label in tables:
                label += ", again"
    return tables


def _plain_cells(line: str) -> list[str]:
    plain = _LINK.sub(r"\1", line).replace("$", "").strip().removeprefix("|").removesuffix("|")
    return [cell.strip() for cell in plain.split("|")]


def _cell_changes(old: _Lines, new: _Lines) -> Iterator[str]:
    header = new[0]
    if old[0] != header:
        yield f"header: old {_shown(','.join(old[0]))}, new {_shown(','.join(header))}"
        return
    key = _key_columns(new)
    before, after = (
        {
            " ".join(
                f"{column}={cell}" for column, cell in zip(header[key], line[key], strict=False)
            ): line
            for line in table[1:]
        }
        for table in (old, new)
    )
    for row in {**before, **after}:
        if row not in before or row not in after:
            yield f"row {_shown(row)}: {'added' if row in after else 'removed'}"
            continue
        for column, was, now in zip_longest(header, before[row], after[row], fillvalue=""):
            if was != now:
                yield f"row {row}, column {column}: old {_shown(was)}, new {_shown(now)}"


def _key_columns(table: _Lines) -> slice:
    """The columns that name a line of a table in a message.

    They are the index string if there is one, or else as few leading columns as tell the lines
    apart.
    """
    header = table[0]
    if "index" in header:
        return slice(header.index("index"), header.index("index") + 1)
    for width in range(2 if header[0] == "tail" else 1, len(header)):
        if len({tuple(line[:width]) for line in table}) == len(table):
            return slice(width)
    return slice(len(header))


def _first_changed_line(old: str, new: str) -> str:
    pairs = enumerate(zip_longest(old.split("\n"), new.split("\n"), fillvalue="(end of file)"), 1)
    number, (was, now) = next((number, pair) for number, pair in pairs if pair[0] != pair[1])
    agreed = next((at for at, (a, b) in enumerate(zip(was, now, strict=False)) if a != b), 0)
    start = max(0, agreed - 40)
    return f"line {number}: old {_shown(was[start:])}, new {_shown(now[start:])}"


def _shown(text: str) -> str:
    escaped = "".join(char if char.isprintable() else ascii(char)[1:-1] for char in text[:120])
    return (escaped or "(empty)") + ("..." if len(text) > 120 else "")
