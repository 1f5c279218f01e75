from collections import defaultdict
from itertools import combinations, pairwise

import numpy as np
import pytest
from matplotlib.font_manager import FontProperties
from matplotlib.textpath import text_to_path

import generator
from generator.audit import published
from generator.figures.layout import graph_scene
from generator.figures.layout.levels import star_scene
from generator.figures.layout.outlines import LARGEST_NAMED, outline_scene
from generator.figures.layout.scene import Label
from generator.figures.style import COLOURS, STROKES
from generator.stargraph.notation import compact
from generator.support import limits

DRAWN = [(name, n) for name, largest in limits.DRAWN.items() for n in range(2, largest + 1)]
STARS = [("class", 3), ("class", 4), ("eset", 4)]
EXPORTED = [("gamma", 20), ("unpruned", 16), ("quotient", 14)]
SMALL = [("threads", 7), ("threads", 9), ("threads", 20), ("story", 6), ("story", 9), ("rule", 6)]
SCENES = [
    scene if scene[1] <= 9 else pytest.param(scene, marks=pytest.mark.sweep)
    for scene in DRAWN + STARS + EXPORTED + SMALL
]


@pytest.fixture(scope="module", params=SCENES, ids=str)
def scene(request):
    name, n = request.param
    return star_scene(n, name) if request.param in STARS else graph_scene(name, n)


def overlapping(rect, rects):
    left, top, right, bottom = rect
    across = (rects[:, 0] < right) & (rects[:, 2] > left)
    return rects[across & (rects[:, 1] < bottom) & (rects[:, 3] > top)]


def crosses(start, end, rect):
    """Whether a segment enters the inside of a rectangle."""
    enters, leaves = 0.0, 1.0
    for axis in 0, 1:
        if change := end[axis] - start[axis]:
            first, last = sorted((rect[axis + side] - start[axis]) / change for side in (0, 2))
            enters, leaves = max(enters, first), min(leaves, last)
        elif not rect[axis] < start[axis] < rect[axis + 2]:
            return False
    return enters < leaves - 1e-9


def test_the_crossing_test_itself():
    assert crosses((0, 0), (9, 9), (4, 4, 6, 6))
    assert crosses((5, 0), (5, 9), (4, 4, 6, 6))
    assert not crosses((5, 0), (5, 4), (4, 4, 6, 6))


def test_text_is_as_wide_as_the_geometry_assumes():
    for text in "2468aa", "÷12→2477", "×10", "•9", "ω=10", "AB":
        font = FontProperties(family="DejaVu Sans Mono", size=12, weight="bold")
        width = text_to_path.get_text_width_height_descent(text, font, ismath=False)[0]
        assert width <= 2 * Label(text, 0, 0, 12).rect.right


def test_nothing_overlaps_or_leaves_its_place(scene):
    texts = np.array([label.rect for label in scene.all_labels()])
    solids = np.array([thing.rect for thing in scene.boxes + scene.labels])
    for rects in texts, solids:
        assert all(len(overlapping(rect, rects)) == 1 for rect in rects)
    for box in scene.boxes:
        for label in box.labels:
            assert (np.subtract(label.rect, box.rect) * [1, 1, -1, -1]).min() >= 2
    corners = np.array([*solids.reshape(-1, 2), *(p for w in scene.wires for p in w.points)])
    assert (corners > 0).all()
    assert (corners < [scene.width, scene.height]).all()


def test_no_line_runs_through_a_box_or_a_label(scene):
    solids = np.array([thing.rect for thing in scene.boxes + scene.labels])
    outlines = [((a, b), (c, b), (c, d), (a, d), (a, b)) for a, b, c, d in scene.frames]
    for points in [wire.points for wire in scene.wires] + outlines:
        for start, end in pairwise(points):
            span = *np.minimum(start, end), *np.maximum(start, end)
            assert not any(crosses(start, end, rect) for rect in overlapping(span, solids))


