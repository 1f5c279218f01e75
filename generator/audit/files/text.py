"""A data file as lines of text cells under their headers."""

import csv
import json
from typing import NamedTuple

from generator.errors import quoted

#: The number of a line in its file, and its cells. The first line of a table is the header.
Numbered = tuple[int, list[str]]


class _Number(str):
    """The digits of a bare number in JSON."""


#: The keys whose JSON values are no bare numbers. Counts are strings, since readers would round.
_STRINGS = {"kind", "cardinality", "shortest_paths", "edges", "multiplicity"}
_STRINGS |= {"permutations", "classes", "c1", "ci", "group", "coset"}
_STRINGS |= {"nodes", "mean", "cube_mean", "cube_nodes"}
_ARRAYS = {"index", "tail", "head", "phi", "psi", "C", "sigma", "closed_sigma", "permutation"}
_ARRAYS |= {"cycles", "closed_cycles", "cycle_of_1", "other_cycles"}
_CALLED = {str: "a string in quotes", list: "an array", _Number: "a bare whole number"}


class Fault(NamedTuple):
    """What is wrong, and where. `line` is 0 and `column` is empty where they do not apply."""

    file: str
    line: int
    column: str
    problem: str

    def __str__(self) -> str:
        line, column = self.line and f"line {self.line}", self.column and f"column {self.column}"
        return f"{', '.join(filter(None, [self.file, line or '', column]))}: {self.problem}"


def read(content: bytes, name: str) -> list[Numbered] | Fault:
    """Any line ends, quoted cells, empty lines and a byte-order mark make no difference."""
    try:
        text = content.decode("utf-8-sig")
    except UnicodeDecodeError:
        return Fault(name, 0, "", "is not ASCII or UTF-8 text; save it so, or build it again")
    if name.endswith(".json"):
        return _json(name, text)
    if name.endswith(".txt"):  # a b-file has no header
        lines = [(number, line.split()) for number, line in enumerate(text.splitlines(), 1)]
        return [(0, ["index", "value"]), *(line for line in lines if line[1])]
    reader = csv.reader(text.splitlines())
    try:
        return [(reader.line_num, cells) for cells in reader if any(cells)]
    except csv.Error as error:
        return Fault(name, reader.line_num, "", f"is not CSV: {error}")


def _json(name: str, text: str) -> list[Numbered] | Fault:
    """Lines are numbered as the atlas writes them: a bracket, then an object on each."""
    try:
        items = json.loads(text, parse_int=_Number)
        header = list(items[0])
        lines = [(1, header)]
        for number, item in enumerate(items, 2):
            if item.keys() != set(header):
                return Fault(name, number, "", f"has the keys {quoted(' '.join(item))}")
            for key in header:
                wanted = str if key in _STRINGS else list if key in _ARRAYS else _Number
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
