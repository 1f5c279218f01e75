"""What a reader takes from the site works where it is taken."""

import json
import re
import subprocess
import sys

import igraph
import pandas
import pytest

import generator
from generator.publish import downloads, job_list
from tests import brute
from tests.publish.presentation.convert import shown
from tests.publish.snippets import snippet
from tests.support import needs


@pytest.fixture(scope="module")
def site(default_site):
    return default_site / "html"


def printed(command, code, folder):
    result = subprocess.run(command, input=code, cwd=folder, capture_output=True, text=True)
    assert (result.returncode, result.stderr) == (0, "")
    return [json.loads(found) for found in re.findall(r"\[.*?\]", result.stdout, re.S)]


def linked(files):
    pages = (shown(name, text) for name, text in files.items() if ".md" in name)
    names = re.findall(r'href="([\w-]+\.(?:json|tex|graphml))"', "".join(pages))
    return set(names)


@pytest.mark.parametrize("n", [2, 6, 9, 13, 16, 17, 21])
def test_the_pages_link_exactly_the_files_that_are_made(n):
    made = {path.split("/")[1] for path in downloads.downloads(n)}
    assert linked(job_list.size_files(n)) == made
    assert {"distribution.json", "distribution.tex"} <= made
    assert ({"table-p.tex", "gamma-compact.tex", "gamma.graphml"} <= made) == (n <= 16)


def test_graphml_has_plain_ids(site):
    graph = igraph.Graph.Read_GraphML(str(site / "n06/gamma.graphml"))
    assert graph.vs.find(id="v2_4")["index"] == "2 4"
    assert sum(graph.vs["cardinality"]) == 720


@pytest.mark.parametrize(("word", "program"), [("networkx", "python"), ("Group", "gap")])
def test_snippets_print_what_the_pages_say(word, program, site):
    command = [needs("gap"), "-q", "-A"] if program == "gap" else [sys.executable, "-"]
    code = snippet(site, word)
    others = [re.sub(r"(?m)^(n :?= )6", rf"\g<1>{n}", code) for n in (2, 7)]
    expected = [brute.tally(brute.search(n)[0].values(), n) for n in (6, 2, 7)]
    assert printed(command, "".join([code, *others]), site) == expected
    assert f"<code>{expected[0]}</code>" in (site / "code.html").read_text(encoding="utf-8")


def test_pandas_stays_exact_only_as_the_page_says(site, run, tmp_path):
    (tmp_path / "vertices-21.csv").write_text(
        run("table", "vertices", 21, "--format", "csv").stdout
    )
    (tmp_path / "distribution-21.json").write_text(
        "".join(downloads.downloads(21)["n21/distribution.json"]())
    )
    exact = generator.weight_distribution(21)
    code = snippet(site, "read_json").replace("n = 6", "n = 21")
    assert printed([sys.executable, "-"], code, tmp_path) == [exact, exact]
    careless = pandas.read_json(tmp_path / "distribution-21.json")
    assert list(map(int, careless["permutations"])) != exact
