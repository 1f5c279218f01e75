"""The figures of the site. A figure is drawn because a page includes it, by its path.

n09/gamma.svg and figures/gamma-9.svg are both the figure "gamma" for n = 9. The first belongs to
that n, and its boxes are links.
"""

import posixpath
import re
from collections.abc import Iterable, Mapping
from typing import NamedTuple

from generator.errors import AtlasError
from generator.figures.layout import DRAWINGS
from generator.figures.layout.scene import Box, Rect, Scene
from generator.figures.output.keyed_svg import sketch
from generator.publish.markdown.code_hosts import without_code
from generator.publish.markdown.render import render
from generator.publish.markdown.template_origins import with_its_place
from generator.stargraph.notation import compact
from generator.stargraph.vertex import ROOT, canonical, cardinality, weight

#: A line that is one image, which may be a link.
_IMAGE = re.compile(r"(\[)?!\[(?P<caption>.+)\]\((?P<file>\S+\.svg)\)(?(1)\]\((?P<link>\S+)\))")
_PATH = re.compile(r"n(\d+)/([\w-]+)\.svg|figures/([\w-]+)-(\d+)\.svg")


class Figure(NamedTuple):
    """A figure as a page includes it. `file` is as written there, and `path` is in site/pages."""

    caption: str
    file: str
    link: str | None
    path: str
    name: str
    n: int


def figure_on(line: str, page: str) -> Figure | None:
    """The figure that a line of a page includes, or None unless the line is one of our figures.

    An image with any other path is no figure.
    """
    if not (image := _IMAGE.fullmatch(line)):
        return None
    path = posixpath.normpath(posixpath.join(posixpath.dirname(page), image["file"]))
    if not _PATH.fullmatch(path):
        return None
    return Figure(image["caption"], image["file"], image["link"], path, *named(path))


def included(files: Mapping[str, str | bytes]) -> set[str]:
    """The paths of the figures in these pages."""
    return {
        figure.path
        for name, text in files.items()
        if name.endswith(".md") and isinstance(text, str)
        for line in without_code(text).splitlines()
        if (figure := figure_on(line.strip(), name))
    }


def named(path: str) -> tuple[str, int]:
    """The name and the n of the figure at a path, such as "gamma" and 9 for n09/gamma.svg."""
    if not (found := _PATH.fullmatch(path)):
        raise AtlasError(f"{path} does not name a figure and its n")
    return found[2] or found[3], int(found[1] or found[4])


def draw(paths: Iterable[str]) -> dict[str, str]:
    """The SVG of each figure, by path."""
    return {path: _svg(path) for path in paths}


def _svg(path: str) -> str:
    from generator.figures.charts import CHARTS  # `check` never loads matplotlib
    from generator.figures.charts.axes import chart_svg
    from generator.figures.output.painter import scene_svg

    name, n = named(path)
    if name in CHARTS:
        return chart_svg(CHARTS[name], n, f"{name}-{n}")
    if name not in DRAWINGS:
        raise AtlasError(with_its_place(f"a page includes '{path}', but no figure has that name"))
    scene, description = DRAWINGS[name].scene(n), DRAWINGS[name].description.format(n=n)
    linked = not path.startswith("figures/")
    if name == "outline":
        names = {compact(box.string): spoken(box, n) for box in scene.boxes if box.string}
        links = names if linked else None
        return render("html/outline.svg", drawn=sketch(scene), alt=description, links=links)
    overlay = _overlay(name, n, scene) if linked else ""
    return scene_svg(scene, f"{name}-{n}", description, overlay)


def spoken(box: Box, n: int) -> str:
    """What a screen reader says for the box of a class."""
    index = box.string or ROOT
    return f"Vertex {compact(index)}, weight {weight(index)}, size {cardinality(index, n)}"


class _BoxLink(NamedTuple):
    """The link that lies over one box of a drawing.

    `line` is the index string of the box's line in P_n, which has only the sorted strings.
    """

    spoken: str
    anchor: str
    line: str
    rect: Rect


def _overlay(name: str, n: int, scene: Scene) -> str:
    """The SVG markup of the links that lie over the boxes of a drawing.

    Three trees share a page, so each has anchors of its own.
    """
    prefix = {"unpruned": "u", "index": "i"}.get(name, "v")
    links = [
        _BoxLink(spoken(box, n), f"{prefix}-{box.name}", compact(canonical(box.string)), box.rect)
        for box in scene.boxes
        if box.string
    ]
    threads = [wire for wire in scene.wires if wire.kind == "thread"]
    return render("html/links.svg", links=links, threads=threads)
