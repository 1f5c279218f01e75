"""The table of the star graph beside the hypercube."""

from collections.abc import Iterator

from generator.stargraph import hypercube
from generator.support import limits
from generator.tables.model import CellKind, Column, Record, TableDefinition

#: The n that are compared.
COMPARED = range(3, 13)


def _records(largest: int) -> Iterator[Record]:
    for n in range(COMPARED[0], largest + 1):
        star, cube = hypercube.star(n), hypercube.cube(n)
        of_the_star = star.nodes, star.degree, star.diameter, str(star.mean)
        yield n, *of_the_star, cube.degree, str(cube.mean), cube.nodes


HYPERCUBE = TableDefinition(
    name="hypercube",
    file="data/hypercube.csv",
    description="the star graph beside the smallest hypercube that has as many nodes",
    columns=(
        Column("n", CellKind.NUMBER, "$n$", "The number of entries of a permutation."),
        Column("nodes", CellKind.COUNT, "nodes", "The number of vertices of the star graph."),
        Column("degree", CellKind.NUMBER, "degree", "The number of neighbours of a vertex."),
        Column("diameter", CellKind.NUMBER, "diameter", "The greatest distance."),
        Column(
            "mean",
            CellKind.FRACTION,
            "mean",
            "The average distance from one vertex to all, as a fraction. "
            "Import it as text, or a spreadsheet may take it for a date.",
        ),
        Column(
            "cube_dimension",
            CellKind.NUMBER,
            "cube: $k$",
            "The hypercube's degree, and its diameter.",
        ),
        Column("cube_mean", CellKind.FRACTION, "cube: mean", "The same mean for the hypercube."),
        Column(
            "cube_nodes", CellKind.COUNT, "cube: nodes", "The number of vertices of the hypercube."
        ),
    ),
    records=_records,
    lines=lambda largest: largest - COMPARED[0] + 1,
    limit=limits.HYPERCUBE,
)
