"""Builds that fail, are stopped or meet foreign files, all in real processes.

Most build the stand-in for the site.
"""

import json

import psutil
import pytest

from tests.stand_in import append
from tests.support import (
    ALONE,
    assert_one_line,
    atlas,
    finish,
    link,
    posix,
    press_ctrl_c,
    runs,
    sampled,
    snapshot,
    start_in_front,
    succeed,
    wait_until,
)

PART = "templates/parts/part.md.jinja"
MOMENTS = {"rendering": "stage-*/site/pages/*.md", "mkdocs": "stage-*/site/html/assets"}


def start_build(out, *more, **options):
    return start_in_front("build", "--n", 5, "--jobs", 2, "--out", out, *more, **options)


def start_until(moment, out, *more, **options):
    process = start_build(out, *more, **options)
    wait_until(lambda: any((out / ".star-atlas").glob(MOMENTS[moment])))
    return process


#: The file, what is added to it, and the words of the error.
MISTAKES = {
    "undefined": ("templates/guide.md.jinja", "{{ nothing }}", ["guide.md.jinja, line", "nothing"]),
    "syntax": ("templates/parts/size.jinja", "{% if %}", ["size.jinja, line"]),
    "mkdocs": ("templates/guide.md.jinja", "[x](nowhere.md)", ["MkDocs failed", "nowhere.md"]),
    "failed check": (
        "generator/stargraph/vertex.py",
        "shortest_paths = weight",
        ["the check", "fails at n ="],
    ),
    "formula": (PART, "\n```math\n\\frac{1}\n+ 2\n\\binom{1}\n```", ["part.md.jinja, line 4"]),
    "widget": (
        PART,
        '\n<a id="puzle" class="widget"></a>*Play.*',
        ["part.md.jinja, line 3", "no widget"],
    ),
    "no home page": ("mkdocs.yml", "draft_docs: /index.md", ["no index.html"]),
    "relative path": (
        "mkdocs.yml",
        "watch: [templates]",
        ["mkdocs.yml, line", "paths in mkdocs.yml in full"],
    ),
}


@pytest.mark.parametrize("mistake", sampled(MISTAKES, "undefined", "mkdocs", "failed check"))
def test_a_failed_build_leaves_the_site_whole(mistake, tiny_project, tiny_site):
    file, addition, words = MISTAKES[mistake]
    append(tiny_project, file, addition)
    before = snapshot(tiny_site)
    assert_one_line(atlas("build", "--n", 5, "--out", tiny_site, project=tiny_project), 1, *words)
    assert snapshot(tiny_site) == before


@pytest.mark.sweep
def test_the_paths_in_mkdocs_yml_cannot_lead_the_build_astray(tiny, tiny_project, tmp_path):
    mine = tmp_path / "mine"
    mine.mkdir()
    (mine / "index.md").write_text("mine")
    for key in "site_dir", "docs_dir":
        append(tiny_project, "mkdocs.yml", f"{key}: {json.dumps(str(mine))}")
    built = atlas(*ALONE, "--n", "2..4", project=tiny_project)
    assert built.returncode == 0
    assert [line.split()[2] for line in built.stderr.splitlines()] == ["docs_dir", "site_dir"]
    assert snapshot(mine) == {"index.md": b"mine"}
    assert snapshot(tiny_project / "site") == snapshot(tiny / "site")

    styles = "extra_css: [assets/atlas.css, mine.css, /theirs.css, !ENV [STYLE, a.css], !ENV STYLE]"
    append(tiny_project, "mkdocs.yml", f"{styles}\n...")
    built = atlas(*ALONE, "--n", 2, project=tiny_project, env={"STYLE": "assets/print.css"})
    assert built.returncode == 0, built.stderr
    warnings = built.stderr.splitlines()[2:]
    assert ["names mine.css, which the site lacks" in line for line in warnings] == [True]


@pytest.mark.parametrize(
    ("file", "function"),
    [("output/scratch_folder.py", "uuid4"), ("presentation/widgets.py", "Widget.test")],
)
def test_a_full_disk_is_called_one(file, function, tiny_project):
    full = "raise OSError(errno.ENOSPC, os.strerror(errno.ENOSPC), os.path.abspath('a.html'))"
    mutation = f"import errno, os\ndef full(*_, **__): {full}\n{function} = full"
    append(tiny_project, f"generator/publish/{file}", mutation)
    result = atlas(*ALONE, "--n", 2, project=tiny_project)
    assert_one_line(result, 1, "No space left", "make room")
    assert "mkdocs.yml" not in result.stderr


