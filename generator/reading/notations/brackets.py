"""What the brackets of a bare text say that it is: a list, cycles, or two-line notation.

templates/assets/brackets.js does the same in the browser, function for function.
"""

import re
from typing import Literal, NamedTuple

from generator.errors import InputError, quoted
from generator.limits import LOCATE
from generator.reading.notations.surroundings import CLOSERS, EXAMPLES
from generator.stargraph.notation import spaced

_INSIDE = r"([^()\[\]{}]*)"
_ARRAYS = "array|tensor|matrix|vector|vecsmall|c|u?int[0-9]+"
_CALL = re.compile(rf"(permutation|permlist|perm|cycles|cycle|{_ARRAYS}) ?(?=[(\[])")
_KEYWORD = re.compile(
    r", ?(size|dtype|device|shape|requires_grad) ?= ?([\w.:']+|\([0-9, ]*\)) ?(?=[,)])", re.ASCII
)
_ONE_BODY = re.compile(rf"[(\[{{]?{_INSIDE}[)\]}}]?")
_ROW = rf"[\[{{]{_INSIDE}[\]}}]"
_TWO_BODIES = (
    re.compile(rf"(?:matrix ?\()?[\[{{]?[ \n]?{_ROW}[ \n,;]*{_ROW}[ \n]?[\]}}]?\)?"),
    re.compile(rf"\({_INSIDE}\)\n\({_INSIDE}\)"),
)

#: How GAP prints the list 1, 2, …, n.
_RANGE = re.compile(r"\[ ?1 ?\.\. ?([0-9]{1,9}) ?\]")


class Bracketed(NamedTuple):
    """The text of a list, of each cycle, or of both rows, with what its wrapping tells.

    `sympy` marks a form that SymPy prints, `sympy_tex` one that is only spaced as its TeX is, and
    `from_one` the call of a program that counts from 1. `brackets` names the brackets that make it
    cycles, where they could hold a list as well. `name` is what stood before it all.

    An object has no text, and gives its `entries` as they are.
    """

    form: Literal["list", "cycles", "rows"]
    bodies: list[str]
    decimal: bool = False
    sympy: bool = False
    sympy_tex: bool = False
    from_one: bool = False
    size: str = "0"
    brackets: str = ""
    notes: tuple[str, ...] = ()
    name: str = ""
    entries: list[list[int]] | None = None


def read_brackets(text: str, *, product: bool) -> Bracketed:
    """Tell from its brackets whether a bare text is a list, cycles or two rows, and split it so.

    With `product`, two brackets that hold the same entries are cycles and not two rows.
    """
    if re.search(r"group ?\(", text):
        raise InputError("Group(...) shows only generators; for all members, print Elements(G)")
    return _two_rows(text, product) or _unwrap(text.replace("\n", " "))


def words(body: str) -> list[str]:
    """Split a text at spaces, commas and semicolons, and take the quotes off each word."""
    return [word.strip("'\"") or word for word in re.split("[ ,;]", body) if word]


def _two_rows(text: str, product: bool) -> Bracketed | None:
    """Read a text as two-line notation, or return None if it is not that.

    The lines of a wrapped list share no entry; the rows of two-line notation share them all.
    """
    if whole := _ONE_BODY.fullmatch(text):
        rows = [row for row in re.split("[\n;]", whole[1]) if words(row)]
        if len(rows) == 2:
            top, bottom = _symbols(rows)
            if 2 * len(set(top) & set(bottom)) >= max(len(top), len(bottom)):
                return Bracketed("rows", rows)
        top, bottom = (sorted(words(" ".join(rows[start::2]))) for start in (0, 1))
        if len(rows) > 2 and top == bottom:
            raise InputError(
                "the two-line notation is wrapped into blocks; put each of its two rows on one line"
            )
    elif not product and (pair := _TWO_BODIES[0].fullmatch(text) or _TWO_BODIES[1].fullmatch(text)):
        rows = [row.replace("\n", " ") for row in pair.groups()]
        top, bottom = _symbols(rows)
        if len(top) > 1 and sorted(top) == sorted(bottom):
            note = "Read as two-line notation. To multiply them as cycles, use --compose."
            return Bracketed("rows", rows, notes=(note,))
    return None


