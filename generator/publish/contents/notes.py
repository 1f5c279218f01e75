"""What the notes on the paper show: each claim with its finding, and the lists that sum them up."""

from collections.abc import Iterable
from typing import NamedTuple

from generator.audit import published
from generator.audit.cases import Case
from generator.audit.claims.verdicts import Finding, Verdict
from generator.publish.contents.items import Item, items_for
from generator.publish.contents.wordings import SECTIONS, Repair
from generator.publish.markdown import phrases
from generator.publish.markdown.page import Context

#: The verdicts that leave a claim usable.
MILD: tuple[Verdict, ...] = "holds, with a misprint", "holds, with a slip"

_MEANINGS: dict[Verdict, str] = {
    "holds as far as checked": "No case differs. This is no proof beyond the range given.",
    "holds, with a misprint": "A few entries of a figure, table or list differ. The rest agree.",
    "holds, with a slip": "One symbol or bound has to change, and no result depends on that.",
    "holds once corrected": "A rule or a meaning has to change.",
    "fails": "On every reading that we found, another statement has to take its place.",
}


class Note(NamedTuple):
    """One claim. `item` is the item of the paper that states it."""

    key: str
    heading: str
    repair: Repair | None
    finding: Finding
    item: Item | None

    @property
    def macro(self) -> str:
        """The name of the claim's macros in templates/notes/."""
        return self.key.replace("-", "_")

    @property
    def anchored(self) -> str:
        """The claim's heading for a cell of a table: with its anchor, and as a link to its item."""
        words = f"[{self.heading}](paper.md#{self.item.anchor})" if self.item else self.heading
        return f'<a id="{self.key}"></a> {words}'

    @property
    def smallest(self) -> Case | None:
        """The claim's smallest counterexample."""
        return next(iter(self.finding.counterexamples), None)

    @property
    def kindest(self) -> Case | None:
        """The smallest case in which even the kindest reading of the claim goes wrong."""
        return next(iter(self.finding.against_kindest), None)

    @property
    def witnesses(self) -> list[tuple[str, Case]]:
        """Each misprint, or else the smallest counterexample, with its label."""
        if self.finding.verdict != "holds, with a misprint":
            return [("Smallest counterexample", self.smallest)] if self.smallest else []
        # The column b of P_9 follows the paper's own rule, so it is not misprinted.
        return [
            ("Follows from an error" if case.at.get("column") == "b" else "Misprint", case)
            for case in self.finding.counterexamples
        ]

    @property
    def checked(self) -> str:
        """The line that says how far the claim was run."""
        wrong = len(self.finding.counterexamples)
        differing = f", of which {wrong} {'differs' if wrong == 1 else 'differ'}" if wrong else ""
        return phrases.CHECKED(
            scope=self.finding.scope, cases=f"{self.finding.cases:,}", differing=differing
        )


def notes_on(findings: dict[str, Finding], sizes: tuple[int, ...]) -> dict[str, Note]:
    items = items_for(sizes).values()
    return {
        key: Note(key, heading, repair, findings[key], _item_of(key, items))
        for section in SECTIONS.values()
        for key, heading, repair in section
    }


def context(findings: dict[str, Finding], sizes: tuple[int, ...]) -> Context:
    notes = notes_on(findings, sizes)
    differing = [note for note in notes.values() if note.smallest]
    by_section = {
        section: [notes[each.key] for each in wordings if notes[each.key].smallest]
        for section, wordings in SECTIONS.items()
    }
    (box,) = (box for box in published.records("figures-1-3") if box["index"] == "257")
    return {
        "notes": notes,
        "meanings": _MEANINGS,
        "substantial": [note for note in differing if note.finding.verdict not in MILD],
        "slight": [note for note in differing if note.finding.verdict in MILD],
        "differing": [(section, some) for section, some in by_section.items() if some],
        "confirmed": [note for note in notes.values() if not note.smallest],
        "printed_divisor": box["divisor"],
    }


def _item_of(key: str, items: Iterable[Item]) -> Item | None:
    bearing = [item for item in items if key in item.claims]
    return min(bearing, key=lambda item: item.anchor != key, default=None)
