"""What the files that list E-sets must hold."""

import csv
from collections import defaultdict
from collections.abc import Iterator
from functools import partial
from math import factorial

import numpy as np

from generator.audit.esets import labelled, st8
from generator.audit.esets.exact_cover import all_esets
from generator.audit.esets.st7 import found
from generator.audit.files.comparing import Expected
from generator.audit.files.expectations import expects
from generator.audit.files.representatives import words
from generator.audit.files.text import Fault, JsonForm, Numbered
from generator.audit.search import Search, encode, search
from generator.support.project_files import STORED_KINDS

_AUTOMORPHISMS_OF_ST8 = factorial(8) * factorial(7)

#: The kinds of ST_8 that are tested on the graph. They have each number of symmetries, and the
#: one array with more than one a.
_SAMPLED_KINDS = {2, 4, 8, 18, 28, *range(104, 1710, 100)}


def _listed(graph: Search, esets: list[list[int]]) -> Expected:
    lines: list[dict[str, object]] = []
    for number, members in enumerate(esets, 1):
        kind = "other" if graph.n > 6 else "group" if is_group(graph, members) else "coset"
        if len({graph.permutation(member)[0] for member in members}) == 1:
            kind = "standard"
        lines += [
            {
                "eset": number,
                "permutation": words(graph.permutation(member)),
                "kind": kind,
                "weight": graph.distances[member],
            }
            for member in members
        ]
    form = JsonForm(strings=("kind",), arrays=("permutation",))
    return Expected(("eset", "permutation"), lines, form, further=partial(_tiling_faults, graph))


def is_group(graph: Search, members: list[int]) -> bool:
    """Whether a set of permutations is closed under composition."""
    if 0 not in members:
        return False
    entries = graph.entries[members]
    return bool(np.isin(encode(entries[:, entries]), encode(entries)).all())


@expects("data/esets-6.csv")
def esets_of_st6() -> Expected:
    return _listed(search(6), list(map(list, all_esets(6))))


@expects("data/esets-7.csv")
def esets_of_st7() -> Expected:
    return _listed(found().graph, [found().members(kind.choices[0]) for kind in found().kinds])


@expects("data/eset-of-st7.csv")
def one_eset_of_st7() -> Expected:
    of_kind_2 = _listed(found().graph, [found().members(found().kinds[1].choices[0])]).lines
    lines = [{"permutation": line["permutation"], "weight": line["weight"]} for line in of_kind_2]
    return Expected(("permutation",), lines, JsonForm(arrays=("permutation",)))


def _tiling_faults(graph: Search, name: str, lines: list[Numbered]) -> Iterator[Fault]:
    """Yield a fault for each listed set that does not tile the real graph.

    This does not rely on what the search for E-sets has found.
    """
    _, header = lines[0]
    numbers = {words(graph.permutation(k)): k for k in range(len(graph.entries))}
    masks: dict[str, np.ndarray] = defaultdict(lambda: np.zeros(len(numbers), dtype=np.bool_))
    for _, cells in lines[1:]:
        masks[cells[header.index("eset")]][numbers[cells[header.index("permutation")]]] = True
    for number, mask in masks.items():
        if (graph.hits(mask) != 1).any():
            yield Fault(name, 0, "", f"the set {number} does not tile the graph")


@expects("data/esets-8.csv")
def kinds_of_st8() -> Expected:
    """The stored kinds, in the published order, with the size of each orbit worked out anew."""
    stored = csv.DictReader(STORED_KINDS.read_text(encoding="ascii").splitlines())
    kinds = {(int(line["symmetries"]), line["array"]) for line in stored}
    in_order = sorted(kinds, key=lambda kind: (-kind[0], kind[1]))
    lines: list[dict[str, object]] = [
        {"kind": k, "symmetries": order, "esets": _AUTOMORPHISMS_OF_ST8 // order, "array": array}
        for k, (order, array) in enumerate(in_order, 1)
    ]
    return Expected(("kind",), lines, JsonForm(arrays=("array",)), further=_census_faults)


def _census_faults(name: str, lines: list[Numbered]) -> Iterator[Fault]:
    """Yield a fault if the kinds of ST_8 miss the total, or one of a sample is no E-set."""
    (_, header), *body = lines
    kinds = {number: dict(zip(header, cells, strict=True)) for number, cells in body}
    listed = sum(int(kind["esets"]) for kind in kinds.values())
    if listed != (total := st8.total(st8.stored_completions())):
        yield Fault(name, 0, "esets", f"adds up to {listed:,}, but the search counts {total:,}")
    graph = search(8)
    for number, kind in kinds.items():
        if int(kind["kind"]) in _SAMPLED_KINDS:
            members = labelled.members(graph, kind["array"].split())
            if (graph.hits(members) != 1).any():
                yield Fault(name, number, "array", "gives a set that does not tile the graph")
