"""Values from outside the project, exactly as printed. data/README.md credits the files."""

import csv
from functools import cache
from importlib.resources import files

#: The Wiener index of ST_n: OEIS A284039.
WIENER_INDEX = dict(enumerate([0, 1, 27, 744, 26520, 1239840, 74662560, 5663831040], 1))

#: The numerator of the Harary index of ST_n: OEIS A296190.
HARARY_NUMERATOR = dict(
    enumerate(
        [
            *(0, 1, 10, 123, 2202, 59040, 2287680, 121394000, 92649740400, 105538103163360),
            *(1034297134668000, 134399089883282400, 27076064087538702720),
            *(5451799851068349018240, 19300076847195336557164800, 4599598343095846092562560000),
            1682634821690958905899793664000,
        ],
        1,
    )
)

#: Distance and number of shortest paths: FindStat St001077 and St001081.
FINDSTAT = {
    (1, 3, 2): (3, 2),
    (2, 1, 4, 3): (4, 4),
    (1, 3, 4, 2): (4, 3),
    (1, 3, 2, 5, 4): (6, 24),
    (2, 1, 4, 5, 3): (5, 6),
}

#: The first vertex of each framed row of the paper's Figures 1-3, by n and letter.
FRAMES = {
    6: {"A": "255 355"},
    7: {"A": "255 355", "B": "266 466"},
    8: {"A": "255 355", "B": "2477 2577 3577", "C": "266 466", "D": "277 577", "E": "377 477"},
}

#: The paper's path to 2468aa in Λ_11, and the factors that it gives for c(2468aa).
PATH = (
    "0 ×10 1 ×9 2 ÷2 22 ×8 23 ×7 24 ÷4 244 ×6 245 ×5 246 ÷6 2466 ×4 2467 ×3 2468 ÷8 "
    "24688 ×2 24689 ×1 2468a ÷10 2468aa"
)
PATH_FACTORS = (9, 7, 5, 3)

#: The number of threads of Γ_9, where the paper's example spells it out.
THREAD_COUNT = 8


@cache
def records(name: str) -> list[dict[str, str]]:
    """The lines of one of the files in data/."""
    text = files("generator.audit").joinpath("data", f"{name}.csv").read_text(encoding="utf-8")
    return list(csv.DictReader(text.splitlines()))


def oeis_distribution(n: int) -> list[int]:
    """Row n of OEIS A007799, for n ≤ 8."""
    return [int(line["permutations"]) for line in records("oeis-a007799") if line["n"] == str(n)]
