"""A Python that cannot run the atlas gets one line that says what to do."""

import os
import shutil
import subprocess
import sys

import pytest

from tests.support import ROOT, assert_one_line, atlas, needs

OLD = "import sys; sys.version_info = (3, 10, 4); sys.version = '3.10.4 (main)'"


def lacking(module):
    return f"import sys; sys.modules['{module}'] = None"


@pytest.mark.parametrize(
    ("python", "change", "words"),
    [
        (sys.executable, OLD, ["Install Python 3.11 or later", "3.10.4"]),
        (sys.executable, lacking("ensurepip"), ["apt install python3-venv"]),
        ("no-such-python", "", ["Install Python 3.11 or later", "no-such-python"]),
    ],
    ids=["old", "no venv", "none"],
)
def test_make(python, change, words, tmp_path):
    for name in "Makefile", "pyproject.toml", "constraints.txt":
        shutil.copy(ROOT / name, tmp_path)
    shutil.copytree(ROOT / "scripts", tmp_path / "scripts")
    (tmp_path / "sitecustomize.py").write_text(change)
    command = [needs("make"), "site", f"PYTHON={python}"]
    # Windows needs its variables. Those of a make that runs these tests would add to the output.
    kept = {name: value for name, value in os.environ.items() if not name.startswith("MAKE")}
    environment = kept | {"PYTHONPATH": str(tmp_path)}
    result = subprocess.run(command, cwd=tmp_path, env=environment, capture_output=True, text=True)
    assert_one_line(result, 2, *words)
    assert not (tmp_path / ".venv").exists()


@pytest.mark.parametrize(
    ("change", "words"), [(OLD, "Python 3.11 or later"), (lacking("flint"), "make site")]
)
def test_the_command(change, words, tmp_path):
    (tmp_path / "sitecustomize.py").write_text(change)
    assert_one_line(atlas("table", "distribution", 5, env={"PYTHONPATH": str(tmp_path)}), 1, words)
