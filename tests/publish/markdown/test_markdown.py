"""The committed pages as a code host shows them, and kept apart from their presentation."""

import posixpath
import re
from functools import cache

import pytest
from lxml import html
from markdown_it import MarkdownIt

from generator.publish.markdown.code_hosts import without_code
from generator.publish.markdown.formulas import FORMULA as FORMULA_ON_THE_SITE
from tests.support import ROOT, succeed

PAGES = ROOT / "site/pages"
NAMES = sorted(path.relative_to(PAGES).as_posix() for path in PAGES.rglob("*.md"))
CODE_BLOCK = re.compile(r"^```.*?^```$", re.MULTILINE | re.DOTALL)
FORMULA = r"\$[^$\n]+\$"


def body(name):
    return (PAGES / name).read_text(encoding="utf-8").split("---\n", 2)[2]


@cache
def hosted(name):
    """CommonMark with GitHub's tables."""
    markup = MarkdownIt("commonmark").enable(["table", "strikethrough"]).render(body(name))
    return html.fromstring(f"<div>{markup}</div>")


@cache
def anchors(name):
    """Those written out, and those that GitHub makes from headings."""
    headings = (node.text_content() for node in hosted(name).xpath("//h1|//h2|//h3"))
    slugs = {re.sub(r"[^\w -]", "", text.lower()).replace(" ", "-") for text in headings}
    return slugs | set(hosted(name).xpath("//a/@id"))


@pytest.mark.parametrize("name", NAMES)
def test_a_page_is_content(name):
    text = CODE_BLOCK.sub("", body(name))
    markup = re.findall(r"<[!/a-z][^>]*>|&\w+;|\{:[^}]*\}|--8<--", text)
    assert all(
        re.fullmatch(r'<a id="[\w=-]+"( class="widget")?>|</a>|<!-- [\w/-]+ -->', each)
        for each in markup
    )
    assert len("".join(markup).replace(' class="widget"', "")) <= len(body(name)) / 10
    shown = "".join(hosted(name).xpath("//text()[not(ancestor::code)]"))
    assert not re.search(r"\*|\]\(|\| ?:?--|`", shown)


@pytest.mark.parametrize("name", NAMES)
def test_links_work_on_a_code_host(name):
    for link in hosted(name).xpath("//a/@href"):
        file, _, anchor = link.partition("#")
        if not link.startswith("https://") and (not file or file.endswith(".md")):
            page = (
                posixpath.normpath(posixpath.join(posixpath.dirname(name), file)) if file else name
            )
            assert not anchor or anchor in anchors(page), link
            assert page in NAMES


@pytest.mark.parametrize("name", NAMES)
def test_formulas_are_in_a_form_that_github_renders(name):
    """It finds them after Markdown, outside links and emphasis, and only between words."""
    found = []
    for text in hosted(name).xpath("//text()[not(ancestor::a|ancestor::code|ancestor::em)]"):
        found += re.findall(rf"(?<![^\s(]){FORMULA}(?!\w)", text)
    assert found == re.findall(FORMULA, CODE_BLOCK.sub("", body(name)))
    assert not [each for each in found if re.search(r"[_^]\d\d|\d \d|[%#&]|\$ | \$", each)]


def test_no_presentation_reaches_a_committed_page(project):
    for folder in "html", "assets":
        for path in (project / "templates" / folder).iterdir():
            path.write_text("{{ changed }}")
    assert "up to date" in succeed("check", "--out", ROOT / "site", project=project)


@pytest.mark.parametrize("name", NAMES)
def test_no_formula_is_left_open(name):
    """The site would show its dollar, as it does that of a price."""
    assert "$" not in FORMULA_ON_THE_SITE.sub("", without_code(body(name)))
