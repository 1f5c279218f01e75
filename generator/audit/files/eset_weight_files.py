"""What the files of the weight distributions of E-sets must hold.

The atlas adds up the weights of the members, cell by cell. Up to ST_7 the auditor measures whole
sets from every vertex instead. For ST_8 it counts only the members that start with 1, and gets all
weights from the equations of the balls.
"""

import csv
import random
from collections import Counter
from collections.abc import Iterator
from functools import cache, partial
from itertools import permutations

import numpy as np

from generator.audit.esets import labelled, st8
from generator.audit.esets.exact_cover import all_esets
from generator.audit.esets.st7 import found
from generator.audit.files.comparing import Expected
from generator.audit.files.expectations import expects
from generator.audit.files.representatives import words
from generator.audit.files.text import Fault, JsonForm, Numbered
from generator.audit.search import Array, Search, encode, search
from generator.support.project_files import STORED_KINDS

#: The E-sets of one kind, counted by their weight distributions.
_OfAKind = Counter[tuple[int, ...]]

#: So many renamed sets of ST_8 are counted member by member.
_SAMPLE = 12


@expects("data/eset-distributions.csv")
def eset_distributions() -> Expected:
    lines: list[dict[str, object]] = [
        {"n": n, "esets": count, "distribution": words(spread)}
        for n in range(2, 8)
        for spread, count in sorted(sum(by_kind(n), Counter()).items(), reverse=True)
    ]
    return Expected(("n", "distribution"), lines, JsonForm(arrays=("distribution",)))


@expects("data/eset-weights-6.csv")
def weights_in_st6() -> Expected:
    return _of_whole_sets(6)


@expects("data/eset-weights-7.csv")
def weights_in_st7() -> Expected:
    return _of_whole_sets(7)


def _of_whole_sets(n: int) -> Expected:
    kinds = Counter(spread for of_a_kind in by_kind(n) for spread in of_a_kind)
    return _table(sum(by_kind(n), Counter()), kinds)


def _table(esets: _OfAKind, kinds: _OfAKind) -> Expected:
    lines: list[dict[str, object]] = [
        {"esets": esets[spread], "kinds": kinds[spread]}
        | {f"weight_{weight}": count for weight, count in enumerate(spread)}
        for spread in sorted(esets)
    ]
    weights = tuple(lines[0])[2:]
    return Expected(weights, lines, ordered_by=len(weights))


