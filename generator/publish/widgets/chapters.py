"""The four chapters of the stepper, moment by moment: grow, prune, thread and count."""

from collections.abc import Iterable, Iterator

from generator.audit.claims import finding
from generator.figures.layout.stacks import stacks, sum_key
from generator.figures.output.keyed_svg import Marks, arc_key
from generator.publish.markdown.names import in_plain_text
from generator.publish.widgets.moments import Field, Happening, Member, Moment, Product, Stack
from generator.stargraph import algorithms, arcs, permutations, vertex
from generator.stargraph.arcs import Arc
from generator.stargraph.notation import compact
from generator.stargraph.paths import path_from_root
from generator.stargraph.vertex import ROOT, Index, Lengths
from generator.tables.excerpts import excerpt
from generator.tables.trees import P

#: The first chapter walks to this box, and says this at each arc on the way.
_FIRST_WALK: Index = (2, 3)
_ON_THE_WALK: tuple[Happening, ...] = "right", "longer", "down", "class"

#: The first box that repeats a class.
_FIRST_COPY: Index = (3, 5, 5)

#: The last chapter multiplies out the path to this box, which divides by 2 and then by 4.
_COUNTED_WALK: Index = (2, 4, 4)

#: What each column of P_n holds, in a word or two.
_GLOSSES = {
    "index": "box",
    "weight": "weight",
    "sigma": "permutation",
    "cycles": "cycles",
    "ell": "entries",
    "closed_sigma": "moved down",
    "closed_cycles": "cycles",
    "C": "lengths",
    "b": "repeats",
    "a": "last",
}

#: A stack of up to this many classes has room beside it for the product of each.
_MOST_PRODUCTS = 5


def grow(n: int) -> Iterator[Moment]:
    """The two moves on real permutations, and then the whole unpruned tree."""
    whole_tree = _arcs_and_heads(arcs.arcs(n, "unpruned"), "faint")
    marks = whole_tree | _boxes([ROOT], "current")
    yield Moment("question", "unpruned", marks, focus=(ROOT,), members=(_member(ROOT, n),))
    path = path_from_root(_FIRST_WALK, n)
    for length, (happening, arc) in enumerate(zip(_ON_THE_WALK, path, strict=True), 1):
        yield Moment(
            happening,
            "unpruned",
            whole_tree | _along(path[:length]),
            focus=(arc.tail, arc.head),
            arc=arc,
            members=(_member(arc.tail, n), _after_swap(arc.tail, arc.head, n)),
        )
    copy, kept = _FIRST_COPY, vertex.canonical(_FIRST_COPY)
    marks = _boxes([copy], "cut") | _boxes([kept], "earlier")
    yield Moment("grown", "unpruned", marks, focus=(copy, kept), at=copy, earlier=kept)


def both_moves(n: int) -> Moment:
    """The first chapter in one picture: the whole tree, with the path to its first vertical arc."""
    path = path_from_root(_FIRST_WALK, n)[:-1]
    members = _member(ROOT, n), *(_after_swap(arc.tail, arc.head, n) for arc in path)
    return Moment("grown", "unpruned", _along(path), members=members)


def prune(n: int) -> Iterator[Moment]:
    """The Pruning Algorithm, with a moment for each line of P_n."""
    steps = algorithms.replay(n)
    below_cut = {step.line.string: step.others for step in steps if step.action == "cut"}
    arc_into = {arc.head: arc for arc in arcs.arcs(n, "unpruned")}
    table = excerpt(P, n).only(*_GLOSSES)
    in_print = _other_cells_in_print(n)
    cells_of = {cells[0]: cells for cells in table.lines}

    lasting = {lengths_key(lengths): "absent" for lengths in noted_lengths(n)}
    yield Moment("rule", "unpruned", dict(lasting), focus=(ROOT,))
    for line in (step.line for step in steps if step.action == "visit"):
        at, head = line.string, vertex.below(line.string)
        written = tuple(
            Field(
                in_plain_text(column.heading),
                _GLOSSES[column.name],
                cell,
                in_print.get((compact(at), column.name)),
            )
            for column, cell in zip(table.columns, cells_of[compact(at)], strict=True)
        )
        marks = lasting | _boxes([at], "current")
        visit = Moment("pass", "unpruned", marks, focus=(at,), at=at, line=written)
        if line.earlier:
            kept, dropped = vertex.below(line.earlier), below_cut[at]
            falling = [arc_into[index] for index in dropped]
            lit = _arcs_and_heads(falling, "cut") | _boxes([kept], "earlier")
            lit[lengths_key(line.lengths)] = "earlier"
            yield visit._replace(
                happening="cut",
                marks=marks | lit,
                focus=(at, head, kept),
                earlier=line.earlier,
                dropped=dropped,
                members=(_member(head, n), _member(kept, n)),
            )
            lasting |= _arcs_and_heads(falling, "dropped")
        elif line.lengths:
            lit = {arc_key(at, head): "taken", lengths_key(line.lengths): "current"}
            yield visit._replace(happening="keep", marks=marks | lit, focus=(at, head))
            del lasting[lengths_key(line.lengths)]
        else:
            yield visit
        lasting[compact(at)] = "seen"
    yield Moment("pruned", "threaded", _without_threads(n))


