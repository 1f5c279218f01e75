"""The files in formats other than CSV. They are built, and ignored by git."""

from collections.abc import Callable, Iterator
from functools import partial

from generator import limits
from generator.decks import REAL_DECK
from generator.graphfiles import graph_text
from generator.publish.markdown.render import folder
from generator.stargraph.arcs import GRAPHS
from generator.tables.definitions import tables_of
from generator.tables.esets import ESETS_OF_ST6
from generator.tables.latex import write_latex
from generator.tables.networks import COMPARED, HYPERCUBE
from generator.tables.offers import offers
from generator.tables.shuffles import STEPS_NEEDED, STORED_SHUFFLE
from generator.tables.trees import THREADS
from generator.tables.writers import write_json

#: The endings by which a download is known.
SUFFIXES = (".json", ".tex", ".graphml")


def downloads(n: int | None) -> dict[str, Callable[[], Iterator[str]]]:
    """For each path of one n, or of none, what makes its lines."""
    if n is None:
        esets = ESETS_OF_ST6.make(ESETS_OF_ST6.limit.smallest)
        general = (HYPERCUBE, COMPARED[-1]), (STORED_SHUFFLE, REAL_DECK), (STEPS_NEEDED, REAL_DECK)
        return {
            "data/esets-6.json": partial(write_json, esets),
            "data/esets-6.tex": partial(write_latex, esets),
        } | {offer.file: offer.lines for table in general for offer in offers(*table)}
    files: dict[str, Callable[[], Iterator[str]]] = {}
    for table in *tables_of(n), THREADS:
        files |= {offer.file: offer.lines for offer in offers(table, n)}
    for kind, largest in limits.DRAWN.items():
        if n <= largest:
            files[f"{kind}.tex"] = partial(graph_text, kind, n, "tex", plain_ids=True)
            if kind in GRAPHS:
                files[f"{kind}.graphml"] = partial(graph_text, kind, n, "graphml", plain_ids=True)
    return {f"{folder(n)}/{name}": make for name, make in files.items()}
