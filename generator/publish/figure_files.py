"""The figures of the site. A figure is drawn because a page includes it, by its path.

n09/gamma.svg and figures/gamma-9.svg are both the figure "gamma" for n = 9. The first belongs to
that n, and its boxes are links. Some figures also get a PDF, beside the SVG.
"""

import posixpath
import re
from collections.abc import Iterable, Mapping
from itertools import groupby
from typing import NamedTuple

from generator.figures.catalogue import definition_of
from generator.figures.charts import CHARTS
from generator.figures.charts.axes import Chart
from generator.figures.layout import DRAWINGS
from generator.figures.layout.scene import Box, Rect, Scene
from generator.figures.output.keyed_svg import sketch
from generator.publish.markdown.code_hosts import without_code
from generator.publish.markdown.render import render
from generator.publish.markdown.template_origins import with_its_place
from generator.stargraph.notation import compact
from generator.stargraph.vertex import ROOT, canonical, cardinality, weight
from generator.support.errors import AtlasError, InputError

#: A line that is one image, which may be a link.
_IMAGE = re.compile(r"(\[)?!\[(?P<caption>.+)\]\((?P<file>\S+\.svg)\)(?(1)\]\((?P<link>\S+)\))")
_PATH = re.compile(r"(?:n(\d+)/([\w-]+)|figures/([\w-]+)-(\d+))\.(?:svg|pdf|png)")

#: The figures that have a PDF on any page. So have the charts of the general pages, and all that
#: the home page shows. A PDF takes several times as long as an SVG, so the others have none.
_ALWAYS_AS_PDF = "permutations", "torus"


class Figure(NamedTuple):
    """A figure as a page includes it. `file` is as written there, and `path` is in site/pages."""

    caption: str
    file: str
    link: str | None
    path: str
    name: str
    n: int
    has_pdf: bool

    @property
    def file_name(self) -> str:
        return posixpath.basename(self.file)

    @property
    def pdf(self) -> str:
        """The file of the PDF, as the page would write it."""
        return _as_pdf(self.file)

    @property
    def paths(self) -> list[str]:
        """The paths of all its files in site/pages."""
        return [self.path, _as_pdf(self.path)] if self.has_pdf else [self.path]


def _as_pdf(svg: str) -> str:
    return svg.removesuffix(".svg") + ".pdf"


def figure_on(line: str, page: str) -> Figure | None:
    """The figure that a line of a page includes, or None unless the line is one of our figures.

    The `page` is named like "n09/gamma". An image with any other path is no figure.
    """
    if not (image := _IMAGE.fullmatch(line)):
        return None
    path = posixpath.normpath(posixpath.join(posixpath.dirname(page), image["file"]))
    if not _PATH.fullmatch(path):
        return None
    name, n = named(path)
    is_a_general_chart = name in CHARTS and path.startswith("figures/")
    has_pdf = name in _ALWAYS_AS_PDF or is_a_general_chart or page == "index"
    return Figure(image["caption"], image["file"], image["link"], path, name, n, has_pdf)


def included(files: Mapping[str, str | bytes]) -> set[str]:
    """The paths of the files of the figures in these pages."""
    return {
        path
        for name, text in files.items()
        if name.endswith(".md") and isinstance(text, str)
        for line in without_code(text).splitlines()
        if (figure := figure_on(line.strip(), name.removesuffix(".md")))
        for path in figure.paths
    }


def named(path: str) -> tuple[str, int]:
    """The name and the n of the figure at a path, such as "gamma" and 9 for n09/gamma.svg."""
    if not (found := _PATH.fullmatch(path)):
        raise AtlasError(f"{path} does not name a figure and its n")
    return found[2] or found[3], int(found[1] or found[4])


def by_figure(paths: Iterable[str]) -> list[list[str]]:
    """Group the paths of the files of each figure, which differ only in their ending."""
    return [list(same) for _, same in groupby(sorted(paths), key=_stem)]


def draw(paths: Iterable[str]) -> dict[str, bytes]:
    """The files of figures that pages include, by path."""
    files: dict[str, bytes] = {}
    for same in by_figure(paths):
        try:
            files |= _files_of_one_figure(same)
        except InputError as error:
            complaint = f"a page includes '{_stem(same[0])}.svg', but {error}"
            raise AtlasError(with_its_place(complaint)) from None
    return files


def content(path: str) -> bytes:
    """The SVG, PDF or PNG file of a figure, which the path names."""
    return _files_of_one_figure([path])[path]


def _stem(path: str) -> str:
    return path.rpartition(".")[0]


def _files_of_one_figure(paths: list[str]) -> dict[str, bytes]:
    from generator.figures.output.forms import chart_files  # `check` never loads matplotlib
    from generator.figures.output.painter import scene_file

    name, n = named(paths[0])
    definition = definition_of(name, n)
    formats = {path: path.rpartition(".")[2] for path in paths}
    if isinstance(definition, Chart):
        made = chart_files(definition, n, f"{name}-{n}", formats.values())
        return {path: made[file_format] for path, file_format in formats.items()}
    return {
        path: _drawing_svg(name, n, linked=not path.startswith("figures/")).encode()
        if file_format == "svg"
        else scene_file(definition.scene(n), file_format)
        for path, file_format in formats.items()
    }


def _drawing_svg(name: str, n: int, linked: bool) -> str:
    from generator.figures.output.painter import scene_svg

    scene, description = DRAWINGS[name].scene(n), DRAWINGS[name].description.format(n=n)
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
