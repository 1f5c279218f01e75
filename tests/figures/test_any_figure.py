"""`figure` and `draw`, tried where their pictures go: in LaTeX, a script and a notebook."""

import base64
import io
import re
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor

import matplotlib
import numpy as np
import pytest
from jupyter_client.manager import start_new_kernel
from matplotlib.backends.backend_pdf import PdfPages
from matplotlib.figure import Figure
from PIL import Image

import generator
from generator.figures.catalogue import FIGURES
from generator.figures.charts import CHARTS
from tests.publish.snippets import snippet
from tests.support import PATIENCE, ROOT, nearest, needs, sampled, succeed
from tests.tex import paper, typeset


def fonts(pdf):
    listed = subprocess.run([needs("pdffonts"), pdf], capture_output=True, text=True, check=True)
    return listed.stdout.splitlines()[2:]


@pytest.mark.parametrize("ending", ["svg", "pdf"])
@pytest.mark.parametrize("figure", ["torus 4", "fall 52"])
def test_the_command_writes_the_sites_file_on_any_date(figure, ending, default_site, tmp_path):
    path = tmp_path / f"a.{ending}"
    succeed("figure", *figure.split(), "-o", path, env={"SOURCE_DATE_EPOCH": "4000000000"})
    stored = default_site / f"html/figures/{figure.replace(' ', '-')}.{ending}"
    assert path.read_bytes() == stored.read_bytes()


@pytest.mark.parametrize("name", sampled(FIGURES, "classes", "outline", "torus"))
def test_each_figure_is_drawn_at_both_ends_of_its_range(name, run, tmp_path):
    sizes = FIGURES[name].sizes
    for n, ending in (sizes[0], "png"), (sizes[-1], "pdf"):
        assert run("figure", name, n, "-o", tmp_path / f"a.{ending}").returncode == 0
    with Image.open(tmp_path / "a.png") as image:
        assert image.convert("L").getextrema()[0] < 100
    assert not any("Type 3" in font for font in fonts(tmp_path / "a.pdf"))


@pytest.mark.parametrize("name", CHARTS)
def test_no_words_of_a_chart_overlap_or_leave_it(name):
    for n in CHARTS[name].sizes[0], nearest(CHARTS[name].sizes, 45), CHARTS[name].sizes[-1]:
        figure = generator.draw(name, n)
        (axes,) = figure.axes
        words = [axes.title, axes.xaxis.label, axes.yaxis.label, *filter(None, [axes.get_legend()])]
        for axis in axes.xaxis, axes.yaxis:
            low, high = axis.get_view_interval()
            ticks = zip(axis.get_ticklocs(), axis.get_ticklabels(), strict=True)
            words += [label for place, label in ticks if low <= place <= high]
        boxes = [each.get_window_extent() for each in words]
        assert all(figure.bbox.contains(x, y) for box in boxes for x, y in box.corners()), n
        assert [box.count_overlaps(boxes) for box in boxes] == [1] * len(boxes), n


def test_a_chart_is_legible_in_one_column_of_an_article(default_site, tmp_path):
    chart = (default_site / "html/figures/fall-52.pdf").as_posix()
    path = paper(tmp_path, rf"\noindent\includegraphics[width=8.4cm]{{{chart}}}", "graphicx")
    assert {"Shuffling 52 cards", "176"} <= set(typeset(path).lines)
    assert not any("Type 3" in font for font in fonts(path.with_suffix(".pdf")))
    boxes = subprocess.run(
        [needs("pdftotext"), "-bbox", path.with_suffix(".pdf"), "-"], capture_output=True, text=True
    )
    ((top, bottom),) = re.findall(r'yMin="(\S+)" xMax="\S+" yMax="(\S+)">176<', boxes.stdout)
    assert float(bottom) - float(top) > 8  # points


def test_the_snippet_changes_a_figure_and_saves_it_with_no_type_3_font(default_site, tmp_path):
    code = snippet(default_site / "html", "savefig")
    subprocess.run([sys.executable, "-c", code], cwd=tmp_path, check=True)
    assert ["TrueType" in font for font in fonts(tmp_path / "distances.pdf")] == [True]


