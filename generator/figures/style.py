"""Colours and line patterns. The site's stylesheet and legends are written from these too."""

from typing import NamedTuple


class Colour(NamedTuple):
    """One colour, in the light and in the dark scheme.

    Figures are drawn in `light`. The stylesheet finds each by that value and swaps in `dark`.
    """

    light: str
    dark: str


COLOURS = {
    "ink": Colour("#1c2333", "#e4e7ef"),
    "soft": Colour("#505a70", "#aeb6c8"),
    "grid": Colour("#dde1ea", "#3a4051"),
    "box": Colour("#f6f7fb", "#2a2f3e"),
    "closed": Colour("#dfe7fb", "#303e66"),
    "frame": Colour("#8a5a00", "#e6b450"),
    "bar": Colour("#3f51b5", "#8c9eff"),
    "bar2": Colour("#00796b", "#4db6ac"),
    "thread0": Colour("#c2410c", "#ff9a62"),
    "thread1": Colour("#0e7490", "#5fd0e8"),
    "thread2": Colour("#a21caf", "#ee9bf7"),
    "thread3": Colour("#3f7d0b", "#a3d95f"),
    "split": Colour("#1d4ed8", "#8fb2ff"),
    "tint0": Colour("#e9ebf0", "#3b404e"),
    "tint1": Colour("#cfe2ff", "#23436f"),
    "tint2": Colour("#ffe0b8", "#66421a"),
    "tint3": Colour("#cdeccd", "#24522f"),
    "tint4": Colour("#f8d0dc", "#692b40"),
    "tint5": Colour("#e2d6fa", "#48357a"),
    "tint6": Colour("#f7f0ad", "#55501a"),
}

THREAD_COLOURS = [name for name in COLOURS if name.startswith("thread")]
TINTS = [name for name in COLOURS if name.startswith("tint")]


class Stroke(NamedTuple):
    """The look of a line.

    `dashes` alternates lengths of line and gap; it is empty for a solid line.
    """

    colour: str
    width: float
    dashes: tuple[float, ...] = ()


#: The stroke of each kind of line. Kinds of arc differ in pattern or weight, so that colour is
#: never needed to tell them apart.
STROKES = {
    "horizontal": Stroke("soft", 1.1),
    "vertical": Stroke("ink", 2.2),
    "thread": Stroke("thread0", 1.7, (7, 3)),
    "split": Stroke("split", 1.5, (1.5, 2.5)),
    "edge": Stroke("soft", 1),
    "marked": Stroke("thread0", 4),
}

MONOSPACE = "'DejaVu Sans Mono', Menlo, Consolas, 'Liberation Mono', monospace"
SANS_SERIF = "'DejaVu Sans', Verdana, sans-serif"

#: The width of a character in ems. None of the MONOSPACE fonts is wider.
ADVANCE = 0.603
