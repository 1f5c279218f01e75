"""Break the program where it makes a file, and see the build refuse to publish."""

import subprocess
import sys

import pytest

from tests.stand_in import append
from tests.support import ALONE, assert_one_line, atlas, sampled, snapshot

#: The file, what is changed there, and what the refusal must name.
MUTATIONS = {
    "c1 and ci": ("tables/counts.py", "classes, first, other", "classes, other, first", "c1"),
    "cardinality and paths": (
        "tables/trees.py",
        "cycle), size, paths in",
        "cycle), paths, size in",
        "cardinality",
    ),
    "up and down": (
        "tables/trees.py",
        "kind, up, down, edges in",
        "kind, down, up, edges in",
        "up",
    ),
    "b always 1": ("tables/trees.py", "b = vertex.repeats(index)", "b = 1", "column b"),
    "threads called vertical": (
        "tables/trees.py",
        "yield *ends, kind,",
        "yield *ends, kind.replace('thread', 'vertical'),",
        "column kind",
    ),
    "variance": ("stargraph/distributions.py", "harmonic - squares", "harmonic", "variance"),
    "split arcs": ("stargraph/census.py", "split = 0", "split = 1", "split"),
    "b-file": (
        "tables/b_files.py",
        "{index} {record[place]}",
        "{index} {int(record[place]) + (int(record[0]) > 12)}",
        "b007799.txt, line 109, column value",
    ),
}


#: The part of a build that makes the data files of n = 6 and checks them.
DATA_ONLY = """
import sys
from pathlib import Path
from generator.audit.files import belonging_to
from generator.support.errors import AtlasError
from generator.publish import build, contents, job_list

(large_n,) = (page for page in contents.PAGES if page.name == "large-n")
files = job_list.size_files(6) | job_list.committed(large_n.files((6,)))
for name, text in files.items():
    Path("pages", name).parent.mkdir(parents=True, exist_ok=True)
    Path("pages", name).write_bytes(text.encode())
try:
    for n in 6, None:
        build.check_size(n, belonging_to(n, {name: Path("pages", name) for name in files}))
except AtlasError as error:
    sys.exit(str(error))
"""


def plant(mutation, project):
    file, old, new, named = MUTATIONS[mutation]
    path = project / "generator" / file
    source = path.read_text(encoding="utf-8")
    assert source.count(old) == 1
    path.write_text(source.replace(old, new), encoding="utf-8")
    return named


@pytest.mark.parametrize("mutation", sampled(MUTATIONS, "up and down", "variance"))
def test_each_is_caught(mutation, project):
    named = plant(mutation, project)
    command = [sys.executable, "-c", DATA_ONLY]
    result = subprocess.run(command, cwd=project, capture_output=True, text=True)
    assert_one_line(result, 1, "fails at", named)


@pytest.mark.parametrize("options", [[], ["--no-html"]])
def test_the_build_stops(options, tiny_project, tiny_site):
    plant("c1 and ci", tiny_project)
    before = snapshot(tiny_site)
    result = atlas("build", "--n", 2, "--out", tiny_site, *options, project=tiny_project)
    assert_one_line(result, 1, "the audit fails at n02/distribution.csv, line 2, column c1")
    assert "make it in distribution() in " in result.stderr
    assert snapshot(tiny_site) == before


IN_DATA = 'file="data/new.csv"'
NEW_TABLE = """
from generator.tables.networks import HYPERCUBE
_NEW = TableFiles(HYPERCUBE._replace(name="new", %s), 4, (CSV,))
OPENING = PAGES = (PAGES[0], Page("guide", "Guide", tables=(_NEW,)))"""


@pytest.mark.parametrize(
    ("fields", "link", "remedy"),
    [
        (IN_DATA, "[a](data/new.csv)", 'expected.py, under @expects("data/new.csv")'),
        (IN_DATA, "", 'files["new"].links'),
        (IN_DATA, "{{ files.old }}", 'they are: files["new"]'),
        (f"{IN_DATA}, lines=abs", "", "has 2 records, but its `lines` gives 4"),
        ('file="new.csv"', "[a](new.csv)", "must have its file in data/"),
    ],
)
def test_no_step_of_adding_a_table_can_be_left_out(fields, link, remedy, tiny_project):
    append(tiny_project, "generator/publish/contents/__init__.py", NEW_TABLE % fields)
    append(tiny_project, "templates/guide.md.jinja", link)
    assert_one_line(atlas(*ALONE, "--n", 2, project=tiny_project), 1, remedy)
