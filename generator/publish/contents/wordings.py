"""The claims as the notes name them, by the paper's sections and in the order of the page.

Their cases are in audit/claims/, and the words for their evidence in templates/notes/.
"""

from typing import NamedTuple


class Repair(NamedTuple):
    """What mends a slip, for an item of the paper that has no graver fault."""

    printed: str
    meant: str


class Wording(NamedTuple):
    key: str
    heading: str
    repair: Repair | None = None


SECTIONS = {
    "Section 1: the graph": (Wording("cayley", "$ST_n$ as a Cayley graph"),),
    "Section 2: the unpruned tree": (
        Wording("arc-kinds", "The two kinds of arc"),
        Wording("figure-1", "Figure 1"),
        Wording("figure-2", "Figure 2"),
        Wording("figure-3", "Figure 3"),
        Wording("frames", "The framed rows"),
        Wording("axioms", "The axioms"),
        Wording("figure-4", "Figure 4"),
    ),
    "Section 3: pruning": (
        Wording("bullet", "The operator •", Repair("$n - m_u$", "$n - ℓ_u$")),
        Wording("fibonacci", "Fibonacci columns"),
        Wording("nesting", "Nesting of the trees"),
        Wording("pruning", "The Pruning Algorithm"),
        Wording("table-p9", "The table $P_9$"),
        Wording("theorem-1-1", "Theorem 1(1)"),
        Wording("theorem-1-2", "Theorem 1(2)"),
        Wording("theorem-1-3", "Theorem 1(3)"),
        Wording("theorem-1-4", "Theorem 1(4)"),
        Wording("kept-arcs", "Theorem 1(5), on when $b_u > 0$"),
        Wording("theorem-1-5", "Theorem 1(5)"),
    ),
    "Section 4: the distribution": (
        Wording("row-order", "The rows of $T_n$, by depth and in each triangle"),
        Wording("table-t11", "The table $T_11$"),
        Wording("quotient-formula", "The formula $c(u) = M/(A · B)$"),
        Wording("way-back", "The path back to the root"),
        Wording("path-example", "The path to `2468aa`"),
        Wording("theorem-2", "Theorem 2", Repair("$k + 1$ transpositions", "$k$ transpositions")),
        Wording("dot-examples", "The dot notation"),
        Wording("long-lists", "The lists $V_0$ to $V_15$"),
        Wording("short-lists", "The shorter lists $V_6$ to $V_15$"),
        Wording("conclusion-1", "Conclusion (1) before Theorem 3", Repair("$V_ω^1$", "$V_ω^ω$")),
        Wording(
            "first-entries",
            "Conclusion (2) before Theorem 3",
            Repair("the superscript of $V_ω^2$", "any $k ≥ 2$"),
        ),
        Wording("theorem-3", "Theorem 3"),
        Wording("sets-w", "The sets named after Theorem 3"),
        Wording("emptiness", "The remark before equation (1)"),
        Wording("recurrence", "The recurrence before equation (1)"),
        Wording("equation-1a", "Equation (1), first part"),
        Wording("equation-1b", "Equation (1), second part"),
        Wording("equation-2", "Equation (2)"),
        Wording("theorem-4", "Theorem 4"),
        Wording("proposition-5", "Proposition 5"),
        Wording("equation-3", "Equation (3)", Repair("$0 ≤ k < n$", "$0 ≤ ω < n$")),
        Wording("equation-4", "Equation (4)"),
        Wording("theorem-6", "Theorem 6"),
    ),
    "Section 5: E-sets": (
        Wording("domination", "The sets $C_i$"),
        Wording("uniqueness", "Uniqueness of the E-sets"),
        Wording("partition", "The partition into the sets $C_i$"),
        Wording("proposition-7", "Proposition 7"),
        Wording("theorem-8", "The formula of Theorem 8"),
        Wording(
            "theorem-8-line-3",
            "The third line of Theorem 8",
            Repair("$V$ in the third line", "$V^i$"),
        ),
        Wording(
            "theorem-8-aside",
            "The aside in Theorem 8",
            Repair("the limit $2⌊D(n + 1)/2⌋$", "the diameter $D(n + 1)$"),
        ),
        Wording("first-eset", "The remark after Theorem 8"),
    ),
    "Section 6: threading": (
        Wording("threading", "The Threading Algorithm"),
        Wording("thread-example", "The threads of $Γ_9$"),
        Wording("theorem-9", "Theorem 9"),
        Wording("projection", "The remark before Theorem 10"),
        Wording("thread-nesting", "Nesting of the threaded trees"),
        Wording("infinite-star", "The infinite star graph $ST_∞$"),
        Wording("theorem-10", "Theorem 10, parts (1) and (2)"),
    ),
}
