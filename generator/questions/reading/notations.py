"""What may stand round a permutation. The site's reader gets these same tables.

So each pattern must suit JavaScript too, and it must take linear time.
"""

import re
import unicodedata
from functools import cache

#: The calls that wrap a permutation. An array holds images, and the others count from 0 or 1.
WRAPPERS = {
    **dict.fromkeys(("array", "tensor", "matrix", "vecsmall", "c", "permlist"), "array"),
    **dict.fromkeys(("cycles", "perm"), "from 1"),
    **dict.fromkeys(("permutation", "cycle"), "SymPy"),
}

_LABEL = r"[^\s\d=:<>()\[\]{},;'\"`#-]{1,30}\d{0,2}'?(?:\([a-z]\))?"
PATTERNS = {
    # A prompt, and then a name. A word such as "bacd" could be a node, and so is no name.
    "introduction": (
        r"^\s*(?:(?:gap|julia)?>{1,3}|sage:|\(%[io]\d+\)|(?:in|out) ?\[\d+\](?::?=|:))?\s*"
        rf"(?:(?![a-i]{{3,}}\b)(?:{_LABEL}|%\d+) ?(?::?=|<-)\s*)?"
    ),
    "keyword": r",\s?(size|dtype|device|shape|requires_grad) ?= ?([\w.:']+|\([\d, ]*\)) ?(?=[,)])",
    "sympy_tex": r"\\left\( \d+(?:\\+; \d+)*\\+right\)",
    "matrix": r"\\(?:begin|pmatrix|[dt]?binom)",
}

#: Rules for text in lower case: a pattern and its replacement. They apply in order, and a group of
#: them only to a text in which its first pattern is found.
DECORATIONS: dict[str, list[tuple[str, str]]] = {
    "[^ -~]": [
        ("[\u200b-\u200f\u2060\ufeff]", ""),
        (r"\r\n?", "\n"),
        (r"(?<!\\)\\\n", ""),  # GAP wraps with a backslash
        (r"(?<=\d) *\t *(?=\d)", ","),
        ("[\t⎛⎞⎝⎠⎡⎤⎣⎦]", " "),  # with the pieces of a bracket that is two lines tall
        ("[‘’“”]", "'"),
        ("−", "-"),
        ("[·⋅∘]", "*"),
    ],
    r"\\\\(?:left|begin)": [(r"\\\\", r"\\")],  # TeX as Python shows a string
    r"\\\\": [(r"\n", " ")],  # TeX breaks its lines itself
    r"[\\$~]": [
        (r"\\\\|\\cr(?![a-z])", "\n"),
        (r"\\[dt]?binom ?\{([^{}]*)\} ?\{([^{}]*)\}", "(\\1\n\\2)"),
        (r"\\begin\{p(?:small)?matrix\}", "("),
        (r"\\end\{p(?:small)?matrix\}", ")"),
        (r"\\(?:begin\{array\} ?|begin|end|hspace)\{[^{}]*\}", " "),
        (r"\\(?:math[a-z]{2}|text[a-z]{0,2}|operatorname|pmatrix) ?\{([^{}]*)\}", r" \1 "),
        (r"\\(?:left|right|bigg?[lr]?|displaystyle)(?![a-z])|\\!", ""),
        (r"\\[,;: ()\[\]]|\\q?quad(?![a-z])|[$~]", " "),
        (r"\\[lc]?dots(?![a-z])", "..."),
        (r"\\(?:cdot|circ)(?![a-z])", "*"),
        (r"([_^])\{([^{}]*)\}", r"\1\2"),
        (r"\{,\}|&", ","),
        (r"(?<!\\)\{([^{},]*)\}", r" \1 "),
        (r"\\([{}])", r"\1"),
    ],
    r"  |\n": [(" +", " "), (" ?\n[ \n]*", "\n")],
    "[=:>%<#]": [(r"(?:^|(?<=\n)) ?#[#>](?= ?\[)", ""), (PATTERNS["introduction"], "")],
    r"\[1\] [\d\"]|\[,1\]": [(r"\[(?:\d+,?|,\d+)\]", "")],  # R's labels
    "column": [(r"columns? \d+(?: (?:through|and|to) \d+)?:?", "")],  # MATLAB's
    r"[a-z][.:]": [(r"\b(?:np|numpy|torch|sympy)\.(?=[a-z])|\bgrouptheory:-", "")],
    r"int|float|tensor\(\d": [
        (r"\b(?:u?int\d*|float\d+|integer|tensor)\(([\d.]+)(?:, d[^()]*)?\)", r"\1")
    ],
    r"\d\.0|(?:^|[( ,])\d+l": [
        (r"(?<=\d)(?:\.0+|l(?=$|[,)] ?(?:\d+l|$)))(?![\w.])", "")
    ],  # 4.0, and R's 4L
    "['\"`]": [
        (r"^\s*(['\"`])([^'\"`]*)\1[\s.,;]*$", r"\2"),
        (r"(['\"])([\w.]*)\1", r" \2 "),
    ],
    r"\*": [(r"\)\s?\*\s?(?:permutation ?)?\(", ")(")],
}


def undecorated(text: str) -> str:
    r"""The permutation in a pasted text, in lower case and with single spaces.

    >>> undecorated(r"$\sigma = (1\,5\,4) \cdot (2\,3)$.")
    '(1 5 4)(2 3)'
    """
    if not text.isascii():  # one by one, since a long run of accents would take quadratic time
        text = re.sub("[^ -~]", lambda char: unicodedata.normalize("NFKC", char[0]), text)
    text = text.lower()
    for is_needed, rules in _compiled():
        if is_needed.search(text):
            for pattern, replacement in rules:
                text = pattern.sub(replacement, text)
    return text.lstrip(" \n,").rstrip(" \n.,;:")


@cache
def _compiled() -> list[tuple[re.Pattern[str], list[tuple[re.Pattern[str], str]]]]:
    return [
        (re.compile(is_needed, re.ASCII), [(re.compile(old, re.ASCII), new) for old, new in rules])
        for is_needed, rules in DECORATIONS.items()
    ]
