"""The proofs, and the pages about the paper and the literature."""

from generator.audit import claims
from generator.audit.esets import labellings, st8
from generator.catalogue import eset_kinds
from generator.publish.contents import notes, redrawn
from generator.publish.markdown.page import Context, Page


def _paper(sizes: tuple[int, ...]) -> Context:
    return redrawn.context(claims.findings(), sizes)


def _notes(sizes: tuple[int, ...]) -> Context:
    return notes.context(claims.findings(), sizes)


def _proofs(_sizes: tuple[int, ...]) -> Context:
    total = eset_kinds.eset_count(8)
    return {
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