@posix
def test_no_room_to_write(tiny, tiny_site):
    import resource

    def limit():
        resource.setrlimit(resource.RLIMIT_FSIZE, (10_000, 10_000))

    before = snapshot(tiny_site)
    assert_one_line(
        atlas("build", "--out", tiny_site, project=tiny, preexec_fn=limit), 1, "too large"
    )
    assert snapshot(tiny_site) == before


@posix
@pytest.mark.parametrize(
    ("moment", "presses"), [("rendering", 1), ("rendering", 200), ("mkdocs", 200)]
)
def test_ctrl_c(moment, presses, tiny, tiny_site):
    before = snapshot(tiny_site)
    process = start_until(moment, tiny_site, project=tiny)
    children = psutil.Process(process.pid).children()
    assert_one_line(press_ctrl_c(process, presses), 130, "interrupted")
    assert snapshot(tiny_site) == before
    wait_until(lambda: not any(map(runs, children)))


@posix
def test_ctrl_c_in_a_real_build(small_site):
    before = snapshot(small_site)
    assert_one_line(press_ctrl_c(start_until("rendering", small_site), 200), 130, "interrupted")
    assert snapshot(small_site) == before


@posix
@pytest.mark.parametrize("moment", MOMENTS)
@pytest.mark.sweep
def test_the_build_after_a_kill_succeeds(moment, tiny, tiny_site):
    before = [snapshot(tiny_site / name) for name in ("pages", "html")]
    process = start_until(moment, tiny_site, project=tiny)
    children = psutil.Process(process.pid).children()
    process.kill()
    finish(process)
    succeed(*ALONE, "--n", "2..4", "--out", tiny_site, project=tiny)
    assert children
    wait_until(lambda: not any(map(runs, children)))
    assert [snapshot(tiny_site / name) for name in ("pages", "html")] == before


def test_a_second_build_waits_and_keeps_the_range_of_the_first(tiny, tiny_site):
    first = start_until("rendering", tiny_site, "--no-html", project=tiny)
    second = atlas(*ALONE, "--out", tiny_site, project=tiny)
    assert (finish(first).returncode, second.returncode) == (0, 0)
    assert [path.name for path in tiny_site.glob("*/n0*")] == ["n05", "n05"]


def test_an_html_folder_that_was_there_before(tiny, tmp_path):
    (tmp_path / "html").mkdir()
    for name in "index.html", "thesis.pdf":
        (tmp_path / "html" / name).write_text("mine")
    assert_one_line(atlas(*ALONE, "--n", 2, "--out", tmp_path, project=tiny), 0, "kept-1")
    assert snapshot(tmp_path / ".star-atlas/kept-1") == {"html/index.html": b"mine"}
    assert (tmp_path / "html/thesis.pdf").read_text() == "mine"


def listing(*files, **fields):
    return json.dumps({"format": 1, "range": "2..4", "files": files} | fields)


@pytest.mark.parametrize("manifest", ["pages/manifest.json", "html/.manifest.json"])
@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ("", "not JSON"),
        ('{"format": 1, "ran', "not JSON"),
        ("[]", "lacks"),
        (listing(range="2..999"), "limit"),
        (listing(format=2), "upgrade"),
        (listing(7), "outside"),
        (listing("../precious.txt"), "outside"),
        (listing("n02/../../precious.txt"), "outside"),
        (listing("..\\precious.txt"), "outside"),
        (listing("ABSOLUTE"), "outside"),
        (listing("link/precious.txt"), "outside"),
    ],
)
def test_an_unsound_manifest_deletes_nothing(manifest, content, cause, tmp_path, run):
    precious, path = tmp_path / "precious.txt", tmp_path / manifest
    precious.write_text("mine")
    path.parent.mkdir()
    if "link/" in content:
        link(path.parent / "link", tmp_path)
    path.write_text(content.replace("ABSOLUTE", precious.as_posix()))
    assert_one_line(run("build", "--n", 2, "--out", tmp_path), 1, path.name, cause)
    assert precious.read_text() == "mine"
    assert {entry.name for entry in path.parent.iterdir()} - {"link"} == {path.name}
