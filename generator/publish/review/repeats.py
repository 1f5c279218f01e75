"""The changes on pages that only restate another change.

A page spells its headings and cells in its own way, and may turn a table on its side. So a repeat
is known by its values, its place and the cells beside it. Where that is in doubt, it is no repeat.
"""

import re
from collections import Counter, defaultdict
from contextlib import suppress
from fractions import Fraction
from functools import cache

from generator.publish.review.change import EACH_N, Change
from generator.tables.compact import compact_cell

#: A list of n, such as "2..9" or "2, 3, 4".
_SIZES = re.compile(r"\b[0-9]{1,2}(?:(?:\.\.|, ?)[0-9]{1,2})+\b")
_FIRST_LINK = re.compile(r"(?:- |Download )?\[[^\]]*\]\([^)]*\)")

_Cells = tuple[str, ...]


def without_repeats(changes: list[Change]) -> list[Change]:
    originals = _Originals(changes)
    return [each for each in changes if not (each.is_on_a_page and originals.cover(each))]


class _Originals:
    """The changes to the range, the files and the data, ready to be looked up from a page."""

    def __init__(self, changes: list[Change]) -> None:
        self._data: dict[str, list[Change]] = defaultdict(list)
        self._by_key: dict[_Cells, list[Change]] = defaultdict(list)
        self._by_values: dict[_Cells, list[Change]] = defaultdict(list)
        for each in changes:
            if each.part == "file" or not each.is_on_a_page:
                self._data[each.part].append(each)
                for key in _spellings(each.key):
                    self._by_key[key].append(each)
                for values in _spellings((each.old, each.new)):
                    self._by_values[values].append(each)
        self._sizes = {(each.verb, each.n) for each in self._data["n"]}
        on_pages = [each for each in changes if each.is_on_a_page]
        self._claims = Counter(
            (each.file, each.table, self._sources(each)) for each in on_pages if each.part == "cell"
        )
        self._rows_of_sizes = Counter(
            (each.file, each.table, each.verb)
            for each in on_pages
            if each.part == "row" and (each.verb, each.n) in self._sizes
        )

    def cover(self, change: Change) -> bool:
        match change.part:
            case "cell" | "sentence" if self._cover_range(change):
                return True
            case "cell":
                return self._cover_cell(change) or self._cover_move_in_t(change)
            case "row":
                return self._cover_row(change)
            case "column":
                return self._cover_column(change)
            case "rows" | "columns":
                return any(each.n == change.n for each in self._data[change.part])
            case "sentence":  # a line of links, such as that under a table
                link = _FIRST_LINK.match(change.context)
                return bool(link and self._came_or_went(change, link[0]))
            case "table" | "words":
                return self._came_or_went(change, change.context)
        return False

    def _came_or_went(self, change: Change, markdown: str) -> bool:
        """Whether some Markdown names a file or an n that came or went as the change did."""
        return any(
            (each.file.removeprefix(EACH_N) or f"n{each.n:02}/") in markdown
            for each in self._data["file"] + (self._data["n"] if change.part != "table" else [])
            if each.verb != "changed" and change.verb in (each.verb, "changed")
            if each.n is None or change.n in (None, each.n)
        )

    def _cover_range(self, change: Change) -> bool:
        """Whether a text differs only in a list of n, and by none but the n that came or went."""
        if not self._sizes or _SIZES.split(change.old) != _SIZES.split(change.new):
            return False
        lists = zip(_SIZES.findall(change.old), _SIZES.findall(change.new), strict=True)
        moved = {n for old, new in lists for n in _values(old) ^ _values(new)}
        return bool(moved) and moved <= {n for _, n in self._sizes}

    def _cover_cell(self, cell: Change) -> bool:
        """Whether a cell has a source. If more cells of its table claim that, one is news."""
        sources = self._sources(cell)
        in_one_file = max(Counter(each.file for each in sources).values(), default=0)
        return self._claims[cell.file, cell.table, sources] <= in_one_file

    def _sources(self, cell: Change) -> tuple[Change, ...]:
        """The cells of files that changed alike, and that this cell of a page shows."""
        alike = self._by_values.get((_as_in_a_file(cell.old), _as_in_a_file(cell.new)), [])
        return tuple(each for each in alike if each.part == "cell" and _shows(cell, each))

    def _cover_move_in_t(self, cell: Change) -> bool:
        """Whether a cell of T_n, laid out by weight, holds index strings whose rows changed."""
        return cell.column.isdecimal() and all(
            any(
                each.file == f"{EACH_N}table-t.csv" and cell.n in (None, each.n)
                for each in self._by_key.get((index,), [])
            )
            for index in filter(None, (cell.old, cell.new))
        )

    def _cover_row(self, row: Change) -> bool:
        """Whether a row came or went with its n, with a file's row, or with the column it names."""
        shown = {_as_in_a_file(cell) for cell in row.cells if not cell.endswith("%")}
        return (
            (row.verb, row.n) in self._sizes
            or any(
                (each.part, each.verb) == ("row", row.verb) and row.n in (None, each.n)
                for each in self._by_key.get(tuple(map(_as_in_a_file, row.key)), [])
                if any(shown <= set(cells) for cells in _spellings(each.cells))
            )
            or any(
                row.key == (each.column,) and each.file.removeprefix(EACH_N) in row.table
                for each in self._data["column"]
            )
        )

    def _cover_column(self, column: Change) -> bool:
        """Whether a column came or went with a file's, or only has cells for an n that did."""
        shown = tuple(map(_as_in_a_file, column.cells))
        filled = sum(map(bool, shown))
        return 0 < filled <= self._rows_of_sizes[column.file, column.table, column.verb] or any(
            each.verb == column.verb and shown in _spellings(each.cells[: len(shown)])
            for each in self._data["column"]
            if shown and column.n in (None, each.n)
        )


