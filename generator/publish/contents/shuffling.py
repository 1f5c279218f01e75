"""The page on shuffling."""

from generator.decks import REAL_DECK
from generator.publish.markdown import grids
from generator.publish.markdown.page import Context, Page
from generator.tables.shuffles import STEPS_NEEDED, STORED_SHUFFLE
from generator.tables.writers import write_csv


def _context(sizes: tuple[int, ...]) -> Context:
    needed = STEPS_NEEDED.make(REAL_DECK)
    lines = list(needed.records())
    return {
        "deck": dict(zip(needed.header, lines[-1], strict=True)),
        "needed": grids.numbers([column.heading for column in needed.columns], map(list, lines)),
        "needed_files": grids.Files(STEPS_NEEDED, REAL_DECK),
        "curve_files": grids.Files(STORED_SHUFFLE, REAL_DECK),
    }


def _files() -> dict[str, str]:
    tables = STEPS_NEEDED, STORED_SHUFFLE
    return {table.file: "".join(write_csv(table.make(REAL_DECK))) for table in tables}


PAGES = (Page("shuffling", "Shuffling", _context, _files),)
