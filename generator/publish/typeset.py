"""Formulas become HTML while the Markdown is written, so pages need no script to show them.

`$$…$$` is TeX, and becomes MathML. `$…$` is Unicode with `_` and `^`, and becomes plain italics,
subscripts and superscripts: these wrap on a phone, can be searched, and stay readable in a diff.
"""

import re
from functools import cache

from generator.errors import AtlasError

_FORMULA = re.compile(r"\$\$(.+?)\$\$|\$([^$\n]+)\$", re.DOTALL)
_SCRIPT = re.compile(r"([_^])(?:\{([^{}]*)\}|(\d+|.))")
_LETTER = re.compile(r"(?<![A-Za-z])[A-Za-z](?![A-Za-z])")
_SIGNS = str.maketrans({"-": "−", "<": "&lt;", ">": "&gt;", "|": "&#124;", "*": "·"})
_ENTITY = re.compile(r"&#x([0-9A-F]+);")

#: An inline formula of up to this many characters stays on one line.
_UNBROKEN = 22


def typeset(text: str) -> str:
    """
    >>> typeset("at most $i_{j-1}$")
    'at most <i>i</i><sub><i>j</i>−1</sub>'
    """
    done = _FORMULA.sub(lambda found: _block(found[1]) if found[1] else _inline(found[2]), text)
    if "$" in done:
        raise AtlasError(f"a formula is left open: {done[done.index('$') :][:40]!r}")
    return done


@cache
def _inline(formula: str) -> str:
    if "\\" in formula:
        raise AtlasError(f"an inline formula takes Unicode, not TeX commands: {formula}")
    if len(formula) <= _UNBROKEN:
        formula = formula.replace(" ", "\N{NO-BREAK SPACE}")
    marked = _SCRIPT.sub(lambda found: f"{found[1]}{{{found[2] or found[3]}}}", formula)
    italic = _LETTER.sub(r"<i>\g<0></i>", marked.translate(_SIGNS))
    tags = {"_": "sub", "^": "sup"}
    return _SCRIPT.sub(lambda found: f"<{tags[found[1]]}>{found[2]}</{tags[found[1]]}>", italic)


def _block(tex: str) -> str:
    from latex2mathml.converter import convert  # slow to import, and few pages need it

    mathml = convert(tex.strip(), display="block")
    if "\\" in mathml:  # the converter passes what it does not know straight through
        raise AtlasError(f"a formula has a TeX command that cannot be typeset: {tex.strip()}")
    readable = _ENTITY.sub(_character, mathml)
    return f'<div class="formula" tabindex="0" data-search-exclude="true">{readable}</div>'


def _character(entity: re.Match[str]) -> str:
    character = chr(int(entity[1], 16))
    return entity[0] if character in "<>&$" else character
