"""The page on shuffling."""

from generator.catalogue.decks import REAL_DECK
from generator.publish.markdown import grids
from generator.publish.markdown.page import Context, Page
from generator.publish.markdown.table_files import TableFiles
from generator.tables.shuffles import STEPS_NEEDED, STORED_SHUFFLE


def _context(sizes: tuple[int, ...]) -> Context:
    needed = STEPS_NEEDED.make(REAL_DECK)
    lines = list(needed.records())
    return {
        "deck": dict(zip(needed.header, lines[-1], strict=True)),
        "needed": grids.numbers([column.heading for column in needed.columns], map(list, lines)),
    }


_TABLES = TableFiles(STEPS_NEEDED, REAL_DECK), TableFiles(STORED_SHUFFLE, REAL_DECK)

PAGES = (Page("shuffling", "Shuffling", _context, _TABLES),)