@pytest.mark.parametrize(("setting", "kind"), [(3, "Type 3"), (42, "TrueType")])
def test_pdf_pages_makes_a_sound_file_with_the_callers_type_of_font(setting, kind, tmp_path):
    with matplotlib.rc_context({"pdf.fonttype": setting}), PdfPages(tmp_path / "a.pdf") as pages:
        for name in "permutations", "gamma":
            pages.savefig(generator.draw(name, 6))
    assert {kind in font for font in fonts(tmp_path / "a.pdf")} == {True}
    call = [needs("pdftoppm"), "-r", "20", tmp_path / "a.pdf", tmp_path / "page"]
    assert not subprocess.run(call, capture_output=True, text=True, check=True).stderr


def test_a_mark_stays_on_its_vertex_in_a_tight_box():
    def round_the_mark(**options):
        figure.savefig(buffer := io.BytesIO(), format="png", **options)
        pixels = np.asarray(Image.open(buffer).convert("RGB"), dtype=int)
        y, x = np.argwhere((pixels == (255, 0, 0)).all(axis=2)).min(axis=0)
        return pixels[y - 60 : y + 60, x - 60 : x + 60].mean(axis=2) < 200

    figure = generator.draw("gamma", 6)
    figure.axes[0].plot(200, 100, "s", color="red")
    figure.axes[0].text(-60, 0, "outside")
    usual, tight = round_the_mark(), round_the_mark(bbox_inches="tight")
    assert np.abs(usual.sum(axis=0).cumsum() - tight.sum(axis=0).cumsum()).max() < usual.sum() / 8


def test_the_command_ignores_a_notebooks_back_end(monkeypatch, tmp_path):
    monkeypatch.setenv("MPLBACKEND", "not_installed")
    succeed("figure", "permutations", 4, "-o", tmp_path / "a.png")
    assert Image.open(tmp_path / "a.png").width > 0


def test_a_chart_takes_a_log_scale():
    (axes,) = generator.draw("permutations", 9).axes
    axes.set_yscale("log")
    low, high = axes.get_ylim()
    assert 100 / 362_880 / 10 < low < 100 / 362_880 < 31.5 < high < 100  # shares in percent


def test_draw_leaves_the_callers_settings_alone_and_does_not_depend_on_them():
    def picture(figure):
        figure.savefig(buffer := io.BytesIO(), format="raw")
        return buffer.getvalue()

    usual = picture(generator.draw("esets", 7))
    with matplotlib.rc_context({"font.size": 30, "font.family": "serif", "pdf.fonttype": 3}):
        before = dict.copy(matplotlib.rcParams)  # which leaves an open back end open
        figure = generator.draw("esets", 7)
        assert isinstance(figure, Figure)
        assert picture(figure) == usual
        with ThreadPoolExecutor(4) as threads:
            list(threads.map(generator.draw, ["permutations"] * 4, range(20, 60, 10)))
        assert dict.copy(matplotlib.rcParams) == before


def test_a_figure_shows_once_in_a_notebook_before_and_after_pyplot(tmp_path, monkeypatch):
    for variable in "IPYTHONDIR", "JUPYTER_DATA_DIR", "JUPYTER_RUNTIME_DIR":
        monkeypatch.setenv(variable, str(tmp_path))
    manager, client = start_new_kernel(startup_timeout=PATIENCE, cwd=ROOT)

    def pictures(cell):
        outputs = []
        reply = client.execute_interactive(cell, output_hook=outputs.append, timeout=PATIENCE)
        assert reply["content"]["status"] == "ok", reply["content"]
        shown = [each["content"]["data"] for each in outputs if "data" in each["content"]]
        return [Image.open(io.BytesIO(base64.b64decode(data["image/png"]))) for data in shown]

    try:
        assert not pictures("import generator, sys; assert 'matplotlib' not in sys.modules")
        for after in "assert 'matplotlib.pyplot' not in sys.modules", "plt.close()":
            for call in "'permutations', 9", "'quotient', 4":
                (image,) = pictures(f"generator.draw({call})")
                assert image.width > 400
            pictures(f"{after}\nimport matplotlib.pyplot as plt\nplt.close(plt.figure())")
    finally:
        client.stop_channels()
        manager.shutdown_kernel(now=True)
