"""`serve --watch`, on the stand-in for the site."""

import os
import signal

import psutil
import pytest

from generator.publish.preview import rebuilder, rendering
from generator.support.project_files import TEMPLATES
from tests.publish.preview.watching import watching
from tests.stand_in import append
from tests.support import posix, press_ctrl_c, runs, snapshot, wait_until


@pytest.fixture
def preview(tiny_project, tmp_path):
    (tiny_project / "site/extra").mkdir(parents=True)
    with watching(tiny_project, tmp_path / "scratch") as running:
        yield running


def test_each_kind_of_edit_shows(preview, tiny_project):
    other = preview.state("/guide.html")["stamp"]
    append(tiny_project, "templates/size/index.md.jinja", "Zebra.\n\n![A](../figures/class-3.svg)")
    preview.wait_for("Zebra", "n03/index.html")
    assert "The star graph ST 3" in preview.get("n02/index.html")
    preview.wait_for("Zebra", "search/search_index.json")
    assert preview.state("/guide.html")["stamp"] == other, "that page is not reloaded"

    append(tiny_project, "templates/assets/atlas.css", ".okapi {}")
    assert ".okapi" in preview.get("assets/atlas.css")
    assert preview.state("/guide.html")["stamp"] != other

    append(tiny_project, "generator/support/ranges.py", "format_range = lambda _: '2,3'")
    preview.wait_for("2,3", "index.html")

    saved = tiny_project / "mkdocs.yml~"  # as an editor saves: by putting a new file in its place
    saved.write_text((tiny_project / "mkdocs.yml").read_text() + "copyright: Gnu\n")
    saved.replace(tiny_project / "mkdocs.yml")
    preview.wait_for("Gnu", "index.html")
    (tiny_project / "site/extra/mine.md").write_text("# Ibex")
    preview.wait_for("Ibex", "mine.html")
    assert preview.get("nowhere.html").startswith("404")
    assert "import" not in preview.get("assets/../../generator/commands/cli.py")


@posix
@pytest.mark.sweep
def test_mistakes_and_ctrl_c(preview, tiny_project, tmp_path):
    good, places = preview.get("guide.html"), []
    for file, mistake in [
        ("templates/parts/part.md.jinja", "{% if %}"),
        ("templates/guide.md.jinja", "[x](nowhere.md)"),
        ("generator/publish/job_list.py", "import generator.nowhere"),
        ("generator/stargraph/vertex.py", "def (:"),
    ]:
        sound = (tiny_project / file).read_bytes()
        places.append(append(tiny_project, file, mistake))
        preview.wait_for_failure(places[-1].replace(",", '",') if ".py" in file else places[-1])
        assert preview.get("guide.html") == good
        (tiny_project / file).write_bytes(sound)
    append(tiny_project, "templates/guide.md.jinja", "Mended.")
    preview.wait_for("Mended", "guide.html")

    append(tiny_project, "generator/support/ranges.py", "import time; time.sleep(600)")
    wait_until(lambda: preview.state()["note"] and psutil.Process(preview.process.pid).children())
    children = psutil.Process(preview.process.pid).children(recursive=True)
    ended = press_ctrl_c(preview.process, 20)
    assert ended.returncode == 0
    assert "skips the checks and the audit" in preview.greeting
    assert all(place in ended.stderr.replace('"', "") for place in places)
    wait_until(lambda: not any(map(runs, children)))
    assert not any((tmp_path / "scratch").iterdir())
    assert list(tiny_project.glob("site/*")) == [tiny_project / "site/extra"]


@posix
def test_closing_the_terminal_clears_up(preview, tmp_path):
    os.killpg(preview.process.pid, signal.SIGHUP)
    assert preview.process.wait(60) == 0
    assert not any((tmp_path / "scratch").iterdir())


@pytest.mark.parametrize(
    ("template", "pages"),
    [
        ("network.md.jinja", {"network.md"}),
        ("proofs/classes.md.jinja", {"proofs.md"}),
        ("size/gamma.md.jinja", {"n02/gamma.md", "n03/gamma.md"}),
        ("parts/page.jinja", set()),
        ("html/legend.jinja", set()),
    ],
)
def test_the_quick_pass_redoes_only_the_pages_of_a_template(template, pages):
    assert rendering._made_from({TEMPLATES / template}, (2, 3)).keys() == pages


def test_what_an_editor_leaves_is_no_edit(tmp_path):
    watcher = rebuilder._watch(lambda path: ".jinja" in path.name, tmp_path)
    next(watcher)
    for name in ".a.jinja.swp", "._a.jinja", "a.jinja~", "4913", "a.jinja":
        (tmp_path / name).touch()
    assert {path for _, path in wait_until(watcher.__next__)} == {str(tmp_path / "a.jinja")}


def test_published_pages_carry_no_reload_script(default_site):
    files = snapshot(default_site)
    assert not [name for name in files if b"__preview__" in files[name]]
