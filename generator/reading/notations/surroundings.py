"""What surrounds a pasted permutation and says nothing about it: TeX, prompts, names, full stops.

templates/assets/surroundings.js does the same in the browser, rule for rule.
"""

import re
import unicodedata
from functools import cache
from typing import NamedTuple

from generator.errors import InputError

EXAMPLES = "write it like 53214, [5, 3, 2, 1, 4] or (1 5 4)(2 3)"
CLOSERS = {"(": ")", "[": "]", "{": "}"}

#: Patterns with their replacements, to be applied in order. Each must take linear time.
_Rules = tuple[tuple[str, str], ...]

_CHARACTERS: _Rules = (
    ("[\u200b-\u200f\u2060\ufeff]", ""),
    (r"\r\n?", "\n"),
    (r"(?<!\\)\\\n", ""),  # GAP wraps with a backslash
    ("[\t\v\f\x1c-\x1f\x85\u1680\u2028\u2029]", " "),
    ("[−–]", "-"),
    ("[‘’“”]", "'"),
    ("[⎛⎞⎝⎠⎡⎤⎣⎦]", " "),  # the pieces of a bracket that is two lines tall
)

_TEX: _Rules = (
    (r"\\\\(?:\[[0-9.]+[a-z]{2}\])?|\\(?:cr|atop|choose|n)(?![a-z])", "\n"),
    (r"\\[dt]?binom ?\{([^{}]*)\} ?\{([^{}]*)\}", "(\\1\n\\2)"),
    (r"\\begin\{p(?:small)?matrix\}", "("),
    (r"\\end\{p(?:small)?matrix\}", ")"),
    (r"\\begin\{b(?:small)?matrix\}", "["),
    (r"\\end\{b(?:small)?matrix\}", "]"),
    (r"\\(?:begin\{array\} ?|begin|end|hspace\*?)\{[^{}]*\}", " "),
    (r"\\(?:math[a-z]{2}|text[a-z]{0,2}|operatorname|mbox|pmatrix) ?\{([^{}]*)\}", r" \1 "),
    (r"\\(?:left|right|bigg?[lr]?|displaystyle|textstyle)(?![a-z])|\\!", ""),
    (r"\\[,;:> ()\[\]]|\\(?:q?quad|enspace|thinspace)(?![a-z])|[$~&]", " "),
    (r"\\[lc]?dots(?![a-z])", "..."),
    (r"\\(?:cdot|circ)(?![a-z])", "*"),
    (r"([_^])\{([^{}]*)\}", r"\1\2"),
    (r"\{,\}", ","),
    (r"(?<!\\)\{([^{},]*)\}", r" \1 "),
    (r"\\([{}])", r"\1"),
)

_SPACES: _Rules = ((" +", " "), (" ?\n[ \n]*", "\n"))

_NAME = r"""[^ \n0-9=:<()\[\]{},;'"`-][^ \n=:<()\[\]{},;]*(?: ?[(\[][a-z0-9]+[)\]])?"""
_INTRODUCTIONS: _Rules = (
    (r"(?:^|(?<=\n))[ `]*(?:>{1,3}|gap>|julia>|#>|##|\(%[io][0-9]+\))", " "),  # prompts
    (r"(?<![a-z])(?:[a-z]+(?:\.|:-)){1,8}(?=[a-z][a-z0-9]+ ?\()", ""),  # np., GroupTheory:-
)
#: The names before a permutation, such as p = and Out[3]:
_NAMES = re.compile(rf"""[ \n'"`]*(?:{_NAME} ?(?::?=|<-|:)[ \n]*)+""")

_SCALARS = "u?int[0-9]*|float[0-9]+|integer|tensor"
#: Rules that strip what programs print with a vector. Its entries are then always decimal.
_PRINTED: _Rules = (
    (rf"(?<=[(\[, ])(?:{_SCALARS})\((-?[0-9.]+)(?:, ?d[^()]*)?\)", r"\1"),  # int64(4)
    (r"^(?:int|num) \[1:[0-9]+\]", ""),
    (r"columns? [0-9]+(?: (?:through|and|to) [0-9]+)?:?", ""),  # MATLAB and Octave
    (r"^[0-9]+(?:[×x][0-9]+|-element) [a-z][^\n]*\n", ""),  # the heading in MATLAB and Julia
)
#: How R's print starts, and the labels [1], [1,] and [,1] that it then sets before its entries.
_IN_R, _R_LABEL = r'\[1\] ["0-9-]|\[,1\]', r"\[(?:[0-9]+,?|,[0-9]+)\]"

_PRODUCT_SIGN = r"\)[ \n]?[*·⋅∘][ \n]?(?:permutation ?)?\("


class Bare(NamedTuple):
    """A pasted text without its surroundings, and what those told about it.

    `text` is in lower case, with single spaces and line breaks, and brackets that match. It is
    `decimal` if a program printed it, and `sympy_tex` if spaced as SymPy's latex() does. `name`
    is what stood before it, such as "p = ".
    """

    text: str
    decimal: bool
    sympy_tex: bool
    name: str


def strip_surroundings(pasted: str) -> Bare:
    r"""Reduce pasted text to the permutation alone, without TeX, prompts, names or full stops.

    >>> strip_surroundings(r"$\sigma = (1\,5\,4) \cdot (2\,3)$.").text
    '(1 5 4)(2 3)'
    """
    # One by one, since normalizing a long run of accents takes quadratic time.
    plain = re.sub(r"[^ -~]", lambda char: unicodedata.normalize("NFKC", char[0]), pasted)
    text = _apply(_CHARACTERS, plain.lower())
    if re.search(r"\\\\(?:left\b|begin)", text, re.ASCII):  # TeX as Python shows a string
        text = text.replace("\\\\", "\\")
    sympy_tex = bool(re.search(r"\\left\( [0-9]+(?:\\; [0-9]+)*\\right\)", text))
    if re.search(r"[\\$~&]", text):
        text = _apply(_TEX, text.replace("\n", " ") if "\\\\" in text else text)
    if "..." in text:
        raise InputError("entries are left out at '...'; paste all of them")
    text = _apply(_INTRODUCTIONS, _apply(_SPACES, text))
    name = found[0] if (found := _NAMES.match(text)) else ""
    bare = _trim(text.removeprefix(name))
    text = re.sub(_R_LABEL, "", bare) if re.match(_IN_R, bare) else bare
    text = _trim(_apply(_PRINTED, text))
    if not text:
        raise InputError(f"the permutation is empty; {EXAMPLES}")
    _refuse_loose_brackets(text)
    return Bare(re.sub(_PRODUCT_SIGN, ")(", text), text != bare, sympy_tex, name)


def _apply(rules: _Rules, text: str) -> str:
    for pattern, replacement in _compiled(rules):
        text = pattern.sub(replacement, text)
    return text


@cache
def _compiled(rules: _Rules) -> list[tuple[re.Pattern[str], str]]:
    return [(re.compile(pattern), replacement) for pattern, replacement in rules]


def _trim(text: str) -> str:
    return _apply(_SPACES, text).lstrip(" \n;'\"`").rstrip(" \n;'\"`.,:")


def _refuse_loose_brackets(text: str) -> None:
    expected: list[str] = []
    for char in text:
        if char in CLOSERS:
            expected.append(char)
        elif char in ")]}" and (not expected or CLOSERS[expected.pop()] != char):
            raise InputError(f"the bracket '{char}' has no opening bracket to match")
    if expected:
        last = expected[-1]
        raise InputError(f"the bracket '{last}' is left open; close it with '{CLOSERS[last]}'")
