"""The verdicts that the claims of the paper must get."""

HOLDS, CORRECTED = "holds as far as checked", "holds once corrected"
SLIP, MISPRINT = "holds, with a slip", "holds, with a misprint"

#: For each claim that does not hold: the verdict, and of its first counterexample the printed
#: value, the true one, and the place.
EXPECTED = {
    "figure-1": (MISPRINT, "2", "1", {"n": 2, "box": "21", "label": "cardinality"}),
    "figure-3": (MISPRINT, "5040", "840", {"box": "87234561", "label": "cardinality"}),
    "bullet": (SLIP, 1, 2, {"n": 3, "head": "21"}),
    "table-p9": (MISPRINT, "", "1", {"string": "0", "column": "ell"}),
    "theorem-1-2": (SLIP, True, False, {"n": 3, "string": "23"}),
    "theorem-1-5": (CORRECTED, 1, 2, {"n": 9, "index": (2, 5, 8)}),
    "quotient-formula": (CORRECTED, 2240, 1120, {"n": 9, "box": "132645978"}),
    "theorem-2": (SLIP, 2, 1, {"permutation": "132"}),
    "long-lists": (MISPRINT, False, True, {"weight": 15, "string": "48cc"}),
    "conclusion-1": (SLIP, [1], [0], {"weight": 0}),
    "first-entries": (SLIP, True, False, {"weight": 4, "string": "33"}),
    "sets-w": (CORRECTED, 25, 26, {"weight": 11, "missing": ["2588"]}),
    "theorem-8-line-3": (SLIP, 0, 1, {"n": 2, "weight": 3}),
    "emptiness": (SLIP, 0, 1, {"weight": 3, "k": 2}),
    "recurrence": (SLIP, 0, 2, {"j": 2, "h": 1}),
    "equation-1b": (CORRECTED, (2, 2), (1, 0), {"k": 2}),
    "equation-2": ("fails", 1, 0, {"weight": 1, "length": 2}),
    "theorem-4": (CORRECTED, 1, 2, {"n": 3, "examples": ["231", "312"]}),
    "equation-3": (SLIP, 1, 0, {"n": 3, "strings": ["3"]}),
    "equation-4": (CORRECTED, -1, 0, {"n": 5, "weight": 1, "k": 6}),
    "theorem-6": ("fails", 1, 2, {"n": 3, "examples": ["213", "321"]}),
    "uniqueness": ("fails", 6, 42, {"n": 6}),
    "theorem-8-aside": (SLIP, None, 3, {"n": 5, "weight": 7}),
    "thread-example": (MISPRINT, 8, 9, {"label": "count"}),
    "projection": ("fails", False, True, {"n": 4, "edge": ["4123", "2143"]}),
}
