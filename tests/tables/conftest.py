import csv

import pytest


@pytest.fixture
def write(run, tmp_path):
    """Write a table to a .tex file, and give its records as the CSV has them."""

    def call(name, *arguments):
        text = run("table", *arguments, "--format", "latex").stdout
        (tmp_path / f"{name}.tex").write_text(text, encoding="ascii")
        return list(csv.reader(run("table", *arguments, "--format", "csv").stdout.splitlines()))[1:]

    return call
