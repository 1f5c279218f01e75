"""A bug in the program says that it is one, and where. A failure of its surroundings does not."""

import os
import re
import subprocess
import sys
from importlib import metadata

import pytest

from generator.runtime.bugs import BUG_REPORT, LIBRARIES, TRACEBACK
from generator.runtime.child_programs import child
from tests.stand_in import append
from tests.support import ROOT, assert_one_line, atlas, sampled


@pytest.mark.parametrize(
    ("file", "line", "named"),
    [
        ("publish/review/fresh.py", "from generator.errors import AtlasEror", "AtlasEror"),
        ("publish/review/fresh.py", "import generator.nowhere", "generator.nowhere"),
        ("publish/review/fresh.py", "import jinja", "'jinja'"),
        ("publish/review/fresh.py", "from jinja2 import Nothing", "Nothing"),
        ("publish/review/fresh.py", "import jinja2.nowhere", "jinja2.nowhere"),
        ("publish/review/fresh.py", "def (:", "SyntaxError"),
        ("commands/graph.py", "[][0]", "IndexError"),
    ],
)
def test_a_bug_is_named_with_its_place(file, line, named, project):
    place = append(project, f"generator/{file}", line)
    result = atlas("check", project=project)
    assert_one_line(result, 1, BUG_REPORT, place, named, f"{TRACEBACK}=1")
    assert not re.search("memory|environment", result.stderr)


@pytest.mark.parametrize(
    ("cause", "said"),
    [("failed to map segment from shared object", "lack of memory"), ("bad ELF", "library: bad")],
)
def test_a_library_that_does_not_load_is_no_bug_of_ours(cause, said, tmp_path):
    (tmp_path / "flint.py").write_text(f"raise ImportError('{cause}')")
    result = atlas("table", "distribution", 5, env={"PYTHONPATH": str(tmp_path)})
    assert_one_line(result, 1, said)
    assert BUG_REPORT not in result.stderr


def test_the_libraries_are_those_that_the_project_declares():
    required = {
        re.match(r"[\w-]+", each)[0]
        for each in metadata.requires("star-atlas")
        if "extra" not in each
    }
    providers = metadata.packages_distributions()
    assert {providers[module][0].lower().replace("_", "-") for module in LIBRARIES} == required


@pytest.mark.parametrize(
    ("file", "line"),
    [
        ("publish/job_list.py", "def committed(files): return {}['in a worker']"),
        ("publish/presentation/terms.py", "Terms.run = lambda self, root: {}['in MkDocs']"),
        ("publish/presentation/terms.py", "{}['while MkDocs loads it']"),
    ],
    ids=["worker", "mkdocs", "import"],
)
@pytest.mark.sweep
def test_in_another_process(file, line, tiny_project):
    place = append(tiny_project, f"generator/{file}", line)
    build = "build", "--n", 2, "--jobs", 2
    assert_one_line(atlas(*build, project=tiny_project), 1, BUG_REPORT, place, "KeyError")
    told = atlas(*build, project=tiny_project, env={TRACEBACK: "1"})
    assert (told.returncode, "Traceback" in told.stderr) == (1, True)
    assert f"\n    {line}\n" in told.stderr


def test_the_traceback_of_an_ordinary_failure_too(run, monkeypatch):
    monkeypatch.setenv(TRACEBACK, "1")
    result = run("table", "p", 1)
    assert (result.returncode, result.stderr.split()[0]) == (2, "Traceback")
    assert result.stderr.splitlines()[-1].startswith("star-atlas: n = 1 is too small")


MISTAKES = [
    ("templates/index.md.jinja", "$\\alpha$", "TeX command"),
    ("templates/index.md.jinja", "[$x_{1$](index.md)", "brace"),
    ("templates/index.md.jinja", "\n![A](figures/nosuch-4.svg)", "no figure is called 'nosuch'"),
    ("templates/index.md.jinja", "{{ vertex.weight(()) }}", "vertex.py, line"),
    ("mkdocs.yml", "no_such_option: 1", "no_such_option"),
    ("mkdocs.yml", "a: b: c", "configuration file"),
]


@pytest.mark.parametrize(("file", "line", "named"), sampled(MISTAKES, *MISTAKES[::3]))
def test_a_mistake_in_the_sources_is_named_with_its_line(file, line, named, tiny_project):
    place = append(tiny_project, file, line)
    result = atlas("build", "--n", 2, "--jobs", 1, project=tiny_project)
    assert_one_line(result, 1, named)
    assert place in result.stderr.replace('"', "")


def test_a_child_has_the_usual_module_path_and_this_copy_of_the_package(tmp_path):
    (tmp_path / "mine").mkdir()
    probe = "import generator, sys\ndef main(_): print(generator.__file__, *sys.path, sep='\\n')"
    (tmp_path / "mine/probe.py").write_text(probe)
    settings = {"PYTHONPATH": str(tmp_path / "mine")}
    with child("probe", [], tmp_path, settings) as running:
        _, printed = running.outcome()
    usual = subprocess.check_output(
        [sys.executable, "-P", "-c", "import sys; print(*sys.path, sep='\\n')"],
        env=os.environ | settings,
        text=True,
    )
    assert printed.splitlines() == [str(ROOT / "generator/__init__.py"), *usual.splitlines()]
