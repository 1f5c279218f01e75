"""A data file as lines of text cells under their headers."""

import csv
import json
from typing import NamedTuple

from generator.support.errors import quoted

#: The number of a line in its file, and its cells. The first line of a table is the header.
Numbered = tuple[int, list[str]]


class _Number(str):
    """The digits of a bare whole number in JSON."""


class _Decimal(str):
    """The digits of a bare number with a decimal point in JSON."""


_CALLED: dict[type, str] = {
    str: "a string in quotes",
    list: "an array",
    _Decimal: "a bare decimal",
    _Number: "a bare whole number",
}


class JsonForm(NamedTuple):
    """The columns of a table that JSON has as strings, arrays and decimals.

    All others are bare whole numbers. A count that can be long is a string, since readers round.
    """

    strings: tuple[str, ...] = ()
    arrays: tuple[str, ...] = ()
    decimals: tuple[str, ...] = ()

    def type_of(self, column: str) -> type:
        listed = (str, self.strings), (list, self.arrays), (_Decimal, self.decimals)
        return next((kind for kind, columns in listed if column in columns), _Number)


class Fault(NamedTuple):
    """One thing that the auditor finds wrong in a file, and where it stands.

    `line` is 0 and `column` is empty where they do not apply.
    """

    file: str
    line: int
    column: str
    problem: str

    def __str__(self) -> str:
        line, column = self.line and f"line {self.line}", self.column and f"column {self.column}"
        return f"{', '.join(filter(None, [self.file, line or '', column]))}: {self.problem}"


def read(content: bytes, name: str, json_form: JsonForm) -> list[Numbered] | Fault:
    """Read a CSV file, a JSON file or a b-file.

    Line ends, quoted cells, empty lines and a byte-order mark make no difference.
    """
    try:
        text = content.decode("utf-8-sig")
    except UnicodeDecodeError:
        return Fault(name, 0, "", "is not ASCII or UTF-8 text; save it so, or build it again")
    if name.endswith(".json"):
        return _json(name, text, json_form)
    if name.endswith(".txt"):  # a b-file has no header
        lines = [(number, line.split()) for number, line in enumerate(text.splitlines(), 1)]
        return [(0, ["index", "value"]), *(line for line in lines if line[1])]
    reader = csv.reader(text.splitlines())
    try:
        return [(reader.line_num, cells) for cells in reader if any(cells)]
    except csv.Error as error:
        return Fault(name, reader.line_num, "", f"is not CSV: {error}")


def _json(name: str, text: str, form: JsonForm) -> list[Numbered] | Fault:
    """Read a JSON array of records as numbered lines of cells, or return its first fault.

    Lines are numbered as the atlas writes them: the opening bracket, and then one for each record.
    """
    try:
        items = json.loads(text, parse_int=_Number, parse_float=_Decimal)
        header = list(items[0])
        lines = [(1, header)]
        types = {key: form.type_of(key) for key in header}
        for number, item in enumerate(items, 2):
            if item.keys() != set(header):
                return Fault(name, number, "", f"has the keys {quoted(' '.join(item))}")
            for key, wanted in types.items():
                if type(item[key]) is not wanted:
                    return Fault(name, number, quoted(key)[1:-1], f"must be {_CALLED[wanted]}")
            lines.append((number, [_cell(item[key]) for key in header]))
    except (ValueError, LookupError, TypeError, AttributeError, RecursionError) as error:
        return Fault(name, getattr(error, "lineno", 0), "", "is not a JSON array of records")
    return lines


def _cell(value: object) -> str:
    """A JSON value as CSV spells it."""
    if not isinstance(value, list):
        return str(value)
    if value and isinstance(value[0], list):
        return "".join([f"({_numbers(cycle)})" for cycle in value])
    return _numbers(value)


def _numbers(values: list[object]) -> str:
    return " ".join([value if isinstance(value, _Number) else repr(value) for value in values])
