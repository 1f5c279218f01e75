"""The audit of the drawings.

What a drawing must show and what it does show are both put as lists of sentences, and compared.
"""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from itertools import permutations

import numpy as np

from generator.audit.esets import lifting
from generator.audit.files.expected import kind_of
from generator.audit.files.facts import Facts
from generator.audit.files.representatives import sigma, string
from generator.audit.files.svg import Seen, read_drawing
from generator.audit.files.text import Fault
from generator.audit.search import Shape, search
from generator.support.errors import quoted

TREES = ("lambda", "gamma", "unpruned", "index", "strings", "outline", "threads", "story")
QUOTIENTS = ("quotient", "folded")
STARS = ("class", "eset", "marked", "torus")
#: For each drawing of cycles, the permutation that it shows.
CYCLES = {"cycles": "53214", "cut": "43215", "join": "35214"}
DRAWINGS = (*TREES, *QUOTIENTS, *STARS, *CYCLES, "rule")

#: The three trees of the drawing "story", each with its title.
_STORY = {"tinted copies": "unpruned", "outline": "pruned: Λ{n}", "threads": "threaded: Γ{n}"}

_LOOKS = {"horizontal": "thin", "vertical": "bold", "thread": "dashed", "split": "dotted"}


def drawing_faults(name: str, content: bytes, drawing: str, facts: Facts) -> Iterator[Fault]:
    try:
        seen = read_drawing(content)
        if drawing == "story":
            shown = Counter(_side_by_side(seen, facts.n))
        else:
            shown = Counter(_glued(seen) if drawing == "torus" else _shown(seen, drawing))
    except (ValueError, LookupError, RecursionError) as error:
        yield Fault(name, 0, "", f"cannot be read as a drawing: {quoted(str(error), 80)}")
        return
    true = Counter(_truth(drawing, facts))
    yield from (Fault(name, 0, "", f"wrongly shows {quoted(each, 200)}") for each in shown - true)
    yield from (Fault(name, 0, "", f"lacks {quoted(each, 200)}") for each in true - shown)


def _truth(drawing: str, facts: Facts) -> Iterable[str]:
    """The sentences that a drawing must show."""
    if drawing == "torus":
        return _torus()
    if drawing == "story":
        return _story(facts)
    if drawing == "rule":
        return _rule(facts)
    if drawing in STARS:
        return _star(drawing, facts)
    if drawing in CYCLES:
        return _cycles(drawing)
    return _classes(drawing, facts)


def _box(lines: Iterable[object], place: str, shaded: bool) -> str:
    return f"{'shaded ' if shaded else ''}box {' | '.join(map(str, lines))} at {place}"


def _arc(tail: str, head: str, look: str, labels: Iterable[str] = (), sign: str = "to") -> str:
    return " ".join([look, "arc", tail, sign, head, *labels])


def _frames(groups: Iterable[list[str]]) -> Iterator[str]:
    return (f"one letter on the frames of {' '.join(sorted(group))}" for group in groups)


def _shown(seen: Seen, drawing: str) -> Iterator[str]:
    names = dict(enumerate(box.lines[0] if box.lines else "?" for box in seen.boxes))
    if drawing == "outline" and not any(box.lines for box in seen.boxes):
        names |= _by_position(seen)
    columns = sorted({round(box.x) for box in seen.boxes})
    root_fill = next((seen.boxes[k].fill for k, name in names.items() if name == "0"), None)
    usual_fills = {seen.boxes[k].fill for k, name in names.items() if name in ("0", "1")}
    lettered = defaultdict(list)
    for number, box in enumerate(seen.boxes):
        place = " ".join(box.level) or f"column {columns.index(round(box.x))}"
        place = "any place" if drawing in CYCLES else place
        if drawing == "tinted copies" and box.fill not in usual_fills:
            place += ", tinted"
        yield _box([names[number], *box.lines[1:]], place, box.fill == root_fill)
        for letter in box.frame:
            lettered[letter].append(names[number])
    yield from _frames(lettered.values())
    for arc in seen.arcs:
        tail, head = ("nowhere" if end is None else names[end] for end in (arc.tail, arc.head))
        directed = arc.pointed or drawing == "outline"  # a large one has no room for arrowheads
        yield _arc(tail, head, arc.look, arc.labels, "to" if directed else "and")
    yield from (f"stray text {text}" for text in seen.loose)


