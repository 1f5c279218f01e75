"""A scene drawn by matplotlib in batches: a few long paths, and one artist for all the text."""

from bisect import bisect
from collections import defaultdict
from collections.abc import Sequence
from math import sqrt
from typing import Any

from matplotlib.artist import Artist
from matplotlib.backend_bases import RendererBase
from matplotlib.figure import Figure
from matplotlib.font_manager import FontProperties
from matplotlib.patches import PathPatch
from matplotlib.path import Path
from matplotlib.transforms import Affine2D

from generator.figures.layout.scene import Label, Point, Rect, Scene, arrowhead, towards
from generator.figures.output.canvas import SCREEN_DPI, blank_figure, own_settings, save
from generator.figures.output.inline_svg import inline_svg
from generator.figures.style import COLOURS, MONOSPACE, Stroke

_Outline = tuple[list[Point], list[Any]]  # the vertices and codes of a path
_ByStyle = defaultdict[tuple[int, str, bool], list[Label]]  # by size, colour and boldness

_BATCH = 250  # shapes in one path; many more overflow the PNG renderer
_DASHED_BATCH = 16  # few, so that a printed band can pass over those that lie outside it
_BEND = 6
_PDF_SIDE = 14_400  # points: the largest page that PDF readers open
_PNG_PIXELS = 85e6  # beyond this, image libraries warn of a decompression bomb
_PNG_SIDE = 65_000


def scene_svg(scene: Scene, name: str, description: str, overlay: str = "") -> str:
    """The scene as SVG whose text is still text. See `inline_svg` for the other arguments."""
    with own_settings():
        raw = save(_painted(scene, 1, centred_by_viewer=True), "svg").decode()
    return inline_svg(raw, name, description, MONOSPACE, overlay)


def scene_file(scene: Scene, file_format: str) -> bytes:
    """The scene as "pdf" or "png", as large as readers of that format allow."""
    scale = min(1, _PDF_SIDE / max(scene.width, scene.height)) if file_format == "pdf" else 1
    with own_settings():
        return save(_painted(scene, scale, centred_by_viewer=False), file_format)


def scene_figure(scene: Scene) -> Figure:
    """The scene as a figure, under invisible axes whose units are those of the scene.

    A caller can add to the drawing on those. A notebook takes a figure with no axes for empty.
    """
    with own_settings():
        figure = _painted(scene, 1, centred_by_viewer=False)
        axes = figure.add_axes(
            (0, 0, 1, 1), xlim=(0, scene.width), ylim=(scene.height, 0), zorder=1
        )
        axes.set_axis_off()
    return figure


def _dpi(scene: Scene) -> float:
    """The resolution of the scene as PNG, which is lower for a very large one."""
    by_area = sqrt(_PNG_PIXELS / (scene.width * scene.height))
    return min(SCREEN_DPI, 72 * by_area, 72 * _PNG_SIDE / max(scene.width, scene.height))


def _painted(scene: Scene, scale: float, *, centred_by_viewer: bool) -> Figure:
    figure = blank_figure(scene.width * scale, scene.height * scale, _dpi(scene))
    # The drawing is tied to the figure as axes are, so that a tight box moves both alike.
    flip = Affine2D().scale(1 / scene.width, -1 / scene.height).translate(0, 1)
    transform = flip + figure.transFigure
    batches: defaultdict[tuple[str | None, Stroke | None], list[_Outline]] = defaultdict(list)
    for rect in scene.frames:
        batches[None, Stroke("frame", 1.4)].append(_rectangle(rect))
    for box in scene.boxes:
        batches[box.fill, Stroke(box.outline, 0.9)].append(_rectangle(box.rect))
    for wire in scene.wires:
        points = list(wire.points)
        if wire.kind != "edge" and scene.has_arrowheads:
            points[-1], head = arrowhead(wire)
            batches[wire.stroke.colour, None].append(_polygon(head))
        batches[None, wire.stroke].append(_rounded(points))
    for (fill, stroke), outlines in batches.items():
        size = _BATCH
        if scene.cuts and stroke and stroke.dashes:
            size = _DASHED_BATCH
            outlines.sort(key=lambda outline: outline[0][0][1])
        for start in range(0, len(outlines), size):
            patch = _patch(outlines[start : start + size], fill, stroke, scale * scene.line_weight)
            patch.set_transform(transform)
            figure.add_artist(patch)
    text = _Labels(scene, scale, centred_by_viewer)
    text.set_transform(transform)
    figure.add_artist(text)
    return figure


def _patch(batch: list[_Outline], fill: str | None, line: Stroke | None, scale: float) -> PathPatch:
    path = Path(
        [point for points, _ in batch for point in points],
        [code for _, codes in batch for code in codes],
    )
    patch = PathPatch(
        path,
        facecolor=COLOURS[fill].light if fill else "none",
        edgecolor=COLOURS[line.colour].light if line else "none",
        linewidth=line.width * scale if line else 0,
        zorder=0,
    )
    if line and line.dashes:
        patch.set_linestyle((0, [length / line.width for length in line.dashes]))
    return patch


def _polygon(corners: Sequence[Point]) -> _Outline:
    codes = [Path.MOVETO, *[Path.LINETO] * (len(corners) - 1), Path.CLOSEPOLY]
    return [*corners, corners[0]], codes


def _rectangle(rect: Rect) -> _Outline:
    left, top, right, bottom = rect
    return _polygon([(left, top), (right, top), (right, bottom), (left, bottom)])


def _rounded(points: list[Point]) -> _Outline:
    """A line with curved corners, which the eye cannot mistake for crossings."""
    vertices, codes = [points[0]], [Path.MOVETO]
    for before, corner, after in zip(points, points[1:], points[2:], strict=False):
        vertices += [towards(corner, before, _BEND), corner, towards(corner, after, _BEND)]
        codes += [Path.LINETO, Path.CURVE3, Path.CURVE3]
    return [*vertices, points[-1]], [*codes, Path.LINETO]


class _Labels(Artist):
    """All the text of a scene. A `Text` artist for each label is many times slower.

    An SVG viewer may use another font, so there the viewer centres the text, not this class.
    The text of each band is a group, which a page can print on its own.
    """

    def __init__(self, scene: Scene, scale: float, centred_by_viewer: bool) -> None:
        super().__init__()
        self._scale = scale
        self._centred_by_viewer = centred_by_viewer
        self._bands: list[_ByStyle] = [defaultdict(list) for _ in scene.bands]
        for label in scene.all_labels():
            band = self._bands[bisect(scene.cuts, label.y)]
            band[label.size, label.colour, label.bold].append(label)

    def draw(self, renderer: RendererBase) -> None:
        for number, band in enumerate(self._bands):
            renderer.open_group("text", gid=f"band{number}")
            self._draw_band(renderer, band)
            renderer.close_group("text")

    def _draw_band(self, renderer: RendererBase, band: _ByStyle) -> None:
        _, height = renderer.get_canvas_width_height()
        for (size, colour, bold), labels in band.items():
            weight = "bold" if bold else "normal"
            font = FontProperties(family="DejaVu Sans Mono", size=size * self._scale, weight=weight)
            context = renderer.new_gc()
            context.set_foreground(COLOURS[colour].light)
            starts = [
                (label.x if self._centred_by_viewer else label.rect.left, label.y + 0.35 * size)
                for label in labels
            ]
            placed = self.get_transform().transform(starts).tolist()
            for label, (x, y) in zip(labels, placed, strict=True):
                baseline = height - y if renderer.flipy() else y
                renderer.draw_text(context, x, baseline, label.text, font, 0)
            context.restore()
