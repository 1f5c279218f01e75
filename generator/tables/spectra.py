"""The table of the eigenvalues."""

from generator.stargraph.spectrum import spectrum
from generator.support import limits
from generator.tables.model import CellKind, Column, TableDefinition

SPECTRUM = TableDefinition(
    name="spectrum",
    file="spectrum.csv",
    description="the eigenvalues with their multiplicities",
    columns=(
        Column("eigenvalue", CellKind.NUMBER, "$k$", "An eigenvalue of the adjacency matrix."),
        Column(
            "multiplicity",
            CellKind.COUNT,
            "$m_k$",
            "The dimension of its eigenspace; 0 where k is no eigenvalue.",
        ),
    ),
    records=lambda n: iter(spectrum(n).items()),
    lines=lambda n: 2 * n - 1,
    limit=limits.SPECTRUM,
    long_records=lambda pool, n: spectrum(n).items(),
)

TABLES = (SPECTRUM,)
