"""What stands under each table of the site is that table."""

import csv
import json
import re
from collections import Counter
from urllib.parse import unquote

import pytest
from lxml import html

from generator.publish import contents
from tests.pages.expected_tables import compact_cell, rounded
from tests.pages.reader import files_under, tables
from tests.tex import paper, typeset

PAGES = [
    *(("default_site", page.name) for page in contents.PAGES),
    *(
        ("default_site", f"n{n:02}/{page.name}")
        for n in (2, 6, 9, 12)
        for page in contents.SIZE_PAGES
    ),
    *(("gapped_site", name) for name in ("across", "n17/index", "n17/lambda", "n17/tables")),
]
COMMANDS = {"omega": "ω", "Sigma": "Σ", "Pi": "Π", "ell": "ℓ", "phi": "φ", "psi": "ψ", "eta": "η"}
COMMANDS |= {"theta": "θ", "tau": "τ", "chi": "χ", "Gamma": "Γ", "cdot": "·", "ge": "≥"}
COMMANDS |= {"approx": "≈", "lfloor": "⌊", "rfloor": "⌋", "mathrm": "", "dagger": ""}


@pytest.fixture(params=PAGES, ids="/".join)
def page(request):
    site, name = request.param
    path = request.getfixturevalue(site) / f"html/{name}.html"
    return path.parent, html.parse(path).getroot()


def content(folder, link):
    inside = link.removeprefix("data:application/x-tex,")
    return unquote(inside) if inside != link else (folder / link).read_text(encoding="ascii")


def ending(link):
    return "tex" if link.startswith("data:") else link.rpartition(".")[2]


def squeezed(cell):
    return cell.replace(" ", "").replace("−", "-")


def bare(cell):
    """A cell without its spaces, and without the rounded value that follows a fraction."""
    if found := re.fullmatch(r"(\d+/\d+) ≈ (.*)", cell):
        assert found[2] == rounded(found[1])
        return found[1]
    return squeezed(cell)


def lines_of_latex(text):
    body = text[max(text.rfind("\\atlastable{"), 0) :]
    body = re.sub(r"^\\atlastable\{\d\}\{\w+\}\{", "", body)
    for line in re.findall(r"(?m)^(.*) \\\\", body):
        line = re.sub(r"\\([A-Za-z]+)", lambda command: COMMANDS[command[1]], line)
        yield [re.sub(r"[\\${}_^ ]", "", cell) for cell in line.split("&")]


def as_records(headings, lines, header):
    """The lines of a page as a CSV file has them, where each weight or string has its own line."""
    if headings == ["ω", "size", "index strings"]:
        assert all(int(size) == len(strings.split()) for _, size, strings in lines)
        return [[weight, each] for weight, _, strings in lines for each in strings.split()]
    if "weight" not in header or "ω" in headings:
        return [list(map(bare, line)) for line in lines]
    keys = header.index("weight")
    return [
        [*line[:keys], weight, cell]
        for line in lines
        for weight, cell in zip(headings[keys:], line[keys:], strict=True)
        if cell
    ]


def as_in_csv(value):
    if not isinstance(value, list):
        return str(value)
    nested = value and isinstance(value[0], list)
    return (
        "".join(f"({as_in_csv(each)})" for each in value) if nested else " ".join(map(str, value))
    )


def compact(header, record):
    """Numbers stay as they are, but a string of one entry is spelled like a longer one."""
    spelled = "index" in header or "tail" in header
    others = ("row", "depth", "up", "down", "edges", "divisor", "weight", "ell", "a", "b")
    return [
        compact_cell(f"{cell} ") if spelled and name not in others else cell.replace(" ", "")
        for name, cell in zip(header, record, strict=True)
    ]


def test_the_files_under_a_table_hold_its_headings_and_cells(page):
    folder, root = page
    numeric = "//*[@aria-label=$label]//th[@class='r' or contains(@style, 'right')]"
    shown = tables(root)
    for label, links in files_under(root).items():
        headings, *lines = shown[label]
        assert bool(links) == bool(root.xpath(numeric, label=label)), label
        texts = {ending(link): content(folder, link) for link in links}
        assert len(texts) == len(links)
        if "tex" in texts:
            cells = [list(map(squeezed, line)) for line in shown[label]]
            assert list(lines_of_latex(texts["tex"])) == cells, label
        if "csv" in texts:
            header, *records = csv.reader(texts["csv"].splitlines())
            stored = [compact(header, record) for record in records]
            is_cut = f"the first {len(lines)} of {len(records):,}" in root.text_content()
            assert as_records(headings, lines, header) == stored[: len(lines) if is_cut else None]
        if "json" in texts:
            items = json.loads(texts["json"])
            assert [list(item) for item in items] == [header] * len(records)
            assert [list(map(as_in_csv, item.values())) for item in items] == records


def test_no_file_is_listed_twice(page):
    _, root = page
    links = Counter(root.xpath("//article//a[@download][not(ancestor::*[@hidden])]/@href"))
    assert [link for link, times in links.items() if times > 1] == []


def test_a_table_is_plain_latex_where_that_fits_and_each_fits_an_article(default_site, tmp_path):
    texts = []
    for path in [*default_site.glob("html/*.html"), *default_site.glob("html/n06/*.html")]:
        under = files_under(html.parse(path).getroot()).values()
        texts += [content(path.parent, links[-1]) for links in under if links]
    plain = [text for text in texts if text.startswith("\\begin{tabular}")]
    assert 30 < len(plain) < len(texts)
    for number, text in enumerate(texts):
        (tmp_path / f"table{number}.tex").write_text(text)
    body = "".join(f"\\par\\noindent\\input{{table{number}}}" for number in range(len(texts)))
    assert "Wiener" in " ".join(typeset(paper(tmp_path, body, "url")).lines)


def test_the_offered_e_set_of_st7_is_one_and_no_standard_one(default_site, run):
    file = default_site / "html/data/eset-of-st7.csv"
    answer = json.loads(run("eset", file, "--json").stdout)
    assert (answer["n"], answer["is_eset"], answer["kind"]) == (7, True, 2)
    assert max(answer["first_entries"]) < 720


def test_the_tables_across_n_reach_12_and_every_built_n_and_link_only_those(
    gapped_site, small_original
):
    for site, built in (gapped_site, [3, 7, 13, 17]), (small_original, [2, 3, 4]):
        root = html.parse(site / "html/across.html").getroot()
        _, *lines = tables(root)["Sizes of the trees"]
        assert [int(line[0]) for line in lines] == list(range(2, max(12, *built) + 1))
        links = root.xpath("//*[@aria-label='Sizes of the trees']//a/text()")
        assert list(map(int, links)) == built
