from math import factorial
from xml.etree import ElementTree

import networkx
import pytest
from PIL import Image

import generator
from generator.figures.layout import graph_scene


@pytest.mark.parametrize("name", ["unpruned", "lambda", "gamma", "quotient", "star"])
def test_pictures(name, run, tmp_path):
    n = 4 if name == "star" else 6
    for suffix in "svg", "pdf", "PNG":
        assert run("graph", name, n, "-o", tmp_path / f"é x.{suffix}").returncode == 0
    assert len(list(tmp_path.iterdir())) == 3
    scene = graph_scene(name, n)
    texts = ElementTree.parse(tmp_path / "é x.svg").iterfind(".//{*}text")
    assert sorted((text.text, round(float(text.get("x")))) for text in texts) == sorted(
        (label.text, round(round(label.x, 2))) for label in scene.all_labels()
    )
    assert (tmp_path / "é x.pdf").read_bytes().startswith(b"%PDF")
    with Image.open(tmp_path / "é x.PNG") as image:
        assert image.size == pytest.approx((2 * scene.width, 2 * scene.height), abs=1)
        inside = [2 * side for side in scene.boxes[0].labels[0].rect]
        assert image.convert("L").crop(inside).getextrema()[0] < 100


def test_graphml_keeps_every_label(run, tmp_path):
    run("graph", "quotient", 9, "-o", tmp_path / "q.graphml")
    read = networkx.read_graphml(tmp_path / "q.graphml")
    indices = {node: integers(labels.pop("index")) for node, labels in read.nodes.items()}
    read = networkx.relabel_nodes(read, indices)
    for labels in read.nodes.values():
        labels["sigma"] = integers(labels["sigma"])
    assert dict(read.nodes) == dict(generator.quotient(9).nodes)
    assert dict(read.edges) == dict(generator.quotient(9).edges)


def test_graphml_counts_stay_exact_past_64_bits(run, tmp_path):
    run("graph", "lambda", 23, "-o", tmp_path / "l.graphml")
    counts = [c for _, c in networkx.read_graphml(tmp_path / "l.graphml").nodes(data="cardinality")]
    assert {type(count) for count in counts} == {str}
    assert sum(map(int, counts)) == factorial(23)


def integers(text):
    return tuple(map(int, text.split()))
