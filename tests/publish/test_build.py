import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from generator.audit import published
from generator.figures.style import COLOURS
from generator.publish.job_list import size_files
from generator.tables.definitions import TABLES
from tests.publish.presentation.convert import shown
from tests.support import ALONE, link, snapshot, succeed


@pytest.mark.sweep
def test_same_bytes_in_other_surroundings(small_original, tmp_path):
    folder = tmp_path / "un dossier é"
    folder.mkdir()
    (folder / "matplotlibrc").write_text(
        "font.size: 30\nfont.family: serif\nsvg.fonttype: path\naxes.facecolor: red\n"
        "savefig.bbox: tight\nlines.scale_dashes: False\ntext.usetex: True\n"
    )
    surroundings = {
        "PYTHONHASHSEED": "77",
        "LC_ALL": "C",
        "PYTHONUTF8": "0",
        "PYTHONCOERCECLOCALE": "0",
        "TZ": "Pacific/Kiritimati",
        "SOURCE_DATE_EPOCH": "2000000000",
    }
    said = succeed("build", "--n", "2 - 4", "--jobs", 1, cwd=folder, env=surroundings)
    assert said.splitlines()[-1].endswith(str(Path("site/html/index.html")))
    assert snapshot(folder / "site") == snapshot(small_original)


def test_the_range_changes_no_file_of_an_n_and_no_data(default_site, small_original):
    small, usual = snapshot(small_original / "pages"), snapshot(default_site / "pages")
    fixed = {name: small[name] for name in small if re.match(r"n\d\d/|data/|figures/", name)}
    assert len(fixed) > 100
    assert {name for name in fixed if fixed[name] != usual[name]} == set()
    assert small["index.md"] != usual["index.md"]


def test_a_smaller_range_removes_only_its_own_files(tiny, tiny_site):
    foreign = ["notes.txt", "pages/mine.md", "pages/n04/mine.csv", "html/CNAME", "html/n04/x.png"]
    for name in foreign:
        (tiny_site / name).write_text("mine")
    succeed(*ALONE, "--n", "2", "--out", tiny_site, project=tiny)
    files = snapshot(tiny_site)
    assert all(files[name] == b"mine" for name in foreign)
    assert {name for name in files if re.search("/n0[34]/", name)} <= set(foreign)
    assert not (tiny_site / "pages/n03").exists()
    assert b"n03" not in files["html/index.html"]


def test_litter_among_the_templates_is_neither_read_nor_published(tiny, tiny_project):
    assets = tiny_project / "templates/assets"
    for name in "._atlas.css", ".atlas.css.swp", "atlas.css~", "#atlas.css", "._star.svg":
        (assets / name).write_bytes(b"\0\5\26\7\xff")
    link(assets / ".#atlas.css", "someone@somewhere.1234")
    succeed(*ALONE, "--n", "2..4", project=tiny_project)
    assert snapshot(tiny_project / "site") == snapshot(tiny / "site")


def test_table_prints_the_bytes_of_the_file(default_site, run):
    for name, table in TABLES.items():
        printed = run("table", name, 12, "--format", "csv").stdout.encode()
        assert printed == (default_site / "pages/n12" / table.file).read_bytes()


def test_triangle_downloads(default_site):
    b_file = (default_site / "html/data/b007799.txt").read_bytes().decode("ascii").split("\n")
    values = [line["permutations"] for line in published.records("oeis-a007799")]
    assert b_file[: len(values)] == [f"{k} {value}" for k, value in enumerate(values, 1)]
    assert (b_file[-2].split()[0], b_file[-1]) == ("1875", "")
    triangle = (default_site / "html/data/permutations.csv").read_text().splitlines()
    assert [line.split(",")[2] for line in triangle[1:]] == [x.split()[1] for x in b_file[:-1]]


def test_pages_past_the_drawing_limits():
    drawn, beyond = size_files(16), size_files(17)
    assert shown("n16/tables.md", drawn["n16/tables.md"]).count('id="p-') == 684
    assert "(gamma.svg)" in drawn["n16/gamma.md"]
    assert ".svg" not in beyond["n17/lambda.md"] + beyond["n17/gamma.md"]
    assert "draws it up to" in beyond["n17/gamma.md"]
    assert "first 100 of 915 lines" in beyond["n17/tables.md"]
    assert "(table-p.csv)" in beyond["n17/tables.md"]


@pytest.mark.sweep
def test_a_gapped_range_past_the_limits_builds_strictly(gapped_site):
    built = sorted(path.name for path in gapped_site.glob("html/n[0-9]*"))
    assert built == ["n03", "n07", "n13", "n17"]


def plain_mkdocs(project):
    command = [sys.executable, "-m", "mkdocs", "build", "--strict"]
    dated = os.environ | {"SOURCE_DATE_EPOCH": "0"}
    subprocess.run(command, cwd=project, env=dated, check=True, capture_output=True)


def test_plain_mkdocs_gives_the_same_but_for_the_hashes_in_addresses(small_site, project):
    for page in small_site.glob("html/**/*.html"):
        page.write_bytes(re.sub(rb"\?v=[0-9a-f]{10}", b"", page.read_bytes()))
    ours = snapshot(small_site / "html")
    shutil.move(small_site, project)
    plain_mkdocs(project)
    plain = snapshot(project / "site/html")
    assert {name for name in ours if ours[name] != plain.get(name)} <= {".manifest.json"}


@pytest.mark.sweep
def test_the_build_after_plain_mkdocs_works(tiny_site, tiny_project):
    shutil.move(tiny_site, tiny_project)
    plain_mkdocs(tiny_project)
    succeed(*ALONE, "--n", "2", project=tiny_project)
    assert not (tiny_project / "site/html/n04").exists()


def test_figures_use_only_colours_that_have_a_dark_twin(default_site):
    known = {"none", *(colour.light for colour in COLOURS.values())}
    for name, content in snapshot(default_site / "pages").items():
        if name.endswith(".svg") and not name.startswith("assets/"):
            assert set(re.findall(r' (?:fill|stroke)="([^"]*)"', content.decode())) <= known, name


def test_search_index_is_small(default_site):
    assert (default_site / "html/search/search_index.json").stat().st_size < 500_000
