"""The table of the star graph beside the hypercube."""

from collections.abc import Iterator

from generator import limits
from generator.stargraph import hypercube
from generator.tables.model import Column, Definition, Kind, Record

#: The n that are compared.
COMPARED = range(3, 13)


def _records(largest: int) -> Iterator[Record]:
    for n in range(COMPARED[0], largest + 1):
        star, cube = hypercube.star(n), hypercube.cube(n)
        of_the_star = star.nodes, star.degree, star.diameter, str(star.mean)
        yield n, *of_the_star, cube.degree, str(cube.mean), cube.nodes


HYPERCUBE = Definition(
    name="hypercube",
    file="data/hypercube.csv",
    description="the star graph beside the smallest hypercube that has as many nodes",
    columns=(
        Column("n", Kind.NUMBER, "$n$", "The number of entries of a permutation."),
        Column("nodes", Kind.COUNT, "nodes", "The number of vertices of the star graph."),
        Column("degree", Kind.NUMBER, "degree", "The number of neighbours of a vertex."),
        Column("diameter", Kind.NUMBER, "diameter", "The greatest distance."),
        Column(
            "mean",
            Kind.WORD,
            "mean",
            "The average distance from one vertex to all, as a fraction. "
            "Import it as text, or a spreadsheet may take it for a date.",
        ),
        Column("cube_dimension", Kind.NUMBER, "$k$", "The hypercube's degree, and its diameter."),
        Column("cube_mean", Kind.WORD, "cube: mean", "The same mean for the hypercube."),
        Column("cube_nodes", Kind.COUNT, "cube: nodes", "The number of vertices of the hypercube."),
    ),
    records=_records,
    lines=lambda largest: largest - COMPARED[0] + 1,
    limit=limits.HYPERCUBE,
)
