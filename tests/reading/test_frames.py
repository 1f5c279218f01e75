"""What `avoid=` and `avoid_links=` make of data frames and records."""

import io
import warnings

import pandas
import pytest

import generator
from tests import brute

START, GOAL = (1, 2, 3, 4), (2, 1, 4, 3)
NODE, LINK = (2, 1, 3, 4), ((1, 2, 3, 4), (2, 1, 3, 4))


def from_csv(text, **options):
    return pandas.read_csv(io.StringIO(text), **options)


@pytest.mark.parametrize(
    ("argument", "failures", "note"),
    [
        ("avoid", from_csv("id,node\n1,2134"), None),
        ("avoid", from_csv("id,node,reason\n1,2134,fan"), "Skipped the field 'reason'"),
        ("avoid", from_csv("hours,State\n0.5,2134"), "Skipped the field 'hours'"),
        ("avoid", from_csv("id,node\n3214,2134"), "could be a node: '3214'"),
        ("avoid", from_csv("was,now\n3214,2134", index_col=0), "could be a node: '3214'"),
        ("avoid", [{"node": "2134", "spare": [3, 2, 1, 4]}], "could be a node: '[3, 2, 1, 4]'"),
        ("avoid", pandas.Series({"3214": "2134"}), "could be a node: '3214'"),
        ("avoid", [{1: 2, 2: 1, 3: 3, 4: 4}], None),
        ("avoid_links", from_csv("a,b\n1234,2134"), None),
        ("avoid_links", from_csv("1234,2134", header=None), None),
        ("avoid_links", from_csv("Weight,Target,Source\n0.5,1234,2134"), "field 'Weight'"),
        ("avoid_links", [{"from": 1234, "to": "2134"}], None),
    ],
)
def test_the_named_fields_are_read_and_the_rest_is_noted(argument, failures, note):
    with warnings.catch_warnings(record=True, action="always") as caught:
        route = generator.shortest_route(START, GOAL, **{argument: failures})
    failed = ({NODE}, set()) if argument == "avoid" else (set(), {LINK})
    assert route.count == brute.survivors(START, *failed)[1][GOAL]
    assert route.count != brute.survivors(START, set())[1][GOAL]
    assert NODE not in route.nodes[:2]
    assert {each.category for each in caught} <= {generator.ReadingWarning}
    said = " ".join(str(each.message) for each in caught)
    assert note in said if note else not said


@pytest.mark.parametrize(
    ("argument", "failures", "words"),
    [
        ("avoid", from_csv("x1,x10,x2,x3\n2,1,3,4"), "the column x10 before x2"),
        ("avoid", from_csv("2,1,3,4\n3,2,1,4"), "the column 2 before 1"),
        ("avoid", from_csv("node\n2134", index_col=0), "has no columns"),
        ("avoid", [[]], "empty brackets"),
        ("avoid", from_csv("2134\n3214"), "header=None"),
        ("avoid_links", from_csv("1234,2134\n1234,3214"), "header=None"),
        ("avoid", from_csv("source,target\n1234,2134"), "pass it as avoid_links"),
        ("avoid_links", from_csv("a,b,c\n1234,2134,1"), "more than two parts"),
        ("avoid_links", from_csv("source,target\n1234,2135"), "the second node of"),
        ("avoid_links", [{"u": "1234", "v": "2134"}], "call it 'source' and 'target'"),
    ],
)
def test_the_rest_is_refused(argument, failures, words):
    with pytest.raises(ValueError, match=words):
        generator.shortest_route(START, GOAL, **{argument: failures})
