"""What was written against a release, or stored with it, keeps working.

Each data/release-*.tar.xz was made by its release: 1.0 is the commit 38f3d70, 1.1 is f0c775c,
1.2 is 1ad9b4a, 1.3 is 5930599, 1.4 is 5707ba8, and 1.5 is 0c639ec. Its default.json lists the
addresses and anchors of the default site, and the SHA-256 of each data file. Its site/ is a small
build: of 1.0 what git keeps, and of the later ones the figures and downloads too. Never regenerate
them, and never change a call below.
"""

import hashlib
import json
import re
import shutil
import tarfile
from fractions import Fraction
from functools import cache

import networkx
import pytest
from markdown import Markdown

import generator
from tests.support import ALONE, ROOT, sampled, snapshot, succeed

#: For each release, how many files of its stored site the auditor reads, and one that it lacks.
STORED = {
    "1.0": (17, "spectrum.csv"),
    "1.1": (55 + 37, None),
    "1.2": (106, None),
    "1.3": (108, None),
    "1.4": (115, None),
    "1.5": (128, None),
}


@cache
def unpacked(version):
    with tarfile.open(ROOT / f"tests/data/release-{version}.tar.xz") as archive:
        return {item.name: archive.extractfile(item).read() for item in archive if item.isfile()}


def store(files, folder):
    for name, content in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_bytes(content)


def test_library_calls():
    assert generator.diameter(n=9) == 12
    assert generator.weight_distribution(n=4) == [1, 3, 6, 9, 5]
    assert generator.class_distribution(n=4) == [1, 1, 1, 2, 2]
    assert generator.class_distribution_by_depth(n=3) == [[1, 1, 1, 0], [0, 0, 0, 1]]
    assert generator.eset_distribution(n=4, i=2) == [0, 1, 2, 2, 1]
    assert generator.vertices_of_weight(weight=3) == [(3,), (2, 2)]
    facts = generator.summary(n=3)
    assert facts == generator.Summary(6, 6, 3, 1, Fraction(3, 2), Fraction(11, 12), 27)
    assert " ".join(facts._fields) == "vertices edges diameter farthest mean variance wiener_index"
    (arc,) = generator.path_from_root(index=[1], n=4)
    assert (*arc, arc.label) == ((0,), (1,), "horizontal", 3, 1, 3, "×3")
    assert arc._fields == ("tail", "head", "kind", "up", "down", "edges")


def test_library_graphs():
    makers = generator.unpruned_tree, generator.pruned_tree, generator.threaded_tree
    graphs = [make(n=6) for make in (*makers, generator.quotient)]
    assert [(len(g), len(g.edges)) for g in graphs] == [(20, 19), (19, 18), (19, 19), (19, 26)]
    labels = {"weight": 5, "cardinality": 60, "sigma": (5, 3, 2, 1, 4), "ell": 5, "multiplier": 1}
    labels |= {"divisor": 4, "depth": 1, "shortest_paths": 6}
    assert graphs[3].nodes[2, 4].items() >= labels.items()
    thread = {"kind": "thread", "label": "÷2", "up": 1, "down": 2, "edges": 40, "divisor": 2}
    assert graphs[2].edges[(3, 5), (2, 5, 5)].items() >= thread.items()


def test_locate(run):
    found = generator.locate(permutation=[0, 2, 1], n=4, to="(0 1)", zero_based=True)
    fields = {"n": 4, "permutation": (1, 3, 2, 4), "cycles": ((2, 3),), "index": (2, 2)}
    fields |= {"cycle_of_1": 1, "closed_cycles": (2,), "weight": 3, "cardinality": 3, "eset": 1}
    fields |= {"shortest_paths": 2, "to": (2, 1, 3, 4), "distance": 2, "routes": 1}
    fields |= {"route": (2, 3), "zero_based": True}
    assert generator.Location(*fields.values()) == generator.Location(**fields) == found
    printed = run("locate", 0, 2, 1, "--n", 4, "--to", "(0 1)", "--zero-based", "--json").stdout
    counts = {"cardinality": "3", "shortest_paths": "2", "routes": "1"}
    assert json.loads(printed).items() >= (json.loads(json.dumps(fields)) | counts).items()


def test_table_and_graph_commands(run, tmp_path):
    stored = unpacked("1.0")["site/pages/n04/table-p.csv"].decode()
    assert run("table", "p", 4, "--format", "csv").stdout == stored
    for file_format in "text", "json", "markdown", "latex":
        assert "33" in run("table", "t", 4, "--format", file_format, "--compact").stdout
    assert run("graph", "gamma", 6, "--output", tmp_path / "g.graphml").returncode == 0
    graph = networkx.read_graphml(tmp_path / "g.graphml")
    assert graph.edges["3 5", "2 5 5"]["kind"] == "thread"
    assert (graph.nodes["2 4"]["sigma"], graph.nodes["2 4"]["cardinality"]) == ("5 3 2 1 4", 60)


