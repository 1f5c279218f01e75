"""The numbers that a list, each cycle or each row of a text holds.

templates/assets/entries.js does the same in the browser.
"""

import re

from generator.errors import InputError, quoted
from generator.limits import LOCATE
from generator.reading.notations.brackets import Bracketed, words
from generator.reading.notations.surroundings import EXAMPLES
from generator.stargraph.notation import DIGITS, spaced_cycles

Groups = list[list[int]]


def alphabetic(parts: Bracketed) -> Groups | None:
    """Read the entries as letters from A = 1. Return None unless they are the first n letters and
    nothing else.
    """
    letters = ["".join(words(body)) for body in parts.bodies]
    found = sorted(letters[0] if parts.form == "rows" else "".join(letters))
    if not found or "".join(found) != DIGITS[10 : 10 + len(found)]:
        return None
    if not re.fullmatch("[a-z]*", "".join(letters)):
        return None
    return [[DIGITS.index(letter) - 9 for letter in run] for run in letters]


def entries_of(parts: Bracketed) -> tuple[Groups, list[str]]:
    """The entries of the list, of each cycle or of each row, and notes on how they were read.

    Where nothing separates entries, each character is one.
    """
    if parts.entries is not None:
        return parts.entries, []
    bodies, in_cycles = parts.bodies, parts.form == "cycles"
    for body in bodies:
        _refuse_rows(body)
    if in_cycles and not parts.decimal and len(bodies) == 1 and "." in bodies[0]:
        bodies = bodies[0].replace(" ", "").split(".")
    parted = list(map(words, bodies))
    if parts.decimal or any(len(group) > 1 for group in parted):
        return [list(map(number, group)) for group in parted], _on_letters(parts)
    runs = ["".join(group) for group in parted]
    for run in runs:
        if not re.fullmatch("[0-9a-z]*", run) or (not in_cycles and re.fullmatch("[a-z]{2,}", run)):
            raise _unreadable(run)
    notes = _on_letters(parts) if len(runs) > 1 else []
    if in_cycles and len(runs) == 1 and re.fullmatch("[1-9][0-9]", runs[0]):
        notes.append(
            f"Each digit was read as one entry: ({runs[0][0]} {runs[0][1]}). "
            f"For the identity that SymPy prints so, write Permutation({runs[0]})."
        )
    return [[DIGITS.index(char) for char in run] for run in runs], notes


def number(word: str) -> int:
    """The value of one entry: a decimal, also written as 4.0 or R's 4L, or a letter from a = 10."""
    if len(word) == 1 and word in DIGITS:
        return DIGITS.index(word)
    digits = re.fullmatch(r"([0-9]+)(?:\.0*|l)?", word)
    if not digits:
        raise _unreadable(word)
    if len(digits[1]) > 9:
        raise InputError(f"the entry {quoted(word)} is past the limit of n = {LOCATE.largest}")
    return int(digits[1])


def negative(entry: str) -> InputError:
    return InputError(f"the entry {quoted(entry)} is negative; entries count from 1, or from 0")


def _unreadable(word: str) -> InputError:
    if re.fullmatch("-[0-9]+", word):
        return negative(word)
    return InputError(f"cannot read {quoted(word)}; {EXAMPLES}")


def _refuse_rows(body: str) -> None:
    """Raise an `InputError` if semicolons split a text into rows of several entries.

    Semicolons may part entries. Beside other separators they would part something larger.
    """
    pieces = [piece for piece in map(words, body.split(";")) if piece]
    if len(pieces) > 1 and any(len(piece) > 1 for piece in pieces):
        raise InputError(
            f"the semicolons make {len(pieces)} rows that are not two-line notation; "
            "give one list, or each cycle in brackets of its own"
        )


def _on_letters(parts: Bracketed) -> list[str]:
    if other := alphabetic(parts):
        instead = spaced_cycles(other)
        return [f"Letters count from a = 10, as in the paper. For A = 1, write {instead}."]
    return []
