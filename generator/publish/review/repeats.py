"""The changes on pages that only restate another change.

A page spells its headings and cells in its own way, and may turn a table on its side. So a repeat
is known by its values and their place, and not by the names of its table and column.
"""

import re
from collections import Counter, defaultdict
from contextlib import suppress

from generator.publish.review.change import EACH_N, Change
from generator.tables.compact import compact_cell

#: A list of n, such as "2..9" or "2, 3, 4".
_SIZES = re.compile(r"\b[0-9]{1,2}(?:(?:\.\.|, ?)[0-9]{1,2})+\b")


def without_repeats(changes: list[Change]) -> list[Change]:
    originals = _Originals(changes)
    return [each for each in changes if not (each.is_on_a_page and originals.cover(each))]


class _Originals:
    """The changes to the range, the files and the data, ready to be looked up from a page."""

    def __init__(self, changes: list[Change]) -> None:
        data = [each for each in changes if not each.is_on_a_page or each.part == "file"]
        self._sizes = {(each.verb, each.n) for each in data if each.part == "n"}
        self._paths = {
            (each.verb, each.file.removeprefix(EACH_N) or f"n{each.n:02}/")
            for each in data
            if each.part in ("n", "file") and each.verb != "changed"
        }
        self._columns = [each for each in data if each.part == "column"]
        self._reordered = {(each.part, each.n) for each in data if each.verb == "reordered"}
        self._rows = {
            (each.verb, n, key)
            for each in data
            if each.part == "row"
            for n in (each.n, None)
            for key in _spellings(each.key)
        }
        self._moved_in_t = {
            (n, index)
            for each in data
            if each.file == f"{EACH_N}table-t.csv" and each.key
            for n in (each.n, None)
            for index, *_ in _spellings(each.key)
        }
        self._cells: dict[tuple[str, ...], list[Change]] = defaultdict(list)
        for each in data:
            for values in _spellings((each.old, each.new)) if each.part == "cell" else ():
                self._cells[values].append(each)
        self._claims = Counter(
            (each.file, each.table, self._sources(each))
            for each in changes
            if each.is_on_a_page and each.part == "cell"
        )
        self._on_pages = [each for each in changes if each.is_on_a_page and each.part == "row"]

    def cover(self, change: Change) -> bool:
        if change.verb == "changed" and self._cover_range(change):
            return True
        match change.part:
            case "cell":
                return self._cover_cell(change) or self._cover_move_in_t(change)
            case "row":
                return self._cover_row(change)
            case "column":
                return self._cover_column(change)
            case "rows" | "columns":
                return (change.part, change.n) in self._reordered
            case "table" | "sentence" | "words":  # it links to a file or an n that came or went
                return any(
                    path in change.context and change.verb in (verb, "changed")
                    for verb, path in self._paths
                    if change.part != "table" or not path.endswith("/")
                )
        return False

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
        """The cells of files that have the same old and new value, for the same n and row."""
        place = {*map(_as_in_a_file, cell.key), cell.column}
        return tuple(
            each
            for each in self._cells.get((_as_in_a_file(cell.old), _as_in_a_file(cell.new)), [])
            if cell.n == each.n or (cell.n is None and (each.key or f"n = {each.n}" in place))
            if any(set(key) <= place for key in _spellings(each.key))
        )

    def _cover_move_in_t(self, cell: Change) -> bool:
        """Whether a cell of T_n, laid out by weight, holds index strings whose rows changed."""
        indices = filter(None, (cell.old, cell.new))
        return cell.column.isdecimal() and all((cell.n, i) in self._moved_in_t for i in indices)

    def _cover_row(self, row: Change) -> bool:
        """Whether a row came or went with its n, with a file's row, or with the column it names."""
        key = tuple(map(_as_in_a_file, row.key))
        return (
            (row.verb, row.n) in self._sizes
            or (row.verb, row.n, key) in self._rows
            or any(
                key == (each.column,) and each.file.removeprefix(EACH_N) in row.table
                for each in self._columns
            )
        )

    def _cover_column(self, column: Change) -> bool:
        """Whether a column came or went with a file's, or only has cells for an n that did."""
        shown = tuple(map(_as_in_a_file, column.cells))
        if any(
            each.verb == column.verb
            and column.n in (None, each.n)
            and shown in _spellings(each.cells[: len(shown)])
            for each in self._columns
            if shown
        ):
            return True
        rows_of_sizes = sum(
            (each.file, each.table, each.verb) == (column.file, column.table, column.verb)
            and (each.verb, each.n) in self._sizes
            for each in self._on_pages
        )
        return 0 < sum(map(bool, shown)) <= rows_of_sizes


def _values(sizes: str) -> set[int]:
    runs = [part.split("..") for part in sizes.split(",")]
    return {n for run in runs for n in range(int(run[0]), int(run[-1]) + 1)}


def _spellings(cells: tuple[str, ...]) -> set[tuple[str, ...]]:
    """Some cells of a file as they stand, and in the paper's compact notation if they have one."""
    spellings = {cells}
    with suppress(IndexError):
        spellings.add(tuple(map(compact_cell, cells)))
    return spellings


def _as_in_a_file(cell: str) -> str:
    """A cell of a page, without its rounded value, its dagger and its typography.

    >>> [_as_in_a_file(cell) for cell in ("−1,120", "31/12 ≈ 2.583", "2†")]
    ['-1120', '31/12', '2']
    """
    return re.sub("(?<=[0-9]),(?=[0-9]{3})| ≈ .*|†", "", cell).replace("−", "-")
