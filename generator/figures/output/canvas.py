"""matplotlib set up to give the same bytes for everyone, whatever their matplotlibrc."""

import io
from collections.abc import Iterator
from contextlib import AbstractContextManager, contextmanager
from threading import RLock
from typing import Any

import matplotlib
from matplotlib.figure import Figure

from generator.figures.style import COLOURS

_NO_METADATA: dict[str, dict[str, None]] = {
    "svg": {"Date": None, "Creator": None, "Format": None, "Type": None},
    "pdf": {"CreationDate": None, "Creator": None, "Producer": None},
    "png": {"Software": None},
}

_SETTINGS: dict[Any, Any] = {
    **{key: value for key, value in matplotlib.rcParamsDefault.items() if key != "backend"},
    "svg.fonttype": "none",
    "svg.hashsalt": "star-atlas",
    "path.simplify": False,
    "path.snap": False,
    "text.hinting": "no_hinting",
    "font.family": "DejaVu Sans",
    "font.size": 12,
    "xtick.major.pad": 5,
    "axes.titlesize": 12,
    "axes.titlepad": 10,
    "axes.spines.top": False,
    "axes.spines.right": False,
    "axes.axisbelow": True,
    "axes.facecolor": "none",
    "axes.edgecolor": COLOURS["soft"].light,
    "axes.labelcolor": COLOURS["ink"].light,
    "text.color": COLOURS["ink"].light,
    "xtick.color": COLOURS["soft"].light,
    "ytick.color": COLOURS["soft"].light,
    "grid.color": COLOURS["grid"].light,
    "legend.frameon": False,
}


#: Without these, matplotlib embeds Type 3 fonts, which publishers refuse.
_TRUE_TYPE: dict[Any, Any] = {"pdf.fonttype": 42, "ps.fonttype": 42}

#: All threads share matplotlib's settings. Two at once would restore each other's changes.
_ONE_AT_A_TIME = RLock()

#: The resolution of a picture for the screen: two pixels to a point.
SCREEN_DPI = 144


class AtlasFigure(Figure):
    """A figure that shows in a notebook without pyplot, and is saved with no Type 3 font."""

    def savefig(self, fname: Any, *arguments: Any, **options: Any) -> None:
        # `PdfPages` embeds its fonts later, under the caller's settings, and a page must agree.
        is_a_page = hasattr(fname, "get_pagecount")
        with _settings({} if is_a_page else _TRUE_TYPE):
            super().savefig(fname, *arguments, **options)

    def _repr_png_(self) -> tuple[bytes, dict[str, int]]:
        """The picture for a notebook, with the width in pixels at which to show it."""
        buffer = io.BytesIO()
        self.savefig(buffer, format="png", dpi="figure")
        return buffer.getvalue(), {"width": round(96 * self.get_figwidth())}


def own_settings() -> AbstractContextManager[None]:
    """A block in which matplotlib has the atlas's settings. Draw and `save` a figure inside it."""
    return _settings(_SETTINGS)


@contextmanager
def _settings(settings: dict[Any, Any]) -> Iterator[None]:
    with _ONE_AT_A_TIME, matplotlib.rc_context(settings):
        yield


def blank_figure(width: float, height: float, dpi: float = SCREEN_DPI) -> Figure:
    """An empty figure of this size in points."""
    return AtlasFigure(figsize=(width / 72, height / 72), dpi=dpi)


def save(figure: Figure, file_format: str, png_dpi: float | None = None) -> bytes:
    """The figure as "svg" or "pdf" with no background, or as "png" on white."""
    buffer, is_png = io.BytesIO(), file_format == "png"
    figure.patch.set_visible(is_png)
    metadata = _NO_METADATA[file_format]
    dpi = (png_dpi or figure.dpi) if is_png else 72
    figure.savefig(buffer, format=file_format, dpi=dpi, metadata=metadata)
    return buffer.getvalue()
