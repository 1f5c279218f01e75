"""The five tables of each n. docs/data-formats.md explains their columns."""

from collections.abc import Callable, Iterator
from functools import lru_cache
from typing import NamedTuple

from generator import limits
from generator.progress import Advance, silent
from generator.stargraph import distributions, rows, vertex
from generator.stargraph.arcs import arcs
from generator.stargraph.notation import spaced
from generator.tables.model import Kind, Record, Table, columns
from generator.tables.spelling import open_texts, row_text


def vertices_table(n: int) -> Table:
    """A line for each class."""

    def records() -> Iterator[Record]:
        for closed in rows.rows(n):
            start, middle, cycles, before = row_text(closed)
            for weight, (last, first, end, cycle), size, paths in zip(
                range(before - 1 + len(closed), n + len(closed)),
                open_texts(before, n),
                rows.row_cardinalities(closed, n),
                rows.row_shortest_paths(closed, n),
                strict=True,
            ):
                yield start + last, weight, size, f"{first}{middle}{end}", cycle, cycles, paths

    layout = columns(
        index=Kind.INDEX,
        weight=Kind.NUMBER,
        cardinality=Kind.COUNT,
        sigma=Kind.SEQUENCE,
        cycle_of_1=Kind.CYCLES,
        other_cycles=Kind.CYCLES,
        shortest_paths=Kind.COUNT,
    )
    return Table("vertices", n, layout, records)


def arcs_table(n: int) -> Table:
    """A line for each arc of Q_n."""

    def records() -> Iterator[Record]:
        spell_start = lru_cache(maxsize=256)(lambda start: "".join(f"{i} " for i in start))
        for tail, head, kind, up, down, edges in arcs(n):
            ends = f"{spell_start(tail[:-1])}{tail[-1]}", f"{spell_start(head[:-1])}{head[-1]}"
            yield *ends, kind, up, down, edges

    layout = columns(
        tail=Kind.INDEX,
        head=Kind.INDEX,
        kind=Kind.WORD,
        up=Kind.NUMBER,
        down=Kind.NUMBER,
        edges=Kind.COUNT,
    )
    return Table("arcs", n, layout, records)


def p_table(n: int) -> Table:
    """P_n, the record of the Pruning Algorithm."""

    def records() -> Iterator[Record]:
        for closed in rows.rows(n):
            start, middle, cycles, before = row_text(closed)
            for step, index in enumerate(rows.row_vertices(closed, n)):
                last, first, end, cycle = open_texts(before, n)[step]
                closing, b = ("", "", ""), 0
                if step >= 2:
                    below = row_text((*closed, step))
                    closing = f"1{below.sigma_middle}", below.cycles, spaced((*closed, step))
                    b = vertex.repeats(index) if vertex.keeps_vertical_arc(index) else 0
                sigma = f"{first}{middle}{end}"
                weight, ell = vertex.weight(index), vertex.length(index)
                yield start + last, weight, sigma, cycle + cycles, ell, *closing, b, step

    layout = columns(
        index=Kind.INDEX,
        weight=Kind.NUMBER,
        sigma=Kind.SEQUENCE,
        cycles=Kind.CYCLES,
        ell=Kind.NUMBER,
        closed_sigma=Kind.SEQUENCE,
        closed_cycles=Kind.CYCLES,
        C=Kind.SEQUENCE,
        b=Kind.NUMBER,
        a=Kind.NUMBER,
    )
    return Table("p", n, layout, records)


def t_table(n: int) -> Table:
    """T_n, a line for each entry. Its rows are numbered from 1."""

    def records() -> Iterator[Record]:
        for number, closed in enumerate(rows.rows(n), 1):
            start = row_text(closed).index_start
            for last in range(sum(closed), n):
                yield number, len(closed), last + len(closed), f"{start}{last}"

    layout = columns(row=Kind.NUMBER, depth=Kind.NUMBER, weight=Kind.NUMBER, index=Kind.INDEX)
    return Table("t", n, layout, records)


def distribution_table(n: int, advance: Advance = silent) -> Table:
    """A line for each weight. Unlike the other tables, it is computed here and now."""
    everything, first, other = distributions.distributions(n, advance)
    classes = distributions.class_distribution(n)

    def records() -> Iterator[Record]:
        return zip(range(len(classes)), everything, classes, first, other, strict=True)

    layout = columns(
        weight=Kind.NUMBER,
        permutations=Kind.COUNT,
        classes=Kind.COUNT,
        c1=Kind.COUNT,
        ci=Kind.COUNT,
    )
    return Table("distribution", n, layout, records)


class Definition(NamedTuple):
    """How a table is made, its file in the folder of each n, and how far it goes."""

    make: Callable[[int], Table]
    file: str
    limit: limits.Limit = limits.TABLE


TABLES = {
    "vertices": Definition(vertices_table, "vertices.csv"),
    "arcs": Definition(arcs_table, "arcs.csv"),
    "p": Definition(p_table, "table-p.csv"),
    "t": Definition(t_table, "table-t.csv"),
    "distribution": Definition(distribution_table, "distribution.csv", limits.DISTRIBUTION),
}


def line_count(name: str, n: int) -> int:
    """The number of records in one of the `TABLES`, without listing them."""
    if name == "distribution":
        return distributions.diameter(n) + 1
    sizes = [sum(distributions.class_distribution(m)) if m > 1 else max(m, 0) for m in range(n + 1)]
    if name != "arcs":
        return sizes[n]
    # Horizontal arcs leave the vertices of Λ_{n−1}. The arcs that close a cycle of length b leave
    # those with t_j ≥ b, and taking b from i_j matches these with the vertices of Λ_{n−b}.
    return sum(sizes[:n])
