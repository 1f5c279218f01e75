"""The tables that a build writes for each n, and those that `table` prints."""

from generator.tables import counts, esets, networks, sequences, shuffles, spectra, trees
from generator.tables.model import TableDefinition

TABLES = {table.name: table for module in (trees, counts, spectra) for table in module.TABLES}
_ALSO_PRINTED = (
    networks.HYPERCUBE,
    shuffles.SHUFFLE,
    sequences.TRIANGLE,
    sequences.CLASS_TRIANGLE,
    sequences.SUMMARY,
    sequences.TREE_SIZES,
    sequences.POLYNOMIALS,
    esets.ESET,
    esets.WEIGHTS,
)
PRINTED = TABLES | {table.name: table for table in _ALSO_PRINTED}


def tables_of(n: int) -> list[TableDefinition]:
    """The tables of each n that exist for this one."""
    return [table for table in TABLES.values() if n >= table.limit.smallest]