@pytest.mark.parametrize("n", [*range(6, 17), 20])
def test_each_thread_has_a_lane_of_its_own(n):
    stretches = defaultdict(list)
    for wire in graph_scene("gamma", n).wires:
        for start, end in pairwise(wire.points):
            along = int(start[0] == end[0])
            stretches[along, start[1 - along]].append(sorted((start[along], end[along])))
    for (along, at), spans in stretches.items():
        assert all(a[1] < b[0] for a, b in pairwise(sorted(spans)))
        beside = [s for gap in range(1, 8) for s in stretches.get((along, at + gap), [])]
        assert all(a[1] < b[0] or b[1] < a[0] for a in spans for b in beside)


@pytest.mark.parametrize(
    ("name", "make"),
    [
        ("unpruned", generator.unpruned_tree),
        ("gamma", generator.threaded_tree),
        ("quotient", generator.quotient),
    ],
)
def test_wires_join_the_right_boxes(name, make):
    scene = graph_scene(name, 10)

    def box_at(x, y):
        (found,) = (u for (a, b, c, d), _, _, u in scene.boxes if a <= x <= c and b <= y <= d)
        return found

    drawn = [(box_at(*w.points[0]), box_at(*w.points[-1]), w.kind) for w in scene.wires]
    assert sorted(drawn) == sorted(make(10).edges(data="kind"))


def test_print_cuts_pass_between_the_rows(scene):
    solids = [thing.rect for thing in scene.boxes] + scene.frames
    for cut in scene.cuts:
        assert not any(rect.top - 2 < cut < rect.bottom + 2 for rect in solids)
        assert all(abs(label.y - cut) > 0.45 * label.size for label in scene.labels)


@pytest.mark.parametrize("n", range(2, limits.DRAWN["lambda"] + 1))
def test_an_outline_is_the_whole_tree_on_one_screen(n):
    scene, tree = outline_scene(n), generator.pruned_tree(n)
    rects = {box.string: box.rect for box in scene.boxes}
    assert set(rects) == set(tree)
    assert sorted((*wire.ends, wire.kind) for wire in scene.wires) == sorted(
        tree.edges(data="kind")
    )
    assert max(scene.width, scene.height) <= 520
    solids = np.array(list(rects.values()))
    assert all(len(overlapping(rect, solids)) == 1 for rect in solids)
    for box in scene.boxes:
        assert len(box.labels) == (n <= LARGEST_NAMED)
        for label in box.labels:
            assert (np.subtract(label.rect, box.rect) * [1, 1, -1, -1]).min() >= 0


def test_layout_is_that_of_figure_4():
    boxes = graph_scene("unpruned", 8).boxes
    ys, xs = sorted({box.rect.y for box in boxes}), sorted({box.rect.x for box in boxes})
    assert {(ys.index(b.rect.y), xs.index(b.rect.x), compact(b.string)) for b in boxes} == {
        (int(box["row"]), int(box["column"]), box["index"]) for box in published.records("figure-4")
    }


@pytest.mark.parametrize("n", published.FRAMES)
def test_letters_are_the_papers(n):
    scene = graph_scene("unpruned", n)
    first_in_row = {box.rect.y: compact(box.string) for box in reversed(scene.boxes)}
    letters = {first_in_row[label.y]: label.text for label in scene.labels if label.text.isalpha()}
    frames = published.FRAMES[n]
    assert letters == {start: letter for letter in frames for start in frames[letter].split()}


def test_kinds_differ_by_more_than_colour():
    for one, other in combinations(["horizontal", "vertical", "thread", "split"], 2):
        a, b = STROKES[one], STROKES[other]
        assert a.dashes != b.dashes or max(a.width, b.width) >= 2 * min(a.width, b.width)


def contrast(*colours):
    channels = np.array([list(bytes.fromhex(colour[1:])) for colour in colours]) / 255
    linear = np.where(channels <= 0.04045, channels / 12.92, ((channels + 0.055) / 1.055) ** 2.4)
    darker, lighter = sorted(linear @ [0.2126, 0.7152, 0.0722] + 0.05)
    return lighter / darker


@pytest.mark.parametrize(("scheme", "page"), [(0, "#ffffff"), (1, "#1e2129")])
def test_colours_are_legible(scheme, page):
    assert len({colour.light for colour in COLOURS.values()}) == len(COLOURS)
    for name, colour in COLOURS.items():
        is_ground = name in ("box", "closed", "grid") or name.startswith("tint")
        assert contrast(colour[scheme], COLOURS["ink"][scheme] if is_ground else page) >= 4.5, name
