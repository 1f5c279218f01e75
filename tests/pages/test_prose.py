"""Credit, links to proofs, contents lists, and sentences that were once wrong."""

import re

import pytest

from tests.pages.reader import sections, source, words

RELEASED = {
    "guide": "permutations-and-swaps cycles-and-classes index-strings the-tree pruning threading "
    "the-infinite-trees two-distributions e-sets",
    "references": "the-paper literature data",
    "orientation": "the-smallest-star-graphs split-arcs the-quotients-by-weight",
    "large-n": "towards-the-normal-curve mean-and-diameter downloads",
    "across": "permutations-by-weight classes-by-weight sizes-of-the-trees classes-of-each-weight",
}


@pytest.mark.parametrize("name", RELEASED)
def test_released_anchors_stay(default_site, name):
    assert set(RELEASED[name].split()) <= sections(default_site, name).keys()


@pytest.mark.parametrize(
    ("anchor", "number"),
    [("dejter", "1011.3421"), ("mogilnykh", "1903.08824"), ("goulden-jackson", "0704.1100")],
)
def test_credit(default_site, anchor, number):
    entry = re.search(rf'id="{anchor}">(.*?)</(p|li)>', source(default_site, "references"), re.S)
    assert f'href="https://arxiv.org/abs/{number}"' in entry[1]


def test_each_formula_of_the_guide_leads_to_its_proof_or_source(default_site):
    guide = source(default_site, "guide")
    before_formulas = re.findall(r'<p>((?:(?!<p>).)*)</p>\s*<div class="formula"', guide, re.S)
    assert len(before_formulas) == guide.count("<math") > 0
    assert all(re.search(r'"(proofs|references)\.html#', text) for text in before_formulas)
    proved = {"weight", "cardinality", "divisor", "classes", "polynomial", "mean", "esets"}
    assert proved <= set(re.findall(r'"proofs\.html#([\w-]+)', guide))


def test_the_guide_has_what_the_paper_defines(default_site):
    guide = {key: words(text) for key, text in sections(default_site, "guide").items()}
    assert "Cayley graph" in guide["permutations-and-swaps"]
    assert "the steps 2, 3, 0 give 255, and the steps 3, 2, 0 give 355." in guide["index-strings"]
    assert "24 → 23 → 22 → 2 → 1 → 0." in guide["the-way-back"]
    assert "ST_∞" in guide["the-infinite-trees"]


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


def test_every_page_with_a_command_says_how_to_get_it(default_site, small_original):
    for path in (default_site / "pages").rglob("*.md"):
        text = path.read_text(encoding="utf-8")
        assert "python -m generator" not in text or "#install)" in text, path
        assert "example.org" not in text
    assert "git clone https://example.org/a%20b%3C%24%3E<" in source(default_site, "code")
    assert "does not name an address" in source(small_original, "code")


def test_index_strings_in_prose_have_their_own_look(default_site):
    for name in "index", "guide", "notes", "proofs", "orientation", "paper":
        page = source(default_site, name)
        assert '<code class="string">' in page
        assert not re.search(r"(?:strings?|[Tt]he class) \d\w+\b(?! (?:has|members))", page), name


def test_the_guide_shows_before_it_names(default_site):
    guide = source(default_site, "guide")
    assert guide.index("cycles after a swap") < guide.index('id="index-strings"')
    assert guide.index('id="stepper"') < guide.index("Π(")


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
        # The guide's list and the columns of the files name the other words on purpose.
        text = re.sub(r"(?ms)^```.*?^```|^\*\*The terms\*\*.*?^## |the paper has \$w\$", "", text)
        assert path.name == "columns.md" or re.findall(RETIRED, text, re.IGNORECASE) == [], path


def test_the_citation_has_a_year_and_any_address(default_site, small_original):
    entry = words(sections(default_site, "cite")["the-atlas"])
    assert re.search(r"year = \{20\d\d\},.* url = \{https://example.org/atlas/\}, \}", entry)
    assert "url =" not in words(sections(small_original, "cite")["the-atlas"])


def test_inferences_are_called_so(default_site):
    references = source(default_site, "references")
    for anchor, key in ("wang", "WSLS"), ("dejter-serra", "io"):
        entry = words(re.search(rf'id="{anchor}">(.*?)</li>', references, re.S)[1])
        assert f"the key {key}" in entry
        assert "our inference" in entry
