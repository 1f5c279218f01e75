import json
import os
import random
import re
import select
import shlex
import socket
import struct
import subprocess
import sys
import urllib.error
import urllib.request
from importlib import metadata
from math import factorial
from urllib.parse import urlsplit

import pytest
from hypothesis import given
from hypothesis import strategies as st

from generator.audit.esets import labellings, st8
from generator.catalogue import eset_kinds
from generator.support import limits
from generator.support.ranges import format_range, parse_range
from tests.commands.calls import REFUSALS
from tests.support import ROOT, assert_one_line, atlas, finish, posix, sampled, start, succeed

PROBE = """
import json, sys
from generator.commands.cli import main
for arguments in json.load(sys.stdin):
    try:
        main(arguments)
    except SystemExit:
        pass
print(json.dumps(list(sys.modules)))
"""


def test_refusals_and_quick_commands_load_no_big_library(tmp_path):
    calls = list(map(shlex.split, [*REFUSALS, "--help", "locate 53214", "table vertices 9"]))
    options = {"cwd": tmp_path, "env": os.environ | {"PYTHONPATH": str(ROOT)}, "text": True}
    printed = subprocess.check_output(
        [sys.executable, "-c", PROBE], input=json.dumps(calls), **options
    )
    loaded = set(json.loads(printed.splitlines()[-1]))
    assert "generator.commands.cli" in loaded
    assert not loaded & {"matplotlib", "mkdocs", "networkx", "numpy", "flint", "jinja2"}
    assert not any(tmp_path.iterdir())


def test_no_command_prints_the_help(run):
    result = run()
    assert result.returncode == 2
    assert result.stderr.split() == succeed("--help").split()


def test_version():
    assert succeed("--version") == f"star-atlas {metadata.version('star-atlas')}\n"


