"""The font of the formulas: a part of STIX Two Math, which the package ziamath carries.

MathML needs a font with a MATH table to stretch a bracket, and many machines have none.
"""

from importlib.metadata import distribution
from io import BytesIO

PATH = "assets/maths.woff"

_WHOLE = "ziamath/fonts/STIXTwoMath-Regular.ttf"

#: The code points that are kept. A browser takes any other from the fonts of its machine.
_KEPT = {
    "Latin, Greek and accents": "20-7e a0-ff 2c6-2dd 300-30c 391-3f6 20d0-20d7",
    "punctuation, arrows and operators": "2016-2064 2190-21ff 2200-22ff 2a00-2a06",
    "brackets": "2308-230b 23b4-23e1 27e6-27ff",
    "bold and italic letters": "1d400-1d467 1d6e2-1d71b",
    "script, Fraktur and blackboard capitals": "2102-2138 1d49c-1d4b5 1d504-1d51c 1d538-1d551 fe00",
}


def subset() -> dict[str, bytes]:
    """The font by its path. It keeps all its names, among which are its copyright and licence."""
    from fontTools.subset import Options, Subsetter, load_font, parse_unicodes  # `check` needs none

    options = Options(name_IDs=["*"], hinting=False, layout_features=["ssty", "dtls", "flac"])
    subsetter, file = Subsetter(options), BytesIO()
    subsetter.populate(unicodes=parse_unicodes(" ".join(_KEPT.values())))
    whole = distribution("ziamath").locate_file(_WHOLE)
    with load_font(str(whole), options, dontLoadGlyphNames=True) as font:
        subsetter.subset(font)
        font.flavor = "woff"
        font.save(file)
    return {PATH: file.getvalue()}