def test_library_calls_of_1_1():
    assert generator.spectrum(n=3) == {-2: 1, -1: 2, 0: 0, 1: 2, 2: 1}
    assert generator.pgl_eset_distribution(n=7, coset=True)[:4] == [0, 1, 5, 18]
    assert (2, 3, 4, 5, 1, 6) in generator.pgl_eset(n=6, coset=False)
    star = generator.permutation_star_graph(n=3)
    assert (len(star.edges), star.nodes[1, 3, 2]) == (6, {"weight": 3, "index": (2, 2)})
    product = generator.locate("(1 2)(1 3)", one_based=True, compose="left-to-right")
    assert product.permutation == (2, 3, 1)
    assert generator.locate([[4, 2, 1, 0, 3]]).permutation == (5, 3, 2, 1, 4)


def test_commands_of_1_1(run, tmp_path):
    for name, n, ending in ("spectrum", 4, "csv"), ("pgl", 6, "csv"), ("arcs", 6, "json"):
        stored = unpacked("1.1")[f"site/pages/n{n:02}/{name}.{ending}"].decode()
        assert run("table", name, n, "--format", ending).stdout == stored
    located = run("locate", "(1 2)(1 3)", "--one-based", "--compose", "right-to-left", "--json")
    assert json.loads(located.stdout)["permutation"] == [3, 1, 2]
    for name, ending, inside in [
        ("gamma", "graphml", '<node id="v2_3">'),
        ("quotient", "dot", '"v3" -> "v2_3"'),
        ("lambda", "tex", "tikzpicture"),
        ("star", "s6", ":W"),
    ]:
        path = tmp_path / f"graph.{ending}"
        assert run("graph", name, 4, "-o", path, "--plain-ids").returncode == 0
        assert inside in path.read_text()


def test_library_calls_of_1_2():
    assert generator.locate({2: 3, 1: 2, 3: 1}).permutation == (2, 3, 1)
    for text in "%1 = Vecsmall([5, 3, 2, 1, 4])", "(%o1) [5, 3, 2, 1, 4]":
        assert generator.locate(text).permutation == (5, 3, 2, 1, 4)
    with pytest.raises(ValueError, match="set"):
        generator.locate({3, 1, 2})


def test_commands_of_1_2(run, tmp_path):
    stored = unpacked("1.2")
    printed = run("table", "distribution", 4, "--format", "tabular", "--compact").stdout
    assert printed == stored["site/pages/n04/distribution-tabular.tex"].decode()
    for name in "arcs.csv", "arcs.json":
        assert run("table", "arcs", 6, "--output", tmp_path / name).returncode == 0
        assert (tmp_path / name).read_bytes() == stored[f"site/pages/n06/{name}"]
    for ending, inside in ("md", "| --"), ("tex", "atlastable"), ("txt", "weight"):
        assert run("table", "p", 4, "-o", tmp_path / f"p.{ending}").returncode == 0
        assert inside in (tmp_path / f"p.{ending}").read_text(encoding="utf-8")
    # A flag is known if the call gets as far as its range.
    for call in "verify --esets", "build --source-url https://example.org/":
        assert "too small" in run(*call.split(), "--n", 1).stderr


def test_library_calls_of_1_3():
    route = generator.shortest_route(start="123", goal=[3, 1, 2], avoid=["213"])
    nodes = (1, 2, 3), (3, 2, 1), (2, 3, 1), (1, 3, 2), (3, 1, 2)
    assert route == generator.Route(nodes, (3, 2, 3, 2), 1)
    assert (route.nodes, route.swaps, route.count) == (nodes, (3, 2, 3, 2), 1)
    assert generator.shortest_route("123", "312", avoid={"213", (3, 2, 1)}) is None
    assert generator.disjoint_routes(start="123", goal="312")[1] == nodes
    assert generator.walk_count(permutation="2134", length=5) == 31


def test_commands_of_1_3(run, tmp_path):
    (tmp_path / "down.csv").write_text('sep=;\n"2";"1";"3"\n(1 2)\n')
    call = "route", "123", "312", "--avoid", "213", "--avoid-file", tmp_path / "down.csv"
    options = "--disjoint", "--json", "--n", 3, "--one-based", "--compose", "left-to-right"
    answer = json.loads(run(*call, *options).stdout)
    fields = {"n": 3, "start": [1, 2, 3], "goal": [3, 1, 2], "failed": [[2, 1, 3]], "distance": 2}
    fields |= {"length": 4, "added": 2, "routes": "1", "swaps": [3, 2, 3, 2], "enclosed": {}}
    assert answer.items() >= fields.items()
    route = {key: answer[key] for key in ("length", "swaps", "nodes")} | {"survives": True}
    assert answer["disjoint"][1].items() >= route.items()
    assert "too small" in run("serve", "--watch", "--n", 1).stderr


def test_calls_of_1_4(run):
    assert "too small" in run("serve", "--watch", "--poll", "--n", 1).stderr
    route = generator.shortest_route("123", "312", avoid_links=[("213", "123")])
    assert route.swaps == (3, 2, 3, 2)
    assert generator.shuffle_distances(n=3, steps=1)[1].variation == pytest.approx(0.5)