def _symbols(rows: list[str]) -> list[list[str]]:
    both = list(map(words, rows))
    return [list(row[0]) for row in both] if all(len(row) == 1 for row in both) else both


def _unwrap(text: str) -> Bracketed:
    """Read a text as a list or cycles, taking off a call such as Permutation(…), Cycles[…] or
    array(…).
    """
    call = _CALL.match(text)
    if not call:
        return _bare(text)
    size = dict(_KEYWORD.findall(text)).get("size")
    text = _KEYWORD.sub("", text[call.end() :])
    inner = text[1:-1].strip(" '\"")
    if call[1] == "cycles":
        return Bracketed("cycles", _bodies(inner[1:-1]), decimal=True, from_one=True)
    if re.fullmatch(_ARRAYS, call[1]):
        return _array(text)
    if not (inner and (inner[0] in "([" or "'" in text or '"' in text)):
        return Bracketed("cycles", _bodies(text), decimal=True, sympy=True, size=size or "0")
    parts = _bare(inner)
    nested = inner.replace(" ", "").startswith("[[")
    sympy = size is not None or (nested and call[1] != "perm")  # Maple's Perm counts from 1
    return parts._replace(
        sympy=sympy,
        from_one=not sympy,
        size=size or "0",
        brackets="" if parts.decimal else parts.brackets,
    )


def _array(text: str) -> Bracketed:
    """Read the argument of a call such as array(…).

    One row at any depth, or one column, is a list. Other rows are cycles, unless an entry repeats.
    """
    if row := re.fullmatch(rf"(?:[(\[] ?)+{_INSIDE}(?:[)\]][ ,]*)+", text):
        return Bracketed("list", [row[1]], decimal=True)
    parts = _bare(text[1:-1].strip(" "))
    rows = list(map(words, parts.bodies))
    if all(len(row) == 1 for row in rows):
        return Bracketed("list", [" ".join(parts.bodies)], decimal=True)
    entries = [word for row in rows for word in row]
    if len(rows) > 1 and len(set(entries)) < len(entries):
        raise InputError(many_rows(len(rows)))
    note = "Each row was read as a cycle. For the list of images, paste them as one row."
    return parts._replace(sympy=text.replace(" ", "").startswith("([["), notes=(note,))


def many_rows(count: int) -> str:
    return f"the array has {count} rows; give one permutation, as one row"


def _bare(text: str) -> Bracketed:
    if text[:1] not in CLOSERS:
        return Bracketed("list", [text])
    if identity := _RANGE.fullmatch(text):
        n = int(identity[1])
        LOCATE.enforce(n)
        return Bracketed("list", [spaced(range(1, n + 1))], decimal=True)
    inner = text[1:-1].strip(" ")
    if inner[:1] in CLOSERS:
        return Bracketed("cycles", _bodies(inner), decimal=True, brackets="Double")
    bodies = _bodies(text)
    if text[0] == "(":
        return Bracketed("cycles", bodies, brackets="Round")
    if len(bodies) > 1:
        raise InputError(f"found {len(bodies)} lists, not one; cycles take round brackets")
    return Bracketed("list", bodies)


def _bodies(text: str) -> list[str]:
    """The text inside each pair of brackets, where several pairs follow each other."""
    pieces = re.split(rf"[(\[{{]{_INSIDE}[)\]}}]", text)
    for between in pieces[::2]:
        if between.strip(" ,;"):
            raise InputError(f"cannot read {quoted(between.strip(' '))}; {EXAMPLES}")
    return pieces[1::2]
