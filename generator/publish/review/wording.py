"""The words for a group of changes, in which nothing from a file is more than text."""

import re
from collections.abc import Callable, Hashable, Iterable
from difflib import SequenceMatcher
from itertools import zip_longest
from typing import NamedTuple, TypeVar

from generator.publish.review.change import EACH_N, Change
from generator.publish.review.sentence_changes import without_numbers
from generator.support.errors import printable
from generator.support.ranges import format_range

Item = TypeVar("Item")

#: The short report has at most so many names in a list, and so many characters in a quotation.
_NAMES, _CHARACTERS = 12, 240

SECTIONS = "Range and files", "Data files", "Tables on pages", "Sentences", "Wording"

#: The paper's subjects, in the order in which they are reported, with their names.
PAPERS_TABLES = {
    f"{EACH_N}vertices.csv": "vertices.csv",
    f"{EACH_N}arcs.csv": "arcs.csv",
    f"{EACH_N}table-p.csv": "P_n",
    f"{EACH_N}table-t.csv": "T_n",
    f"{EACH_N}distribution.csv": "distribution.csv",
}
_ROWS = {f"{EACH_N}vertices.csv": "vertex", f"{EACH_N}arcs.csv": "arc"}
_PLURALS = {"vertex": "vertices", "n": "values of n"}
_TOKEN = re.compile(r"[-−]?[0-9]+(?:[.,/][0-9]+)*(?!\w)|[^\W_]+|.")


class Finding(NamedTuple):
    """One line of the report, with the examples that stand under it."""

    section: str
    line: str
    examples: list[str]


def section_of(change: Change) -> str:
    if change.part in ("n", "file"):
        return "Range and files"
    if not change.is_on_a_page:
        return "Data files"
    return {"sentence": "Sentences", "words": "Wording"}.get(change.part, "Tables on pages")


