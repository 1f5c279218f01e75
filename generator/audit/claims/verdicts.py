"""How a claim gets its verdict: by running it as printed, and then as amended."""

from collections.abc import Callable, Iterable
from typing import Literal, NamedTuple

from generator.audit.cases import Case
from generator.support.errors import AtlasError

Cases = Callable[[], Iterable[Case]]
Verdict = Literal[
    "holds as far as checked",
    "holds, with a misprint",
    "holds, with a slip",
    "holds once corrected",
    "fails",
]

#: A claim about printed values is a misprint if at most this share of them is wrong.
_MISPRINT_SHARE = 0.1


class Claim(NamedTuple):
    """One claim of the paper, as code that yields the cases to compare.

    `printed` yields the claim's cases, smallest first. `scope` says how far they go.

    A claim that does not hold has one amendment. `slip` changes a single symbol or bound, and no
    result. `corrected` changes a rule or several details, and `instead` is another statement.
    A `transcript` lists printed values, and is its own correction.

    `kindest` is the reading that suits the claim best. A claim that holds on it does not fail.
    """

    key: str
    scope: str
    printed: Cases
    slip: Cases | None = None
    corrected: Cases | None = None
    instead: Cases | None = None
    kindest: Cases | None = None
    transcript: bool = False


class Finding(NamedTuple):
    """The result of running a claim: its verdict, its number of cases, and those that differ.

    The cases that differ come smallest first.
    """

    scope: str
    verdict: Verdict
    cases: int
    counterexamples: list[Case]
    against_kindest: list[Case]


def judge(claim: Claim) -> Finding:
    """Run a claim. A correction of ours that fails in its turn is an error."""
    cases, wrong = _run(claim.key, claim.printed)
    if not wrong:
        return Finding(claim.scope, "holds as far as checked", cases, [], [])
    verdict = _amend(claim)
    if claim.transcript and len(wrong) <= _MISPRINT_SHARE * cases:
        verdict = "holds, with a misprint"
    still_wrong = _run(claim.key, claim.kindest)[1] if claim.kindest else []
    if verdict == "fails" and claim.kindest and not still_wrong:
        verdict = "holds once corrected"
    return Finding(claim.scope, verdict, cases, wrong, still_wrong)


def _amend(claim: Claim) -> Verdict:
    amendments: dict[Verdict, Cases | None] = {
        "holds, with a slip": claim.slip,
        "holds once corrected": claim.corrected,
        "fails": claim.instead,
    }
    for verdict, amended in amendments.items():
        if amended:
            if wrong := _run(claim.key, amended)[1]:
                raise AtlasError(
                    f"the correction of {claim.key} fails at {wrong[0].where}: "
                    f"it gives {wrong[0].stated}, the check finds {wrong[0].found}"
                )
            return verdict
    return "fails"


def _run(key: str, cases: Cases) -> tuple[int, list[Case]]:
    """How many cases there are, and those that differ."""
    done = list(cases())
    if not done:
        raise AtlasError(f"the claim {key} has no cases to run")
    return len(done), [case for case in done if case.differs]
