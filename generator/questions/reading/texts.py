"""One permutation from a text. templates/assets/reading.js does the same in the browser."""

import re
from contextlib import suppress
from itertools import chain

from generator.questions.reading.notations import PATTERNS, WRAPPERS, undecorated
from generator.questions.reading.written import (
    Choices,
    Entries,
    Shape,
    Written,
    from_cycles,
    from_images,
    from_two_rows,
)
from generator.stargraph.notation import DIGITS, spaced_cycles
from generator.support.errors import InputError, quoted
from generator.support.limits import LOCATE, LONGEST_TEXT

_EXAMPLES = "write it like 53214, [5, 3, 2, 1, 4] or (1 5 4)(2 3)"
_CLOSERS = {"(": ")", "[": "]", "{": "}"}
_BODIES = {a: re.compile(rf"\{a}([^()\[\]{{}}]*)\{b}") for a, b in _CLOSERS.items()}
_PLAIN = re.compile(r"(?! *\[1\] )[0-9 ,()\[\]]*")
_CALL = re.compile(r"([a-z]+) ?(?=[(\[])")
_KEYWORD = re.compile(PATTERNS["keyword"], re.ASCII)
_OPENERS = re.compile(r"[(\[{ \n]*")
_WORD = re.compile("[^ ,;\n]+")


def read_text(text: str, choices: Choices, *, listed: bool = False) -> Written:
    """Read a permutation, or refuse it. If it is `listed`, two rows could be two permutations.

    >>> read_text("(154.32)", Choices()).on(6)
    (5, 3, 2, 1, 4, 6)
    """
    if len(text) > LONGEST_TEXT:
        raise InputError(f"the text has over {LONGEST_TEXT:,} characters; {_EXAMPLES}")
    bare = text.strip(" ,") if _PLAIN.fullmatch(text) else undecorated(text)
    if not bare:
        raise InputError(f"the permutation is empty; {_EXAMPLES}")
    if "..." in bare or ("..." in text and text.rstrip().endswith("...")):
        raise InputError("entries are left out at '...'; paste all of them")
    wrapper, size, bare = _unwrapped(bare)
    openers, bodies = _bracketed(bare)
    if len(bodies) == 1 and ("\n" in bodies[0] or ";" in bodies[0]) and (rows := _rows(bodies[0])):
        if listed and not re.search(PATTERNS["matrix"], text):
            raise _several(2)
        return _of_rows(rows, choices)

    is_round = openers.endswith("(")
    if wrapper == "array" and len(bodies) > 1:
        return _of_array(bodies, choices)
    if wrapper == "array" or not (is_round or openers[1:]):
        if len(bodies) > 1:
            raise _several(len(bodies))
        written = _of_list(bodies[0], choices)
        return written._replace(images=written.on(size)) if size > written.size else written
    if wrapper:
        return _of_call(wrapper, openers, bodies, size, choices)
    if not is_round:
        return _of_nested(bodies, choices, listed)
    written = _of_round(bodies, choices)
    if "\\" in text and re.search(PATTERNS["sympy_tex"], text):
        return written._replace(from_sympy=True)
    return written


def _unwrapped(text: str) -> tuple[str, int, str]:
    """The kind of the call round a text, the size that it names, and the text inside."""
    call = _CALL.match(text)
    if call and call[1] == "group":
        raise InputError("Group(...) shows only generators; for all members, print Elements(G)")
    if not call or call[1] not in WRAPPERS:
        return "", 0, text
    wrapper, text, size = WRAPPERS[call[1]], text[call.end() :], 0
    if "=" in text:
        size = _number(dict(_KEYWORD.findall(text)).get("size", "0"))
        LOCATE.enforce(max(size, 2))
        text = _KEYWORD.sub("", text)
    inner = text[1:-1].strip(" \n'\"")
    if inner[:1] not in _CLOSERS or text[-1] != _CLOSERS[text[0]]:
        return wrapper, size, text
    return "from 1" if wrapper == "SymPy" and inner[0] == "(" else wrapper, size, inner


