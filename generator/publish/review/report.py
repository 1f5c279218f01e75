"""The report on two versions of site/pages: totals, and then what changed, grouped across n."""

from collections import Counter
from collections.abc import Hashable
from itertools import zip_longest
from typing import get_args

from generator.publish.review import comparison
from generator.publish.review.change import Change, Part
from generator.publish.review.repeats import without_repeats
from generator.publish.review.versions import Version
from generator.publish.review.wording import (
    PAPERS_TABLES,
    SECTIONS,
    Finding,
    Wording,
    counted,
    groups,
    section_of,
)

#: The short report has at most so many findings and examples, and so many examples of one finding.
_LINES, _EXAMPLES = 44, 3


def report(
    old: Version, new: Version, names: tuple[str, str], *, markdown: bool, whole: bool
) -> list[str]:
    """Describe the changes from `old` to `new`, which have these `names`.

    Unless it is `whole`, the report is cut to about two screens. Whatever it quotes from a name or
    a file is inert, on a terminal and in Markdown.
    """
    found = comparison.changes(old, new)
    changes = without_repeats(found) or found
    words = Wording(markdown, whole)
    findings = [words.finding(group) for group in groups(sorted(changes, key=_order), _subject)]
    shown = findings if whole else _fitted(findings)

    lines = [f"From {words.quote(names[0])} to {words.quote(names[1])}: {_totals(changes)}."]
    title, item, example = ("### ", "- ", "  - ") if markdown else ("", "  ", "      ")
    for section in groups(shown, lambda finding: finding.section):
        lines += ["", title + section[0].section]
        for finding in section:
            lines += [item + finding.line, *(example + each for each in finding.examples)]
    notes = []
    if repeats := len(found) - len(changes):
        notes.append(
            f"Not listed again: {counted(repeats, 'place')} where a page repeats the above."
        )
    omitted = {
        "finding": len(findings) - len(shown),
        "example": sum(len(f.examples) for f in findings) - sum(len(f.examples) for f in shown),
    }
    left_out = [counted(count, what) for what, count in omitted.items() if count]
    if left_out := left_out + ["the text at each …"] * words.has_cut:
        notes.append(f"Left out: {_listed(left_out)}. {words.quote('--all')} gives everything.")
    return [*lines, "", " ".join(notes)] if notes else lines


def _order(change: Change) -> tuple[int, int, str]:
    rank = (
        list(PAPERS_TABLES).index(change.file)
        if change.file in PAPERS_TABLES
        else len(PAPERS_TABLES)
    )
    if change.file.startswith("data/"):
        rank += 1
    return SECTIONS.index(section_of(change)), rank, change.file


def _subject(change: Change) -> Hashable:
    """What the changes of one finding have in common."""
    if change.part == "words":
        return "words"
    return change.part, change.verb, change.file, change.table, change.column


def _totals(changes: list[Change]) -> str:
    def unit(change: Change) -> Hashable:
        """A cell, a row or a page counts for each n, but a column or a file only once."""
        if change.part == "words":
            return change.file, change.n
        return id(change) if change.part in ("n", "cell", "row", "sentence") else _subject(change)

    counts = Counter((group[0].part, group[0].verb) for group in groups(changes, unit))
    totals, parts = [], get_args(Part)
    for (part, verb), count in sorted(counts.items(), key=lambda item: parts.index(item[0][0])):
        if part == "words":
            totals.append(f"{counted(count, 'page')} reworded")
        elif verb == "reordered":
            totals.append(f"the {part} of {counted(count, 'table')} reordered")
        else:
            totals.append(f"{counted(count, part)} {verb}")
    if set(counts) == {("words", "changed")}:
        totals.append("no number changed")
    return _listed(totals) or "nothing changed"


def _fitted(findings: list[Finding]) -> list[Finding]:
    """As much as fits. The sections take turns, and then the findings do for their examples."""
    sections = groups(range(len(findings)), lambda at: findings[at].section)
    turns = [at for turn in zip_longest(*sections) for at in turn if at is not None]
    chosen, room = {}, _LINES
    for at in turns:  # each with its first example
        if (needed := 1 + bool(findings[at].examples)) <= room:
            chosen[at] = 1
            room -= needed
    for count in range(2, _EXAMPLES + 1):
        for at in sorted(chosen):
            if room and len(findings[at].examples) >= count:
                chosen[at] = count
                room -= 1
    return [
        findings[at]._replace(examples=findings[at].examples[: chosen[at]]) for at in sorted(chosen)
    ]


def _listed(items: list[str]) -> str:
    return " and ".join(filter(None, [", ".join(items[:-1]), *items[-1:]]))
