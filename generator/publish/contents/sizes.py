"""The pages of one n that show its trees and tables."""

from generator.audit import checks, claims
from generator.catalogue import eset_kinds
from generator.figures.layout.outlines import LARGEST_NAMED
from generator.figures.layout.story import STORY_SIZES
from generator.publish.markdown.page import Context, SizePage
from generator.publish.markdown.table_files import TableFiles, files_of_one_n
from generator.stargraph import distributions
from generator.stargraph.census import census, edges
from generator.support import limits
from generator.tables.definitions import tables_of

#: For each n that the paper draws, the number of its figure.
_FIGURES = {2: 1, 3: 1, 4: 1, 5: 1, 6: 1, 7: 2, 8: 3}


def _index(n: int) -> Context:
    facts = distributions.summary(n)
    passed: dict[str, list[str]] = {}
    for check in checks.in_build(n):
        passed.setdefault(check.method, []).append(check.title)
    return {
        "facts": facts,
        "eset_count": _eset_count(n),
        "largest_named": LARGEST_NAMED,
        "passed": passed,
    }


def _every_table(n: int) -> list[TableFiles]:
    return [files_of_one_n(table, n) for table in tables_of(n)]


def _eset_count(n: int) -> int | None:
    """The number of E-sets of ST_n, where it is known and there are more than the C_i."""
    is_known = limits.PGL.smallest <= n <= limits.ESET_KINDS.largest
    return eset_kinds.eset_count(n) if is_known else None


def _step_by_step(n: int) -> str:
    """The address of the stepper at this n, or at the nearest that it offers."""
    return f"../algorithms.md#n={min(STORY_SIZES, key=lambda offered: abs(offered - n))}"


def _lambda(n: int) -> Context:
    return {"size": census(n), "papers_figure": _FIGURES.get(n), "step_by_step": _step_by_step(n)}


def _gamma(n: int) -> Context:
    return {"size": census(n), "finding": claims.finding, "step_by_step": _step_by_step(n)}


SIZE_PAGES = (
    SizePage("index", "n = {n}", _index, _every_table),
    SizePage("lambda", "The tree Λ{sub}", _lambda),
    SizePage("gamma", "The threaded tree Γ{sub}", _gamma),
    SizePage("tables", "The tables P{sub} and T{sub}", lambda n: {"finding": claims.finding}),
    SizePage("quotient", "The quotient Q{sub}", lambda n: {"size": census(n), "edges": edges(n)}),
)
