"""What `--avoid-links-file` and `avoid_links` make of the lists that programs write."""

import json
from itertools import count, islice, permutations

import networkx
import numpy
import pandas
import pytest

import generator
from generator.questions.reading.items import LINKS
from tests import brute
from tests.questions.journeys import journey_with
from tests.questions.saving import by_line, saved
from tests.support import assert_one_line

TAILS = [(1, 3, 4, 2, 5), (5, 3, 2, 1, 4), (2, 3, 1, 5, 4)]


def renamed(graph, name):
    return networkx.relabel_nodes(graph, name)


def digits(node):
    return "".join(map(str, node))


def weighted(graph):
    networkx.set_edge_attributes(graph, 0.5, "weight")
    networkx.set_edge_attributes(graph, "#ff0000", "color")
    return graph


def rows(graph):
    return numpy.array(graph.edges).reshape(-1, 10)


WRITERS = {
    "list": lambda graph: str(list(graph.edges)),
    "repr": lambda graph: repr(graph.edges),
    "directed repr": lambda graph: repr(networkx.DiGraph(list(graph.edges)).edges),
    "with data": lambda graph: str(list(weighted(graph).edges(data=True))),
    "by line": lambda graph: by_line(graph.edges),
    "strings": lambda graph: str(list(renamed(graph, digits).edges)),
    "integers": lambda graph: str(list(renamed(graph, lambda node: int(digits(node))).edges)),
    "edge list": lambda graph: by_line(networkx.generate_edgelist(graph)),
    "weighted edge list": lambda graph: by_line(networkx.generate_edgelist(weighted(graph))),
    "bare edge list": lambda graph: by_line(
        networkx.generate_edgelist(renamed(graph, digits), ",", data=False)
    ),
    "json": lambda graph: json.dumps(list(graph.edges), indent=1),
    "numpy from 0": lambda graph: str(numpy.array(graph.edges) - 1),
    "savetxt": lambda graph: saved(lambda file: numpy.savetxt(file, rows(graph))),
    "to_csv": lambda graph: networkx.to_pandas_edgelist(graph).to_csv(),
    "to_csv of pairs": lambda graph: pandas.DataFrame(list(graph.edges)).to_csv(index=False),
    "to_csv of rows": lambda graph: pandas.DataFrame(rows(graph)).to_csv(),
    "to_csv with data": lambda graph: networkx.to_pandas_edgelist(weighted(graph)).to_csv(),
    "gephi": lambda graph: (
        "Source,Target,Type,Weight\n"
        + by_line(f"{digits(a)},{digits(b)},Directed,1.0" for a, b in graph.edges)
    ),
    "json records": lambda graph: json.dumps(
        [{"source": digits(a), "target": digits(b)} for a, b in graph.edges]
    ),
    "json lines": lambda graph: by_line(json.dumps({"To": a, "From": b}) for a, b in graph.edges),
    "typed": lambda graph: ", ".join(map("-".join, renamed(graph, digits).edges)),
    "semicolons": lambda graph: "; ".join(map(" ".join, renamed(graph, digits).edges)),
    "arrows": lambda graph: by_line(map(" -> ".join, renamed(graph, digits).edges)),
}


def graph_of(tails):
    return networkx.Graph((tail, brute.swap(tail, k)) for k, tail in enumerate(tails, 2))


@pytest.fixture
def read(run, tmp_path):
    def read(text):
        (tmp_path / "cut.txt").write_text(text, encoding="utf-8")
        return run("route", "12345", "54321", "--avoid-links-file", tmp_path / "cut.txt", "--json")

    return read


@pytest.mark.parametrize("form", WRITERS)
@pytest.mark.parametrize("links", [1, 2, 3])
def test_what_programs_write(form, links, read):
    graph = graph_of(TAILS[:links])
    result = read(WRITERS[form](graph))
    assert result.returncode == 0, result.stderr
    true = [sorted(map(list, edge)) for edge in graph.edges]
    assert json.loads(result.stdout)["failed_links"] == true
    assert json.loads(read(result.stdout).stdout)["failed_links"] == true


@pytest.mark.parametrize("option", ["--avoid-file", "--avoid-links-file"])
def test_an_answer_gives_both_kinds_of_failure_to_either_option(option, run, tmp_path):
    call, file = ("route", "1234", "2143", "--json"), tmp_path / "answer.json"
    file.write_text(run(*call, "--avoid", "3214", "--avoid-link", "1234", "2134").stdout)
    assert run(*call, option, file).stdout == file.read_text()


@pytest.mark.parametrize(
    ("text", "status", "words"),
    [
        ("[]", 0, "no failed link"),
        ("12345 21345\n21345", 2, "no pair"),
        ("12345 21345 31245", 2, "no pair"),
        ("12345 21345 0.5", 2, "no pair"),
        ("a,b,why\n12346,21346,cut", 2, "name source and target"),
        ("12345 21346", 2, "the entry 5 is missing"),
        ("1234 2134", 2, "a node here has 5"),
        ("[(12345, 21345), (12345, 2134)]", 2, "item 2 in line 1"),
        ("12345 21345\n[12345,\n 21346]", 2, "line 2 of"),
        ('12345 21345\n{"source":"12345","target":"32145"}', 2, "line 2 of"),
        ('12345 21345 {"source":"12345","target":"32145"}', 2, "line 1 of"),
        ('[["12345", "21345"], {"u": "12345", "v": "32145"}]', 2, "call it 'source' and 'target'"),
        ("source,target,target\n12345,21345,32145", 2, "the same name"),
        ("12345 13245", 2, "distance 3"),
        ("12345 12345", 2, "distance 0"),
    ],
)
def test_the_rest_is_refused(text, status, words, read):
    assert_one_line(read(text), status, words)


@pytest.mark.parametrize("write", [by_line, json.dumps])
def test_the_reading_stops_at_the_limit(write):
    """The slip in the last link is not reached."""
    tails = islice(permutations(range(1, 101)), 2000)
    links = [[list(tail), list(brute.swap(tail, 2))] for tail in tails]
    with pytest.raises(ValueError, match="at most 200"):
        journey_with("(1 100)", "()", write([*links, [1, 1]]), LINKS)


def test_the_library_takes_the_edges_of_a_graph_or_a_frame():
    start, graph = TAILS[0], graph_of(TAILS[:1] * 3)
    distance, routes = brute.survivors(start, set(), set(graph.edges))
    goal = brute.swap(start, 2)
    for links in (
        graph.edges,
        graph.edges(data=True),
        networkx.to_pandas_edgelist(graph),
        numpy.array(graph.edges),
    ):
        found = generator.shortest_route(start, goal, avoid_links=links)
        assert (len(found.swaps), found.count) == (distance[goal], routes[goal])


def test_the_library_refuses_too_many_at_once():
    endless = ((f"(2 {k})(3 {m})", f"(1 {k} 2)(3 {m})") for m in count(51) for k in range(4, 51))
    with pytest.raises(ValueError, match="at most 200"):
        generator.shortest_route("()", "(1 100)", avoid_links=endless)
