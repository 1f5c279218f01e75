"""Inline and displayed formulas, and the places that cannot hold their markup."""

import markdown
import pytest
from lxml import html
from markdown_it import MarkdownIt

from generator.publish.markdown.code_hosts import for_code_hosts
from generator.publish.presentation import Presentation
from generator.support.errors import AtlasError
from tests.publish.presentation.convert import STOCK, dressed, tree

NBSP = "\N{NO-BREAK SPACE}"


@pytest.mark.parametrize(
    ("formula", "html"),
    [
        ("ST_12", "ST<sub>12</sub>"),
        ("i_{j-1}", "<i>i</i><sub><i>j</i>−1</sub>"),
        ("x_{i_j}", "<i>x</i><sub><i>i</i><sub><i>j</i></sub></sub>"),
        ("2^{2^{n+1}}!", "2<sup>2<sup><i>n</i>+1</sup></sup>!"),
        ("W_ω^k", "<i>W</i><sub>ω</sub><sup><i>k</i></sup>"),
        ("x_{{1}}", "<i>x</i><sub>{1}</sub>"),
        ("a*b*c<[1](2)", "<i>a</i>·<i>b</i>·<i>c</i>&lt;[1](2)"),
        ("(1\\ 2) \\ln 3", f"(1{NBSP}2){NBSP}ln{NBSP}3"),
        ("1 + 2 + 3 + 4 + 5 + 6 + 7", "1 + 2 + 3 + 4 + 5 + 6 + 7"),
    ],
)
def test_inline(formula, html):
    assert dressed(f"So ${formula}$.") == f"<p>So {html}.</p>"


@pytest.mark.parametrize(
    "text", [r"\$5", r"\$x\$ or \$y$", r"\\$5", r"\\\$5", r"[\$5](a.md) *\$6*", r"`\$5`"]
)
def test_an_escaped_dollar_is_as_in_commonmark(text):
    assert dressed(text) == MarkdownIt().render(text).strip()


def test_a_formula_inside_other_markup():
    assert dressed("**Its $n$** (or $m$)") == "<p><strong>Its <i>n</i></strong> (or <i>m</i>)</p>"
    cells = tree("| a | b |\n| - | - |\n| $\\|x\\|$ | last |").iter("td")
    assert [cell.text_content() for cell in cells] == ["|x|", "last"]


@pytest.mark.parametrize(
    ("text", "named"),
    [
        ("```math\n\\nosuchcommand{x}\n```", "nosuchcommand"),
        ("```math\nx^\n```", "x\\^"),
        ("```math\n\\frac{1}\n```", "Expected argument"),
        ("```math\na & b\n```", "table-like"),
        ("```math\na} + {b\n```", "Unmatched"),
        ("```math\n\\begin{nosuch}a\\end{nosuch}\n```", "environment"),
        ("$\\alpha$", "alpha"),
        ("$x_{12$", "brace"),
    ],
)
def test_no_raw_tex_gets_through(text, named):
    with pytest.raises(AtlasError, match=named):
        dressed(text)


@pytest.mark.parametrize("fence", ["```", "~~~"])
def test_displayed(fence):
    (box,) = tree(f"{fence}math\na < \\frac{{1}}{{2}}\n{fence}")
    assert box.find("button").get("data-clipboard-text") == r"a < \frac{1}{2}"
    assert [node.text for node in box.xpath(".//mo|.//mfrac//mn")] == ["<", "1", "2"]


@pytest.mark.parametrize(
    ("text", "shown", "displays"),
    [
        (
            "The $n$th and $(n -\n1)$st, for $5 or $6",
            "The nth and (n−1)st, for $5 or $6",
            [None] * 2,
        ),
        (r"$\{a_1 * b_2\}$ and \(\text{<b>}\) for \$1", "{a1∗b2} and <b> for $1", [None] * 2),
        ("$$\n\\begin{split} a &= b \\\\ &= c \\end{split}\n$$", "a=b=cTeX", ["block"]),
        ("\\[ \\sum_{\\substack{a \\\\ b}} \\]", "∑abTeX", ["block"]),
        ("$$\\begin{equation}a\\end{equation}$$\n\n" * 2, "a(1)TeX a(2)TeX", ["block"] * 2),
        ("See \\[1\\] and `$x$`", "See [1] and $x$", []),
    ],
)
def test_ordinary_tex_on_a_page_of_the_owners(text, shown, displays):
    page = html.fromstring(f"<div>{markdown.markdown(text, extensions=[Presentation()])}</div>")
    assert " ".join(page.text_content().split()) == shown
    assert [each.get("display") for each in page.iter("math")] == displays


def test_displayed_beside_the_fences_of_zensical():
    extensions = ["pymdownx.superfences", Presentation()]
    assert "<math" in markdown.markdown("<!-- guide -->\n```math\nx\n```", extensions=extensions)


@pytest.mark.parametrize("formula", ["$ST_{12}$", "$Λ_{∞}$", "$W_{n−1}$", "$n$"])
def test_a_formula_in_a_link_comes_back(formula):
    link = f"[the {formula} here](a.md)"
    assert "$" not in for_code_hosts(link)
    in_prose = dressed(f"the {formula} here").removeprefix("<p>").removesuffix("</p>")
    assert dressed(link) == f'<p><a href="a.md">{in_prose}</a></p>'


@pytest.mark.parametrize(
    ("heading", "anchor", "label"),
    [
        ('## Of $ST_6$ <a id="further"></a>', "further", "Of ST<sub>6</sub>"),
        ("### $W_{n-1}$", "wn1", "W<sub>n−1</sub>"),
        ('## "$x^2 < V_ω$" <a id="a"></a>', "a", '"x<sup>2</sup> &lt; V<sub>ω</sub>"'),
        ('## `a<b` &amp; $x_1$ & c <a id="b"></a>', "b", "a&lt;b &amp; x<sub>1</sub> &amp; c"),
        ('## Choose an $n$ <a id="choose"></a>', "choose", "Choose an n"),
    ],
)
def test_anchors_and_labels_of_headings(heading, anchor, label):
    converter = markdown.Markdown(extensions=[*STOCK, Presentation()])
    assert "<a " not in converter.convert(f"<!-- network -->\n{heading}\ntext")
    assert [(entry["id"], entry["name"]) for entry in converter.toc_tokens] == [(anchor, label)]
