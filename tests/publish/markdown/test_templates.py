"""Templates only lay out what they are handed. Lists are built and searched in Python."""

import re

import jinja2
import pytest
from jinja2 import nodes

from generator.support.project_files import files_below
from tests.support import ROOT

TEMPLATES = ROOT / "templates"
NAMES = [
    path.relative_to(TEMPLATES).as_posix()
    for path in files_below(TEMPLATES)
    if path.suffix == ".jinja"
]

COMPUTING_FILTERS = {
    *("select", "selectattr", "reject", "rejectattr", "groupby", "unique", "sort"),
    *("list", "replace", "sub"),
}
COMPUTING_CALLS = {"namespace", "append", "extend", "update", "partition", "split", "format"}


def computing(source):
    tree = jinja2.Environment().parse(source)
    filters = {node.name for node in tree.find_all(nodes.Filter)}
    called = [call.node for call in tree.find_all(nodes.Call)]
    named = [node for node in called if not isinstance(node, nodes.Getitem)]  # a macro by its name
    calls = {node.attr if isinstance(node, nodes.Getattr) else node.name for node in named}
    sums = tree.find_all(nodes.Add)
    joins = any(isinstance(side, nodes.List) for add in sums for side in (add.left, add.right))
    return (
        filters & COMPUTING_FILTERS
        | calls & COMPUTING_CALLS
        | ({"a dictionary"} if tree.find(nodes.Dict) else set())
        | ({"adding lists"} if joins else set())
    )


@pytest.mark.parametrize("name", NAMES)
def test_a_template_computes_nothing(name):
    source = (TEMPLATES / name).read_text(encoding="utf-8")
    assert not computing(source), "do this in the page's context, in generator/publish/contents/"
    code = [line for line in source.splitlines() if re.search(r"\{[{%]", line)]
    assert [line for line in code if len(line) > 160] == [], "end a part of the line with {# #}"


@pytest.mark.parametrize(
    "source",
    [
        '{{ a.append(1) or "" }}',
        "{% set n = namespace() %}",
        "{{ a | reject }}",
        "{{ [1] + a }}",
        "{{ {1: 2}[a] }}",
    ],
)
def test_computing_is_seen(source):
    assert computing(source)
