"""Each format is opened by a program that is not ours."""

import json
import re
import subprocess
from collections import Counter
from math import factorial
from xml.etree import ElementTree

import igraph
import networkx
import pytest

import generator
from generator.figures.layout import graph_scene
from generator.stargraph.star import permutation_star_graph
from tests import brute
from tests.support import assert_one_line, needs
from tests.tex import paper, typeset

GRAPHS = {
    "unpruned": generator.unpruned_tree,
    "lambda": generator.pruned_tree,
    "gamma": generator.threaded_tree,
    "quotient": generator.quotient,
}


@pytest.fixture
def export(run, tmp_path):
    def call(name, n, suffix, *options):
        path = tmp_path / f"{name}.{suffix}"
        assert run("graph", name, n, "-o", path, *options).returncode == 0
        return path

    return call


def output(*command):
    result = subprocess.run(command, capture_output=True, encoding="utf-8", check=True)
    assert not result.stderr
    return result.stdout


def integers(text):
    return tuple(map(int, text.split()))


def swaps(n):
    return {frozenset([p, q]) for p in brute.search(n)[0] for q in brute.neighbours(p)}


@pytest.mark.parametrize("n", range(2, 7))
def test_the_star_graph_against_search(n):
    graph, distance = permutation_star_graph(n), brute.search(n)[0]
    assert type(graph) is networkx.Graph
    assert list(graph.nodes.items()) == [
        (p, {"weight": distance[p], "index": brute.index_of(p)}) for p in sorted(distance)
    ]
    assert set(map(frozenset, graph.edges)) == swaps(n)


@pytest.mark.parametrize("n", [-1, 1, 2.5, None, 11, 10**30])
def test_the_star_graph_refuses(n):
    with pytest.raises(ValueError, match=r"too small|integer|more than"):
        permutation_star_graph(n)


@pytest.mark.parametrize("name", [*GRAPHS, "star"])
def test_graphml_ids_are_as_its_schema_demands(name, export):
    root = ElementTree.parse(export(name, 6, "graphml")).getroot()
    owners = [(key.get("id"), key.get("for")) for key in root.iterfind("{*}key")]
    assert len(dict(owners)) == len(owners)
    for owner in "graph", "node", "edge":
        used = {data.get("key") for data in root.iterfind(f".//{{*}}{owner}/{{*}}data")}
        assert used == {key for key, scope in owners if scope == owner}
    ids = [node.get("id") for node in root.iterfind(".//{*}node")]
    assert len(set(ids)) == len(ids)
    assert all(re.fullmatch(r"v\d+(_\d+)*", each) for each in ids)


@pytest.mark.parametrize("name", GRAPHS)
def test_igraph_reads_graphml(name, export):
    read = igraph.Graph.Read_GraphML(str(export(name, 8, "graphml")))
    ours, strings = GRAPHS[name](8), list(map(integers, read.vs["index"]))
    assert read.is_directed()
    assert list(zip(strings, read.vs["cardinality"], strict=True)) == list(
        ours.nodes(data="cardinality")
    )
    assert {(strings[arc.source], strings[arc.target], arc["label"]) for arc in read.es} == set(
        ours.edges(data="label")
    )


def test_igraph_reads_the_star_graph(export):
    read = igraph.Graph.Read_GraphML(str(export("star", 6, "graphml")))
    members = list(map(integers, read.vs["sigma"]))
    assert members == sorted(brute.search(6)[0])
    assert not read.is_directed()
    assert read.distances(0) == [read.vs["weight"]]
    assert list(map(integers, read.vs["index"])) == list(map(brute.index_of, members))
    assert read.ecount() == len(swaps(6))
    assert {frozenset(members[end] for end in edge.tuple) for edge in read.es} == swaps(6)


@pytest.mark.parametrize("n", range(2, 7))
def test_nauty_reads_sparse6(n, export):
    listing = output(needs("nauty-listg", "listg"), "-eq", "-l0", export("star", n, "s6"))
    order, size, *ends = integers(listing)
    members = sorted(brute.search(n)[0])
    assert (order, size) == (factorial(n), len(swaps(n)))
    edges = zip(ends[::2], ends[1::2], strict=True)
    assert {frozenset([members[one], members[other]]) for one, other in edges} == swaps(n)


