"""The page that says what is checked."""

from generator.audit import checks, files
from generator.audit.files.shuffle_files import WALKED_DECKS
from generator.publish.markdown.page import Context, Page
from generator.support import limits
from generator.tables.definitions import TABLES


def _context(sizes: tuple[int, ...]) -> Context:
    searched = checks.SEARCHED_IN_BUILD
    coverage: dict[str, dict[str, list[int]]] = {}
    for check in [each for each in checks.CHECKS if not each.verify_only]:
        passed = [n for n in {*searched, *sizes} if check in checks.in_build(n)]
        coverage.setdefault(check.method, {})[check.title] = passed
    return {
        "coverage": coverage,
        "on_request": {
            check.title: [n for n in check.sizes if n <= limits.VERIFY.largest]
            for check in checks.CHECKS
            if check.verify_only
        },
        "searched": searched,
        "beyond": [n for n in sizes if n not in searched],
        "audited": [table.file for table in TABLES.values() if files.covers(f"n06/{table.file}")],
        "walked_decks": WALKED_DECKS,
        "large": checks.LARGE_SIZES,
    }


PAGES = (Page("verification", "Verification", _context),)
