"""The report on changes that are planted in the real pages, or in small made-up ones."""

import re

import pytest
from hypothesis import given
from hypothesis import strategies as st
from markdown_it import MarkdownIt

from generator.publish import contents
from generator.publish.job_list import size_files
from generator.publish.review.report import report
from generator.publish.review.versions import on_disk
from tests.support import ROOT

SITE = on_disk(ROOT / "site/pages")


def told(old, new, *, markdown=False, whole=False):
    return "\n".join(report(old, new, ("old", "new"), markdown=markdown, whole=whole))


def findings(old, new):
    return re.findall(r"(?m)^  (\S.*)\.$", told(old, new, whole=True))


def test_another_range_is_one_line():
    sizes = tuple(range(2, 14))
    wider = SITE | size_files(13)
    for page in contents.PAGES:
        if page.name in ("across", "index", "names", "spectrum", "verification"):
            wider |= page.make(sizes)
    assert wider["across.md"] != SITE["across.md"]
    assert findings(SITE, wider) == ["n = 13 added, with all pages and files"]
    assert findings(wider, SITE) == ["n = 13 removed, with all pages and files"]


def edited(*edits):
    new = dict(SITE)
    for path, old, replacement in edits:
        assert old in new[path]
        new[path] = new[path].replace(old, replacement, 1)
    return new


def test_a_cell_is_reported_once_however_pages_lay_it_out():
    new = edited(
        ("n05/distribution.csv", "3,30,", "3,31,"),
        ("n05/index.md", "| 3 | 30 |", "| 3 | 31 |"),
        ("across.md", "| 12 | 30 | 44 |", "| 12 | 31 | 44 |"),
        ("data/summary.csv", "221/60", "37/10"),
        ("n05/index.md", "221/60 ≈ 3.683", "37/10 ≈ 3.700"),
        ("n05/table-t.csv", "3,1,5,3 4", "3,1,6,3 4"),
        ("n05/tables.md", "| 33 | 34 | |", "| 33 | | 34 |"),
    )
    assert findings(SITE, new) == [
        "In T_n, column weight changed in 1 cell for n = 5",
        "In distribution.csv, column permutations changed in 1 cell for n = 5",
        "In data/summary.csv, column mean changed in 1 cell for n = 5",
    ]


B_IN_THE_FILE = "n05/table-p.csv", ",2 2,2,2\n", ",2 2,1,2\n"
SPECTRUM = "n05/spectrum.csv"
#: A change to a file, an edit to a page that looks like it, and what the report must show of that.
LOOK_ALIKES = {
    "another value": (
        B_IN_THE_FILE,
        ("n05/tables.md", "| 22 | 2 | 2 |", "| 22 | 3 | 2 |"),
        "2 → 3",
    ),
    "another column": (B_IN_THE_FILE, ("n05/tables.md", "| 22 | 2 | 2 |", "| 22 | 2 | 1 |"), "a_u"),
    "another n": (B_IN_THE_FILE, ("n06/tables.md", "| 22 | 2 | 2 |", "| 22 | 1 | 2 |"), "n = 6"),
    "another table": (
        (SPECTRUM, "\n4,1\n", "\n4,2\n"),
        ("n05/tables.md", "| 4 | 3 | 1 | 2 | 0 |", "| 4 | 3 | 2 | 2 | 0 |"),
        "j = 0",
    ),
    "another row": (
        (SPECTRUM, "\n4,1\n", "\n"),
        ("n05/index.md", "| 4 | 44 | 3 | 8 | 9 |\n", ""),
        "44 | 3 | 8",
    ),
    "a wrong rounding": (
        ("data/summary.csv", "221/60", "223/60"),
        ("n05/index.md", "221/60 ≈ 3.683", "223/60 ≈ 9.999"),
        "9.999",
    ),
    "a new key": (B_IN_THE_FILE, ("n05/index.md", "| Vertices | 120", "| Nodes | 121"), "121"),
    "the range alone": (B_IN_THE_FILE, ("manifest.json", "2..", "3.."), "manifest.json changed"),
}


@pytest.mark.parametrize("case", LOOK_ALIKES)
def test_what_only_looks_like_a_repeat_is_reported(case):
    *edits, shown = LOOK_ALIKES[case]
    assert shown in told(SITE, edited(*edits) | {"data/new.csv": "k\n1\n"})


