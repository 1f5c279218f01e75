"""The stepper of the page on the algorithms: its pictures, and the part of them in view."""

from functools import cache
from typing import NamedTuple

from generator.figures.layout.scene import Scene
from generator.figures.layout.stacks import stacks_scene
from generator.figures.layout.story import STORY_SIZES
from generator.figures.layout.trees import COMPACT, tree_scene
from generator.figures.output.keyed_svg import Sketch, sketch
from generator.publish.widgets import chapters
from generator.publish.widgets.moments import Moment, Picture
from generator.stargraph.census import Census, census
from generator.stargraph.vertex import Index, Lengths

CHAPTERS = {
    "grow": chapters.grow,
    "prune": chapters.prune,
    "thread": chapters.thread,
    "count": chapters.count,
}

#: The n of the stills, and the weight whose sum the last of them works out.
STILL_N, STILL_WEIGHT = STORY_SIZES[0], 5

_WITH_FACTORS = COMPACT._replace(labels="factors", gutter=24, gap=20)

#: The height in view of a taller picture. In a window 720 px high, its type then has about 18 px.
_IN_VIEW = 380
_AROUND_FOCUS = 10


class Slide(NamedTuple):
    """A moment in its `chapter`, with the SVG viewBox of each of the `windows` on its picture."""

    chapter: str
    moment: Moment
    windows: list[str]


class Story(NamedTuple):
    """All that the stepper shows for one n. `noted` has the new cycle lengths by their keys."""

    n: int
    counts: Census
    pictures: dict[Picture, Sketch]
    noted: dict[str, Lengths]
    slides: list[Slide]


@cache
def story(n: int) -> Story:
    scenes: dict[Picture, Scene] = {
        "unpruned": tree_scene("unpruned", n, COMPACT),
        "threaded": tree_scene("gamma", n, COMPACT),
        "factors": tree_scene("lambda", n, _WITH_FACTORS),
        "stacks": stacks_scene(n),
    }
    slides, top = [], 0.0
    for chapter, moments in CHAPTERS.items():
        for moment in moments(n):
            scene = scenes[moment.picture]
            tops, height = _in_view(scene, moment.focus, top)
            windows = [f"0 {each:g} {scene.width:g} {height:g}" for each in tops]
            slides.append(Slide(chapter, moment, windows))
            top = tops[0]
    return Story(
        n,
        census(n),
        {name: sketch(scene) for name, scene in scenes.items()},
        {chapters.lengths_key(lengths): lengths for lengths in chapters.noted_lengths(n)},
        slides,
    )


def still(chapter: str) -> Moment:
    """The one moment that stands for a chapter, without scripts and in print."""
    if chapter == "grow":
        return chapters.both_moves(STILL_N)
    for moment in CHAPTERS[chapter](STILL_N):
        if moment.happening in ("cut", "thread"):
            return moment
        if moment.stack and moment.stack.weight == STILL_WEIGHT:
            with_every_sum = {
                key: state for key, state in moment.marks.items() if state != "absent"
            }
            return moment._replace(marks=with_every_sum)
    raise ValueError(f"the chapter '{chapter}' has no still")


def _in_view(
    scene: Scene, focus: tuple[Index, ...], top_before: float
) -> tuple[list[float], float]:
    """The tops and the height of the windows that show the boxes in `focus`.

    One window moves only as far as it must, so that the reader keeps their place. Boxes that are
    too far apart for it get two of half its height, at the highest box and at the lowest.
    """
    rects = [box.rect for box in scene.boxes if box.string in focus]
    if not rects or scene.height <= _IN_VIEW:
        return [0], scene.height
    upper = max(0, min(rect.top for rect in rects) - _AROUND_FOCUS)
    lower = min(scene.height, max(rect.bottom for rect in rects) + _AROUND_FOCUS)
    if lower - upper > _IN_VIEW:
        return [upper, lower - _IN_VIEW / 2], _IN_VIEW / 2
    top = max(min(top_before, upper), lower - _IN_VIEW)
    return [min(top, scene.height - _IN_VIEW)], _IN_VIEW
