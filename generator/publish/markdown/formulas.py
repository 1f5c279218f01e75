"""Inline formulas: Unicode between dollars, with `_` for a subscript and `^` for a superscript.

A script is one character, a run of digits, or anything in braces. The dollars follow GitHub's rule,
so that prices and shell variables are no formulas: the first starts a word, the second ends one,
and neither has a space on its inner side.
"""

import re
from typing import NamedTuple

from generator.support.errors import AtlasError

#: An inline formula with its dollars. It never spans code, for which Python-Markdown leaves a
#: placeholder that starts with STX.
FORMULA = re.compile(r'(?<![^\s(\[*"|])\$(?!\s)(?P<formula>[^$\n`\x02]+)(?<![\s\\])\$(?!\w)')

_TOKEN = re.compile(r"(?P<opening>[_^]\{)|(?P<sign>[_^])(?P<short>\d+|[^}])|.")
_SPELLINGS = {"\\ ": " ", "\\ln": "ln", "\\|": "|", "-": "−", "*": "·"}

#: The characters that Unicode has as subscripts and as superscripts.
SMALL = {
    "_": str.maketrans("0123456789+−=()aehijklmnoprstuvx", "₀₁₂₃₄₅₆₇₈₉₊₋₌₍₎ₐₑₕᵢⱼₖₗₘₙₒₚᵣₛₜᵤᵥₓ"),
    "^": str.maketrans("0123456789+−=()hijkmnrt", "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁼⁽⁾ʰⁱʲᵏᵐⁿʳᵗ"),
}


class Script(NamedTuple):
    """A subscript or a superscript in a formula. Its `sign` is _ or ^ accordingly."""

    sign: str
    parts: "Parts"


Parts = list[str | Script]


def parse(formula: str) -> Parts:
    """Split an inline formula, given without its dollars, into text, subscripts and superscripts.

    >>> parse("x_{i^2} - 1")
    ['x', Script(sign='_', parts=['i', Script(sign='^', parts=['2'])]), ' − 1']
    """
    text = formula
    for typed, shown in _SPELLINGS.items():
        text = text.replace(typed, shown)
    if "\\" in text:
        raise AtlasError(f"the formula '${formula}$' has a TeX command; inline, it takes Unicode")
    whole: Parts = []
    # For each open brace, where its content goes. The braces of a set open no new place.
    places = [whole]
    for token in _TOKEN.finditer(text):
        parts = places[-1]
        if token["opening"]:
            script = Script(token["opening"][0], [])
            parts.append(script)
            places.append(script.parts)
        elif token["sign"]:
            parts.append(Script(token["sign"], [token["short"]]))
        elif token[0] == "{":
            places.append(parts)
            _add_text(parts, "{")
        elif token[0] == "}" and len(places) > 1:
            places.pop()
            if places[-1] is parts:
                _add_text(parts, "}")
        else:
            _add_text(parts, token[0])
    if places[-1] is not whole:
        raise AtlasError(f"the formula '${formula}$' leaves a brace open")
    return whole


def _add_text(parts: Parts, text: str) -> None:
    if parts and isinstance(parts[-1], str):
        parts[-1] += text
    else:
        parts.append(text)


def plain(formula: str) -> str:
    """A formula without markup, for the places that drop it.

    >>> [plain(formula) for formula in ("ST_{n-1}", "x^2", "V_ω", "W_{ω+1}", "x_{i_j}")]
    ['STₙ₋₁', 'x²', 'V_ω', 'W_(ω+1)', 'x_(iⱼ)']
    """
    return _plain(parse(formula))


def _plain(parts: Parts) -> str:
    return "".join(
        part if isinstance(part, str) else small(part.sign, _plain(part.parts)) for part in parts
    )


def small(sign: str, text: str) -> str:
    """Write a subscript or a superscript in Unicode's small characters.

    One that they cannot write keeps its sign, _ or ^.
    """
    if all(ord(letter) in SMALL[sign] for letter in text):
        return text.translate(SMALL[sign])
    return sign + (text if len(text) == 1 else f"({text})")
