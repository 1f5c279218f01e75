"""Tables and pictures inside other people's documents."""

import json
import subprocess

import pytest

from generator.publish.markdown.table_files import files_of_one_n
from generator.tables.definitions import tables_of
from tests.support import needs
from tests.tables.typeset_tables import assert_holds
from tests.tex import paper, pdflatex, typeset

BOTH = r"\input{t}MIDDLE\par\input{g}END"
SIGNS = [code for code in range(33, 127) if not chr(code).isalnum()]
CATCODES = r"\typeout{CODES" + "".join(rf"\the\catcode{code}." for code in SIGNS) + "}"


@pytest.fixture
def files(write, run, tmp_path):
    """t.tex is a table, whose records this gives, and g.tex a picture."""
    run("graph", "gamma", 6, "-o", tmp_path / "g.tex")
    return write("t", "p", 5)


def assert_whole(result, records):
    table, picture = "\n".join(result.lines).split("MIDDLE")
    assert_holds(table.strip().splitlines(), records)
    assert "642315" in picture
    assert picture.rstrip("\n\f").endswith("END")


@pytest.mark.parametrize("how", ["pasted", "pasted into a chapter", "flattened"])
def test_what_follows_is_kept(how, files, tmp_path):
    pasted = BOTH
    for name in "tg":
        pasted = pasted.replace(rf"\input{{{name}}}", (tmp_path / f"{name}.tex").read_text())
    (tmp_path / "chapter.tex").write_text(pasted)
    path = paper(
        tmp_path, {"pasted": pasted, "flattened": BOTH}.get(how, r"\input{chapter}"), "tikz"
    )
    if how == "flattened":
        command = [needs("latexpand"), path.name]
        path.write_bytes(subprocess.check_output(command, cwd=tmp_path))
    assert_whole(typeset(path), files)


def activated(codes):
    return "".join(
        rf"\begingroup\lccode126={code} \lowercase{{\endgroup\def~}}{{\undefined}}"
        for code in codes
    ) + "".join(rf"\catcode{code} 13 " for code in codes)


@pytest.mark.parametrize("language", ["french", "czech", "turkish", "every sign"])
def test_active_characters(language, files, tmp_path):
    start, package = "", rf"tikz}}\usepackage[{language}]{{babel"
    if language == "every sign":
        start, package = activated([c for c in SIGNS if chr(c) not in "\\{}%#$&@~"]), "tikz"
    body = rf"\def\codes{{{CATCODES}}}\begingroup{start}\codes{BOTH}\codes\endgroup"
    result = typeset(paper(tmp_path, body, package))
    assert_whole(result, files)
    before, after = result.log.replace("\n", "").split("CODES")[1:]
    assert before[:80] == after[:80]
    assert "13" in before[:80]


def slides(folder, body):
    path = folder / "slides.tex"
    path.write_text(
        rf"\documentclass{{beamer}}\usepackage{{tikz}}\begin{{document}}{body}\end{{document}}"
    )
    return path


def test_a_frame_keeps_every_line(files, write, tmp_path):
    long = write("long", "p", 7, "--compact")
    body = r"\begin{frame}[allowframebreaks]\input{long}\end{frame}"
    body += r"\begin{frame}{MIDDLE}\input{t}\end{frame}\begin{frame}{END}\input{g}\end{frame}"
    result = pdflatex(slides(tmp_path, body))
    assert (result.returncode, "Overfull" in result.stdout) == (0, False)
    text = subprocess.check_output([needs("pdftotext"), "-raw", tmp_path / "slides.pdf", "-"])
    broken, whole = text.decode().split("END")[0].split("MIDDLE")
    assert_holds(broken.strip().splitlines(), long)
    assert_holds(whole.strip().splitlines(), files)


@pytest.mark.parametrize("place", ["frame", "minipage"])
def test_what_cannot_break_is_an_error(place, write, tmp_path):
    write("p", "p", 7 if place == "frame" else 11)
    if place == "frame":
        path = slides(tmp_path, r"\begin{frame}\input{p}\end{frame}")
    else:
        path = paper(tmp_path, r"\begin{minipage}{\linewidth}\input{p}\end{minipage}", "url")
    result = pdflatex(path)
    assert result.returncode
    assert "too tall for a float, box or frame" in result.stdout


def test_every_plain_table_of_the_site_fits_a_page(tmp_path):
    plain = {
        (n, table.name): "".join(offer.lines())
        for n in range(2, 31)
        for table in (tables_of(n)[5:] if n > 16 else tables_of(n))
        for offer in files_of_one_n(table, n).files
        if offer.label == "LaTeX"
    }
    plain = {key: text for key, text in plain.items() if text.startswith(r"\begin{tabular}")}
    assert {(9, "distribution"), (16, "spectrum"), (4, "p")} <= plain.keys()
    assert (9, "p") not in plain
    floats = [
        rf"\begin{{table}}\caption{{A}}{text}\end{{table}}\clearpage" for text in plain.values()
    ]
    assert len(typeset(paper(tmp_path, "".join(floats), "url")).pages) == len(plain)


def test_pandoc_reads_a_plain_table(run, tmp_path):
    run("table", "distribution", 4, "--format", "tabular", "-o", tmp_path / "d.tex")
    assert (tmp_path / "d.tex").read_text().count("\n") == 11
    command = [needs("pandoc"), "-t", "json", paper(tmp_path, r"\input{d}", "url").name]
    blocks = json.loads(subprocess.check_output(command, cwd=tmp_path))["blocks"]
    (table,) = (block["c"] for block in blocks if block["t"] == "Table")
    cells = [[cell[4][0]["c"][0]["c"] for cell in row[1]] for row in table[4][0][3]]
    assert [row[1] for row in cells] == ["1", "3", "6", "9", "5"]
