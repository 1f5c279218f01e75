"""TeX as MathML, by math-core. formulas.css draws what Chromium gets wrong or leaves out."""

from math_core import LatexError, LatexToMathML

from generator.support.errors import AtlasError

_CONVERTER = LatexToMathML(
    macros={"substack": r"\begin{subarray}{c}#1\end{subarray}"},
    allow_unreliable_rendering=True,  # or \widetilde is unknown
    fancy_error=False,
)

#: Chromium draws the line of \overline too short, which changes its meaning. A style draws it.
_STRETCHED_LINE = '<mo stretchy="true">\N{COMBINING LOW LINE}</mo>'

#: Numbered equations count from 1 on each page.
start_a_page = _CONVERTER.reset_global_state


def mathml(tex: str, *, displayed: bool) -> str:
    """Convert a formula from TeX to MathML, or raise an `AtlasError` if it is broken.

    The error quotes the formula's first line, by which its source is found.
    """
    known = tex.replace("{split}", "{aligned}")
    try:
        converted = _CONVERTER.convert_with_global_state(known, displaystyle=displayed)
    except LatexError as error:
        first_line, cause = tex.partition("\n")[0], str(error).partition(": ")[2]
        raise AtlasError(f"the formula '{first_line}' cannot be typeset. {cause}") from error
    return converted.replace(_STRETCHED_LINE, '<mspace class="rule"></mspace>')
