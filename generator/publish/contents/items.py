"""The numbered and named items of the paper, which tie its claims to our pages."""

import re
from typing import NamedTuple

from generator.publish.markdown.spelling import folder


class Place(NamedTuple):
    """Where an item can be seen at work: a general page, or with an `n` one of its pages."""

    text: str
    page: str
    n: int | None = None

    @property
    def address(self) -> str:
        return f"{folder(self.n)}/{self.page}" if self.n else self.page


class Item(NamedTuple):
    """One item of the paper, with its `anchor` on the page "The paper, redrawn".

    `claims` names those of the notes that bear on it, each with the words that tell it apart. Its
    one verdict is the gravest of theirs. Then `advice` says what that verdict means for the reader,
    if the usual words will not do.
    """

    anchor: str
    heading: str
    claims: dict[str, str]
    places: list[Place]
    advice: str = ""

    @property
    def names(self) -> list[str]:
        """The names under which the index has the item: its number, and those of its parts.

        An algorithm has its own name. Any other item with no number is named after its subject,
        whose own section declares that name.
        """
        if self.heading.endswith("Algorithm"):
            return [self.heading.removeprefix("The ")]
        numbered = re.match(r"(?:Figure|Theorem|Proposition|Equation) \(?\d+\)?", self.heading)
        parts = re.findall(r"Part (\(\d\))", " ".join(self.claims.values()))
        return [numbered[0] + part for part in dict.fromkeys(["", *parts])] if numbered else []


_NOTE = "The evidence"

