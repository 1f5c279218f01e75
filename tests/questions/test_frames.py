"""What `avoid=` and `avoid_links=` make of data frames and records."""

import io

import pandas
import pytest

import generator
from tests import brute

START, GOAL = (1, 2, 3, 4), (2, 1, 4, 3)
NODE, LINK = (2, 1, 3, 4), ((1, 2, 3, 4), (2, 1, 3, 4))


def from_csv(text, **options):
    return pandas.read_csv(io.StringIO(text), **options)


@pytest.mark.parametrize(
    ("argument", "failures"),
    [
        ("avoid", from_csv("id,node,reason\n3214,2134,fan")),
        ("avoid", from_csv("hours,State\n0.5,2134")),
        ("avoid", from_csv(",0,1,2,3\n0,2,1,3,4")),
        ("avoid", [{"node": "2134", "spare": [3, 2, 1, 4]}]),
        ("avoid", {"2134": "fan"}),
        ("avoid", [{1: 2, 2: 1, 3: 3, 4: 4}]),
        ("avoid_links", from_csv("a,b\n1234,2134")),
        ("avoid_links", from_csv("1234,2134", header=None)),
        ("avoid_links", from_csv("Weight,Target,Source\n0.5,1234,2134")),
        ("avoid_links", [{"from": 1234, "to": "2134"}]),
    ],
)
def test_the_named_fields_are_read(argument, failures):
    route = generator.shortest_route(START, GOAL, **{argument: failures})
    failed = ({NODE}, set()) if argument == "avoid" else (set(), {LINK})
    assert route.count == brute.survivors(START, *failed)[1][GOAL]
    assert route.count != brute.survivors(START, set())[1][GOAL]
    assert NODE not in route.nodes[:2]


@pytest.mark.parametrize(
    ("argument", "failures", "words"),
    [
        ("avoid", from_csv("x1,x10,x2,x3\n2,1,3,4"), "out of order"),
        ("avoid", from_csv("2,1,3,4\n3,2,1,4"), "out of order"),
        ("avoid", from_csv("node\n2134", index_col=0), "nodes as its keys"),
        ("avoid", [[]], "has 0 entries"),
        ("avoid", from_csv("was,now\n3214,2134", index_col=0), "nodes as its keys"),
        ("avoid", pandas.Series({"3214": "2134"}), "nodes as its keys"),
        ("avoid", from_csv("2134\n3214"), "header=None"),
        ("avoid_links", from_csv("1234,2134\n1234,3214"), "header=None"),
        ("avoid", from_csv("source,target\n1234,2134"), "pass it as avoid_links"),
        ("avoid_links", from_csv("a,b,c\n1234,2134,1"), "no pair"),
        ("avoid_links", from_csv("source,target\n1234,2135"), "entry 4 is missing"),
        ("avoid_links", [{"u": "1234", "v": "2134"}], "call it 'source' and 'target'"),
    ],
)
def test_the_rest_is_refused(argument, failures, words):
    with pytest.raises(ValueError, match=words):
        generator.shortest_route(START, GOAL, **{argument: failures})
