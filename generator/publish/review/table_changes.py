"""What differs between tables: columns are paired by name, and rows by key."""

from collections import Counter
from collections.abc import Iterator
from functools import cache
from operator import eq

from generator.publish.review.change import Change, Verb
from generator.publish.review.passages import Table, numbered

#: The columns that identify a row wherever a table has them: a vertex, and an arc.
_KEYS = ["index"], ["tail", "head"]

_Columns = dict[str, list[str]]
_Rows = dict[tuple[str, ...], int]


def between_lists(old: list[Table], new: list[Table]) -> Iterator[Change]:
    """Compare the tables of a page. They are paired by label, or else by most of their headings."""
    before = dict(zip(numbered(table.label for table in old), old, strict=True))
    after = dict(zip(numbered(table.label for table in new), new, strict=True))
    unpaired = [table for label, table in before.items() if label not in after]
    for label, table in after.items():
        earlier = before.get(label)
        if not earlier and (alike := [each for each in unpaired if _are_alike(each, table)]):
            earlier = max(alike, key=lambda each: len(each.columns.keys() & table.columns))
            unpaired.remove(earlier)
        for change in between(earlier, table) if earlier else [Change("table", "added")]:
            yield change._replace(table=label, context=table.context)
    for table in unpaired:
        yield Change("table", "removed", table=table.label, context=table.context)


def between(old: Table, new: Table) -> Iterator[Change]:
    after = new.columns
    renamed = _renamed(old.columns, after)
    before = {renamed.get(name, name): cells for name, cells in old.columns.items()}
    for was, now in renamed.items():
        yield Change("column", "renamed", column=now, old=was)
    for name in _lacking(before, after):
        yield Change("column", "removed", column=name, cells=tuple(before[name]))
    for name in _lacking(after, before):
        yield Change("column", "added", column=name, cells=tuple(after[name]))
    common = [name for name in before if name in after]
    if common != [name for name in after if name in before]:
        yield Change("columns", "reordered")
    if common:
        yield from _rows_and_cells(before, after, common)


def _rows_and_cells(before: _Columns, after: _Columns, common: list[str]) -> Iterator[Change]:
    key = min(_key(before, common), _key(after, common), key=len)
    old_rows, new_rows = _rows(before, key), _rows(after, key)

    def in_row(row: tuple[str, ...], change: Change) -> Change:
        named = tuple(zip(key, row, strict=False))
        if key[0] == "n" and row[0].isdecimal() and len(row[0]) < 10:
            return change._replace(n=int(row[0]), row=named[1:])
        return change._replace(row=named)

    def lone_rows(verb: Verb, columns: _Columns, these: _Rows, those: _Rows) -> Iterator[Change]:
        for row, at in these.items():
            if row not in those:
                cells = tuple(cells[at] for name, cells in columns.items() if name not in key)
                yield in_row(row, Change("row", verb, cells=cells))

    @cache
    def old_column(name: str) -> frozenset[tuple[tuple[str, ...], str]]:
        return frozenset((row[:-1], before[name][at]) for row, at in old_rows.items())

    def fellows(name: str, row: tuple[str, ...]) -> frozenset[tuple[tuple[str, ...], str]]:
        if not name.isdecimal():
            return old_column(name)
        weights = filter(str.isdecimal, before)
        return frozenset(((*row[:-1], each), before[each][old_rows[row]]) for each in weights)

    yield from lone_rows("removed", before, old_rows, new_rows)
    yield from lone_rows("added", after, new_rows, old_rows)
    kept = [row for row in new_rows if row in old_rows]
    if kept != [row for row in old_rows if row in new_rows]:
        yield Change("rows", "reordered")
    for name in common:
        for row in kept:
            was, now = before[name][old_rows[row]], after[name][new_rows[row]]
            if was != now:
                change = Change("cell", "changed", column=name, old=was, new=now)
                yield in_row(row, change._replace(fellows=fellows(name, row)))


def _key(columns: _Columns, common: list[str]) -> list[str]:
    """The columns that identify a row: one of `_KEYS`, or as few of the first ones as will do."""
    for key in _KEYS:
        if set(key) <= set(common):
            return key
    for width in range(1, len(common)):
        rows = list(zip(*(columns[name] for name in common[:width]), strict=True))
        if len(set(rows)) == len(rows):
            return common[:width]
    return common


def _rows(columns: _Columns, key: list[str]) -> _Rows:
    """The place of each row, by its key. A count follows the key, to tell repeated ones apart."""
    seen: Counter[tuple[str, ...]] = Counter()
    places = {}
    for place, row in enumerate(zip(*(columns[name] for name in key), strict=True)):
        seen[row] += 1
        places[*row, str(seen[row])] = place
    return places


def _renamed(before: _Columns, after: _Columns) -> dict[str, str]:
    """The new name of each column whose name went, while most of its cells stayed under another."""
    came, renamed = _lacking(after, before), {}
    for name in _lacking(before, after):
        agreeing = {other: sum(map(eq, before[name], after[other])) for other in came}
        best = max(came, key=agreeing.__getitem__, default=None)
        if best and 2 * agreeing[best] > len(before[name]):
            renamed[name] = best
            came.remove(best)
    return renamed


def _are_alike(one: Table, other: Table) -> bool:
    """Whether two tables share most of their headings, or else their first column.

    Weights head too many tables to tell anything.
    """
    ours, theirs = (
        {name for name in each.columns if not name.isdecimal()} for each in (one, other)
    )
    first, other_first = (list(each.columns.items())[:1] for each in (one, other))
    same_start = (
        first and first == other_first and len(first[0][1]) > 2 and len(ours) == len(theirs)
    )
    return bool(same_start) or 2 * len(ours & theirs) > max(len(ours), len(theirs))


def _lacking(these: _Columns, those: _Columns) -> list[str]:
    """The names in `these` that `those` lack."""
    return [name for name in these if name not in those]
