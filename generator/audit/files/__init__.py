"""The auditor: it reads the data files and drawings, and holds all they say against the truth.

Nothing here imports the table definitions or the formulas of `stargraph`. The truth about one n is
a `Facts`: what the search found where that ran, and otherwise what `derivation` works out.
"""

import re
from collections.abc import Iterable, Iterator
from functools import cache
from pathlib import Path

# Importing these modules registers their expectations.
from generator.audit.files import (  # noqa: F401
    drawings,
    eset_files,
    eset_weight_files,
    expected,
    sequence_files,
    shuffle_files,
)
from generator.audit.files.comparing import Expected, faults
from generator.audit.files.derivation import derived
from generator.audit.files.drawings import DRAWINGS, STARS, drawing_faults
from generator.audit.files.expectations import GENERAL, OF_EACH_N
from generator.audit.files.facts import Facts, observed
from generator.audit.files.text import Fault, read
from generator.audit.search import Search

__all__ = [
    "Fault",
    "audit",
    "belonging_to",
    "covers",
    "is_data",
    "size_of",
    "sizes_covered",
    "where_expected",
    "without_expectation",
]

_OF_AN_N = re.compile(
    r"n(?P<n>0[2-9]|[12][0-9]|30)/(?P<stem>[^/]+)\.(?:csv|json|svg)"
    r"|figures/(?P<figure>[a-z]+)-(?P<size>[2-9]|1[0-6])\.svg"
)


def size_of(name: str) -> int | None:
    """The n to which a file belongs, by its path in pages/."""
    place = _OF_AN_N.fullmatch(name)
    return int(place["n"] or place["size"]) if place else None


def _stem(name: str) -> str:
    place = _OF_AN_N.fullmatch(name)
    return place["stem"] or place["figure"] if place else ""


def covers(name: str) -> bool:
    """Whether the auditor knows what this file must hold."""
    n, stem = size_of(name) or 0, _stem(name)
    if name.endswith(".svg"):
        return stem in DRAWINGS and n <= (4 if stem in STARS else 16)
    return name in GENERAL or (stem in OF_EACH_N and n >= OF_EACH_N[stem].smallest)


def is_data(name: str) -> bool:
    """Whether a file in pages/ is a table, and so one that the auditor ought to cover."""
    return name.endswith((".csv", ".json", ".txt")) and name != "manifest.json"


def without_expectation(generated: Iterable[str]) -> Iterator[Fault]:
    """A fault for each generated data file that the auditor does not cover, with the remedy."""
    for name in sorted(generated):
        if is_data(name) and not covers(name):
            path = name.replace(".json", ".csv")
            mark = f'expects_of_each_n("{_stem(name)}")' if _stem(name) else f'expects("{path}")'
            remedy = f"write a function for it in {expected.__file__}, under @{mark}"
            yield Fault(name, 0, "", f"the auditor has no expectation of this file; {remedy}")


def where_expected(name: str) -> str:
    """The place in the auditor that says what a file must hold, for whoever has changed it."""
    if name.endswith(".svg"):
        return drawings.__file__
    function = GENERAL[name] if name in GENERAL else OF_EACH_N[_stem(name)].expected
    return f"{function.__name__}() in {function.__code__.co_filename}"


def sizes_covered(names: Iterable[str]) -> set[int]:
    """Each n that has a file among `names` which the auditor covers."""
    return {n for name in names if covers(name) and (n := size_of(name))}


def belonging_to(n: int | None, paths: dict[str, Path]) -> dict[str, Path]:
    """Select the files that belong to one n and that the auditor covers.

    If `n` is None, select the general files, which belong to no n.
    """
    return {name: paths[name] for name in sorted(paths) if size_of(name) == n and covers(name)}


def audit(paths: dict[str, Path], graph: Search | None = None) -> Iterator[Fault]:
    """Yield the faults in some files that the auditor covers.

    A searched `graph` gives the truth for its own n. For any other n the truth is derived.
    """

    @cache
    def facts(n: int) -> Facts:
        return observed(graph) if graph and graph.n == n else derived(n)

    @cache
    def truth(n: int, stem: str) -> Expected:
        return OF_EACH_N[stem].expected(facts(n))

    general = cache(lambda make, *largest: make(*largest))  # a CSV file and its JSON share it

    def faults_in(name: str, content: bytes) -> Iterable[Fault]:
        n, stem = size_of(name), _stem(name)
        if n and name.endswith(".svg"):
            return drawing_faults(name, content, stem, facts(n))
        wanted: Expected = truth(n, stem) if n else general(GENERAL[name])
        if isinstance(lines := read(content, name, wanted.json_form), Fault):
            return [lines]
        if wanted.up_to and (last := sequence_files.last_n_beyond_the_usual(lines)):
            wanted = general(wanted.up_to, last)
        return list(faults(name, lines, wanted)) or wanted.further(name, lines)

    for name, path in paths.items():
        try:
            yield from faults_in(name, path.read_bytes())
        except OSError as error:
            yield Fault(name, 0, "", f"cannot be read: {error.strerror}")
        except MemoryError:
            yield Fault(name, 0, "", "cannot be audited: out of memory")
