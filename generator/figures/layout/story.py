"""The three trees of one n side by side: unpruned, pruned and threaded."""

from generator.figures.layout.scene import TEXT_SIZE, Label, Rect, Scene
from generator.figures.layout.trees import COMPACT, tree_scene
from generator.stargraph.vertex import canonical

#: The n of the story. A smaller tree has nothing to prune, and the paper's examples end at 9.
STORY_SIZES = range(6, 10)

_TITLE = 24  # the height of the line above a tree
_BETWEEN = 28
_SUBSCRIPTS = str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉")


def story_panels(n: int) -> list[Scene]:
    """The three trees, each under its title. The boxes that pruning drops are tinted."""
    subscript = str(n).translate(_SUBSCRIPTS)
    titles = {
        "unpruned": "unpruned",
        "lambda": f"pruned: Λ{subscript}",
        "gamma": f"threaded: Γ{subscript}",
    }
    return [_panel(tree_scene(graph, n, COMPACT), title) for graph, title in titles.items()]


def story_scene(n: int) -> Scene:
    """Lay out the three panels in one picture."""
    panels = story_panels(n)
    scene = Scene(-_BETWEEN, max(panel.height for panel in panels))
    for panel in panels:
        _paste(panel, scene, scene.width + _BETWEEN, 0)
        scene.width += _BETWEEN + panel.width
    return scene


def _panel(tree: Scene, title: str) -> Scene:
    panel = Scene(tree.width, _TITLE + tree.height)
    _paste(tree, panel, 0, _TITLE)
    panel.boxes = [
        box._replace(fill="tint2") if box.string and canonical(box.string) != box.string else box
        for box in panel.boxes
    ]
    panel.labels.append(Label(title, tree.width / 2, _TITLE / 2, TEXT_SIZE, "ink", bold=True))
    return panel


def _paste(part: Scene, scene: Scene, right: float, down: float) -> None:
    """Add all that is drawn in `part` to a scene, moved so far to the right and down."""
    for box in part.boxes:
        left, top = box.rect.left + right, box.rect.top + down
        rect = Rect(left, top, left + box.rect.width, top + box.rect.height)
        scene.boxes.append(box._replace(rect=rect))
    for wire in part.wires:
        points = tuple((x + right, y + down) for x, y in wire.points)
        scene.wires.append(wire._replace(points=points))
    for label in part.labels:
        scene.labels.append(label._replace(x=label.x + right, y=label.y + down))
