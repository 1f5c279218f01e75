"""The claims of the paper's manuscript, each as code that can be run. One module a topic.

Each is read in the way most favourable to its author. templates/notes/ has their words.
"""

from functools import cache

from generator.audit.claims import (
    cayley,
    counting,
    esets,
    lists,
    pruning,
    strings,
    threads,
    unpruned,
)
from generator.audit.claims.verdicts import Finding, judge

CLAIMS = (
    *cayley.CLAIMS,
    *unpruned.CLAIMS,
    *pruning.CLAIMS,
    *strings.CLAIMS,
    *lists.CLAIMS,
    *counting.CLAIMS,
    *esets.CLAIMS,
    *threads.CLAIMS,
)


@cache
def finding(key: str) -> Finding:
    """Run the claim with this key, and return its verdict and counterexamples."""
    return judge(next(claim for claim in CLAIMS if claim.key == key))


def findings() -> dict[str, Finding]:
    return {claim.key: finding(claim.key) for claim in CLAIMS}
