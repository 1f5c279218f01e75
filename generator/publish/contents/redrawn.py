"""The paper's figures and tables, computed afresh, and marked where they differ from print."""

from collections import Counter
from collections.abc import Iterator
from typing import NamedTuple

from generator.audit import published
from generator.audit.cases import Case
from generator.audit.claims.lists import expand, unpruned_of_weight
from generator.audit.claims.verdicts import Finding, Verdict
from generator.publish.contents.items import Item, items_for
from generator.publish.contents.notes import MILD, Note, notes_on
from generator.publish.contents.wordings import Repair
from generator.publish.markdown import grids
from generator.publish.markdown.page import Context
from generator.stargraph.census import census
from generator.stargraph.notation import compact
from generator.stargraph.rows import vertices_of_weight
from generator.stargraph.vertex import canonical
from generator.tables import trees
from generator.tables.excerpts import excerpt

Findings = dict[str, Finding]

#: The answer that each verdict gives to "can I use this?", from the mildest to the gravest.
_ADVICE: dict[Verdict, str] = {
    "holds as far as checked": "You can use it as printed.",
    "holds, with a misprint": "You can use the printed one, except where a † marks our correction.",
    "holds, with a slip": "You can use it, with the small repair that follows.",
    "holds once corrected": "Use it only with the correction that follows.",
    "fails": "Do not use it. What holds in its place follows.",
}

#: The columns of the table of threads, as the claim about them names them.
_OF_A_THREAD = "tail", "C", "phi", "psi", "divisor"


class Differences(NamedTuple):
    """Where one claim differs from print."""

    findings: Findings
    key: str

    def at(self, **place: object) -> Iterator[Case]:
        for case in self.findings[self.key].counterexamples:
            if place.items() <= case.at.items():
                yield case

    def marked(self, value: object, **place: object) -> str:
        """Our value, as a link to the note if the paper has another in that place."""
        return f"[{value}†](notes.md#{self.key})" if any(self.at(**place)) else str(value)

    def boxes(self, **place: object) -> list[object]:
        """The index strings of the boxes that differ, each once."""
        return list(dict.fromkeys(case.at["string"] for case in self.at(**place)))


def context(findings: Findings, sizes: tuple[int, ...]) -> Context:
    items, threads, lists = (
        items_for(sizes),
        Differences(findings, "thread-example"),
        _lists(findings),
    )
    notes = notes_on(findings, sizes)
    counts = Counter(finding.verdict for finding in findings.values())
    return {
        "items": items,
        "notes": notes,
        "judgements": {anchor: _judgement(item, notes) for anchor, item in items.items()},
        "claim_count": len(findings),
        "confirmed": counts["holds as far as checked"],
        "small": sum(counts[verdict] for verdict in MILD),
        "differences": {key: Differences(findings, key) for key in findings},
        "table_p": _table_p(Differences(findings, "table-p9")),
        "table_t": _table_t(Differences(findings, "table-t11")),
        "lists": lists,
        "dot_terms": sum(each.dot_terms for each in lists),
        "pruned_terms": sum(len(each.pruned_terms) for each in lists),
        "threads": _threads(threads),
        "thread_count": threads.marked(census(9).arcs["thread"], label="count"),
    }


class _Judgement(NamedTuple):
    """The one verdict on an item, and what it means for a reader who wants to use the item.

    `repairs` are given only if they mend all of the item.
    """

    verdict: Verdict
    advice: str
    repairs: list[Repair]


def _judgement(item: Item, notes: dict[str, Note]) -> _Judgement:
    """Judge an item by the gravest verdict on its claims."""
    own = [notes[key] for key in item.claims]
    gravest = max((note.finding.verdict for note in own), key=list(_ADVICE).index)
    repairs = [note.repair for note in own if note.repair and gravest == "holds, with a slip"]
    return _Judgement(gravest, item.advice or _ADVICE[gravest], repairs)


def _table_p(differences: Differences) -> grids.Grid:
    shown = excerpt(trees.P, 9)
    lines = [
        [
            differences.marked(cell, string=record[0], column=column.name)
            for column, cell in zip(shown.columns, record, strict=True)
        ]
        for record in shown.lines
    ]
    return grids.of_excerpt(shown)._replace(lines=lines)


def _table_t(differences: Differences) -> grids.Grid:
    shown = excerpt(trees.T, 11)
    lines = [[differences.marked(cell, string=cell) for cell in record] for record in shown.lines]
    return grids.of_excerpt(shown)._replace(lines=lines)


def _threads(differences: Differences) -> grids.Grid:
    shown = excerpt(trees.THREADS, 9)
    lines = [
        [
            differences.marked(cell, tail=record[0], label=label)
            for label, cell in zip(_OF_A_THREAD, record, strict=True)
        ]
        for record in shown.lines
    ]
    return grids.of_excerpt(shown)._replace(lines=lines)


class _List(NamedTuple):
    """V_ω, and the terms with a dot that the paper's longer list has for it."""

    weight: int
    strings: list[str]
    dot_terms: int
    pruned_terms: list[str]


def _lists(findings: Findings) -> list[_List]:
    """The sets V_ω beside the paper's. It lists the strings twice, and either list may differ."""
    short, long = Differences(findings, "short-lists"), Differences(findings, "long-lists")

    def marked(string: str) -> str:
        return (short if any(short.at(string=string)) else long).marked(string, string=string)

    lists = []
    for line in published.records("weight-lists"):
        weight, terms = int(line["weight"]), [term for term in line["long"].split() if "." in term]
        strings = [marked(compact(index)) for index in vertices_of_weight(weight)]
        lists.append(
            _List(weight, strings, len(terms), list(filter(_names_a_pruned_string, terms)))
        )
    return lists


def _names_a_pruned_string(term: str) -> bool:
    return any(canonical(index) != index for index in expand(term, unpruned_of_weight))
