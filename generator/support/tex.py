"""The atlas's notation, which is Unicode, in TeX that is ASCII and needs no package."""

import re
import unicodedata

from generator.support.errors import AtlasError

_SIGNS = {
    "ℓ": r"\ell",
    "×": r"\times",
    "÷": r"\div",
    "→": r"\to",
    "•": r"\bullet",
    "·": r"\cdot",
    "−": "-",
    "±": r"\pm",
    "≤": r"\le",
    "≥": r"\ge",
    "≈": r"\approx",
    "⌊": r"\lfloor",
    "⌋": r"\rfloor",
    "†": r"\dagger",
    "≠": r"\ne",
    "∈": r"\in",
    "∞": r"\infty",
    "′": r"\prime",
    "\\": r"\backslash",
    "~": r"\sim",
    "^": r"\wedge",
    **{sign: sign for sign in "<>|="},
}
_GREEK = "αβγδεζηθικλμνξπρστυφχψωΓΔΘΛΞΠΣΦΨΩ"
_SPECIAL = re.compile(r"[^ -~]|[#$%&_{}\\~^<>|=]|(?<!\w)-(?=\d)")


def tex(text: str) -> str:
    r"""Write plain text as TeX. A hyphen before a number is a minus sign.

    >>> print(tex("÷2→255"), tex("-3"), tex("a_b"))
    {$\div$}2{$\to$}255 {$-$}3 a\_b
    """
    return _SPECIAL.sub(lambda found: _in_text(found[0]), text)


def tex_of_a_name(name: str) -> str:
    r"""Write a name for BibTeX, which counts even escaped braces. LaTeX reads other letters itself.

    >>> print(tex_of_a_name("Λ & Gödel {"))
    {$\Lambda$} \& Gödel {\textbraceleft}
    """
    braces = {"{": r"{\textbraceleft}", "}": r"{\textbraceright}"}
    known = {*_SIGNS, *_GREEK, *"#$%&_"}
    return "".join(braces.get(char) or (_in_text(char) if char in known else char) for char in name)


def tex_symbol(symbol: str) -> str:
    r"""Write as TeX a text of words and of formulas, which stand between dollars with `_` and `^`.

    >>> print(tex_symbol("$Σ[u]$ of $ST_12$"))
    $\Sigma[u]$ of $\mathrm{ST}_{12}$
    """
    pieces = enumerate(symbol.split("$"))
    return "$".join(_formula(piece) if number % 2 else tex(piece) for number, piece in pieces)


def _in_text(char: str) -> str:
    return f"\\{char}" if char in "#$%&_{}" else f"{{${_in_formula(char)}$}}"


def _formula(formula: str) -> str:
    formula = re.sub(r"([_^])(\d\d+)", r"\1{\2}", formula)
    formula = re.sub("[A-Za-z]{2,}", r"\\mathrm{\g<0>}", formula)
    formula = re.sub("[#%&]", r"\\\g<0>", formula)
    formula = re.sub("(?<=[^ -~])(?=[A-Za-z])", " ", formula)  # ends the name of a command
    return re.sub("[^ -~]", lambda found: _in_formula(found[0]), formula)


def _in_formula(char: str) -> str:
    if char in _GREEK:
        name = unicodedata.name(char).split()[-1].replace("LAMDA", "LAMBDA")
        return "\\" + (name.title() if char.isupper() else name.lower())
    if char != "-" and char not in _SIGNS:
        raise AtlasError(f"the sign {char} has no TeX; add it to {__name__}")
    return _SIGNS.get(char, char)
