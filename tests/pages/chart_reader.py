"""A chart's SVG as a reader sees it: each series by its look, measured against the axes."""

import re
from collections import defaultdict
from unicodedata import normalize

import numpy as np
from lxml import etree


def points(path):
    numbers = list(map(float, re.findall(r"-?[\d.]+", path.get("d"))))
    return list(zip(numbers[::2], numbers[1::2], strict=True))


def at(node):
    return float(node.get("x")), float(node.get("y"))


def look(node):
    return node.get("stroke") or node.get("fill")


def legend_entries(root):
    """The words of the legend, which stand well below the frame, each with its sample."""
    frame = root.find(".//{*}clipPath/{*}rect")
    bottom = at(frame)[1] + float(frame.get("height"))
    texts = [text for text in root.iter("{*}text") if at(text)[1] > bottom + 45]
    return [(text.text, text.getparent().getprevious()) for text in texts]


def unit_of(root):
    """The power of ten by which the name of the vertical axis says that its numbers are divided."""
    power = re.search("/ 10([⁰¹²³⁴⁵⁶⁷⁸⁹]+)", " ".join(root.itertext()))
    return 10.0 ** int(normalize("NFKC", power[1])) if power else 1


def scales_of(root):
    """For each axis, the function from a place in the picture to the value that it stands for."""
    ticks = root.xpath("//*[local-name() = 'use'][@stroke-width = '0.8'][not(../@clip-path)]")
    scales = [], []
    for tick in ticks:
        (label,) = tick.getparent().getparent().getnext()
        axis = int(label.get("text-anchor") == "end")
        value = float(label.text.replace("−", "-")) * (unit_of(root) if axis else 1)
        scales[axis].append((at(tick)[axis], value))
    return [np.polynomial.Polynomial.fit(*zip(*pairs, strict=True), 1) for pairs in scales]


def visible_range(svg):
    """The values at the two ends of the horizontal axis."""
    root = etree.fromstring(svg.encode())
    frame, (across, _) = root.find(".//{*}clipPath/{*}rect"), scales_of(root)
    return across(at(frame)[0]), across(at(frame)[0] + float(frame.get("width")))


def read_chart(svg):
    """The points of each series, under its name in the legend, or "" with no legend.

    The point of a bar is the middle of its top.
    """
    root = etree.fromstring(svg.encode())
    fits = scales_of(root)
    legend = {
        look(sample.xpath(".//*[@stroke or @fill]")[-1]): words
        for words, sample in legend_entries(root)
    }
    series = defaultdict(list)
    for node in root.iter("{*}path", "{*}use"):
        inside = node.get("clip-path") or node.getparent().get("clip-path")
        if not inside or node.get("stroke-width") == "0.8":  # outside the axes, or the grid
            continue
        if legend and look(node) not in legend:  # a mark, which has its words beside it
            series["mark"] += [(fits[0](at(node)[0]), fits[1](at(node)[1]))]
            continue
        found = points(node) if node.get("d") else [at(node)]
        if (node.get("d") and node.get("fill") != "none") or "z" in node.get("d", ""):
            pairs = zip(found[1:-1:2], found[2::2], strict=False)
            found = [((a[0] + b[0]) / 2, a[1]) for a, b in pairs if b[0] > a[0]]
        name = legend[look(node)] if legend else ""
        series[name] += [(fits[0](x), fits[1](y)) for x, y in found]
    assert not legend or set(series) - {"mark"} == set(legend.values())
    return dict(series)