def _by_position(seen: Seen) -> dict[int, str]:
    """Work out the index string of each blank box, from the arcs to it from the leftmost box."""
    root = min(range(len(seen.boxes)), key=lambda number: seen.boxes[number].x)
    leaving = defaultdict(list)
    for arc in seen.arcs:
        leaving[arc.tail].append(arc)
    strings, waiting = {root: [0]}, [root]
    for tail in waiting:
        *start, last = strings[tail]
        for arc in leaving[tail]:
            if arc.head is not None and arc.head not in strings:
                strings[arc.head] = (
                    [*start, last, last] if arc.look == "bold" else [*start, last + 1]
                )
                waiting.append(arc.head)
    return {number: _compact(entries) for number, entries in strings.items()}


def _compact(entries: Iterable[int]) -> str:
    return "".join([str(entry) if entry < 10 else chr(ord("a") + entry - 10) for entry in entries])


def _name(shape: Shape) -> str:
    return _compact(string(shape))


def _classes(drawing: str, facts: Facts) -> Iterator[str]:
    """Yield the sentences that a drawing of a tree or of the quotient must show.

    Before pruning, a class has a box for each order of its cycles.
    """

    unpruned = drawing in ("unpruned", "strings", "tinted copies")
    bare = drawing in ("strings", "outline", "threads", "tinted copies")

    def copies(shape: Shape) -> list[Shape]:
        orders = set(permutations(shape[1])) if unpruned else [shape[1]]
        return [(shape[0], order) for order in orders]

    lettered = defaultdict(list)
    for shape, (weight, size, _) in facts.classes.items():
        for copy in (alike := copies(shape)):
            lines: list[object] = [_name(copy), f"{weight}, {size}", _compact(sigma(copy))]
            place = f"column {string(copy)[-1]}"
            if drawing in QUOTIENTS:
                lines, place = [lines[0], size], f"ω={weight}"
            like_the_root = weight == 0 if drawing == "folded" else shape[0] == 1
            if drawing == "tinted copies" and copy != shape:
                like_the_root, place = False, f"{place}, tinted"
            yield _box(lines[:1] if bare or drawing == "index" else lines, place, like_the_root)
            if alike[1:] and not bare:
                lettered[shape[1]].append(_name(copy))
    yield from _frames(lettered.values())
    for (tail, head), crossing in facts.crossings.items():
        kind = kind_of(tail, head)
        label = f"×{crossing.up}" if kind == "horizontal" else f"÷{crossing.down}"
        if drawing == "index" and kind == "horizontal":
            label = f"•{len(sigma(tail))}"
        if drawing in QUOTIENTS or (drawing in ("gamma", "threads") and kind == "thread"):
            labels = [f"{label}→{_name(head)}"] if drawing == "gamma" else []
            yield _arc(_name(tail), _name(head), _LOOKS[kind], labels)
        elif kind in ("horizontal", "vertical") or (unpruned and kind == "thread"):
            for first, closed in copies(tail):
                end = (first + 1, closed) if kind == "horizontal" else (1, (*closed, first - 1))
                look = _LOOKS["horizontal" if kind == "horizontal" else "vertical"]
                yield _arc(_name((first, closed)), _name(end), look, [] if bare else [label])


