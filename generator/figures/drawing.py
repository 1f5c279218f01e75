"""A scene drawn by matplotlib in batches: a few long paths, and one artist for all the text."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from math import hypot, sqrt
from typing import Any

from matplotlib.artist import Artist
from matplotlib.backend_bases import RendererBase
from matplotlib.figure import Figure
from matplotlib.font_manager import FontProperties
from matplotlib.patches import PathPatch
from matplotlib.path import Path
from matplotlib.transforms import Affine2D

from generator.figures.canvas import canvas, save
from generator.figures.scene import Label, Point, Rect, Scene, Wire
from generator.figures.style import COLOURS, MONOSPACE, Stroke
from generator.figures.svg import tidy_svg

_Outline = tuple[list[Point], list[Any]]  # the vertices and codes of a path

_BATCH = 250  # shapes in one path; many more overflow the PNG renderer
_ARROW = 8
_BEND = 6
_PDF_SIDE = 14_400  # points: the largest page that PDF readers open
_PNG_PIXELS = 85e6  # beyond this, image libraries warn of a decompression bomb
_PNG_SIDE = 65_000


def scene_svg(scene: Scene, name: str, description: str, overlay: str = "") -> str:
    """The scene as SVG whose text is still text. See `tidy_svg` for the other arguments."""
    with canvas(scene.width, scene.height) as figure:
        _draw(figure, scene, 1, centred_by_viewer=True)
        raw = save(figure, "svg").decode()
    return tidy_svg(raw, name, description, MONOSPACE, overlay)


def scene_file(scene: Scene, file_format: str) -> bytes:
    """The scene as "pdf" or "png", as large as readers of that format allow."""
    side = max(scene.width, scene.height)
    scale = min(1, _PDF_SIDE / side) if file_format == "pdf" else 1
    pixels = min(2, sqrt(_PNG_PIXELS / (scene.width * scene.height)), _PNG_SIDE / side)
    with canvas(scene.width * scale, scene.height * scale) as figure:
        _draw(figure, scene, scale, centred_by_viewer=False)
        return save(figure, file_format, 72 * pixels if file_format == "png" else 72)


def _draw(figure: Figure, scene: Scene, scale: float, *, centred_by_viewer: bool) -> None:
    flip = Affine2D().scale(1, -1).translate(0, scene.height).scale(scale / 72)
    transform = flip + figure.dpi_scale_trans
    batches: defaultdict[tuple[str | None, Stroke | None], list[_Outline]] = defaultdict(list)
    for rect in scene.frames:
        batches[None, Stroke("frame", 1.4)].append(_rectangle(rect))
    for box in scene.boxes:
        batches[box.fill, Stroke("soft", 0.9)].append(_rectangle(box.rect))
    for wire in scene.wires:
        points = list(wire.points)
        if wire.kind != "edge":
            points[-1], head = _arrowhead(wire)
            batches[wire.stroke.colour, None].append(head)
        batches[None, wire.stroke].append(_rounded(points))
    for (fill, stroke), outlines in batches.items():
        for start in range(0, len(outlines), _BATCH):
            patch = _patch(outlines[start : start + _BATCH], fill, stroke, scale)
            patch.set_transform(transform)
            figure.add_artist(patch)
    text = _Labels(scene.all_labels(), scale, centred_by_viewer)
    text.set_transform(transform)
    figure.add_artist(text)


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


def _towards(start: Point, goal: Point, distance: float) -> Point:
    share = distance / hypot(goal[0] - start[0], goal[1] - start[1])
    return start[0] + (goal[0] - start[0]) * share, start[1] + (goal[1] - start[1]) * share


def _arrowhead(wire: Wire) -> tuple[Point, _Outline]:
    """Where the line should stop, and the triangle that goes on from there."""
    tip = wire.points[-1]
    x, y = _towards(tip, wire.points[-2], _ARROW)
    across, along = (tip[1] - y) * 0.45, (tip[0] - x) * 0.45
    return (x, y), _polygon([tip, (x + across, y - along), (x - across, y + along)])


def _rounded(points: list[Point]) -> _Outline:
    """A line with curved corners, which the eye cannot mistake for crossings."""
    vertices, codes = [points[0]], [Path.MOVETO]
    for before, corner, after in zip(points, points[1:], points[2:], strict=False):
        vertices += [_towards(corner, before, _BEND), corner, _towards(corner, after, _BEND)]
        codes += [Path.LINETO, Path.CURVE3, Path.CURVE3]
    return [*vertices, points[-1]], [*codes, Path.LINETO]


class _Labels(Artist):
    """All the text of a scene. A `Text` artist for each label is many times slower.

    An SVG viewer may use another font, so there the viewer centres the text, not this class.
    """

    def __init__(self, labels: Iterable[Label], scale: float, centred_by_viewer: bool) -> None:
        super().__init__()
        self._scale = scale
        self._centred_by_viewer = centred_by_viewer
        self._groups: defaultdict[tuple[int, str, bool], list[Label]] = defaultdict(list)
        for label in labels:
            self._groups[label.size, label.colour, label.bold].append(label)

    def draw(self, renderer: RendererBase) -> None:
        _, height = renderer.get_canvas_width_height()
        renderer.open_group("text", gid="centred")
        for (size, colour, bold), labels in self._groups.items():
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
        renderer.close_group("text")
