"""The LaTeX is typeset, and the table is read back from the PDF."""

from itertools import count, islice

import pytest

from generator.support.tex import tex_symbol
from generator.tables import latex
from generator.tables.definitions import TABLES
from generator.tables.model import CellKind, Column, Table
from tests.tables.typeset_tables import assert_holds
from tests.tex import CLASSES, paper, pdflatex, typeset

SAMPLES = [
    ("p", 9),
    ("p", 9, "--compact"),
    ("t", 11, "--compact"),
    ("arcs", 7),
    ("vertices", 10),
    ("distribution", 9),
    ("distribution", 70),
    ("spectrum", 9),
    ("triangle", 12, "--compact"),
    ("summary", 30),
    ("eset-weights", 7),
]


@pytest.mark.parametrize("document_class", CLASSES)
def test_fits_the_line_and_keeps_every_cell(document_class, write, tmp_path):
    tables = [write(f"t{number}", *sample) for number, sample in enumerate(SAMPLES)]
    body = "".join(f"\\input{{t{number}}}\nNEXT\n\n" for number in range(len(SAMPLES)))
    result = typeset(paper(tmp_path, body, "longtable", document_class))
    assert result.smallest_digit >= 7
    texts = "\n".join(result.lines).split("NEXT")[:-1]
    for sample, records, text in zip(SAMPLES, tables, texts, strict=True):
        assert_holds(text.strip().splitlines(), records, 2 if sample[0] == "arcs" else 1)


def test_the_distributions_of_st7_fit_an_article_as_a_plain_table(default_site, tmp_path):
    table = (default_site / "html/data/eset-weights-7.tex").read_text()
    lines = typeset(paper(tmp_path, f"\\noindent{table}", "longtable")).lines
    stored = (default_site / "html/data/eset-weights-7.csv").read_text().splitlines()[1:]
    assert [line.split() for line in lines[1:]] == [line.split(",") for line in stored]


@pytest.mark.parametrize("name", TABLES)
def test_compiles_alone_in_one_part(name, write, tmp_path):
    records = write("table", name, 11)
    result = typeset(tmp_path / "table.tex")
    lines = [line for line in result.lines if line.strip()]
    assert lines.count(lines[0]) == len(result.pages)  # the headings
    assert len(lines) == len(records) + len(result.pages)
    assert_holds(lines, records, TABLES[name].keys)


def test_p9_and_t11_are_whole_in_an_article_under_the_symbols_of_the_paper(write, tmp_path):
    write("p", "p", 9, "--compact")
    write("t", "t", 11, "--compact")
    lines = typeset(paper(tmp_path, r"\input{p}\input{t}", "longtable")).lines
    squeezed = [line.replace(" ", "") for line in lines]
    assert squeezed[0] == "uwΣ(u)Π(u)ℓuΣ[u]Π[u]C(u)buau"
    assert "rowdepth" + "".join(map(str, range(16))) in squeezed


@pytest.mark.parametrize("document_class", ["amsart", "IEEEtran"])
def test_a_short_table_in_a_float_uses_up_no_number(document_class, write, tmp_path):
    records = write("d", "distribution", 9)
    floated = r"\begin{table}[h]\centering\caption{A}\input{d}\end{table}"
    body = rf"{floated}\clearpage\input{{d}}{floated}\typeout{{NUMBER \arabic{{table}}}}"
    result = typeset(paper(tmp_path, body, "longtable", document_class))
    assert "NUMBER 2\n" in result.log
    assert all(result.lines.count(" ".join(record)) == 3 for record in records)


def test_a_table_too_tall_for_a_float_is_an_error(write, tmp_path):
    write("p", "p", 11)
    result = pdflatex(paper(tmp_path, r"\begin{table}\input{p}\end{table}", "longtable"))
    assert result.returncode
    assert "too tall for a float" in result.stdout


@pytest.mark.parametrize(
    "place",
    [
        r"\begin{minipage}{90pt}\input{d}\end{minipage}",
        r"\begin{enumerate}\item[]\input{d}\end{enumerate}",
        r"\noindent\resizebox{200pt}{!}{\input{d}}",
    ],
)
def test_other_places(place, write, tmp_path):
    records = write("d", "distribution", 9)
    assert_holds(typeset(paper(tmp_path, place, "graphicx")).lines, records)


def test_a_table_may_start_anywhere_on_a_page(write, tmp_path):
    records = write("d", "distribution", 5)
    body = "".join(rf"\vspace*{{{drop}pt}}\input{{d}}\newpage" for drop in range(410, 530, 3))
    result = typeset(paper(tmp_path, body, "longtable"))
    assert result.lines.count(" ".join(records[-1])) == body.count("input")
    assert all(page.startswith("ω") for page in result.pages if page.strip())
    assert len(result.pages) > body.count("input")


def test_any_table(tmp_path):
    columns = (
        Column("a", CellKind.NUMBER, "$λ$", ""),
        Column("b", CellKind.SEQUENCE, "50% of $C_12$", ""),
        Column("c", CellKind.COUNT, "a_b & c", ""),
    )
    long = " ".join(map(str, range(100, 200)))
    records = [["-2", "", "9876543210" * 700], ["-1", long, "-77"], ["0", "", "1"]]
    table = Table("any", 3, columns, lambda: map(tuple, records))
    (tmp_path / "any.tex").write_text("".join(latex.write_latex(table)), encoding="ascii")
    result = typeset(paper(tmp_path, r"\input{any}", "longtable", "twocolumn"))
    assert result.lines[0].replace(" ", "") == "λ50%ofC12"
    assert_holds(result.lines, records)
    assert_holds(typeset(tmp_path / "any.tex").lines, records)


def test_a_long_table_is_set_in_blocks(write, tmp_path, monkeypatch):
    monkeypatch.setattr(latex, "_BLOCK_CHARACTERS", 1000)
    records = write("v", "vertices", 9)
    assert (tmp_path / "v.tex").read_text().count("\n\\atlastable") > 2
    assert_holds(typeset(tmp_path / "v.tex").lines, records)


def test_streams():
    endless = Table("all", 2, (Column("k", CellKind.NUMBER, "$k$", ""),), lambda: zip(count()))
    assert list(islice(latex.write_latex(endless), 100))[-1] == "97 \\\\\n"


@pytest.mark.parametrize("name", TABLES)
def test_a_line_of_source_for_each_record(name, write, tmp_path):
    records = write("table", name, 11)
    source = (tmp_path / "table.tex").read_text().splitlines()
    lines = [line.removesuffix(" \\\\") for line in source if line.endswith(" \\\\")]
    assert [line.replace("{$-$}", "-").split(" & ") for line in lines] == records


def test_symbols():
    assert tex_symbol("$ℓ_u$") == r"$\ell_u$"
    assert tex_symbol("$λx ≥ Λ_{n−1}$") == r"$\lambda x \ge \Lambda_{n-1}$"