def _side_by_side(seen: Seen, n: int) -> Iterator[str]:
    """The sentences that the three trees of the story show. Each tree takes n columns.

    Their arcs have no labels, so a text that was read as one is a title.
    """
    columns = sorted({round(box.x) for box in seen.boxes})
    tree_of = {k: columns.index(round(box.x)) // n for k, box in enumerate(seen.boxes)}
    for tree, drawing in enumerate(_STORY):
        own = [number for number in tree_of if tree_of[number] == tree]
        renumbered: dict[int | None, int] = {number: k for k, number in enumerate(own)}
        arcs = [arc for arc in seen.arcs if arc.tail in renumbered]
        bare = [
            arc._replace(tail=renumbered[arc.tail], head=renumbered.get(arc.head), labels=[])
            for arc in arcs
        ]
        titles = [f"title {label}" for arc in arcs for label in arc.labels]
        shown = _shown(Seen([seen.boxes[number] for number in own], bare, []), drawing)
        yield from (f"tree {tree + 1}: {sentence}" for sentence in (*titles, *shown))
    yield f"{len(columns)} columns and {len(seen.arcs)} arcs"
    yield from (f"stray text {text}" for text in seen.loose)


def _story(facts: Facts) -> Iterator[str]:
    sentences = []
    for tree, (drawing, title) in enumerate(_STORY.items(), 1):
        titled = f"title {title.format(n=chr(ord('₀') + facts.n))}", *_classes(drawing, facts)
        sentences += [f"tree {tree}: {sentence}" for sentence in titled]
    yield from sentences
    yield f"{3 * facts.n} columns and {sum(' arc ' in each for each in sentences)} arcs"


def _rule(facts: Facts) -> Iterator[str]:
    """The tree with the members of PGL(2, 5) in each box, and the split arc out of the class 3."""
    graph = search(facts.n)
    members = Counter(
        map(graph.shape, np.flatnonzero(lifting.members(graph, coset=False)).tolist())
    )
    for shape in facts.classes:
        yield _box([_name(shape), members[shape]], f"column {string(shape)[-1]}", shape[0] == 1)
    for tail, head in facts.crossings:
        kind = kind_of(tail, head)
        if kind in ("horizontal", "vertical") or (kind, _name(tail)) == ("split", "3"):
            yield _arc(_name(tail), _name(head), _LOOKS[kind])


def _cycles(drawing: str) -> Iterator[str]:
    for place, image in enumerate(CYCLES[drawing], 1):
        yield _box([place], "any place", False)
        yield _arc(str(place), image, "thin")


def _star(drawing: str, facts: Facts) -> Iterator[str]:
    graph = search(facts.n)
    names = [_compact(graph.permutation(number)) for number in range(len(graph.entries))]
    for number, name in enumerate(names):
        below = _name(graph.shape(number)) if drawing != "eset" else f"C{name[0]}"
        yield _box([name, below], f"ω={graph.distances[number]}", False)
        for other in graph.neighbours[:, number]:
            if graph.distances[other] > graph.distances[number]:
                is_marked = (drawing, name, names[other]) == ("marked", "4123", "2143")
                yield _arc(name, names[other], "bold" if is_marked else "thin", sign="and")


def _glued(seen: Seen) -> set[str]:
    """The sentences that a drawing of the torus shows, once boxes with equal text are one.

    They give the edges and, by Euler's formula, the number of faces.
    """
    names: dict[int | None, str] = {
        number: " ".join(box.lines) for number, box in enumerate(seen.boxes)
    }
    ends = ([names.get(end, "nowhere") for end in (arc.tail, arc.head)] for arc in seen.arcs)
    faces = len(seen.arcs) - len(seen.boxes) + 1
    return {f"{faces} faces", *(" and ".join(sorted(pair)) for pair in ends)}


def _torus() -> set[str]:
    graph = search(4)
    names = [_compact(graph.permutation(number)) for number in range(len(graph.entries))]
    ends = (
        (name, names[other]) for k, name in enumerate(names) for other in graph.neighbours[:, k]
    )
    return {"12 faces", *(" and ".join(sorted(pair)) for pair in ends)}