def test_a_path_that_starts_with_a_hyphen(run, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    assert run("graph", "lambda", 2, "--output=-1.graphml").returncode == 0
    assert [path.name for path in tmp_path.iterdir()] == ["-1.graphml"]


@posix
def test_a_file_name_cannot_steer_the_terminal(run, small_site, tmp_path):
    name = "a\x1b[2J\n.csv"
    (small_site / "pages" / name).write_text("mine")
    for call in [
        ("table", "p", 3, "-o", tmp_path / name),
        ("table", "p", 3, "-o", tmp_path / name / name),
        ("check", "--out", small_site),
        ("verify", "--n", 2, "--out", small_site),
    ]:
        told = run(*call)
        assert r"a\x1b[2J\n.csv" in told.stdout + told.stderr
        assert "\x1b" not in told.stdout + told.stderr


def test_out_that_cannot_be_used(run, tmp_path):
    (tmp_path / "file").write_text("mine")
    assert_one_line(run("build", "--out", tmp_path / "file"), 2, "is a file", "--out")
    assert_one_line(run("build", "--out", tmp_path / "file/below"), 2, "cannot write", "--out")
    assert (tmp_path / "file").read_text() == "mine"


@pytest.mark.parametrize("text", ["2..5", "2-5", " 2 .. 5 ", "2–5", "2...5", "2…5", "5,2 3, 4,4"])
def test_ranges(text):
    assert parse_range(text, limits.BUILD) == (2, 3, 4, 5)


@given(st.sets(st.integers(2, 30), min_size=1))
def test_ranges_round_trip(sizes):
    assert parse_range(format_range(sizes), limits.BUILD) == tuple(sorted(sizes))


def test_a_closed_pipe_ends_quietly():
    process = start("table", "vertices", 60, "--format", "csv")
    assert process.stdout.readline().startswith("index,")
    process.stdout.close()
    assert (process.wait(60), process.stderr.read()) == (0, "")


@pytest.mark.parametrize("unbuffered", sampled(["", "1"], ""))
def test_a_verdict_survives_the_loss_of_its_report(unbuffered, tiny, tiny_site):
    def status(*arguments):
        reader, writer = os.pipe()
        os.close(reader)
        options = {"stdout": writer, "stderr": writer, "env": {"PYTHONUNBUFFERED": unbuffered}}
        process = start(*arguments, "--out", tiny_site, project=tiny, **options)
        os.close(writer)
        return process.wait(300)

    assert status("check") == 0
    (tiny_site / "pages/n04/distribution.csv").write_text("weight,permutations,classes\n")
    assert (status("check"), status("verify", "--n", 2), status("verify", "--n", 1)) == (1, 1, 2)


@pytest.mark.parametrize("encoding", ["ascii", "cp1252"])
@pytest.mark.sweep
def test_narrow_encodings(encoding):
    env = {"PYTHONIOENCODING": encoding}
    for words in "--help", "table p 6", "locate 53214", "verify --n 3":
        assert succeed(*words.split(), env=env)
    assert_one_line(atlas("locate", "Λ", env=env), 2, "cannot read")


def test_long_integers_are_printed_in_full(run):
    lines = run("table", "distribution", 1600, "--format", "csv").stdout.splitlines()[1:]
    assert sum(int(line.split(",")[1]) for line in lines) == factorial(1600)
    rest = random.Random(1).sample(range(2, 10_001), 9_999)
    cycle = f"(1 {' '.join(map(str, rest))})"
    assert json.loads(run("locate", cycle, "--json").stdout)["cardinality"] == str(factorial(9_999))
    assert str(factorial(9_999)) in run("locate", cycle).stdout


@pytest.mark.skipif(sys.platform == "win32", reason="needs a pseudo-terminal")
@pytest.mark.parametrize(
    "words", ["build --n 2 --no-html", "verify --n 4", "table distribution 99"]
)
def test_progress_shows_on_a_terminal(words, tiny, tmp_path):
    import termios

    ours, theirs = os.openpty()
    termios.tcsetwinsize(theirs, (24, 80))
    process = start(
        *words.split(), stdout=subprocess.DEVNULL, stderr=theirs, project=tiny, cwd=tmp_path
    )
    # macOS drops what is unread when the far end closes, and a full terminal blocks its writer.
    shown = b""
    while (waiting := select.select([ours], [], [], 0.05)[0]) or process.poll() is None:
        shown += os.read(ours, 4096) if waiting else b""
    if select.select([ours], [], [], 0)[0]:
        shown += os.read(ours, 4096)
    os.close(theirs)
    os.close(ours)
    assert finish(process).returncode == 0
    assert b"%|" in shown


def test_serve(small_original, run, tmp_path):
    process = start("serve", "--out", small_original, "--port", 0)
    try:
        address = re.search(r"http://127\.0\.0\.1:\d+/", process.stdout.readline())[0]
        with socket.create_connection(("127.0.0.1", urlsplit(address).port)) as leaving:
            leaving.setsockopt(socket.SOL_SOCKET, socket.SO_LINGER, struct.pack("ii", 1, 0))
            leaving.sendall(b"GET / HT")  # and then a reset, as from a tab that is closed
        fetch = urllib.request.build_opener(urllib.request.ProxyHandler({})).open
        assert b"assets/atlas.css" in fetch(address).read()
        assert fetch(address).headers["Cache-Control"] == "no-store"
        with pytest.raises(urllib.error.HTTPError, match="404") as missing:
            fetch(address + "n99/")
        assert b"assets/atlas.css" in missing.value.read()
    finally:
        process.terminate()
    assert finish(process).stderr == ""
    with socket.create_server(("127.0.0.1", 0)) as taken:
        port = taken.getsockname()[1]
        assert_one_line(
            run("serve", "--out", small_original, "--port", port), 2, "in use", "--port"
        )
    assert_one_line(run("serve", "--out", tmp_path, "--port", 0), 1, "run 'build --out")


@pytest.mark.sweep
def test_verify_repeats_the_searches_for_the_esets(run):
    result = run("verify", "--n", 2, "--esets")
    assert result.returncode == 0
    assert result.stdout.splitlines()[-3:] == [
        "ok    search    ST_8 has 2,664,966,536 E-sets",
        "ok    search    the E-sets of ST_8 are of 1,710 kinds",
        "ok    search    at most six entries stand first in an E-set of ST_9",
    ]


def test_verify_fails_if_a_search_for_the_esets_differs(run, monkeypatch):
    all_but_one = [(kind.array, kind.symmetries) for kind in eset_kinds.kinds(8)[1:-1]]
    monkeypatch.setattr(st8, "stored_completions", lambda: [2])
    monkeypatch.setattr("generator.stargraph.esets.st8.find_kinds", lambda _: all_but_one)
    monkeypatch.setitem(labellings.RECIPES, 9, labellings.RECIPES[9][1:2])
    result = run("verify", "--n", 2, "--esets")
    assert "the stored kind 1710 is wrong" in result.stdout
    assert "FAIL  search    the labellings of ST_9: six times" in result.stdout
    assert (result.returncode, "stored are [2], the search finds [1]" in result.stdout) == (1, True)
