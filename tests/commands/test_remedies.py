"""What a message advises is run, and works. Those about git are in publish/output/test_git.py."""

import shutil

import pytest

from tests.remedies import advised
from tests.support import atlas, succeed


@pytest.mark.parametrize(
    "words",
    ["verify --n 11", "build --n 31", "table vertices 61", "table pgl 61", "graph star 10 -o x.s6"],
)
def test_the_command_that_works_past_a_limit(words, tiny, tmp_path):
    (command,) = advised(atlas(*words.split(), project=tiny, cwd=tmp_path).stderr)
    assert succeed(*command, project=tiny, cwd=tmp_path)


@pytest.mark.parametrize(
    ("words", "advice", "following_it"),
    [
        ("verify --n 3..2", "write 2..3", "verify --n 2..3"),
        ("graph gamma 21 -o x.svg", ".graphml file works", "graph gamma 21 -o x.graphml"),
        ("graph unpruned 17 -o x.png", ".graphml file works", "graph unpruned 17 -o x.graphml"),
        ("graph star 5 -o x.svg", ".graphml file works", "graph star 5 -o x.graphml"),
        ("graph gamma 5 -o x.s6", ".graphml or .dot", "graph gamma 5 -o x.dot"),
        ("table t 36 --compact", "leave out --compact", "table t 36 -o x.csv"),
        ("table p 5 -o x.xls", "give --format", "table p 5 -o x.xls --format csv"),
        ("locate 021 --one-based", "leave out --one-based", "locate 021"),
        ("locate 21 --to 321", "give n = 3", "locate 21 --to 321 --n 3"),
        ("locate (3,2,1)", "--brackets images", "locate (3,2,1) --brackets images"),
        ("locate (12)(13)", "--compose", "locate (12)(13) --compose left-to-right"),
    ],
)
def test_another_way_to_call(words, advice, following_it, run, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    assert advice in run(*words.split()).stderr
    assert run(*following_it.split()).returncode == 0


@pytest.mark.sweep
def test_the_advice_names_the_folder_however_it_is_called(tiny, tmp_path):
    options, out = {"project": tiny, "cwd": tmp_path}, "--out=-my site"
    calls = ["check"], ["verify"], ["serve", "--port", 0]
    (first,), *others = (advised(atlas(*call, out, **options).stderr) for call in calls)
    assert others == [[first], [first]]
    succeed(*first, "--n", 2, **options)
    (tmp_path / "-my site/pages/index.md").unlink()
    (regenerate,) = advised(atlas("check", out, **options).stdout)
    succeed(*regenerate, **options)
    (verify,) = advised(succeed("check", out, **options))
    succeed(*verify, "--n", 2, **options)
    assert [path.name for path in tmp_path.iterdir()] == ["-my site"]


@pytest.mark.parametrize("manifest", ["pages/manifest.json", "html/.manifest.json"])
@pytest.mark.sweep
def test_moving_away_a_folder_with_a_damaged_manifest(manifest, tiny, tiny_site):
    (tiny_site / manifest).write_text("damaged")
    build, folder = ("build", "--n", 2, "--out", tiny_site), (tiny_site / manifest).parent
    told = atlas(*build, project=tiny).stderr
    assert f"move {folder} away" in told
    assert ("version control" in told) == (folder.name == "pages"), "git ignores html/"
    shutil.move(folder, tiny_site.parent / "away")
    succeed(*build, project=tiny)
