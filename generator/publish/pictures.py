"""The figures of the site: their paths, known in advance, and their drawing."""

from collections.abc import Iterator
from typing import NamedTuple

from generator import limits
from generator.audit.checks import LARGE_SIZES
from generator.publish.render import folder, render

_STARS = ("class", "eset")


class Picture(NamedTuple):
    """`kind` is a graph, a chart, or a colouring of ST_n. `linked` makes its vertices links."""

    path: str
    kind: str
    n: int
    linked: bool = False


def size_pictures(n: int) -> Iterator[Picture]:
    for kind, largest in limits.DRAWN.items():
        if n <= largest:
            yield Picture(f"{folder(n)}/{kind}.svg", kind, n, linked=True)
    for kind in "permutations", "classes", "esets":
        yield Picture(f"{folder(n)}/{kind}.svg", kind, n)


def general_pictures() -> list[Picture]:
    """Drawn apart from those of each n, which may not be in the range."""
    wanted = [
        ("unpruned", 6),
        ("gamma", 6),
        ("index", 7),
        ("permutations", 9),
        ("class", 3),
        ("class", 4),
        ("eset", 4),
        *(("quotient", n) for n in range(2, limits.DRAWN["quotient"] + 1)),
        *(("normal", n) for n in LARGE_SIZES),
        ("growth", 100),
    ]
    return [Picture(f"figures/{kind}-{n}.svg", kind, n) for kind, n in wanted]


def draw(pictures: list[Picture]) -> dict[str, str]:
    """The SVG of each picture, by path."""
    return {picture.path: _svg(picture) for picture in pictures}


def _svg(picture: Picture) -> str:
    from generator.figures import charts, drawing, levels, scenes  # `check` never loads matplotlib

    _, kind, n, linked = picture
    name = f"{kind}-{n}"
    description = render("figures/alt.txt", kind=kind, n=n).strip()
    if kind in charts.CHARTS:
        return charts.chart_svg(kind, n, name, description)
    scene = levels.star_scene(n, kind) if kind in _STARS else scenes.graph_scene(kind, n)
    overlay = render("figures/links.svg", kind=kind, scene=scene) if linked else ""
    return drawing.scene_svg(scene, name, description, overlay)
