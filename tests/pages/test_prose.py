"""Rules that the prose keeps: links to proofs, contents lists, and one word for one thing."""

import re

from tests.pages.reader import sections, source, words


def test_each_formula_of_the_guide_leads_to_its_proof_or_source(default_site):
    guide = source(default_site, "guide")
    before_formulas = re.findall(r'<p>((?:(?!<p>).)*)</p>\s*<div class="displayed"', guide, re.S)
    assert len(before_formulas) == guide.count("<math") > 0
    assert all(re.search(r'"(proofs|references)\.html#', text) for text in before_formulas)
    proved = {"weight", "cardinality", "divisor", "classes", "polynomial", "mean", "esets"}
    assert proved <= set(re.findall(r'"proofs\.html#([\w-]+)', guide))


def test_no_contents_list_loses_a_subscript(default_site):
    seen = 0
    for path in (default_site / "html").rglob("*.html"):
        page = path.read_text(encoding="utf-8")
        for anchor, heading in re.findall(r'<h[2-6] id="([^"]*)">(.*?)<a class="headerlink"', page):
            entry = re.search(rf'href="#{anchor}" class="md-nav__link">(.*?)</a>', page, re.S)
            if entry and re.search("<su[bp]>", heading):
                seen += 1
                assert words(entry[1]) != words(re.sub("</?su[bp]>", "", heading)), path
    assert seen


def test_every_page_with_a_command_says_how_to_get_it(default_site):
    for path in (default_site / "pages").rglob("*.md"):
        text = path.read_text(encoding="utf-8")
        assert "python -m generator" not in text or "#install)" in text, path
        assert "example.org" not in text
    assert "git clone https://example.org/a%20b%3C%24%3E<" in source(default_site, "code")


def test_index_strings_in_prose_have_their_own_look(default_site):
    for name in "index", "guide", "notes", "proofs", "orientation", "paper":
        page = source(default_site, name)
        assert '<code class="string">' in page
        assert not re.search(r"(?:strings?|[Tt]he class) \d\w+\b(?! (?:has|members))", page), name


def test_the_guide_shows_before_it_names(default_site):
    guide = source(default_site, "guide")
    assert guide.index("after a swap that cuts") < guide.index('id="index-strings"')


def test_the_guide_follows_the_papers_idea_before_its_reference(default_site):
    found = sections(default_site, "guide")
    idea = ["the-tree", "pruning", "threading", "sizes", "two-distributions"]
    reference = ["notation", "the-infinite-trees", "terms"]
    assert [anchor for anchor in found if anchor in idea + reference] == idea + reference
    assert "The pruned tree Lambda 6" in found["pruning"]
    assert 'href="algorithms.html"' in found["threading"]


#: Words that the atlas does not use, as it has others for the same things.
RETIRED = r"""(?x) (?<![#"])cardinalit | shortest\ (?:path|way) | sorted\ order
    | each\ order\b(?!\ of) | \$w[$(] | beside\ print"""


def test_one_word_for_one_thing(default_site):
    pages = default_site / "pages"
    scripts = [path for path in pages.glob("assets/*.js") if path.name != "stargraph.js"]
    for path in *pages.rglob("*.md"), *scripts:
        text = path.read_text(encoding="utf-8")
        if path.suffix == ".js":
            text = " ".join(re.findall(r'"[^"\n]*"|`[^`\n]*`', text))
        # The guide's list, the index and the columns of the files name the other words on purpose.
        text = re.sub(r"(?ms)^```.*?^```|^\*\*The terms\*\*.*?^## |the paper has \$w\$", "", text)
        assert (
            path.name in ("columns.md", "names.md")
            or re.findall(RETIRED, text, re.IGNORECASE) == []
        ), path


def test_the_citation_has_a_year_and_any_address(default_site, small_original):
    entry = words(sections(default_site, "cite")["the-atlas"])
    assert re.search(r"year = \{20\d\d\},.*\\url\{https://example.org/atlas/\}\}, \}", entry)
    assert "howpublished =" not in words(sections(small_original, "cite")["the-atlas"])
