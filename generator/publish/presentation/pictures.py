"""The HTML of one figure.

Its SVG stands inside the page, where styles and scripts reach it even from file://.
"""

import re
from collections.abc import Callable
from functools import partial
from xml.etree.ElementTree import Element

from generator.figures.layout import graph_scene
from generator.figures.layout.story import story_panels
from generator.figures.output.keyed_svg import sketch
from generator.publish.downloads import graph_forms
from generator.publish.figure_files import Figure, spoken
from generator.publish.markdown.phrases import DIFFERS
from generator.publish.markdown.render import render
from generator.publish.presentation.elements import element
from generator.publish.presentation.formulas import SUBSCRIPTED
from generator.publish.presentation.site_page import SitePage
from generator.support import limits
from generator.support.errors import AtlasError

#: A function that wraps finished HTML in an element.
Raw = Callable[[str], Element]

#: A tree of more pixels across than this turns the paper to landscape.
_WIDEST_PORTRAIT_TREE = 1100

_CODE_SPAN = re.compile(r"`(\w+)`")


def still(figure: Figure, page: SitePage, raw: Raw, *, with_files: bool) -> Element:
    """The HTML of a still figure with its caption. It shrinks to the width that it finds."""
    caption = element("figcaption", figure.caption)
    overlay = ""
    if figure.link and page.look.trees == "redrawn":
        overlay = _overlay("html/marks.svg", figure, only=_CODE_SPAN.findall(figure.caption))
        caption.text = figure.caption.replace(DIFFERS, f"[{DIFFERS}]({figure.link})")
    elif figure.link:
        overlay = _overlay("html/vertices.svg", figure)
        caption.append(raw(render("html/boxes-lead")))
    elif figure.name == "outline" and figure.n == page.n:
        caption.text = _linked_to_its_tree(figure.caption)
        caption.append(raw(render("html/boxes-lead")))
    elif figure.name == "story":
        overlay = render("html/panels", n=figure.n, panels=map(sketch, story_panels(figure.n)))
    if with_files:
        caption.append(raw(render("html/figure-files", figures=[figure])))
    picture = element("figure", classes="picture", data_search_exclude="true")
    picture.extend([raw(render("html/view", svg=_svg(figure, page), overlay=overlay)), caption])
    return picture


def explored(figure: Figure, page: SitePage, raw: Raw) -> Element:
    """The HTML of a drawing that the reader explores with the viewer's scripts.

    A tree is printed band by band.
    """
    kind = figure.name
    tree = None if kind == "quotient" else graph_scene(kind, figure.n)
    picture = element(
        "figure",
        classes="picture graph tree" if tree else "picture graph",
        data_n=str(figure.n),
        data_largest=str(limits.DRAWN[kind]),
        data_search_exclude="true",
    )
    if tree:
        picture.set("style", f"--width: {tree.width}px")
    inside = render(
        "html/graph",
        figure=figure,
        svg=_svg(figure, page),
        tree=tree,
        landscape=bool(tree and tree.width > _WIDEST_PORTRAIT_TREE),
        forms=graph_forms(kind),
    )
    picture.append(raw(inside))
    return picture


def _svg(figure: Figure, page: SitePage) -> str:
    try:
        return (page.pages / figure.path).read_text(encoding="utf-8").rstrip("\n")
    except FileNotFoundError:
        raise AtlasError(f"{page.pages / figure.path} is missing; run 'build' first") from None


def _overlay(template: str, figure: Figure, only: list[str] | None = None) -> str:
    """Links over the boxes of a tree, or `only` over those with these names."""
    scene = graph_scene(figure.name, figure.n)
    boxes = [box for box in scene.boxes if only is None or box.name in only]
    target = re.sub(r"\.md\b", ".html", figure.link or "")
    return render(
        template, scene=scene, boxes=boxes, target=target, spoken=partial(spoken, n=figure.n)
    )


def _linked_to_its_tree(caption: str) -> str:
    """Make the caption of an outline a link to its tree, from its start to the tree's name."""
    name = SUBSCRIPTED.search(caption)
    end = name.end() if name else len(caption)
    return f"[{caption[:end]}](lambda.md){caption[end:]}"
