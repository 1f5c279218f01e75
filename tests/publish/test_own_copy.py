"""A copy under another name, with pages and files of its owner's."""

import hashlib
import re
import shutil
import subprocess

import pytest
import yaml
from lxml import html

import generator
from tests.kept_builds import kept
from tests.publish.snippets import snippets
from tests.stand_in import append, copy_project
from tests.support import ALONE, ROOT, atlas, needs, succeed
from tests.tex import paper, typeset

NAME, AUTHOR, FOOTER = 'Gödel\'s *Λ* & "50 %" $n$ atlas', "Dept. of R&D and Zoë Ray", "Free for all"
ADDRESS = "https://example.org/a_b/"
IMAGE = (ROOT / "docs/site.png").read_bytes()
FILES = {
    "course/week 1.md": b"# Week one\n\nThe tree $\\Lambda_n$.\n\n![Board](board.png)\n",
    "course/board.png": IMAGE,
    "CNAME": b"example.org\n",
    ".nojekyll": b"",
    ".well-known/security.txt": b"None\n",
    "templates/raw.html": b'<link href="../assets/atlas.css">',
    "assets/mine.css": b"p { color: teal }",
}


def put(folder, files):
    for name, content in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_bytes(content)


@pytest.fixture(scope="module")
def own(pytestconfig):
    def build(folder):
        project = copy_project(folder)
        settings = yaml.safe_load((project / "mkdocs.yml").read_bytes())
        settings |= {"site_name": NAME, "site_author": AUTHOR, "copyright": FOOTER}
        settings |= {"site_url": ADDRESS, "extra_css": [*settings["extra_css"], "assets/mine.css"]}
        (project / "mkdocs.yml").write_text(yaml.safe_dump(settings))
        put(
            project / "site/extra",
            FILES | {".env": b"secret", "Thumbs.db": b"", "draft.md~": b"# Draft"},
        )
        succeed("build", "--n", "2", project=project)

    return kept(pytestconfig.cache.mkdir("own"), build) / "site"


def test_the_settings_give_the_heading_and_the_footer(own):
    home = html.parse(own / "html/index.html").getroot()
    assert home.find(".//h1").text_content().split() == f"{NAME}¶".split()
    assert FOOTER in home.find(".//footer").text_content()
    imprint = (own / "html/assets/imprint.css").read_text(encoding="utf-8")
    assert NAME.replace('"', r"\"") in imprint


@pytest.mark.parametrize(("style", "package"), [("plain", "amsmath"), ("amsplain", "url")])
def test_a_printed_citation_has_the_author_the_name_and_the_address(style, package, own, tmp_path):
    (tmp_path / "atlas.bib").write_text("".join(snippets(own / "html/cite.html")), encoding="utf-8")
    body = rf"\sloppy\nocite{{*}}\bibliographystyle{{{style}}}\bibliography{{atlas}}Cited"
    typeset(path := paper(tmp_path, body, package))
    result = subprocess.run(
        [needs("bibtex"), "paper"], cwd=tmp_path, capture_output=True, text=True
    )
    assert (result.returncode, "Warning" in result.stdout) == (0, False)
    entries = " ".join((tmp_path / "paper.bbl").read_text(encoding="utf-8").split())
    for part in (
        r"{Dept. of R\&D} and {Zoë Ray}",
        rf"\url{{{ADDRESS}}}",
        generator.__version__,
        "arXiv:1011.3421",
    ):
        assert part in entries
    printed = "".join("".join(typeset(path).lines).split())
    for part in "ItaloJ.Dejter", "Dept.ofR&D", "50%", "$n$atlas:thedistance", "example.org/a_b/":
        assert part in printed


def test_the_owners_files_are_published_as_they_are_and_never_stored(own):
    for name, content in FILES.items():
        assert (own / "extra" / name).read_bytes() == content
        assert name.endswith(".md") or (own / "html" / name).read_bytes() == content
        assert not (own / "pages" / name).exists()
    assert not [*own.glob("html/.env"), *own.glob("html/draft*"), *own.glob("html/*.db")]
    succeed("check", project=own.parent)


def test_the_owners_page_has_its_formula_and_image_and_is_in_the_navigation(own):
    page = html.parse(own / "html/course/week 1.html").getroot()
    assert page.xpath("string(//article//math//msub)") == "Λn"
    assert page.xpath("//article//img/@src") == ["board.png"]
    links = html.parse(own / "html/guide.html").xpath("//nav//a[normalize-space() = 'Week one']")
    assert [link.get("href") for link in links] == ["course/week%201.html"]


def test_each_script_and_style_has_the_hash_of_its_content_in_its_address(own):
    site, found = own / "html", set()
    for page in set(site.rglob("*.html")) - {site / "templates/raw.html"}:
        for address in html.parse(page).xpath("//script/@src | //link[@rel='stylesheet']/@href"):
            name, _, stamp = re.sub(r"^/a_b/|\.\./", "", address).partition("?v=")
            if not re.search(r"\.[0-9a-f]{8}\.min\.", name):  # the theme's own have it in the name
                assert stamp == hashlib.sha256((site / name).read_bytes()).hexdigest()[:10], address
                found.add(name)
    assert found == {f"assets/{file.name}" for file in site.glob("assets/*.*s")}


MISTAKES = [
    ({"guide.md": b"# A"}, "guide.md clashes with the generated guide.md"),
    ({"Guide.html": b""}, "Guide.html clashes with the generated guide.md"),
    ({"README.md": b"# A"}, "README.md clashes with the generated index.md"),
    ({"n02": b""}, "n02 clashes with the generated n02/"),
    ({"404.html/a.png": b""}, "a.png clashes with the generated 404.html"),
    ({"a.html": b"", "a.md": b"# A"}, "a.md clashes with .*a.html"),
    ({"a.md": b"# A\n\n$\\nosuch$"}, r"extra.a.md, line 3: .*\\nosuch"),
    ({"a.md": b"# A\n\n![B](lost.png)"}, "extra.a.md, line 3: .*lost.png"),
    ({"a.md": "# é".encode("cp1252")}, "a.md is not UTF-8"),
]


@pytest.mark.parametrize(("files", "said"), MISTAKES, ids=[said for _, said in MISTAKES])
def test_a_mistake_in_extra_is_named_and_changes_nothing(files, said, tiny, tiny_site):
    put(tiny_site / "extra", files)
    before = (tiny_site / "html/guide.html").read_bytes()
    result = atlas(*ALONE, "--out", tiny_site, project=tiny)
    assert result.returncode == 1
    assert re.search(said, result.stderr), result.stderr
    assert "Traceback" not in result.stderr
    assert (tiny_site / "html/guide.html").read_bytes() == before


def test_a_file_that_leaves_extra_leaves_the_site(tiny, tiny_site):
    put(tiny_site / "extra", {"a.md": b"# A", "a.png": IMAGE})
    succeed(*ALONE, "--out", tiny_site, project=tiny)
    assert len(list(tiny_site.glob("html/a.*"))) == 2
    shutil.rmtree(tiny_site / "extra")
    assert atlas(*ALONE, "--out", tiny_site, project=tiny).stderr == ""
    assert not list(tiny_site.glob("html/a.*"))


@pytest.mark.parametrize("line", ["site_name:", "site_name: [a, b]", "site_name: !ENV NAME"])
def test_a_name_that_is_no_text_is_refused(line, tiny_project):
    append(tiny_project, "mkdocs.yml", line)
    result = atlas(*ALONE, "--n", "2", project=tiny_project)
    assert (result.returncode, result.stderr.count("\n")) == (1, 1)
    assert "site_name" in result.stderr
