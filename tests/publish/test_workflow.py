"""The GitHub workflow: its form, and those of its steps that can run here."""

import os
import subprocess
import sys
from pathlib import Path

import yaml

from tests.publish.checkouts import PAGE
from tests.stand_in import append
from tests.support import ROOT, needs, posix

FILE = ROOT / ".github/workflows/site.yml"
WORKFLOW = yaml.safe_load(FILE.read_text(encoding="utf-8"))


def written_by(job, step, checkout, variable):
    """Run a step as GitHub does, and give what it wrote to the file that a variable names."""
    (script,) = (each["run"] for each in WORKFLOW["jobs"][job]["steps"] if each.get("id") == step)
    file = checkout.folder.parent / "written"
    path = f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"
    settings = os.environ | {variable: str(file), "GITHUB_REF": "refs/heads/main", "PATH": path}
    subprocess.run([needs("bash"), "-ec", script], cwd=checkout.folder, env=settings, check=True)
    return file.read_text(encoding="utf-8")


def test_it_is_valid():
    command = ["-m", "check_jsonschema", "--builtin-schema", "vendor.github-workflows", FILE]
    assert subprocess.run([sys.executable, *command], capture_output=True).returncode == 0


@posix
def test_a_pull_request_is_reported_against_its_base(checkout):
    review = WORKFLOW["jobs"]["review"]
    assert not review.keys() & {"needs", "permissions"}, "it must not wait, and must suit a fork"
    checkout.git("switch", "-c", "request")
    append(checkout.folder, PAGE, "\nIt has 7 boxes.")
    checkout.commit()
    checkout.git("switch", "main")
    append(checkout.folder, "templates/guide.md.jinja", "\nThe base has moved on.")
    checkout.commit()
    checkout.git("merge", "request")
    runner = checkout.clone("--no-local", "--depth", str(review["steps"][0]["with"]["fetch-depth"]))
    summary = written_by("review", "report", runner, "GITHUB_STEP_SUMMARY")
    assert "`It has 7 boxes.`" in summary
    assert "guide.md" not in summary


@posix
def test_an_older_run_learns_that_it_must_not_deploy(checkout):
    runner = checkout.clone()
    checkout.git("commit", "--allow-empty", "-m", "Newer")
    newer = checkout.git("rev-parse", "HEAD")
    assert written_by("deploy", "newest", runner, "GITHUB_OUTPUT") == f"commit={newer}"
    assert WORKFLOW["jobs"]["deploy"]["steps"][-1]["if"].endswith("commit == github.sha")
    assert "github.ref" in WORKFLOW["concurrency"]["group"]
