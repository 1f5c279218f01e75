"""What reaches paper, read from real PDFs by Poppler."""

import re
from collections import Counter

import pytest

import generator
from generator.publish import contents
from generator.publish.own_settings import site_name
from generator.stargraph.notation import compact
from tests.browser.pdfs import lines_of, poppler
from tests.support import sampled

PAGES = [f"{page.name}.html" for page in contents.PAGES] + [
    f"n08/{page.name}.html" for page in contents.SIZE_PAGES
]
WIDE = ["across.html", "spectrum.html", "n12/tables.html", "n09/gamma.html"]
CASES = [
    *((name, "A4", True) for name in PAGES),
    *((name, "Letter", False) for name in WIDE),
    ("across.html", "Letter", True),
]

SAMPLE = ("guide.html", "A4", True), ("n09/gamma.html", "Letter", False), CASES[-1]

#: The words of every cell and drawing, but for those that subscripts or hyphens may break up.
WORDS = """() => [...document.querySelectorAll("article :is(td, .view text)")]
  .filter((node) => !node.closest(".names, .stepper, .panels"))
  .filter((node) => !node.querySelector("sub, sup"))
  .flatMap((node) => node.textContent.split(/\\s+/))
  .filter((word) => /\\d/.test(word) && !/\\w[-–\\/]/.test(word))"""


@pytest.mark.parametrize(("name", "paper", "scripts"), sampled(CASES, *SAMPLE))
def test_every_cell_and_box_is_printed_and_no_control(name, paper, scripts, visit):
    page = visit(name, width=375 if paper == "Letter" else 1366, java_script_enabled=scripts)
    wanted = Counter(page.evaluate(WORDS))
    last = page.locator("article h1, article h2").last.evaluate(
        "node => node.firstChild.textContent"
    )
    lines = lines_of(page.pdf(format=paper))
    assert not wanted - Counter(word for line in lines for word in line)
    text = " ".join(map(" ".join, lines))
    assert last.split()[0] in text
    assert not re.search("Whole −|Best move|Next cut|Choose a box|Table of contents|‹|›", text)


def test_a_tree_runs_over_pages_between_rows(visit, tmp_path):
    page = visit("n12/gamma.html#v-57", color_scheme="dark")
    page.get_by_role("button", name="Whole drawing").click()
    page.pdf(format="Letter", path=tmp_path / "tree.pdf")
    xml = poppler("pdftohtml", b"", "-xml", "-stdout", "-i", "-zoom", "1", tmp_path / "tree.pdf")
    fonts = re.findall(r'<fontspec id="\d+" size="(\d+)"[^>]* color="#(\w+)"', xml)
    assert all(int(size) >= 6 and sum(bytes.fromhex(colour)) < 400 for size, colour in fonts)
    sheets = poppler("pdftotext", b"", "-raw", tmp_path / "tree.pdf", "-").split("\f")
    sheets = [set(sheet.split()) for sheet in sheets]
    sheets_of_row = {}
    for index, labels in generator.pruned_tree(12).nodes.items():
        box = {compact(index), compact(labels["sigma"]), str(labels["cardinality"])}
        having = {number for number, words in enumerate(sheets) if box <= words}
        sheets_of_row[index[:-1]] = sheets_of_row.get(index[:-1], having) & having
    assert all(sheets_of_row.values())
    assert len({min(having) for having in sheets_of_row.values()}) > 3


def test_the_lines_of_p9_are_printed_as_lines(visit):
    page = visit("n09/tables.html")
    wanted = page.locator("table").first.locator("tbody tr").all_inner_texts()
    lines = lines_of(page.pdf(format="Letter"))
    assert len(wanted) == 67
    assert all(line.split() in lines for line in wanted)


WIDEN = """(table) => [...table.rows].forEach((row, line) => {
  for (let column = 0; column < 30; column++) {
    const cell = row.appendChild(document.createElement(line ? "td" : "th"));
    cell.textContent = line ? `${row.cells[0].textContent}x${column}x1234567` : `head${column}`;
  }
})"""


@pytest.mark.parametrize("paper", sampled(["A4", "Letter"], "Letter"))
def test_a_wide_table_is_split_by_columns_with_its_key_repeated(paper, visit):
    page = visit("n09/gamma.html")
    page.get_by_role("region", name="The threads").locator("table").evaluate(WIDEN)
    lines = lines_of(page.pdf(format=paper))
    cells = [
        (line[0], word) for line in lines for word in line if "x" in word and word[0].isdigit()
    ]
    tails = ["35", "46", "47", "57", "58", "68", "257", "268", "368"]
    assert sorted(cells) == sorted((u, f"{u}x{k}x1234567") for u in tails for k in range(30))
    assert {word for line in lines for word in line} >= {f"head{k}" for k in range(30)}
    assert ["The", "threads,", "part", "2"] in [line[:4] for line in lines]
    assert page.locator(".parts").count() == 0


def test_a_wide_formula_is_shrunk(visit):
    page = visit("guide.html")
    page.locator(".formula math").first.evaluate(
        """(row) => { for (let k = 0; k < 22; k++) {
          row.appendChild(document.createElementNS(row.namespaceURI, "mn")).append(`${9000 + k};`);
        } }"""
    )
    words = poppler("pdftotext", page.pdf(format="A4"), "-bbox", "-", "-")
    right = re.search(r'xMax="([\d.]+)"[^>]*>[^<]*9021;', words)
    assert float(right[1]) < 595 - 39
    assert re.search(r">[^<]*𝜔", words)


@pytest.mark.parametrize("paper", sampled(["A4", "Letter"], "Letter"))
def test_gamma_7_is_on_one_sheet_and_each_sheet_names_the_site(paper, visit):
    pdf = visit("n07/gamma.html").pdf(format=paper)
    sheets = poppler("pdftotext", pdf, "-raw", "-", "-").split("\f")[:-1]
    assert {compact(index) for index in generator.pruned_tree(7)} <= set(sheets[0].split())
    assert all(f"{site_name()} {generator.__version__}" in sheet for sheet in sheets)