@pytest.mark.parametrize("name", GRAPHS)
def test_graphviz_draws_dot_by_weight(name, export):
    drawn = json.loads(output(needs("dot"), "-Tjson0", export(name, 7, "dot")))
    ours, nodes = GRAPHS[name](7), drawn["objects"]
    strings = [integers(node["index"]) for node in nodes]
    assert dict(zip(strings, (int(node["cardinality"]) for node in nodes), strict=True)) == dict(
        ours.nodes(data="cardinality")
    )
    assert {
        (strings[arc["tail"]], strings[arc["head"]], arc["kind"]) for arc in drawn["edges"]
    } == (set(ours.edges(data="kind")))
    levels = {(node["weight"], node["pos"].split(",")[1]) for node in nodes}
    assert len(levels) == len(dict(levels))


def test_graphviz_draws_the_star_graph(export):
    drawn = json.loads(output(needs("dot"), "-Tjson0", export("star", 4, "dot")))
    members = [integers(node["label"]) for node in drawn["objects"]]
    assert not drawn["directed"]
    assert drawn["objects"][0]["name"] == "v1_2_3_4"
    assert Counter(
        frozenset([members[edge["tail"]], members[edge["head"]]]) for edge in drawn["edges"]
    ) == Counter(swaps(4))


def assert_shows(result, *scenes):
    """Every label is on the paper. Poppler may join or part them, so count their characters."""
    wanted = "".join(label.text for scene in scenes for label in scene.all_labels())
    assert Counter("".join(result.lines).replace(" ", "")) == Counter(wanted.replace(" ", ""))


@pytest.mark.parametrize(("name", "n"), [("unpruned", 7), ("quotient", 6), ("star", 4)])
def test_tikz_compiles_alone(name, n, export):
    path = export(name, n, "tex")
    assert path.read_bytes().isascii()
    result = typeset(path)
    assert len(result.pages) == 1
    assert_shows(result, graph_scene(name, n))


@pytest.mark.parametrize("document_class", ["amsart", "IEEEtran"])
def test_tikz_fits_the_line_and_the_page(document_class, export, tmp_path):
    export("gamma", 9, "tex")
    export("star", 4, "tex")
    body = r"\input{star}\begin{figure}\centering\input{gamma}\end{figure}"
    result = typeset(paper(tmp_path, body, "tikz", document_class))
    assert_shows(result, graph_scene("star", 4), graph_scene("gamma", 9))
    assert "shrinks below 5pt" in result.log


def test_the_compact_gamma_7_fits_a_column_with_type_of_7_pt(export, tmp_path):
    export("gamma", 7, "tex", "--compact")
    body = r"\setbox0\vbox{\input{gamma}}\typeout{high \the\ht0}\box0"
    result = typeset(paper(tmp_path, body, "tikz", "twocolumn"))  # whose column has 8.1 cm
    strings = "".join(str(entry) for index in generator.pruned_tree(7) for entry in index)
    assert Counter("".join(result.lines).replace(" ", "")) == Counter(strings)
    assert result.smallest_digit >= 7
    assert float(re.search(r"high ([\d.]+)pt", result.log)[1]) < 10 / 2.54 * 72.27


@pytest.mark.parametrize("name", ["unpruned", "lambda", "gamma"])
def test_a_compact_tree_shows_its_index_strings_and_no_other_text(name, export):
    texts = re.findall(r">([^<]+)</text>", export(name, 8, "svg", "--compact").read_text())
    assert sorted(texts) == sorted("".join(map(str, index)) for index in GRAPHS[name](8))


@pytest.mark.parametrize(
    ("words", "cause"),
    [
        ("star 5 -o x.svg", "2 to 4"),
        ("star 5 -o x.tex", ".graphml"),
        ("star 10 -o x.s6", "2 to 9"),
        ("star 1 -o x.dot", "too small"),
        ("gamma 21 -o x.tex", "2 to 20"),
        ("gamma 41 -o x.dot", "2 to 40"),
        ("gamma 5 -o x.s6", "only for 'graph star'"),
        ("star 4 --compact -o x.svg", "not for star"),
        ("gamma 5 --compact -o x.graphml", "only pictures"),
    ],
)
def test_refusals(words, cause, run, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    assert_one_line(run("graph", *words.split()), 2, cause)
    assert not list(tmp_path.iterdir())
