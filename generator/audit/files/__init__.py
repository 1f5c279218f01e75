"""The auditor: it reads the data files and drawings, and holds all they say against the truth.

Nothing here imports the table definitions or the formulas of `stargraph`. The truth about one n is
a `Facts`: what the search found where that ran, and otherwise what `derivation` works out.
"""

import re
from collections.abc import Callable, Iterable, Iterator
from functools import cache
from pathlib import Path

from generator.audit.files import eset_files, expected
from generator.audit.files.comparing import Expected, faults
from generator.audit.files.derivation import derived
from generator.audit.files.drawings import DRAWINGS, STARS, drawing_faults
from generator.audit.files.expected import OF_ONE_N
from generator.audit.files.facts import Facts, observed
from generator.audit.files.text import Fault, read
from generator.audit.search import Search

__all__ = ["Fault", "audit", "belonging_to", "covers", "size_of", "sizes_covered"]

#: What the files outside the folders of the n must hold.
GENERAL: dict[str, Callable[[], Expected]] = {
    "data/permutations.csv": expected.triangle,
    "data/b007799.txt": expected.b_file,
    "data/hypercube.csv": expected.hypercube,
    "data/hypercube.json": expected.hypercube,
    "data/esets-6.csv": eset_files.esets_of_st6,
    "data/esets-6.json": eset_files.esets_of_st6,
    "data/esets-7.csv": eset_files.esets_of_st7,
    "data/eset-distributions.csv": eset_files.eset_distributions,
}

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
    return name in GENERAL or (stem in OF_ONE_N and n >= (6 if stem in ("pgl", "threads") else 2))


def sizes_covered(names: Iterable[str]) -> set[int]:
    """The n of those files that it `covers`."""
    return {n for name in names if covers(name) and (n := size_of(name))}


def belonging_to(n: int | None, paths: dict[str, Path]) -> dict[str, Path]:
    """Of these files, by their names in pages/, those of one n or of none that it `covers`."""
    return {name: paths[name] for name in sorted(paths) if size_of(name) == n and covers(name)}


def audit(paths: dict[str, Path], graph: Search | None = None) -> Iterator[Fault]:
    """The faults in these files, all of which it `covers`. A searched `graph` decides for its n."""

    @cache
    def facts(n: int) -> Facts:
        return observed(graph) if graph and graph.n == n else derived(n)

    @cache
    def truth(n: int, stem: str) -> Expected:
        return OF_ONE_N[stem](facts(n))

    general = cache(lambda make: make())

    def faults_in(name: str, content: bytes) -> Iterable[Fault]:
        n, stem = size_of(name), _stem(name)
        if n and name.endswith(".svg"):
            return drawing_faults(name, content, stem, facts(n))
        if isinstance(lines := read(content, name), Fault):
            return [lines]
        wrong = list(faults(name, lines, truth(n, stem) if n else general(GENERAL[name])))
        if not wrong and (listed := re.match(r"data/esets-(\d)", name)):
            return eset_files.tiling_faults(name, lines, int(listed[1]))
        return wrong

    for name, path in paths.items():
        try:
            yield from faults_in(name, path.read_bytes())
        except OSError as error:
            yield Fault(name, 0, "", f"cannot be read: {error.strerror}")
        except MemoryError:
            yield Fault(name, 0, "", "cannot be audited: out of memory")
