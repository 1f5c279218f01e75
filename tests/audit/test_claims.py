import pytest

from generator.audit import claims
from generator.audit.cases import Case
from generator.audit.claims.verdicts import Claim, judge
from generator.errors import AtlasError
from tests.support import ROOT

CORRECTED = "holds once corrected"

#: The verdict and first counterexample of each claim that does not hold; the rest all do.
EXPECTED = {
    "figure-1": ("misprint", "n = 2, cardinality of 1", "2", "1"),
    "figure-3": ("misprint", "n = 8, cardinality of 67", "5040", "840"),
    "bullet": (CORRECTED, "n = 3, cardinality of 1", 1, 2),
    "table-p9": ("misprint", "line 0, ell", "", "1"),
    "theorem-1-2": (CORRECTED, "n = 3, string 23", "present", "absent"),
    "theorem-1-5": (CORRECTED, "n = 9, 258, b", 1, 2),
    "row-order": (CORRECTED, "n = 8, the row of 366 after that of 277", "not longer", "longer"),
    "quotient-formula": (CORRECTED, "n = 9, cardinality of 2588", 2240, 1120),
    "theorem-2": (CORRECTED, "n = 3, 132, transpositions", 2, 1),
    "long-lists": ("misprint", "weight 14, string 247aa", "absent", "present"),
    "first-entries": ("fails", "weight 4, first entry of 33", 2, 3),
    "theorem-3": (CORRECTED, "weight 11, string 2588", "absent", "present"),
    "emptiness": (CORRECTED, "ω = 3, k = 2", 0, 1),
    "equation-1b": ("fails", "ω = 1, k = 2", 2, 0),
    "equation-2": ("fails", "ω = 1, k = 2", 1, 0),
    "theorem-4": (CORRECTED, "n = 3, weight 2", 1, 2),
    "equation-3": (CORRECTED, "n = 3, ω = 3, k = 1", 1, 0),
    "equation-4": ("fails", "n = 5, ω = 0, k = 6", -1, 0),
    "theorem-6": (CORRECTED, "n = 3, weight 1", 1, 2),
    "uniqueness": ("fails", "n = 6, number of E-sets", 6, 42),
    "partition": (CORRECTED, "n = 6, E-sets that contain the identity", 1, 7),
    "theorem-8": (CORRECTED, "n = 2, i = 2, weight 1", "no value", 1),
    "thread-example": ("misprint", "number of threads, as spelled out", 8, 9),
    "projection": ("fails", "n = 4, arc 3→23", "absent", "present"),
}


def test_verdicts():
    assert {
        key: (finding.verdict, *finding.counterexamples[0])
        for key, finding in claims.findings().items()
        if finding.verdict != "holds as far as checked"
    } == EXPECTED


@pytest.mark.parametrize(
    ("key", "case"),
    [
        ("equation-2", ("ω = 3, k = 2", 6, 1)),
        ("theorem-4", ("n = 4, weight 3", 2, 9)),
        ("theorem-8", ("n = 6, i = 2, weight 7", "no value", 3)),
        ("thread-example", ("phi of 368", "368", "258")),
        ("long-lists", ("weight 15, string 48cc", "absent", "present")),
    ],
)
def test_further_witnesses(key, case):
    (claim,) = (claim for claim in claims.CLAIMS if claim.key == key)
    assert case in judge(claim).counterexamples


def test_the_page_has_every_claim():
    page = (ROOT / "site/pages/notes.md").read_text(encoding="utf-8")
    assert all(f"{{: #{claim.key} }}" in page for claim in claims.CLAIMS)
    assert page.count("- Corrected: ") == len(EXPECTED)


def test_a_verdict_follows_the_run_alone():
    def cases(wrong):
        return lambda: [Case("here", 0, int(k < wrong)) for k in range(20)]

    def verdict(wrong, **amendment):
        return judge(Claim("key", "scope", cases(wrong), **amendment)).verdict

    assert verdict(0, corrected=cases(0), transcript=True) == "holds as far as checked"
    assert verdict(1, transcript=True) == "misprint"
    assert verdict(15, transcript=True) == verdict(1) == verdict(1, instead=cases(0)) == "fails"
    assert verdict(1, corrected=cases(0)) == CORRECTED
    with pytest.raises(AtlasError, match="correction of key fails"):
        verdict(1, corrected=cases(1))
    with pytest.raises(AtlasError, match="no cases"):
        judge(Claim("key", "scope", list))
