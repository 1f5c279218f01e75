"""The page on shuffling."""

from generator.catalogue.decks import REAL_DECK
from generator.publish.markdown.page import Context, Page
from generator.publish.markdown.table_files import TableFiles
from generator.tables.shuffles import STEPS_NEEDED, STORED_SHUFFLE


def _context(sizes: tuple[int, ...]) -> Context:
    needed = STEPS_NEEDED.make(REAL_DECK)
    *_, last = needed.records()
    return {"deck": dict(zip(needed.header, last, strict=True))}


_TABLES = TableFiles(STEPS_NEEDED, REAL_DECK), TableFiles(STORED_SHUFFLE, REAL_DECK)

PAGES = (Page("shuffling", "Shuffling", _context, _TABLES),)
