"""A site that a release stored opens and rebuilds in every later one.

data/site-of-format-1.tar.xz holds what git keeps of a build for n = 2..4 by release 1.0, the commit
38f3d70. Never regenerate it. That documented calls keep working is tested by the docs' examples.
"""

import re
import tarfile

from tests.support import ALONE, ROOT, snapshot, succeed


def test_a_site_of_format_1_opens_and_rebuilds(small_original, run, tmp_path):
    with tarfile.open(ROOT / "tests/data/site-of-format-1.tar.xz") as archive:
        stored = {item.name: archive.extractfile(item).read() for item in archive if item.isfile()}
    for name, content in (stored | {"site/pages/n04/mine.txt": b"mine"}).items():
        (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / name).write_bytes(content)
    site = tmp_path / "site"
    assert "17 of 17 files" in run("verify", "--n", "2..4", "--out", site).stdout
    report = run("check", "--all", "--out", site).stdout
    assert "spectrum.csv added" in report
    data = report.partition("Data files")[2].partition("\n\n")[0]
    assert not re.search("changed|removed|renamed", data), "a CSV file may only gain columns"

    succeed(*ALONE, "--out", site)
    rebuilt = {name: text for name, text in snapshot(site).items() if "/kept-1/" not in name}
    assert rebuilt == snapshot(small_original) | {"pages/n04/mine.txt": b"mine"}