def test_a_file_takes_only_its_own_table_and_links_with_it():
    new = edited(("esets.md", "\n## ", "\nThere are 999, as [this](n05/spectrum.csv) shows.\n## "))
    new["n09/spectrum.md"] = re.sub(
        r"(?m)^\| (\$k|--: \| --:|−?\d).*\n", "", new["n09/spectrum.md"]
    )
    del new[SPECTRUM]
    assert "table Eigenvalues removed for n = 9" in told(SITE, new)
    assert "999" in told(
        {path: text for path, text in SITE.items() if path != SPECTRUM},
        SITE | {"esets.md": new["esets.md"]},
    )


def test_vertices_and_arcs_are_named():
    new = edited(
        ("n05/vertices.csv", "\n2 4 4,", "\n2 4 5,"),
        ("n05/arcs.csv", "3,2 3,split,1,2,24\n", ""),
        ("n05/quotient.md", "| 3 | 23 | split | 1 | 2 | 24 |\n", ""),
    )
    assert [line.strip() for line in told(SITE, new).splitlines()[3:9]] == [
        *("In vertices.csv, 1 vertex removed for n = 5.", "index = 2 4 4 for n = 5"),
        *("In vertices.csv, 1 vertex added for n = 5.", "index = 2 4 5 for n = 5"),
        *("In arcs.csv, 1 arc removed for n = 5.", "arc from 3 to 2 3 for n = 5"),
    ]
    assert len(findings(SITE, new)) == 3


@pytest.mark.parametrize(
    ("new", "expected"),
    [
        ("k,c\n1,5\n2,6\n3,9\n", ["column c renamed from b", "column c changed in 1 cell"]),
        ("b,k\n5,1\n6,2\n7,3\n", ["the columns changed their order"]),
        ("k,b\n2,6\n1,5\n3,7\n", ["the rows changed their order"]),
        ("k,b\n1,5\n1,5\n2,6\n3,7\n", ["1 row added"]),
        ("k,b\n1,5,0\n2,6\n3,7\n", ["column (unnamed) added"]),
    ],
)
def test_the_shape_of_a_table(new, expected):
    found = findings({"a.csv": "k,b\n1,5\n2,6\n3,7\n"}, {"a.csv": new})
    assert found == [f"In a.csv, {each}" for each in expected]


def test_a_new_or_relabelled_table_takes_one_line_and_shifts_no_other():
    def page(*tables):
        lines = (f"**{label}**\n\n| k | {label[0]} |\n| 2 | {cell} |\n\n" for label, cell in tables)
        return {"a.md": "".join(lines)}

    old, new = page(("B", 1), ("C", 2), ("C", 3)), page(("A", 7), ("Be", 5), ("C", 2), ("C", 4))
    assert findings(old, new)[:3] == [
        "In a.md, table A added",
        "In a.md, table Be, column B changed in 1 cell",
        "In a.md, table “C (2)”, column C changed in 1 cell",
    ]
    with_a_file = {
        "a.md": old["a.md"] + "**D**\n\n| k |\n| 1 |\n\n[CSV](d.csv)\n",
        "d.csv": "k\n1\n",
    }
    assert findings(old, with_a_file)[0] == "d.csv added"
    assert "table D" not in told(old, with_a_file)


