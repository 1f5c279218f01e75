"""The verdict on a set of permutations: whether it is an E-set, and which."""

from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass, replace
from fractions import Fraction

from generator.catalogue.eset_kinds import kind_of
from generator.catalogue.eset_weights import distribution_of, inner_distribution
from generator.questions.reading import calls
from generator.questions.reading.items import Item
from generator.questions.reading.objects import Given
from generator.questions.reading.records import items_in
from generator.questions.reading.written import Brackets, Choices
from generator.stargraph.distributions import mean_of
from generator.stargraph.esets.covering import Witness, witness_against
from generator.stargraph.permutations import inverse
from generator.support.limits import ESET_KINDS


@dataclass(frozen=True)
class EsetReport:
    """What `check_eset` finds. `members` is the number of different members.

    Only a set that is no E-set has a `witness`. Only an E-set has a `distribution` by weight, its
    `mean_weight`, and `first_entries`, which counts the members that start with 1, with 2, and so
    on. Up to n = 8 it also has a `kind`, its number of `symmetries`, and an `inner_distribution`:
    the mean number of members at each distance from one member.
    """

    n: int
    members: int
    is_eset: bool
    witness: Witness | None
    inverses_form_eset: bool
    distribution: tuple[int, ...] | None = None
    first_entries: tuple[int, ...] | None = None
    kind: int | None = None
    symmetries: int | None = None
    mean_weight: Fraction | None = None
    inner_distribution: tuple[Fraction, ...] | None = None


def check_eset(members: Iterable[Given], *, brackets: Brackets | None = None) -> EsetReport:
    """Test whether a collection of permutations, in any form that `locate` reads, is an E-set.

    >>> report = check_eset(["213", "231"])
    >>> report.is_eset, report.kind, report.first_entries
    (True, 1, (0, 2, 0))
    >>> check_eset([(1, 2, 3), (2, 1, 3)]).witness
    Witness(vertex=(1, 2, 3), members=((1, 2, 3), (2, 1, 3)))
    """
    scope = calls.scope_of_a_set(Choices(brackets=brackets))
    return report_on(items_in(members, "members", scope), "members")


def report_on(items: Iterable[Item], source: str) -> EsetReport:
    """The report on the set of these items. `source` names it in messages."""
    n, members = calls.members(items, source)
    witness = witness_against(members, n)
    report = EsetReport(
        n=n,
        members=len(members),
        is_eset=witness is None,
        witness=witness,
        inverses_form_eset=witness_against(set(map(inverse, members)), n) is None,
    )
    if witness:
        return report
    firsts = Counter(member[0] for member in members)
    kind = kind_of(members, n) if n <= ESET_KINDS.largest else None
    distribution = distribution_of(members, n)
    return replace(
        report,
        distribution=distribution,
        first_entries=tuple(firsts[entry] for entry in range(1, n + 1)),
        kind=kind.number if kind else None,
        symmetries=kind.symmetries if kind else None,
        mean_weight=mean_of(distribution),
        inner_distribution=inner_distribution(n, kind) if kind else None,
    )