def test_library_calls_of_1_5():
    assert generator.weight_count(n=4, weight=3) == 9
    assert generator.count_polynomial(weight=1) == [0, 1]
    report = generator.check_eset(members=generator.eset_of_kind(n=7, kind=2))
    assert (report.n, report.kind) == (7, 2)
    assert generator.check_eset(["123", "213"]).witness.members == ((1, 2, 3), (2, 1, 3))
    assert generator.draw(name="permutations", n=4).axes[0].get_xlabel()


def test_commands_of_1_5(run, tmp_path):
    members, stored = tmp_path / "set.csv", unpacked("1.5")
    assert run("table", "eset", 6, "--kind", 2, "-o", members).returncode == 0
    checked = run("eset", members, "--one-based", "--compose", "left-to-right", "--json")
    assert json.loads(checked.stdout).items() >= {"n": 6, "kind": 2}.items()
    for name in "triangle", "class-triangle", "summary":
        printed = run("table", name, "2..12", "--format", "csv").stdout
        assert printed == stored[f"site/pages/data/{name}.csv"].decode()
    printed = run("table", "polynomials", 20, "--format", "csv").stdout
    assert printed == stored["site/pages/data/polynomials.csv"].decode()
    listed = run("table", "summary", 4, "--format", "bfile", "--column", "diameter").stdout
    assert listed.endswith("2 1\n3 3\n4 4\n")
    assert run("figure", "torus", 4, "--output", tmp_path / "torus.png").returncode == 0
    assert "permutations" in run("figure", "--list").stdout


def test_the_extension_that_mkdocs_yml_names():
    converter = Markdown(extensions=["generator.publish.presentation:Presentation"])
    assert converter.convert("Text") == "<p>Text</p>"


@pytest.mark.parametrize("version", STORED)
def test_addresses_anchors_and_data_stay(version, default_site):
    promised = json.loads(unpacked(version)["default.json"])
    built = snapshot(default_site / "html")
    assert promised["anchors"].keys() - built.keys() == set()
    ids = {name: re.findall(rb' id="([^"]*)"', built[name]) for name in promised["anchors"]}
    lost = {
        name: gone
        for name, anchors in promised["anchors"].items()
        if (gone := set(anchors) - {each.decode() for each in ids[name]})
    }
    assert lost == {}
    digests = {name: hashlib.sha256(built[name]).hexdigest() for name in promised["sha256"]}
    assert digests == promised["sha256"]


def test_the_latex_downloads_keep_their_form(default_site):
    for name, content in unpacked("1.1").items():
        if name.endswith(".tex"):
            now = (default_site / name.removeprefix("site/")).read_text()
            body = re.search(r"(?ms)^\\(atlastable\{.*^}%|useasboundingbox.*}}$)", content.decode())
            assert body[0] in now, name
    later = unpacked("1.2") | unpacked("1.3") | unpacked("1.4") | unpacked("1.5")
    for name, content in later.items():
        if name.endswith(".tex"):
            assert (default_site / name.removeprefix("site/")).read_bytes() == content, name


def store_with_its_ignored_files(version, folder):
    """A stored site as it lay on its user's disk, with a file of theirs in it."""
    release = unpacked(version)
    ignored = {
        f"site/{record.partition('/')[0]}/{name}": b"built, but not kept"
        for record in ("pages/manifest.json", "html/.manifest.json")
        for name in json.loads(release[f"site/{record}"])["files"]
    }
    store(ignored | release | {"site/pages/n04/mine.txt": b"mine"}, folder)


def assert_rebuilt(site, fresh, project=ROOT):
    succeed(*ALONE, "--n", "2..4", "--out", site, project=project)
    shutil.rmtree(site / ".star-atlas/kept-1", ignore_errors=True)  # of the files made up above
    assert snapshot(site) == snapshot(fresh) | {"pages/n04/mine.txt": b"mine"}


@pytest.mark.parametrize("version", sampled(STORED, "1.5"))
def test_a_stored_site_is_read_and_replaced(version, tiny, run, tmp_path):
    """The stand-in replaces it, so any file of the release that is not known as ours is left."""
    (audited_files, lacking), site = STORED[version], tmp_path / "site"
    store(unpacked(version), tmp_path)
    audited = run("verify", "--n", "2..4", "--out", site)
    assert audited.returncode == 0
    assert f"{audited_files} of {audited_files} files" in audited.stdout
    store_with_its_ignored_files(version, tmp_path)
    compared = run("check", "--all", "--out", site)
    assert not lacking or f"{lacking} added" in compared.stdout
    assert "Data files" not in compared.stdout
    assert_rebuilt(site, tiny / "site", project=tiny)


@pytest.mark.sweep
def test_the_real_site_is_built_over_that_of_the_first_release(small_original, tmp_path):
    store_with_its_ignored_files("1.0", tmp_path)
    assert_rebuilt(tmp_path / "site", small_original)
