"""The classes stacked by weight, which are the columns of T_n, each with its sum under it."""

from collections import defaultdict

from generator.figures.layout.scene import TEXT_SIZE, Box, Label, Rect, Scene, box_size, class_fill
from generator.stargraph import rows, vertex
from generator.stargraph.notation import compact
from generator.stargraph.vertex import Index

_HEIGHT = 30  # of a box
_SPACE = 3  # around the picture, and between two boxes
_LINE = 17  # the height of each of the two lines under the stacks


def stacks(n: int) -> list[list[Index]]:
    """The classes of each weight, in the order in which a column of T_n has them.

    >>> stacks(4)[3:]
    [[(3,), (2, 2)], [(2, 3), (3, 3)]]
    """
    by_weight: defaultdict[int, list[Index]] = defaultdict(list)
    for index in rows.vertices(n):
        by_weight[vertex.weight(index)].append(index)
    return [by_weight[weight] for weight in sorted(by_weight)]


def sum_key(weight: int) -> str:
    """The key by which a page finds the sum under one stack."""
    return f"sum{weight}"


def stacks_scene(n: int) -> Scene:
    """Lay out the stacks. A box has an index string, and under it the size of that class."""
    columns = stacks(n)
    tallest = max(map(len, columns))
    floor = tallest * (_HEIGHT + _SPACE)
    scene = Scene(_SPACE, floor + 2 * _LINE + 2 * _SPACE)
    for weight, stack in enumerate(columns):
        sizes = {index: vertex.cardinality(index, n) for index in stack}
        name, total = f"ω={weight}", str(sum(sizes.values()))
        width, _ = box_size((name, total, *map(compact, stack)))
        left, middle = scene.width, scene.width + width / 2
        for level, index in enumerate(reversed(stack)):
            bottom = floor - level * (_HEIGHT + _SPACE)
            rect = Rect(left, bottom - _HEIGHT, left + width, bottom)
            lines = compact(index), str(sizes[index])
            scene.boxes.append(Box(rect, lines, class_fill(vertex.last_step(index)), index))
        line = floor + _SPACE + _LINE / 2
        scene.labels.append(Label(name, middle, line, TEXT_SIZE))
        scene.labels.append(
            Label(total, middle, line + _LINE, TEXT_SIZE, bold=True, key=sum_key(weight))
        )
        scene.width += width + _SPACE
    return scene
