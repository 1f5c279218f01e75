"""matplotlib's SVG made fit to stand inside a page, and still fit to be a file of its own."""

import re
from functools import cache
from html import escape

from generator.support.errors import AtlasError

_DOCUMENT = re.compile(r'<svg\b[^>]*viewBox="0 0 ([\d.]+) ([\d.]+)"[^>]*>(.*)</svg>', re.DOTALL)
_GLOBAL_STYLE = re.compile(r"<defs>\s*<style.*?</style>\s*</defs>", re.DOTALL)
_UNUSED_ID = re.compile(r'<g id="(?!band)[^"]*"')
_BAND = re.compile(r'<g id="(band\d+)"')
_SHAPES = re.compile(r'<g id="patch_1">.*?(?=<g id="band0")', re.DOTALL)
_CENTRED = '<g text-anchor="middle"'
_ID = re.compile(r'( id="|href="#|url\(#)')
_STYLE = re.compile(r' style="([^"]*)"')
_PATH = re.compile(r' d="[^"]*"')
_MOVED_TEXT = re.compile(r'transform="translate\(([-\d.]+) ([-\d.]+)\)"(?=>[^<]*</text>)')
_LONG_DECIMAL = re.compile(r"(\.\d\d)\d+(?=[^<>]*>)")


def inline_svg(raw: str, name: str, description: str, font: str, overlay: str = "") -> str:
    """Rewrite matplotlib's SVG so that it can stand inside a page.

    `name` keeps ids apart from those of other figures, and `description` is the alt text.

    Styles become presentation attributes, which a stylesheet can override for the dark scheme.
    `overlay` is markup to lay on top. A scene that has cuts keeps the ids `name`-bands-shapes, and
    `name`-band0, `name`-band1, … for its text.
    """
    document = _DOCUMENT.search(raw)
    if not document:
        raise AtlasError("this version of matplotlib writes SVG in an unknown form")
    width, height = (round(float(side), 2) for side in document.group(1, 2))
    body = _GLOBAL_STYLE.sub("", document[3])
    banded = '<g id="band1"' in body
    if banded:
        body = _SHAPES.sub(r'<g id="bands-shapes">\n\g<0></g>\n', body, count=1)
    body = _BAND.sub(r'<g id="\1" text-anchor="middle"' if banded else _CENTRED, body)
    body = _UNUSED_ID.sub("<g", body)
    body = _ID.sub(rf"\g<1>{name}-", body)
    body = _STYLE.sub(lambda style: _attributes(style[1]), body)
    body = _PATH.sub(lambda path: " " + " ".join(path[0].split()), body)
    body = _LONG_DECIMAL.sub(r"\1", _MOVED_TEXT.sub(r'x="\1" y="\2"', body))
    lines = "\n".join(filter(None, map(str.strip, body.splitlines())))
    return (
        '<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" '
        f'width="{width:g}" height="{height:g}" viewBox="0 0 {width:g} {height:g}" '
        f'font-family="{font}" role="{"group" if overlay else "img"}" '
        f'aria-label="{escape(description)}">\n<g aria-hidden="true">\n{lines}\n</g>\n'
        f"{overlay}</svg>\n"
    )


@cache
def _attributes(style: str) -> str:
    pairs = (declaration.split(": ") for declaration in style.split("; ") if declaration)
    return "".join(f' {key}="{value}"' for key, value in pairs if key != "font-family")