class Wording:
    """The wording of findings. All text from files passes through `quote`."""

    def __init__(self, markdown: bool, whole: bool) -> None:
        self._markdown, self._whole = markdown, whole
        self.has_cut = False

    def finding(self, group: list[Change]) -> Finding:
        first = group[0]
        part, verb, sizes = first.part, first.verb, _for_n(group)
        where, column = f"In {self._table(first)},", f"column {self._name(first.column)}"
        match part:
            case "n":
                line = f"{sizes.removeprefix(' for ')} {verb}, with all pages and files"
            case "file":
                how = ", in no cell that can be read" if verb == "changed" else ""
                how *= first.file.endswith(".csv")
                line = f"{self.quote(first.file)} {verb}{sizes}{how}"
            case "table":
                line = f"In {self.quote(first.file)}, table {self._name(first.table)} {verb}{sizes}"
            case "column":
                earlier = f" from {self.quote(first.old)}" if verb == "renamed" else ""
                line = f"{where} {column} {verb}{earlier}{sizes}"
            case "rows" | "columns":
                line = f"{where} the {part} changed their order{sizes}"
            case "row":
                line = f"{where} {counted(len(group), _ROWS.get(first.file, 'row'))} {verb}{sizes}"
            case "cell":
                line = f"{where} {column} changed in {counted(len(group), 'cell')}{sizes}"
            case "sentence":
                what = (
                    "changed in a number or formula"
                    if verb == "changed"
                    else f"with numbers {verb}"
                )
                line = f"{where} {counted(len(group), 'sentence')} {what}{sizes}"
            case "words":
                pages = groups(group, lambda change: change.file)
                names = [self.quote(page[0].file) + _for_n(page) for page in pages]
                line = f"Words changed in {self._few(names)}"
        return Finding(section_of(first), f"{line}.", self._examples(group))

    def _examples(self, group: list[Change]) -> list[str]:
        """One for each distinct change, with the n that share it."""
        distinct = groups(group, lambda change: (change.row, change.old, change.new))
        match group[0].part:
            case "row" if group[0].file in _ROWS:
                return [self._few(list(map(self._row, distinct)))]
            case "row":
                alike = groups(group, lambda change: (change.row, change.cells))
                cells = (self.quote(" | ".join(same[0].cells)) for same in alike)
                return [
                    ": ".join(filter(None, pair))
                    for pair in zip(map(self._row, alike), cells, strict=True)
                ]
            case "cell":
                return [f"{self._row(same)}: {self._values(same[0])}" for same in distinct]
            case "sentence":
                # Each wording has its turn before any is shown for a second n.
                wordings = groups(distinct, lambda same: without_numbers(same[0].old + same[0].new))
                turns = (same for turn in zip_longest(*wordings) for same in turn if same)
                return [self._sentence(same) for same in turns]
        return []

    def _table(self, change: Change) -> str:
        label = f", table {self._name(change.table)}" if change.table else ""
        return self.quote(PAPERS_TABLES.get(change.file, change.file)) + label

    def _name(self, name: str) -> str:
        return f"“{self.quote(name)}”" if " " in name and not self._markdown else self.quote(name)

    def _row(self, same: list[Change]) -> str:
        first = same[0]
        if [name for name, _ in first.row] == ["tail", "head"]:
            key = "arc from {} to {}".format(*map(self.quote, first.key))
        else:
            key = self.quote(", ".join(f"{name} = {cell}" for name, cell in first.row))
        return (key + _for_n(same)).removeprefix(" for ")

    def _values(self, cell: Change) -> str:
        if len(cell.old) + len(cell.new) > _CHARACTERS / 3:
            return self._edit(cell.old, cell.new)
        return " → ".join(self.quote(text) if text else "empty" for text in (cell.old, cell.new))

    def _sentence(self, same: list[Change]) -> str:
        old, new = same[0].old, same[0].new
        if without_numbers(old) == without_numbers(new):
            text = self._edit(old, new)
        else:
            text = " → ".join(self.quote(each) for each in (old, new) if each)
        return f"{_for_n(same).removeprefix(' for ')}: {text}".removeprefix(": ")

    def _edit(self, old: str, new: str) -> str:
        """A text with each change in its place, as in "It has [9 → 8] rows"."""
        before, after = _TOKEN.findall(old), _TOKEN.findall(new)
        pieces = []
        for tag, i, j, k, m in SequenceMatcher(str.isspace, before, after).get_opcodes():
            was, now = "".join(before[i:j]), "".join(after[k:m])
            if tag != "equal":
                pieces.append(f"[{was} → {now}]")
            else:
                pieces.append(was if len(new) < _CHARACTERS * 0.8 else self._cut(was, 60))
        return self.quote("".join(pieces))

    def _few(self, names: list[str]) -> str:
        if self._whole or len(names) <= _NAMES:
            return "; ".join(names)
        self.has_cut = True
        return f"{'; '.join(names[:_NAMES])}; … and {len(names) - _NAMES} more"

    def _cut(self, text: str, longest: int) -> str:
        if self._whole or len(text) <= longest:
            return text
        self.has_cut = True
        return f"{text[: longest // 2]}…{text[-longest // 2 :]}"

    def quote(self, text: str) -> str:
        """Text from outside, with no control character. In Markdown it is code, and so inert."""
        text = self._cut(printable(text), _CHARACTERS)
        if not (self._markdown and text):
            return text
        fence = "`" * (1 + max(map(len, re.findall("`+", text)), default=0))
        return f"{fence} {text} {fence}" if "`" in text else f"`{text}`"


def _for_n(changes: list[Change]) -> str:
    sizes = {change.n for change in changes if change.n is not None}
    return f" for n = {format_range(sizes)}" if sizes else ""


def counted(count: int, noun: str) -> str:
    if count == 1:
        return "1 value of n" if noun == "n" else f"1 {noun}"
    return f"{count:,} {_PLURALS.get(noun, noun + 's')}"


def groups(items: Iterable[Item], key: Callable[[Item], Hashable]) -> list[list[Item]]:
    """The items with equal keys together, in the order in which each key first occurs."""
    groups: dict[Hashable, list[Item]] = {}
    for item in items:
        groups.setdefault(key(item), []).append(item)
    return list(groups.values())