@pytest.mark.parametrize(
    ("old", "new", "shown"),
    [
        (
            "First. It has 1,120 members.",
            "First. It has 1,121 members.",
            "It has [1,120 → 1,121] members.",
        ),
        ("There are seven kinds.", "There are eight kinds.", "There are [seven → eight] kinds."),
        ("It has no thread.", "It has one thread.", "It has [no → one] thread."),
        ("The least is −4.", "The least is 4.", "The least is [−4 → 4]."),
        ("$ST_7$ has more.", "$ST_8$ has more.", "ST_[7 → 8] has more."),
        (
            "The tree has 12 boxes.",
            "This tree now has 13 boxes.",
            "has 12 boxes. → This tree now has 13 boxes.",
        ),
        (
            "It has 12 boxes in 5 rows.",
            "It has 5 boxes, in 12 rows.",
            "→ It has 5 boxes, in 12 rows.",
        ),
        ("We count 12.", "Thirteen is 13, they say.", "Thirteen is 13, they say."),
        ("```math\nn + k\n```", "```math\nn - k\n```", "n + k → n - k"),
        ("It is $3(n - 1)$.", "It is $3(n + 1)$.", "→ It is 3(n + 1)."),
        ("It holds if $n ≤ 6$.", "It holds if $n < 6$.", "→ It holds if n < 6."),
        ("```\na = n*k\n```", "```\na = n**k\n```", "a = n*k → a = n**k"),
        ("$ST_5$ has 12 boxes, and more.", "$ST_6$ has 12 boxes and more.", "→ ST_6 has"),
        ("The tree $Λ_5$ has 12 boxes.", "It has 12 boxes.", None),
        ("It has 12 boxes and 5 rows.", "It has 12 boxes.\nThey lie in 5 rows.", None),
        ("It has 1 box.\nIt is 2 wide.", "It is 2 wide.\nIt has 1 box.", None),
        ("See [it](n05/a.md).", "See [it](n06/a.md#v-2).", None),
        ("| k | a |\n| 1 | the first box |", "| k | a |\n| 1 | the opening box |", None),
    ],
)
def test_numbers_and_words(old, new, shown):
    text = told({"a.md": old}, {"a.md": new})
    assert (shown or "Words changed in a.md.") in text
    assert ("no number changed" in text) == (not shown)


NUMBERS = [
    (path, *found.span())
    for path, text in sorted(SITE.items())
    if path.endswith((".md", ".csv", ".txt")) and len(text) < 20_000
    for found in re.finditer(r"(?<=[ ,])[0-9]+(?=[ ,\n])", text)
]


@given(st.sampled_from(NUMBERS))
def test_any_changed_number_is_shown(place):
    path, start, end = place
    new = SITE | {path: f"{SITE[path][:start]}987654321{SITE[path][end:]}"}
    assert "987654321" in told(SITE, new)


def test_a_long_report_is_cut_and_says_so():
    new = {path: text.replace("3", "4") for path, text in SITE.items()}
    short = told(SITE, new).splitlines()
    assert len(short) <= 60
    assert {"Data files", "Tables on pages", "Sentences"} <= set(short)
    left_out = re.search(r"Left out: (\d+) findings.* --all", short[-1])
    shown = sum(bool(re.match(r"  \S", line)) for line in short)
    assert shown + int(left_out[1]) == len(findings(SITE, new))


HOSTILE = st.lists(
    st.sampled_from(
        [
            *'`|\\\n\r, 7\x1b\u202e"*',
            "``",
            "<img src=x>",
            "[a](//b)",
            "@all",
            "#1",
            "www.example.org",
        ]
    ),
    max_size=8,
).map("".join)


@given(HOSTILE, HOSTILE, HOSTILE, st.sampled_from([".md", ".csv"]))
def test_nothing_in_a_file_is_more_than_text(name, first, second, ending):
    def version(text):
        content = f"**{name}**\n| k | {name} |\n| {name} | {text} |\n{text} 5\nk,{name}\n1,{text}"
        return {name + ending: content, f"{text}.x": ""}

    old, new = version(first), version(second)
    assert told(old, new).replace("\n", "").isprintable()
    assert ("nothing changed" in told(old, new)) == (old == new)
    posted = report(old, new, (first or "a", second or "b"), markdown=True, whole=False)
    for block in MarkdownIt().parse("\n".join(posted)):
        assert re.match("inline|paragraph|heading|bullet_list|list_item", block.type)
        for piece in block.children or []:
            assert piece.type == "code_inline" or re.fullmatch(r"[\w ,.:;=→…]*", piece.content)
            assert piece.type == "code_inline" or (
                piece.type == "text" and "www" not in piece.content
            )


def test_the_short_report_stays_far_below_the_limit_of_a_job_summary():
    def version(cell):
        header = ",".join(f"{k}{'`' * 300}" for k in range(100))
        return {f"{k}.csv": f"{header}\n{','.join([cell * 999] * 100)}\n" * 2 for k in range(30)}

    assert len(told(version("\x01"), version("\x02"), markdown=True).encode()) < 500_000
