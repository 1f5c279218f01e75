"""What every source is split into: rows of cells, each with its place."""

from collections.abc import Sequence
from typing import Any, NamedTuple

#: Empty cells, and the marks that files keep or end with when they are joined or copied in DOS.
PADDING = " \t\xa0,;\ufeff\x1a"


class Row(NamedTuple):
    """One row of a source. Its `place` names it in messages, such as "line 3 of 'down.txt'".

    A cell is a text or an object. With a `header`, each cell has its name there. Without one, the
    cells are just one item: a node, or the two nodes of a link.
    """

    place: str
    cells: Sequence[Any]
    header: tuple[str, ...] = ()
    #: A note on another way to split the text of this row.
    doubt: str = ""
    #: The number of nodes that its line was split into.
    nodes_in_line: int = 1
    #: Whether GAP printed it, so that round brackets are surely cycles.
    from_gap: bool = False


class Piece(NamedTuple):
    """A text that may still hold several items, with its `place`."""

    place: str
    text: str


def unquoted(text: str) -> str:
    """A text without a spreadsheet's quotes, and without the empty cells around it."""
    return text.replace('"', " ").strip(PADDING)
