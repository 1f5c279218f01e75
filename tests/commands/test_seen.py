"""What each command prints, and each format of `table` and `graph`, for a small n."""

import io
import re
import shlex
import shutil
import sys
from contextlib import suppress

import pytest

from generator import __version__
from generator.commands import cli
from generator.stargraph.arcs import GRAPHS
from generator.tables.definitions import PRINTED
from generator.tables.writers import FORMATS
from tests.commands.calls import ANSWERS, FILES, REFUSALS, SETS
from tests.snapshots import sections
from tests.support import ALONE, assert_one_line, atlas, finish, start

COMMANDS = re.findall(r"(?m)^    (\w+) ", cli._parser().format_help())
#: They need a site or a file, so they have tests of their own below.
WITH_INPUT = "build", "check", "diff", "serve", "eset"


@pytest.fixture(autouse=True)
def _in_an_empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("COLUMNS", "1000")


def printed(result):
    status = f"[status {result.returncode}]\n" if result.returncode else ""
    return (result.stdout + result.stderr + status).replace("\\", "/")


def steady(text):
    """Without what differs from one Python to the next."""
    text = re.sub(r"(-\w) \w+, --", r"\1, --", re.sub(r"\n {10,}", "  ", text))
    text = re.sub(r"choose from [^)]*", lambda choices: choices[0].replace("'", ""), text)
    return re.sub(r"(?<=\S)  +", "  ", text)


@pytest.mark.parametrize("command", ["", *COMMANDS])
def test_command(command, run, capsys, seen):
    with suppress(SystemExit):
        run(*command.split(), "--help")
    shown = {"--help": steady(capsys.readouterr().out)}
    answered = [call for call in ANSWERS if call.split()[0] == command]
    assert answered or command in ("", *WITH_INPUT), "add a call to tests/commands/calls.py"
    for call in answered:
        shown[call] = printed(run(*shlex.split(call)))
    for call in REFUSALS:
        if call.split()[0] == (command or "nonsense"):
            assert_one_line(result := run(*shlex.split(call)), 2)
            shown[ascii(call)[1:-1]] = steady(result.stderr)
    seen(f"commands/{command or 'star-atlas'}", sections(shown))


def test_files_of_failed_nodes(run, monkeypatch, seen):
    shown = {}
    for text in FILES:
        monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(text.encode())))
        shown[repr(text)] = run("route", "4321", "2143", "--avoid-file", "-").stderr
    seen("commands/route-files", sections(shown))


def test_files_of_members(run, monkeypatch, seen):
    shown = {}
    for text, *options in [*zip(SETS), (SETS[0], "--json"), (SETS[2], "--json")]:
        monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(text.encode())))
        shown[" ".join([repr(text), *options])] = printed(run("eset", "-", *options))
    seen("commands/eset-files", sections(shown))


def test_the_life_of_a_site(tiny, tmp_path, seen):
    pages, shown = tmp_path / "site/pages", {}

    def say(occasion, *arguments):
        shown[f"{arguments[0]}, {occasion}"] = printed(
            atlas(*arguments, project=tiny, cwd=tmp_path)
        )

    for command in ["check"], ["serve"], ["verify", "--out", "site"]:
        say("with no site", *command)
    shutil.copytree(tiny / "site", pages.parent)
    say("up to date", "check")
    server = start("serve", "--port", 0, project=tiny, cwd=tmp_path)
    shown["serve"] = re.sub(r":\d+/", ":PORT/", server.stdout.readline()).replace("\\", "/")
    server.terminate()
    finish(server)
    for name, old, new in [
        ("n03/distribution.csv", "\n2,2,", "\n2,7,"),
        ("n03/distribution.csv", "\n3,1,", "\n3,5,"),
        ("manifest.json", '"guide.md",', '"guide.md", "old.md",'),
        ("n03/spectrum.csv", "\n2,1\n", "\n"),
        ("guide.md", "A part", "A piece"),
    ]:
        (pages / name).write_bytes((pages / name).read_bytes().replace(old.encode(), new.encode()))
    (pages / "n04/arcs.csv").unlink()
    for name in "mine.csv", "old.md":
        (pages / name).write_text("a,b\n")
    say("after edits", "check")
    say("after edits", "verify", "--n", 2, "--out", "site")
    shown["verify, after edits"] = re.sub(r"(?m)^ok .*\n", "", shown["verify, after edits"])
    say("of a smaller range", *ALONE, "--n", 2, "--no-html")
    (pages / "n03").mkdir()
    (pages / "n03/arcs.csv").write_text("mine")
    say("over a file of the user's", *ALONE, "--n", 3, "--no-html")
    seen("commands/on-a-site", sections(shown))


def test_a_site_that_cannot_be_used(run, tmp_path, seen):
    manifest, shown = tmp_path / "site/pages/manifest.json", {}
    manifest.parent.mkdir(parents=True)
    for text in [
        *("{", "{}", '{"format": 99, "range": "2", "files": []}'),
        '{"format": 1, "range": "2", "files": ["../x"]}',
    ]:
        manifest.write_text(text)
        shown[f"check, with the manifest {text}"] = printed(run("check"))
    shown["build into a file"] = printed(run("build", "--out", "site/pages/manifest.json"))
    seen("commands/on-a-damaged-site", sections(shown))


def exports(texts):
    """Without versions and measures, and each without the lines that an earlier one has."""
    shown, known = {}, set()
    for title, text in texts.items():
        text = re.sub(r"\(-?[\d.]+,-?[\d.]+\)", "(x,y)", text.replace(__version__, "VERSION"))
        lines = re.sub(
            r"(?<=papersize=){.*?}|(?<=setlengthmacro.unit){min.*", "{…}", text
        ).splitlines()
        shown[title] = "\n".join(line for line in lines if line not in known)
        known.update(lines)
    return sections(shown)


@pytest.mark.parametrize("name", [name for name in FORMATS if name != "csv"])
def test_format_of_tables(name, run, seen):
    """site/pages has the CSV files. Between them, these two tables have every kind of cell."""
    calls = "vertices 3", "arcs 2", "t 4 --compact"
    shown = {call: run("table", *call.split(), "--format", name).stdout for call in calls}
    seen(f"formats/table-{name}", exports(shown))


def test_the_headings_of_each_table_in_latex(run, seen):
    shown = {
        name: run("table", name, table.limit.smallest, "--format", "tabular").stdout.splitlines()[2]
        for name, table in PRINTED.items()
    }
    seen("formats/table-headings", sections(shown))


#: Q_4 is the first with a split arc, and Γ_6 with a thread.
EXPORTED = {
    "dot": [*((name, 3) for name in (*GRAPHS, "star")), ("quotient", 4), ("gamma", 6)],
    "graphml": [("quotient", 2), ("star", 2)],
    "s6": [("star", 4)],
    "tex": [("quotient", 4), ("star", 2), ("unpruned", 2)],
}


@pytest.mark.parametrize("ending", EXPORTED)
def test_format_of_graphs(ending, run, tmp_path, seen):
    """The pictures are in tests/seen/figures/."""
    shown = {}
    for name, n in EXPORTED[ending]:
        assert run("graph", name, n, "-o", f"graph.{ending}").returncode == 0
        shown[f"{name} {n}"] = (tmp_path / f"graph.{ending}").read_text(encoding="utf-8")
    seen(f"formats/graph-{ending}", exports(shown))