ITEMS = (
    Item(
        "figure-1",
        "Figure 1",
        {"figure-1": _NOTE},
        [Place("the unpruned tree for n = 6", "lambda.md#unpruned", 6)],
    ),
    Item(
        "figure-2",
        "Figure 2",
        {"figure-2": _NOTE},
        [Place("the unpruned tree for n = 7", "lambda.md#unpruned", 7)],
    ),
    Item(
        "figure-3",
        "Figure 3",
        {"figure-3": "The boxes", "frames": "The frames"},
        [Place("the unpruned tree for n = 8", "lambda.md#unpruned", 8)],
    ),
    Item(
        "figure-4",
        "Figure 4",
        {"figure-4": _NOTE},
        [Place("the same tree after pruning", "lambda.md#by-index-strings", 8)],
    ),
    Item(
        "bullet",
        "The operator •",
        {"bullet": _NOTE},
        [Place("the infinite trees", "guide.md#the-infinite-trees")],
    ),
    Item(
        "pruning",
        "The Pruning Algorithm",
        {"pruning": _NOTE},
        [Place("the algorithm step by step", "algorithms.md#prune")],
    ),
    Item(
        "table-p9",
        "The table $P_9$",
        {"table-p9": _NOTE},
        [Place("$P_9$ with its downloads", "tables.md#table-p", 9)],
    ),
    Item(
        "theorem-1",
        "Theorem 1: what an index string tells",
        {
            "theorem-1-1": "Part (1)",
            "theorem-1-2": "Part (2)",
            "theorem-1-3": "Part (3)",
            "theorem-1-4": "Part (4)",
            "kept-arcs": "Part (5), on when b is positive",
            "theorem-1-5": "Part (5), on the value of b",
        },
        [Place("the tree $Λ_9$", "lambda.md", 9), Place("the guide", "guide.md#the-tree")],
    ),
    Item(
        "table-t11",
        "The table $T_11$",
        {"table-t11": "The entries", "row-order": "The rows, by depth and in each triangle"},
        [Place("$T_11$ with its downloads", "tables.md#table-t", 11)],
    ),
    Item(
        "path",
        "The example of a path",
        {
            "path-example": "The example",
            "way-back": "The path back",
            "quotient-formula": "The formula for c(u)",
        },
        [Place("the tree $Λ_11$", "lambda.md", 11), Place("the guide", "guide.md#the-way-back")],
        advice="You can use the method and the example. The general formula needs two changes.",
    ),
    Item(
        "theorem-2",
        "Theorem 2: the farthest vertices",
        {"theorem-2": _NOTE},
        [
            Place("the farthest vertices of $ST_9$", "index.md", 9),
            Place("their number for every $n$", "formulas.md#farthest"),
        ],
    ),
    Item(
        "lists",
        "The lists $V_ω$",
        {"long-lists": "The long lists", "short-lists": "The short lists"},
        [Place("the classes by weight", "across.md#classes-by-weight")],
    ),
    Item(
        "conclusions",
        "The conclusions before Theorem 3",
        {"conclusion-1": "Conclusion (1)", "first-entries": "Conclusion (2)"},
        [],
    ),
    Item(
        "theorem-3",
        "Theorem 3: the lengths of the strings",
        {"theorem-3": _NOTE},
        [Place("the sets $V_ω$", "across.md#classes-of-each-weight")],
    ),
    Item(
        "sets-w",
        "The sets named after Theorem 3",
        {"sets-w": "The definition", "emptiness": "When they are empty"},
        [],
    ),
    Item(
        "equation-1",
        "Equation (1): repeated sums",
        {"recurrence": "The recurrence", "equation-1a": "First part", "equation-1b": "Second part"},
        [Place("the sets $V_ω$", "across.md#classes-of-each-weight")],
    ),
    Item(
        "equation-2",
        "Equation (2): the strings of one length",
        {"equation-2": _NOTE},
        [
            Place("the table $T_11$", "tables.md#table-t", 11),
            Place("the classes by weight", "across.md#classes-by-weight"),
        ],
    ),
    Item(
        "theorem-4",
        "Theorem 4: the count at one weight",
        {"theorem-4": _NOTE},
        [Place("the two distributions", "guide.md#two-distributions")],
    ),
    Item(
        "proposition-5",
        "Proposition 5: the diameter",
        {"proposition-5": _NOTE},
        [Place("the diameter beside the mean", "large-n.md#mean-and-diameter")],
    ),
    Item(
        "equation-3",
        "Equation (3): the strings that a tree holds",
        {"equation-3": _NOTE},
        [Place("the classes by weight", "across.md#classes-by-weight")],
    ),
    Item(
        "equation-4",
        "Equation (4): the strings that a tree lacks",
        {"equation-4": _NOTE},
        [Place("the classes by weight", "across.md#classes-by-weight")],
    ),
    Item(
        "theorem-6",
        "Theorem 6: the weight distribution",
        {"theorem-6": _NOTE},
        [
            Place("the counts of permutations and of classes", "across.md"),
            Place("the distribution of $ST_9$", "index.md#distributions", 9),
        ],
    ),
    Item(
        "esets",
        "The E-sets $C_i$",
        {"domination": _NOTE},
        [Place("the page on E-sets", "esets.md")],
    ),
    Item(
        "uniqueness",
        "The remark that there are no other E-sets",
        {"uniqueness": _NOTE},
        [Place("the other E-sets", "esets.md#are-there-others")],
    ),
    Item(
        "proposition-7",
        "Proposition 7: the first E-set",
        {"proposition-7": _NOTE},
        [Place("the shaded boxes of $Λ_6$", "lambda.md", 6), Place("the guide", "guide.md#e-sets")],
    ),
    Item(
        "theorem-8",
        "Theorem 8: the other E-sets",
        {
            "theorem-8": "The formula",
            "theorem-8-line-3": "The third line",
            "theorem-8-aside": "The aside",
        },
        [Place("how it extends to every E-set", "eset-weights.md")],
        advice="You can use it, with the true counts of permutations and not those of Theorem 6.",
    ),
    Item(
        "threading",
        "The Threading Algorithm",
        {"threading": _NOTE},
        [Place("the algorithm step by step", "algorithms.md#thread")],
    ),
    Item(
        "threads",
        "The threads of $Γ_9$",
        {"thread-example": _NOTE},
        [Place("the drawing of $Γ_9$", "gamma.md", 9)],
    ),
    Item(
        "theorem-9",
        "Theorem 9: where a thread ends",
        {"theorem-9": _NOTE},
        [
            Place("the threads of $Γ_9$", "gamma.md#threads", 9),
            Place("the guide", "guide.md#threading"),
        ],
    ),
    Item(
        "projection",
        "The remark before Theorem 10",
        {"projection": _NOTE},
        [Place("how the classes are joined", "orientation.md")],
    ),
    Item(
        "theorem-10",
        "Theorem 10: the threaded tree as an orientation",
        {"theorem-10": _NOTE},
        [Place("the quotient $Q_6$", "quotient.md", 6)],
        advice="You can use its two parts as printed. Its opening sentence needs a larger graph.",
    ),
)


def items_for(sizes: tuple[int, ...]) -> dict[str, Item]:
    """The items by their anchors, each with only those places that are built."""
    return {
        item.anchor: item._replace(places=[p for p in item.places if not p.n or p.n in sizes])
        for item in ITEMS
    }
