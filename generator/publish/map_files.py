"""The worked maps of the page "As a network", as files to download."""

from generator.figures.layout.scene import Box, Rect, Scene, Wire, box_size, line_between
from generator.figures.style import STROKES, Stroke
from generator.publish.widgets.route_maps import RouteMap, example

_DESCRIPTIONS = {
    "failures": "The star graph ST 4, with a shortest route around two failed nodes",
    "disjoint": "The star graph ST 4, with three routes that share only their ends",
}
PATHS = [f"maps/{name}.{ending}" for name in _DESCRIPTIONS for ending in ("svg", "pdf")]

#: How much larger a map is in a file than on the page. A node's box needs more room than its disc.
_SCALE = 2

#: For each state, as in routes.css: the fill of a node, and the stroke of a link.
_LOOKS = {
    "idle": ("box", STROKES["edge"]),
    "end": ("tint6", STROKES["edge"]),
    "failed": ("tint4", Stroke("thread0", 1.5, (3, 3))),
    "route": ("tint1", Stroke("bar", 4)),
    "route1": ("tint1", Stroke("bar", 4)),
    "route2": ("tint2", Stroke("thread0", 4, (10, 4))),
    "route3": ("tint3", Stroke("bar2", 4, (3, 4))),
}


def draw() -> dict[str, str | bytes]:
    from generator.figures.output import painter  # `check` never loads matplotlib

    worked = example()
    files: dict[str, str | bytes] = {}
    for name, drawn in ("failures", worked.failure_map), ("disjoint", worked.disjoint_map):
        scene = _scene(drawn)
        files[f"maps/{name}.svg"] = painter.scene_svg(scene, name, _DESCRIPTIONS[name])
        files[f"maps/{name}.pdf"] = painter.scene_file(scene, "pdf")
    return files


def _scene(drawn: RouteMap) -> Scene:
    scene, rects = Scene(_SCALE * drawn.size, _SCALE * drawn.size), {}
    for node in drawn.nodes:
        lines = (node.key, node.tag) if node.tag else (node.key,)
        width, height = box_size(lines)
        left, top = round(_SCALE * node.x - width / 2), round(_SCALE * node.y - height / 2)
        rects[node] = Rect(left, top, left + width, top + height)
        scene.boxes.append(Box(rects[node], lines, _LOOKS[node.state][0]))
    for tail, head, state in drawn.links:
        scene.wires.append(Wire(line_between(rects[tail], rects[head]), "edge", _LOOKS[state][1]))
    return scene