def _bracketed(text: str) -> tuple[str, list[str]]:
    """The brackets that open a text, and what stands in each of the innermost ones."""
    if text[0] not in _CLOSERS:
        return "", [text]
    openers = "".join(_OPENERS.findall(text, 0, 50)[0].split())
    for opener in openers[:-1]:
        if not text.endswith(_CLOSERS[opener]):
            raise InputError(f"the bracket '{opener}' does not end with '{_CLOSERS[opener]}'")
        text = text[1:-1].strip(" \n,")
    pieces = _BODIES[openers[-1]].split(text)
    between, bodies = [piece.strip(" \n") for piece in pieces[::2]], pieces[1::2]
    if stray := next((piece for piece in between if piece not in ("", ",")), None):
        raise _several(len(bodies)) if stray == ";" else _unreadable(stray)
    if "," in between and openers[-1] == "(":
        entries = _WORD.findall(" ".join(bodies))
        overlap = len(openers) == 1 and len(set(entries)) < len(entries)
        if overlap or "" in between[1:-1] or not all(map(str.strip, bodies)):
            raise _several(between.count(",") + 1)
    return openers, bodies


def _rows(body: str) -> list[list[str]]:
    """The two rows of two-line notation, or none if the lines are parts of one long list."""
    rows = [words for row in re.split("[\n;]", body) if (words := _WORD.findall(row))]
    if len(rows) == 2 and len(rows[0]) == len(rows[1]) == 1:
        top, bottom = list(rows[0][0]), list(rows[1][0])
        return [top, bottom] if len(top) > 1 and sorted(top) == sorted(bottom) else []
    if len(rows) == 2 and set(rows[0]) & set(rows[1]):
        return rows
    if ";" in body and len(rows) > 1 and max(map(len, rows)) > 1:
        raise InputError(f"its {len(rows)} rows are no two-line notation; {_EXAMPLES}")
    return []


def _of_rows(rows: list[list[str]], choices: Choices) -> Written:
    if (top := _lettered(rows[0])) and (bottom := _lettered(rows[1])):
        return from_two_rows(top, bottom, Choices())._replace(base=None)
    return from_two_rows(_numbers(rows[0]), _numbers(rows[1]), choices)


def _of_list(body: str, choices: Choices) -> Written:
    words = _WORD.findall(body)
    if ".." in body and (identity := re.fullmatch(r" ?1 ?\.\. ?(\d{1,9}) ?", body)):  # GAP's
        LOCATE.enforce(int(identity[1]))
        return from_images(range(1, int(identity[1]) + 1), choices)
    if len(words) == 1:
        word = str(_number(words[0])) if "e+" in words[0] else words[0]
        if not re.fullmatch("[0-9a-z]+", word) or (word.isalpha() and not _lettered(list(word))):
            raise _unreadable(word)
        words = list(word)
    if len(words) > LOCATE.largest:
        LOCATE.enforce(len(words))
    if letters := _lettered(words):
        return Written(letters)
    if words[1:] and len(words[0]) > 2 and all(sorted(w) == sorted(words[0]) for w in words):
        raise _several(len(words))
    return from_images(_numbers(words), choices)


def _of_round(bodies: list[str], choices: Choices) -> Written:
    """Cycles in round brackets. One bracket with commas may be a tuple of images instead."""
    inner = "/".join(bodies)
    has_commas = "," in inner or ";" in inner or ("\n" in inner and " " not in inner.strip())
    if has_commas and re.search(r", *,|\.", inner):
        raise _unreadable(inner)
    parts = bodies if bodies[1:] or has_commas else inner.split(".")  # the paper's dots
    groups = [_WORD.findall(part) for part in parts]
    if not has_commas and max(map(len, groups)) == 1:
        groups = [list("".join(words)) for words in groups]
    cycles = list(map(_numbers, groups))
    if _lettered(list(chain.from_iterable(groups))):
        from_a = spaced_cycles([entry - 9 for entry in cycle] for cycle in cycles)
        raise InputError(
            f"it has two readings; write {from_a} for a = 1, or {spaced_cycles(cycles)}"
        )
    written, entries = from_cycles(cycles, choices), cycles[0]
    if cycles[1:] or len(entries) < 2:
        shape: Shape = "commas" if has_commas else ""
        return Written((), written.cycles, written.base, _shows_a_size(cycles), shape)
    if has_commas:
        from_gap = entries[0] == min(entries) and not re.fullmatch(r"\d+(, \d+)+", inner)
        return _either(written._replace(shape="GAP" if from_gap else "tuple"), entries, choices)
    is_list = choices.brackets == "images" and written.size == len(entries) > 2
    return from_images(entries, choices) if is_list else written