def _shows(cell: Change, source: Change) -> bool:
    """Whether a cell of a page has the place of a cell of a file, and the same cells beside it."""
    if cell.n not in (None, source.n):
        return False
    if cell.key and not source.key:  # a row for each column of the file, as in the key facts
        is_of_that_n = cell.n == source.n or cell.column == f"n = {source.n}"
        return is_of_that_n and source.column.split("_")[0] in cell.key[0].lower()
    key = tuple(map(_as_in_a_file, cell.key))
    keys = key, (*key, cell.column)
    return not _spellings(source.key).isdisjoint(keys) and _agree(
        *(each._replace(row=(), old="", new="") for each in (cell, source))
    )


@cache
def _agree(cell: Change, source: Change) -> bool:
    """Whether the fellows of two cells are equal, wherever both have one with the same key."""

    def with_n(change: Change, key: _Cells) -> _Cells:
        has_no_n = change.file.startswith(EACH_N) or change.n is None
        return (str(source.n), *key) if has_no_n and source.n else key

    in_the_file = {
        with_n(source, spelling): _spellings((value,))
        for key, value in source.fellows
        for spelling in _spellings(key)
    }
    shown = ((with_n(cell, tuple(map(_as_in_a_file, key))), value) for key, value in cell.fellows)
    return all(
        (_as_in_a_file(value),) in in_the_file[key] for key, value in shown if key in in_the_file
    )


def _values(sizes: str) -> set[int]:
    runs = [part.split("..") for part in sizes.split(",")]
    return {n for run in runs for n in range(int(run[0]), int(run[-1]) + 1)}


def _spellings(cells: _Cells) -> set[_Cells]:
    """Some cells of a file as they stand, and in the paper's compact notation if they have one.

    A page spells only sequences so. Where there is one, the numbers beside it may stay as they are.
    """
    spellings = {cells}
    with suppress(IndexError):
        spellings.add(tuple(compact_cell(cell) if " " in cell else cell for cell in cells))
        spellings.add(tuple(map(compact_cell, cells)))
    return spellings


def _as_in_a_file(cell: str) -> str:
    """A cell of a page without its typography and its dagger and a right rounded value.

    >>> [_as_in_a_file(cell) for cell in ("−1,120", "2†", "31/12 ≈ 2.583", "31/12 ≈ 9.9")]
    ['-1120', '2', '31/12', '31/12 ≈ 9.9']
    """
    plain = re.sub("(?<=[0-9]),(?=[0-9]{3})|†", "", cell).replace("−", "-")
    parts = re.fullmatch(r"([0-9]{1,99}/[1-9][0-9]{0,99}) ≈ ([0-9]{1,99}\.([0-9]{1,9}))", plain)
    if parts and round(Fraction(parts[1]), len(parts[3])) == Fraction(parts[2]):
        return parts[1]
    return plain
