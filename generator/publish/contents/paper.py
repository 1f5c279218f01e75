"""The proofs, and the pages about the paper and the literature."""

from generator.audit import claims
from generator.audit.esets import labellings, st8
from generator.catalogue import eset_kinds
from generator.publish.contents import notes, redrawn
from generator.publish.markdown.grids import Grid
from generator.publish.markdown.page import Context, Page
from generator.stargraph.esets import rule
from generator.stargraph.notation import compact


def _paper(sizes: tuple[int, ...]) -> Context:
    return redrawn.context(claims.findings(), sizes)


def _notes(sizes: tuple[int, ...]) -> Context:
    return notes.context(claims.findings(), sizes)


def _shaded_counts() -> Grid:
    """The shaded counts of an E-set of ST_6 that has the identity and t members in 22."""
    with_the_identity, for_each_t = rule.free_classes(6).values()
    counts = []
    for index in rule.shaded(6):
        constant, factor = with_the_identity[index], for_each_t[index]
        terms = str(constant or ""), {0: "", 1: "t"}.get(int(factor), f"{factor}t")
        counts.append(f"${' + '.join(filter(None, terms))}$")
    strings = (f"`{compact(index)}`" for index in rule.shaded(6))
    return Grid(["class", *strings], "l" + "r" * len(counts), [["members", *counts]])


def _proofs(_sizes: tuple[int, ...]) -> Context:
    total = eset_kinds.eset_count(8)
    return {
        "shaded_counts": _shaded_counts(),
        "recipes": labellings.RECIPES,
        "completions": st8.stored_completions(),
        "without_7_and_8": (total - 8) // 28 + 6,
        "total": total,
    }


PAGES = (
    Page("paper", "The paper, redrawn", _paper, work="claims"),
    Page("notes", "Notes on the paper", _notes, work="claims"),
    Page("proofs", "Proofs", _proofs),
    Page("references", "References"),
)
