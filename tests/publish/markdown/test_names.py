"""The declaration of names, and the page that lists them."""

import pytest
from lxml import html

from generator.publish import contents
from generator.publish.contents import names
from generator.publish.markdown import template_origins
from generator.publish.markdown.names import declared_in
from generator.support.errors import AtlasError
from tests.pages.reader import source


@pytest.fixture
def template(tmp_path, monkeypatch):
    """Puts one text in place of all templates, as that of the guide."""
    monkeypatch.setattr(template_origins, "TEMPLATES", tmp_path)
    names._names.cache_clear()
    yield (tmp_path / "guide.md.jinja").write_text
    names._names.cache_clear()


def test_a_name_belongs_to_the_heading_above_it(template):
    template(
        "# A\n{# names: a #}\n"
        "## Two words\n{# names: b;\n c d #}\n"
        '### C <a id="x"></a>\n{# names: e #}'
    )
    found = [(each.names, each.anchor) for each in declared_in("guide.md.jinja")]
    assert found == [(["a"], ""), (["b", "c d"], "two-words"), (["e"], "x")]


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("{# names: girth #}", "line 1: the name 'girth' has no place"),
        ("## A\n\n{# names: girth #}", "line 3: the name 'girth' has no place"),
        ("## {{ heading }}\n{# names: girth #}", "has no place"),
        ("## A\n{# names: girth; #}", "no letter or digit"),
        ("## A\n{# names: E-set #}\n## B\n{# names: Esets #}", r"line 4: .*twice.*line 2"),
        ("## A\n{# names: Thm. 8 #}", "'Theorem 8' is declared twice"),
    ],
)
def test_a_name_with_no_place_or_with_two_is_refused(text, cause, template):
    template(text)
    with pytest.raises(AtlasError, match=cause):
        names.context(names.Site(contents.PAGES, contents.SIZE_PAGES, (2, 3)))


def test_the_index_runs_from_a_to_z_and_links_only_what_is_built(small_original):
    page = html.fromstring(source(small_original, "names"))
    lines = [line.text_content() for line in page.xpath("//article//li")]
    theorems = [line.split(":")[0] for line in lines if line.startswith("Theorem")]
    assert theorems[:2] + theorems[-2:] == ["Theorem 1", "Theorem 1(1)", "Theorem 9", "Theorem 10"]
    assert not [line for line in lines if line.replace("\xa0", " ").startswith("n = n")]
    assert page.xpath("//article/h2/@id")[:3] == ["09", "a", "b"]
    assert "Γn: Guide § Threading: the tree Γn; for n = 2, 3, 4" in [
        line.replace("\xa0", " ") for line in lines
    ]
