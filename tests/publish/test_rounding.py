"""Long counts: each download that has some says so, and the ways to keep them work."""

import csv
import re
import subprocess

import pytest
from lxml import etree

from generator.publish import job_list
from tests.support import needs


@pytest.mark.parametrize("n", [9, 17, 18, 19])
def test_a_warning_stands_beside_each_file_with_long_counts(n):
    files = job_list.size_files(n)
    long = {name[4:] for name, text in files.items() if re.search(r",\d{16}", text)}
    assert ("distribution.csv" in long) == (n >= 18)
    lines = [line for text in files.values() for line in text.splitlines() if ".csv) " in line]
    for line in filter(re.compile(r"Download|- \[|.*: \[").match, lines):
        assert ("code.md#exact" in line) == (re.search(r"([\w-]+\.csv)\)", line)[1] in long), line


def test_a_warning_stands_beside_the_files_of_large_n(default_site):
    page = (default_site / "html/large-n.html").read_text(encoding="utf-8")
    assert page.count("code.html#exact") >= 2


def test_libreoffice_keeps_columns_of_the_type_text(default_site, tmp_path):
    source = default_site / "html/data/permutations.csv"
    as_text = "CSV:44,34,76,1,1/2/2/2/3/2"  # comma, quote, UTF-8, line 1, three columns of text
    command = [needs("soffice"), f"-env:UserInstallation={tmp_path.as_uri()}", "--headless"]
    command += [f"--infilter={as_text}", "--convert-to", "fods", "--outdir", tmp_path, source]
    subprocess.run(command, check=True, capture_output=True)
    rows = etree.parse(tmp_path / "permutations.fods").iter("{*}table-row")
    last = [cells[-1].text for row in rows if (cells := list(row.iter("{*}p")))]
    assert last == [line[-1] for line in csv.reader(source.read_text().splitlines())]
