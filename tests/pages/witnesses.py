"""The numbers in the sentences about the paper, by section and in the order of the text.

They are what the manuscript prints and what is true in its place. audit/test_claims.py holds the
smallest case of each claim against the real graph, and test_sentences.py holds these against that.
"""

NOTES = {
    "figure-1": "2 | 21 | 2 | 1 | 6 | 632145 | 7 | 6",
    "figure-3": "8 | 87234561 | 5040 | 840 | 8 | 7423651 | 84236517 | 84237561",
    "bullet": "3 | 1 | 21 | 1 | 2",
    "table-p9": "1 | 1 | 21 | 932645178 | 2",
    "theorem-1-2": "3 | 23 | 3 | 3",
    "theorem-1-5": "9 | 932645178 | 132645978 | 2, 3, 3 | 1 | 3 | 6720 | 1120 | 6 | 4",
    "quotient-formula": "9 | 132645978 | 1120 | 2240 | 2588 | 2240 | 1120",
    "theorem-2": "3 | 132 | 1 | 2",
    "long-lists": "15 | 48cc | 15 | 258bb",
    "conclusion-1": "0 | 0",
    "first-entries": "33 | 4",
    "sets-w": "11 | 25 | 11 | 26 | 2588",
    "emptiness": "22 | 2 | 3 | 6",
    "recurrence": "2 | 1 | 2 | 1 | 1 | 2",
    "equation-1b": "2 | 2 | 1",
    "equation-2": "1 | 2 | 1 | 0 | 4 | 10 | 3 | 2",
    "theorem-4": "3 | 2 | 2 | 1",
    "equation-3": "3 | 1 | 3 | 3 | 2",
    "equation-4": "5 | 1 | 6 | -1",
    "theorem-6": "3 | 1 | 1 | 3 | 2 | 8 | 8 | 3 | 10 | 2",
    "uniqueness": "6 | 42 | 6",
    "theorem-8-line-3": "2 | 3 | 1",
    "theorem-8-aside": "5 | 7 | 6 | 3",
    "thread-example": "8 | 9 | 257 | 247 | 257 | 268 | 248 | 268 | 368 | 258 | 368",
    "projection": "4123–2143 | 4 | 4",
}

PAPER = {
    "figure-1": "1 | 25",
    "path": "945",
    "lists": "92 | 33",
}
