"""The recipes of "Use the data", run on the files as the browser saves them."""

import subprocess
import sys
from math import factorial

import pytest

from tests import brute
from tests.publish.snippets import snippet
from tests.support import lacking, needs
from tests.tex import typeset


@pytest.fixture
def saved(visit, served, tmp_path):
    """The folder into which a reader has saved each file that the page links."""
    page = visit(served + "code.html")
    for link in page.locator("article a[download]").all():
        with page.expect_download() as saving:
            link.click()
        saving.value.save_as(tmp_path / saving.value.suggested_filename)
    return tmp_path


COUNTS = f"{brute.tally(brute.search(6)[0].values(), 6)}\n"


@pytest.mark.parametrize(
    ("word", "output"),
    [("read_json", COUNTS * 2), ("np.array", factorial(25)), ("as.bigz", factorial(25))],
    ids=["pandas", "NumPy", "R"],
)
def test_a_snippet_reads_the_saved_files_exactly(word, output, saved, default_site):
    command = [needs("Rscript") if word == "as.bigz" else sys.executable, "-"]
    code = snippet(default_site / "html", word)
    result = subprocess.run(command, input=code, cwd=saved, capture_output=True, text=True)
    if "no package called" in result.stderr:
        lacking("gmp for R")
    assert result.stdout.split() == str(output).split(), result.stderr


def test_the_article_takes_the_saved_files(saved, default_site):
    (saved / "paper.tex").write_text(snippet(default_site / "html", "documentclass"))
    lines = typeset(saved / "paper.tex").lines
    assert {"Table 1: Counts by weight", "Figure 1: The threaded tree"} <= set(lines)
    assert any(line.startswith("24 5 53214 (154.23)") for line in lines)
