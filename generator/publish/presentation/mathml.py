"""TeX as MathML. latex2mathml lets many mistakes through, so its result is checked."""

import re
from typing import Literal
from xml.etree.ElementTree import Element, ParseError, fromstring

from generator.support.errors import AtlasError

#: How many children each of these MathML elements takes. The last five hold only text.
_CHILD_COUNTS = {
    **dict.fromkeys(("mfrac", "mroot", "msub", "msup", "munder", "mover"), 2),
    **dict.fromkeys(("msubsup", "munderover"), 3),
    **dict.fromkeys(("mi", "mn", "mo", "ms", "mtext"), 0),
}
_MARKUP_MISTAKE = "has <, > or & where it would be taken for markup, as inside \\text{}"


def mathml(tex: str, display: Literal["block", "inline"] = "block") -> str:
    """Convert a formula from TeX to MathML, or raise an `AtlasError` if it is broken.

    The error quotes the formula's first line, by which its template is found.
    """
    from latex2mathml.converter import convert  # slow to import, and few pages need it

    formula = "the formula '{}'".format(tex.partition("\n")[0])
    try:
        converted = convert(tex, display=display)
    except Exception as error:  # it has a class for each kind of mistake, and no common one
        raise AtlasError(f"{formula} is not valid TeX: {type(error).__name__}") from error
    if mistake := _mistake(tex, converted):
        raise AtlasError(f"{formula} {mistake}")
    return converted


def _mistake(tex: str, converted: str) -> str | None:
    if unknown := re.search(r"\\\w*", converted):
        return f"has the command {unknown[0]}, which cannot be typeset"
    if not _braces_match(tex):
        return "has a brace without its partner"
    if converted.count("<mtable") < tex.count("\\begin"):
        return "has an environment that cannot be typeset"
    try:
        elements = fromstring(converted).iter()
    except ParseError:
        return _MARKUP_MISTAKE
    return next(filter(None, map(_wrong_parts, elements)), None)


def _braces_match(tex: str) -> bool:
    depth = 0
    for token in re.findall(r"\\.|%.*|[{}]", tex):
        depth += (token == "{") - (token == "}")
        if depth < 0:
            return False
    return depth == 0


def _wrong_parts(element: Element) -> str | None:
    wanted = _CHILD_COUNTS.get(element.tag.rpartition("}")[2], len(element))
    if len(element) == wanted:
        return None
    return "has a command that lacks an argument" if wanted else _MARKUP_MISTAKE
