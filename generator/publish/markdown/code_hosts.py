"""A rendered template, with its formulas written so that a code host shows them too.

This changes text that is then committed, so it cannot use a parser, which would not give the rest
back as it was. It passes over whatever could be code.
"""

import re

from generator.publish.markdown.formulas import FORMULA, plain

_FENCED = r"^ *(?P<fence>`{3,}|~{3,})[^`\n]*\n(?s:.*?)^ *(?P=fence) *$"
_INDENTED = r"^(?:> ?)*(?: {4}|\t).*"
_ESCAPED = r"\\."
_SPAN = r"(?<!`)(?P<ticks>`+)(?!`)(?:.|\n(?!\n))+?(?<!`)(?P=ticks)(?!`)"
_CODE = f"{_FENCED}|{_INDENTED}|{_ESCAPED}|{_SPAN}"

_ONLY_CODE = re.compile(_CODE, re.MULTILINE)
_CODE_OR_FORMULA = re.compile(f"{_CODE}|{FORMULA.pattern}", re.MULTILINE)
_CODE_LINK_OR_FORMULA = re.compile(
    rf"{_CODE}|(?P<link>\[[^][\n]*\](?=\())|{FORMULA.pattern}", re.MULTILINE
)
_LONG_SCRIPT = re.compile(r"(?<=[_^])\d\d+")


def for_code_hosts(markdown: str) -> str:
    """Rewrite the inline formulas of a page so that a code host, such as GitHub, shows them too.

    A subscript or superscript of several digits gets the braces that TeX needs. A formula in a link
    becomes plain Unicode, since GitHub shows no formula there.

    >>> for_code_hosts("$ST_12$ has [the tree $Λ_12$](lambda.md), but `$x_12$` is code")
    '$ST_{12}$ has [the tree Λ₁₂](lambda.md), but `$x_12$` is code'
    """
    return _CODE_LINK_OR_FORMULA.sub(_rewritten, markdown)


def _rewritten(found: re.Match[str]) -> str:
    if found["link"]:
        return _CODE_OR_FORMULA.sub(_in_a_link, found[0])
    return _LONG_SCRIPT.sub(r"{\g<0>}", found[0]) if found["formula"] else found[0]


def _in_a_link(found: re.Match[str]) -> str:
    return plain(found["formula"]) if found["formula"] else found[0]


def without_code(markdown: str) -> str:
    """The text with a mark in place of each piece of code."""
    return _ONLY_CODE.sub("·", markdown)
