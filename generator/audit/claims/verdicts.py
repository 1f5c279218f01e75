"""How a claim gets its verdict: by running it as printed, and then as amended."""

from collections.abc import Callable, Iterable
from typing import Literal, NamedTuple

from generator.audit.cases import Case
from generator.errors import AtlasError

Cases = Callable[[], Iterable[Case]]
Verdict = Literal["holds as far as checked", "misprint", "holds once corrected", "fails"]

#: A claim about printed values is a misprint if at most this share of them is wrong.
_MISPRINT_SHARE = 0.1


class Claim(NamedTuple):
    """`printed` yields the claim's cases, smallest first. `scope` says how far they go.

    `corrected` is the same claim with one detail changed; `instead` is another statement, for when
    no such change helps. A `transcript` lists printed values, and is its own correction.
    """

    key: str
    scope: str
    printed: Cases
    corrected: Cases | None = None
    instead: Cases | None = None
    transcript: bool = False


class Finding(NamedTuple):
    """The verdict, the number of cases run, and those that differ, smallest first."""

    scope: str
    verdict: Verdict
    cases: int
    counterexamples: list[Case]


def judge(claim: Claim) -> Finding:
    """Run a claim. A correction of ours that fails in its turn is an error."""
    cases = list(claim.printed())
    if not cases:
        raise AtlasError(f"the claim {claim.key} has no cases to run")
    wrong = [case for case in cases if case.differs]
    amended = claim.corrected or claim.instead
    for case in amended() if wrong and amended else ():
        if case.differs:
            raise AtlasError(
                f"the correction of {claim.key} fails at {case.where}: "
                f"it gives {case.stated}, the check finds {case.found}"
            )
    verdict: Verdict = "fails"
    if not wrong:
        verdict = "holds as far as checked"
    elif claim.transcript and len(wrong) <= _MISPRINT_SHARE * len(cases):
        verdict = "misprint"
    elif claim.corrected:
        verdict = "holds once corrected"
    return Finding(claim.scope, verdict, len(cases), wrong)