def _of_nested(bodies: list[str], choices: Choices, listed: bool) -> Written:
    """Cycles in square brackets, which may be a row, a column or two rows of images instead."""
    groups = [_numbers(_WORD.findall(body)) for body in bodies]
    are_alike = len(groups) > 1 and all(sorted(each) == sorted(groups[0]) for each in groups)
    if are_alike and (choices.brackets == "images" or not choices.compose):
        if listed or len(groups) > 2:
            raise _several(len(groups))
        if choices.brackets == "images":
            return from_two_rows(groups[0], groups[1], choices)
        raise InputError(
            "it has two readings; give --brackets images for two-line notation, "
            "or --compose to multiply two cycles"
        )
    written = from_cycles(groups, choices)._replace(shape="nested")
    if len(groups) == 1 or max(map(len, groups)) == 1:
        return _either(written, tuple(chain.from_iterable(groups)), choices)
    return written


def _of_array(bodies: list[str], choices: Choices) -> Written:
    rows = [_numbers(_WORD.findall(body)) for body in bodies]
    entries = tuple(chain.from_iterable(rows))
    if max(map(len, rows)) == 1:
        return from_images(entries, choices)
    if len(set(entries)) < len(entries) or max(entries, default=0) > len(entries):
        raise InputError(f"the array has {len(rows)} rows; give one permutation, as one row")
    return _either(from_cycles(rows, choices)._replace(shape="nested"), entries, choices)


def _of_call(wrapper: str, openers: str, bodies: list[str], size: int, choices: Choices) -> Written:
    """Cycles inside a call. SymPy's is sure to count from 0 only where it shows its size."""
    cycles = [_numbers(_WORD.findall(body)) for body in bodies]
    if wrapper == "from 1" or openers == "[(":
        return from_cycles(cycles, choices, base=1)
    written = from_cycles(cycles, choices, base=0 if size or _shows_a_size(cycles) else None)
    last = (size - (written.base == 0),) if size > max(written.size, 0) else ()
    return written._replace(cycles=(*written.cycles, last), from_sympy=True)


def _either(as_cycles: Written, entries: Entries, choices: Choices) -> Written:
    """Both readings of a text whose entries could be images, unless the options choose one."""
    if choices.brackets == "images":
        return from_images(entries, choices)
    if choices.brackets == "cycles":
        return as_cycles._replace(shape="")
    if as_cycles.size == len(entries):
        with suppress(InputError):
            return as_cycles._replace(images=from_images(entries, choices).images)
    return as_cycles


def _shows_a_size(cycles: list[Entries]) -> bool:
    """Whether the largest entry stands first and alone, as SymPy prints it if it is fixed."""
    first, *others = cycles
    return (
        len(first) == 1 and first != (1,) and all(len(c) > 1 and max(c) < first[0] for c in others)
    )


def _lettered(words: list[str]) -> Entries:
    """The entries counted from a = 1, if the words are just the first n letters, or else none."""
    if not words or words[0] < "a" or sorted(words) != list(DIGITS[10 : 10 + len(words)]):
        return ()
    return tuple(DIGITS.index(word) - 9 for word in words)


def _numbers(words: list[str]) -> Entries:
    joined = "".join(words)
    is_plain = joined.isascii() and joined.isdigit() and len(joined) < 500
    return tuple(map(int if is_plain else _number, words))


def _number(word: str) -> int:
    """One entry: a letter from a = 10, or a whole number, which NumPy may write as 4. or 4e+00."""
    if len(word) == 1 and word in DIGITS:
        return DIGITS.index(word)
    if not re.fullmatch(r"[0-9]+(?:\.[0-9]*)?(?:e\+0[0-9])?", word):
        raise _unreadable(word)
    if float(word) >= 1e10:
        raise InputError(f"the entry {quoted(word)} is past the limit of n = {LOCATE.largest}")
    if not float(word).is_integer():
        raise _unreadable(word)
    return int(float(word))


def _unreadable(word: str) -> InputError:
    if re.fullmatch("-[0-9]+", word):
        return InputError(f"the entry {quoted(word)} is negative; entries count from 1, or from 0")
    cause = ", whose brackets do not match" if re.match(r"[(\[{]|[^(\[{]*[)\]}]", word) else ""
    return InputError(f"cannot read {quoted(word)}{cause}; {_EXAMPLES}")


def _several(count: int) -> InputError:
    return InputError(
        f"this is {'two' if count == 2 else count} permutations; give each on its own"
    )
