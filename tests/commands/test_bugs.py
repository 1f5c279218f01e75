"""A bug shows its traceback. A mistake in the sources, or a failure around them, is one line."""

import pytest

from tests.stand_in import append
from tests.support import assert_one_line, atlas, sampled

BUGS = {
    "import": ("publish/build.py", "import generator.nowhere"),
    "worker": ("publish/job_list.py", "def committed(files): return {}['in a worker']"),
    "mkdocs": ("publish/presentation/words.py", "Terms.run = lambda self, root: {}['in MkDocs']"),
}


@pytest.mark.parametrize("bug", sampled(BUGS, "import"))
def test_a_bug_shows_its_traceback(bug, tiny_project):
    file, line = BUGS[bug]
    append(tiny_project, f"generator/{file}", line)
    told = atlas("build", "--n", 2, "--jobs", 2, project=tiny_project)
    assert (told.returncode, "Traceback" in told.stderr) == (1, True)
    assert f"\n    {line}\n" in told.stderr


def test_a_library_that_does_not_load_is_no_bug_of_ours(tmp_path):
    (tmp_path / "flint.py").write_text("raise ImportError('bad ELF')")
    result = atlas("table", "distribution", 5, env={"PYTHONPATH": str(tmp_path)})
    assert_one_line(result, 1, "bad ELF")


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
