"""The claims of the paper's manuscript, each as code that can be run. One module a section."""

from generator.audit.claims import counting, esets, pictures, pruning, strings, threads
from generator.audit.claims.verdicts import Finding, judge

CLAIMS = (
    *pictures.CLAIMS,
    *pruning.CLAIMS,
    *strings.CLAIMS,
    *counting.CLAIMS,
    *esets.CLAIMS,
    *threads.CLAIMS,
)


def findings() -> dict[str, Finding]:
    """Every claim, run."""
    return {claim.key: judge(claim) for claim in CLAIMS}