def _other_cells_in_print(n: int) -> dict[tuple[object, object], str]:
    """Where the paper's P_9 differs from ours, what it has, by index string and column."""
    cases = finding("table-p9").counterexamples if n == 9 else ()
    return {(case.at["string"], case.at["column"]): str(case.stated or "nothing") for case in cases}


def noted_lengths(n: int) -> list[Lengths]:
    """The cycle lengths C(u) that the Pruning Algorithm notes as new, in that order."""
    return [line.lengths for line in algorithms.prune(n) if line.lengths and not line.earlier]


def lengths_key(lengths: Lengths) -> str:
    """The key by which a page finds these cycle lengths, in any order, among those noted."""
    return f"noted{compact(sorted(lengths))}"


def thread(n: int) -> Iterator[Moment]:
    """The Threading Algorithm, with a moment for each thread."""
    steps = [step for step in algorithms.replay(n) if step.action == "thread"]
    lasting = _without_threads(n)
    tails = tuple(step.line.string for step in steps)
    yield Moment("loose", "threaded", lasting | _boxes(tails, "current"), focus=tails)
    for _, line, (head,) in steps:
        tail, lost = line.string, vertex.below(line.string)
        del lasting[arc_key(tail, head)]
        lit = _boxes([tail], "current") | _boxes([head], "earlier") | {arc_key(tail, head): "new"}
        yield Moment(
            "thread",
            "threaded",
            lasting | lit,
            focus=(tail, head),
            at=tail,
            earlier=head,
            dropped=(lost,),
            members=(_member(tail, n), _after_swap(tail, lost, n)._replace(string=head)),
        )
    yield Moment("threaded", "threaded", {})


def count(n: int) -> Iterator[Moment]:
    """The size of a class from its path, and then the sum of the sizes at each weight."""
    yield Moment("root", "factors", _boxes([ROOT], "current"), focus=(ROOT,))
    for arc in path_from_root(_COUNTED_WALK, n):
        product = _product(arc.head, n)
        yield Moment(
            "multiply" if arc.kind == "horizontal" else "divide",
            "factors",
            _along(product.path),
            focus=(arc.tail, arc.head),
            arc=arc,
            members=() if arc.kind == "horizontal" else _merging(arc, n),
            products=(product,),
        )
    by_weight = stacks(n)
    lasting = {sum_key(weight): "absent" for weight in range(len(by_weight))}
    yield Moment("fall", "stacks", dict(lasting))
    for weight, classes in enumerate(by_weight):
        del lasting[sum_key(weight)]
        products = tuple(_product(index, n) for index in classes)
        yield Moment(
            "add",
            "stacks",
            lasting | _boxes(classes, "current"),
            stack=Stack(weight, [product.size for product in products]),
            products=products if len(products) <= _MOST_PRODUCTS else (),
        )
    yield Moment("total", "stacks", {})


def _member(index: Index, n: int) -> Member:
    sigma = permutations.representative(index)
    return Member(index, (*sigma, *range(len(sigma) + 1, n + 1)))


def _after_swap(tail: Index, head: Index, n: int) -> Member:
    """The permutation at the head of an arc of the unpruned tree, with the swap that gave it."""
    before, after = _member(tail, n), _member(head, n)
    return after._replace(swapped=(1, before.entries.index(after.entries[0]) + 1))


def _merging(arc: Arc, n: int) -> tuple[Member, ...]:
    """All the permutations that a vertical arc takes to the one in its head, and then that one."""
    merged = _member(arc.head, n)
    neighbours = permutations.neighbours(merged.entries)
    sources = [each for each in neighbours if permutations.classify(each) == arc.tail]
    return *(Member(arc.tail, each, (1, each.index(1) + 1)) for each in sources), merged


def _product(index: Index, n: int) -> Product:
    return Product(_member(index, n), path_from_root(index, n), vertex.cardinality(index, n))


def _boxes(strings: Iterable[Index], state: str) -> Marks:
    return dict.fromkeys(map(compact, strings), state)


def _arcs_and_heads(some: Iterable[Arc], state: str) -> Marks:
    return {key: state for arc in some for key in (arc_key(arc.tail, arc.head), compact(arc.head))}


def _along(path: list[Arc]) -> Marks:
    """The marks that light a path from the root, and the box at its end."""
    marks = {arc_key(arc.tail, arc.head): "taken" for arc in path}
    return marks | _boxes((arc.tail for arc in path), "seen") | _boxes([path[-1].head], "current")


def _without_threads(n: int) -> Marks:
    return {arc_key(arc.tail, arc.head): "absent" for arc in arcs.threads(n)}