@cache
def by_kind(n: int) -> list[_OfAKind]:
    """The distributions of each kind up to ST_7. Up to ST_6, all sets but the C_i are of one kind.

    Renaming moves any vertex to the identity. So the sets of a kind of ST_7 have the distances
    that one of them has from each vertex.
    """
    graph = search(n)
    if n < 7:
        standard, others = _OfAKind(), _OfAKind()
        for members in map(list, all_esets(n)):
            of_its_kind = others if len(set(graph.entries[members, 0])) > 1 else standard
            of_its_kind[tuple(graph.distribution(members))] += 1
        return [standard, others]
    counted = []
    for kind in found().kinds:
        seen = _from_each_vertex(graph, found().members(kind.choices[0]))
        counted.append(Counter({s: times * kind.size // seen.total() for s, times in seen.items()}))
    return counted


def _from_each_vertex(graph: Search, members: list[int]) -> _OfAKind:
    """Count the vertices by the distribution of the members' distances from them.

    Permutations are looked up as numbers in base n, which floats hold exactly.
    """
    powers = graph.n ** np.arange(graph.n)
    distance = np.zeros(graph.n**graph.n, dtype=np.int8)
    distance[graph.entries @ powers] = graph.distances
    places = powers[np.argsort(graph.entries[members])].astype(np.float32)
    weights = distance.take((graph.entries.astype(np.float32) @ places.T).astype(np.int32))
    length = int(distance.max()) + 1
    return Counter(tuple(np.bincount(line, minlength=length).tolist()) for line in weights)


@expects("data/eset-weights-8.csv")
def weights_in_st8() -> Expected:
    """The distributions by the rule, over all renamings of each stored array."""
    graph = search(8)
    _standard, *stored = csv.DictReader(STORED_KINDS.read_text(encoding="ascii").splitlines())
    arrays = [kind["array"].split() for kind in stored]
    with_none, gains = _rule(graph)
    gained, times = _sums_over_cells(_shaded_members(graph) @ gains, arrays)
    sizes = np.array([[int(kind["esets"])] for kind in stored])
    sets = times * sizes // times.sum(axis=1, keepdims=True)

    esets = Counter(tuple(graph.distribution(graph.starting_with(i))) for i in range(1, 9))
    kinds = Counter(esets.keys())
    for spread, of_each_kind in zip(map(tuple, (with_none + gained).tolist()), sets.T, strict=True):
        esets[spread] += int(of_each_kind.sum())
        kinds[spread] += int(np.count_nonzero(of_each_kind))
    return _table(esets, kinds)._replace(further=partial(_real_set_faults, graph, arrays))


def _sums_over_cells(by_cell: Array, arrays: list[list[str]]) -> tuple[Array, Array]:
    """The different sums that the arrays have when renamed, and how often each array has each.

    Sums are told apart by a random linear hash. A collision would fail the audit.
    """
    with_each_name = list(map(_with_each_name_for_a, arrays))
    renamed = np.vstack(with_each_name)
    cells, _, choices, weights = by_cell.shape
    hashes = by_cell @ np.random.default_rng(0).integers(2**40, size=weights)
    hashed = sum(hashes[cell, renamed[:, cell]] for cell in range(cells))
    _, examples, found = np.unique(hashed, return_index=True, return_inverse=True)

    owners = np.repeat(range(len(arrays)), [choices * len(each) for each in with_each_name])
    times = np.zeros((len(arrays), len(examples)), dtype=np.int64)
    np.add.at(times, (owners, found.ravel()), 1)
    array, choice = np.divmod(examples, choices)
    return by_cell[range(cells), renamed[array], choice[:, None]].sum(axis=1), times


def _with_each_name_for_a(labels: list[str]) -> Array:
    """An array as numbers 6a + b, under every renaming of 1..6. That permutes the a."""
    used = sorted({label[0] for label in labels})
    a = [used.index(label[0]) for label in labels]
    b = [int(label[1]) - 1 for label in labels]
    renamed: Array = 6 * np.array(list(permutations(range(6), len(used))))[:, a] + b
    return renamed


def _rule(graph: Search) -> tuple[Array, Array]:
    """The weights of an E-set with no member that starts with 1, and what such a member adds.

    The second array has a line for each class. Each ball holds one member, so a class has as many
    permutations as it has members and neighbours of members. In the order of the entries that they
    move, these equations give the classes whose permutations do not start with 1.
    """
    count = len(graph.shapes)
    numbers = {shape: number for number, shape in enumerate(graph.shapes)}
    covers = np.eye(count, dtype=np.int64)
    for (tail, head), crossing in graph.crossings.items():
        covers[numbers[head], numbers[tail]] = crossing.up
        covers[numbers[tail], numbers[head]] = crossing.down

    # The members of each class, in terms of those in the classes that fix 1, and of a constant.
    members = np.zeros((count, count + 1), dtype=np.int64)
    for (first, _closed), number in numbers.items():
        members[number, number] = first == 1
    for first, closed in sorted(numbers, key=lambda shape: shape[0] + sum(shape[1])):
        if (longer := numbers.get((first + 1, closed))) is not None:
            members[longer] = -covers[numbers[first, closed]] @ members
            members[longer, -1] += graph.sizes[first, closed]
    weights = graph.distances[graph.examples]
    by_weight = members.T @ (weights[:, None] == np.arange(weights.max() + 1))
    return by_weight[-1], by_weight[:-1]


def _shaded_members(graph: Search) -> Array:
    """The members that start with 1: by cell, label, the entries named 7 and 8, and class."""
    small, images = labelled.theta()
    starting = small.entries[:, 0] == 0  # the first of the six entries keeps the name 1
    has_label = np.array([images[starting, b] == a for a in range(6) for b in range(6)], "float32")
    choices = list(permutations(range(8), 2))
    counts = np.zeros((42, 36, len(choices), len(graph.shapes)), dtype=np.int64)
    names = np.array(
        [[e for e in range(8) if e not in pair] + [*pair] for pair in choices], "uint8"
    )
    for cell, positions in enumerate(permutations(range(1, 8), 2)):
        entries = labelled.in_cell(small.entries[starting], positions)
        classes = graph.classes[np.searchsorted(graph.codes, encode(names[:, entries]))]
        is_in_class = classes.T[..., None] == np.arange(len(graph.shapes))
        counts[cell] = np.tensordot(has_label, is_in_class.astype("float32"), 1)
    return counts


def _real_set_faults(
    graph: Search, arrays: list[list[str]], name: str, lines: list[Numbered]
) -> Iterator[Fault]:
    """Yield a fault if the file misses a total, or the distribution of a set of a seeded sample.

    Every vertex lies in the share 1/n of all E-sets, since renaming takes it to any other vertex.
    """
    (_, header), *body = lines
    records = [dict(zip(header, map(int, cells), strict=True)) for _, cells in body]
    columns = [f"weight_{weight}" for weight in range(len(graph.distribution()))]
    total = st8.total(st8.stored_completions())
    for column, vertices in zip(columns, graph.distribution(), strict=True):
        if graph.n * sum(each["esets"] * each[column] for each in records) != total * vertices:
            yield Fault(name, 0, column, f"does not add up to that of {total:,} E-sets")
    listed = [[each[column] for column in columns] for each in records]
    chance = random.Random(8)
    for array in chance.sample(arrays, _SAMPLE):
        names = np.array(chance.sample(range(8), 8), dtype=np.uint8)
        renamed = names[graph.entries[labelled.members(graph, array)]]
        spread = graph.distribution(np.searchsorted(graph.codes, encode(renamed)))
        if spread not in listed:
            yield Fault(name, 0, "", f"lacks the distribution {words(spread)} of a real set")
