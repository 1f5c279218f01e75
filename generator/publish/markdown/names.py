"""The names that a reader may look up: how a template declares them, and when two are the same.

A declaration is a comment on the line under a heading, such as {# names: girth; shortest cycle #}.
On a page of each n, a name has {n} for the size.
"""

import re
import unicodedata
from collections.abc import Iterator
from typing import NamedTuple

from markdown.extensions.toc import slugify

from generator.publish.markdown.formulas import FORMULA, plain
from generator.publish.markdown.template_origins import used_by
from generator.support.errors import AtlasError, quoted

_DECLARATION = re.compile(r"\{# *names:(?P<names>.*?)#\}", re.DOTALL)
_HEADING = re.compile(r'(?P<level>#+) (?P<words>[^\n]*?)(?: <a id="(?P<anchor>[\w-]+)"></a>)?')

#: The signs that are spelled out, the words that are short for others, and the words that count
#: for nothing. templates/assets/lookup.js is handed these, and mirrors `words_of`.
SIGNS = {"λ": "lambda", "γ": "gamma", "ω": "omega", "σ": "sigma", "φ": "phi", "ψ": "psi"}
SIGNS |= {"∞": "infinity"}
SAME_WORDS = {"fig": "figure", "thm": "theorem", "prop": "proposition", "tab": "table"}
SAME_WORDS |= {"eq": "equation", "eqn": "equation", "alg": "algorithm", "algo": "algorithm"}
SAME_WORDS |= {"inf": "infinity", "infty": "infinity", "vertices": "vertex", "indices": "index"}
SAME_WORDS |= {"coloring": "colouring"}
EMPTY_WORDS = ["the", "of", "for", "in"]


def words_of(name: str) -> list[str]:
    r"""The words by which a name is known, whatever its case, punctuation, subscripts and plurals.

    >>> words_of("Figs. 3"), words_of("Γ₉"), words_of(r"\Gamma_{9}"), words_of("the classes")
    (['figure', '3'], ['gamma', '9'], ['gamma', '9'], ['class'])
    >>> words_of("spectrum of ST_12"), words_of("spectrum, n = 12"), words_of("ST12")
    (['spectrum', '12'], ['spectrum', '12'], ['st', '12'])
    """
    text = re.sub(r"['’]s\b|[\u0300-\u036f]", "", unicodedata.normalize("NFKD", name).lower())
    text = "".join(f" {SIGNS[sign]} " if sign in SIGNS else sign for sign in text)
    words = [_usual(word) for word in re.findall("[a-z]+|[0-9]+", text) if word not in EMPTY_WORDS]
    return re.sub(r"(?<= )st (?=[0-9])|\bn (?=[0-9])", "", " ".join(words)).split()


def _usual(word: str) -> str:
    if word not in SAME_WORDS and len(word) > 3:
        word = re.sub("(?<=ss)es$|(?<=x)es$|(?<!s)s$", "", re.sub("ies$", "y", word))
    return SAME_WORDS.get(word, word)


def key_of(name: str) -> str:
    """What is looked up for a name. Only two numbers stay apart, so "E set" finds "E-set".

    >>> key_of("E-sets"), key_of("esets"), key_of("Theorem 1(5)")
    ('eset', 'eset', 'theorem1 5')
    """
    return re.sub("(?<![0-9]) | (?![0-9])", "", " ".join(words_of(name)))


def in_plain_text(markdown: str) -> str:
    """A name or a heading with its formulas in Unicode."""
    return FORMULA.sub(lambda formula: plain(formula["formula"]), markdown)


class Declared(NamedTuple):
    """The `names` under one heading. The title of a page has no `heading` and no `anchor`.

    `origin` is the file and line of the declaration.
    """

    names: list[str]
    heading: str
    anchor: str
    origin: str


def declared_in(template: str) -> Iterator[Declared]:
    """The declarations of a template, and of all that it includes."""
    for path in used_by(template):
        text = path.read_text(encoding="utf-8", errors="replace") if path.is_file() else ""
        for found in _DECLARATION.finditer(text):
            above = text[: found.start()].splitlines()
            origin = f"{path}, line {len(above) + 1}"
            names = [" ".join(name.split()) for name in found["names"].split(";")]
            heading = _HEADING.fullmatch("".join(above[-1:]).replace("{{ n }}", "{n}"))
            if not heading or ("{{" in heading[0] and heading["level"] != "#"):
                raise AtlasError(
                    f"{origin}: the name {quoted(names[0])} has no place; "
                    "declare it on the line under a heading that has no variable but n"
                )
            if not all(map(key_of, names)):
                raise AtlasError(f"{origin}: one of the names has no letter or digit")
            if heading["level"] == "#":
                yield Declared(names, "", "", origin)
            else:
                anchor = heading["anchor"] or slugify(heading["words"], "-")
                yield Declared(names, heading["words"], anchor, origin)
