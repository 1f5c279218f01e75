"""The words of each chart and drawing, and the looks of its lines and areas."""

import re
import textwrap
from collections import Counter

import pytest
from lxml import etree

from generator.figures.catalogue import FIGURES
from generator.figures.charts import CHARTS
from generator.publish.figure_files import content
from tests.pages.chart_reader import legend_entries
from tests.snapshots import colour_name, line_style, sections
from tests.support import nearest

#: The n of each figure, or the nearest that it has. Threads and duplicate rows begin at 6.
SIZES = dict.fromkeys(["gamma", "unpruned", "threads", *CHARTS], 6) | {"fall": 52, "cutoff": 52}


def look(node):
    def inherited(name, usual=""):
        return (node.xpath(f"ancestor-or-self::*/@{name}") or [usual])[-1]

    fill, stroke = inherited("fill", "none"), inherited("stroke", "none")
    dashes = list(map(float, re.findall(r"[\d.]+", inherited("stroke-dasharray"))))
    parts = [f"area in {colour_name(fill)}"] if fill != "none" else []
    if stroke != "none":
        parts.append(line_style(stroke, float(inherited("stroke-width", "1")), dashes))
    return " with a ".join(parts)


def looks(part):
    shapes = (each for each in part.iter("{*}path", "{*}use", "{*}rect", "{*}circle"))
    drawn = (each for each in shapes if not each.xpath("ancestor::*[local-name() = 'defs']"))
    return Counter(filter(None, map(look, drawn)))


def legend(root):
    return [f"{words}: {'; '.join(looks(sample))}" for words, sample in legend_entries(root)]


@pytest.mark.parametrize("name", FIGURES)
def test_figure(name, seen):
    n = nearest(FIGURES[name].sizes, SIZES.get(name, 4))
    root = etree.fromstring(content(f"figures/{name}-{n}.svg"))
    words = " | ".join("".join(text.itertext()) for text in root.iter("{*}text"))
    parts = {
        "description": root.get("aria-label"),
        "words": textwrap.fill(words, 100),
        "legend": "\n".join(legend(root)) if name in CHARTS else "",
        "shapes": "\n".join(f"{count} × {each}" for each, count in sorted(looks(root).items())),
    }
    seen(f"figures/{name}", sections({title: text for title, text in parts.items() if text}))
