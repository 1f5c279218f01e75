"""Markdown that is none of our constructs comes out exactly as stock Python-Markdown gives it."""

import re

import markdown
import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st

from generator.publish.presentation import Presentation
from tests.publish.presentation.convert import STOCK, dressed, stock

ORDINARY = [
    "Use `x$weight` and `x$count`.",
    "Set `$PATH` first.",
    "| a | b |\n| --- | --- |\n| x \\| y | last |",
    "This was **not checked** at all.",
    "The build **fails** here.",
    "![A photograph](photo.png)",
    "![A logo](https://example.org/n09/gamma.svg)\n![Ours](assets/star.svg)",
    "Download speeds vary.",
    "Download [a.zip](a.zip).",
    "Point at the moon.",
    "Checked: by hand.",
    "It costs $5, or $6 with tea. A lone $x stays.",
    "`2to3` and `404` are no index strings.",
    "[`$x_12$`](a.md) and ``a `$n_10$` b``",
    "~~~\n$x_12$ *class*\n\n**A**\n\n| a |\n| - |\n~~~",
    "````\n```math\n\\nosuchcommand\n```\n````",
    "    ![A](figures/nosuch-4.svg)\n    $x_12$",
    '<a id="mine"></a>*This is no widget.*',
    "**Only bold**\n\nand no table.",
    '--8<-- "nowhere.md"',
    "A paragraph\n{: .with-attributes }",
]


@pytest.mark.parametrize("text", ORDINARY)
def test_examples(text):
    assert dressed(text) == stock(text)


#: Our constructs, which are ordinary text inside code.
CONSTRUCTS = st.sampled_from(
    [
        *(
            "$ST_12$",
            "\\$",
            "$\\alpha$",
            "*class*",
            "**fails**",
            "12 %",
            "≈ 3",
            "1,000,000,000,000,000,000",
        ),
        *("[Λ₄ for n](a.md)", "[$Λ_12$](a.md)", "[1†](notes.md#a)", "![A](figures/lambda-4.svg)"),
        *(
            '<a id="puzzle" class="widget"></a>*On the site*',
            '## A <a id="b"></a>',
            "<!-- guide -->",
        ),
        "Point at a heading, or tap it, for its meaning.",
    ]
)
WORDS = st.sampled_from(
    [
        *("Download", "Point at", "Checked:", "On the site", "not checked", "an error", "x_12"),
        *("$5", "US$5", "a$b$c", "$HOME/bin", "\\*", "\\`", "\\|", "x^2", "&amp;", "a < b"),
        *("R&D", "50%", "†", "{x}", "<kbd>Ctrl</kbd>", "<https://example.org/n>", "é"),
    ]
)
PHRASES = st.lists(WORDS, min_size=1, max_size=3).map(" and ".join).map("{} too".format)


def formatted(forms, texts):
    return st.builds(str.replace, st.sampled_from(forms), st.just("…"), texts)


SPANS = st.one_of(
    PHRASES,
    formatted(["*…*", "**…**", "_…_", "[…](page.md)", '[…](a.html "A title")'], PHRASES),
    formatted(["![…](a.png)", "[![…](a.png)](b.md)", "![…](pictures/a.svg)"], PHRASES),
    formatted(["`…`", "`` … ``", "[`…`](a.md)", "**`…`** too"], CONSTRUCTS),
)
LINES = st.lists(SPANS, min_size=1, max_size=3).map(" then ".join)
CODE = st.lists(CONSTRUCTS, min_size=1, max_size=3)
BLOCKS = st.one_of(
    formatted(["…", "…\n…", "## …", "…\n===", "> …", "- …\n- …\n    - …", "1. …\n\n    …"], LINES),
    formatted(["Prose.\n\n| … | b |\n| :-- | --: |\n| … | x \\| y |", "<div>\n…\n</div>"], LINES),
    formatted(["```\n…\n```", "~~~ python\n…\n~~~", "````\n…\n````"], CODE.map("\n\n".join)),
    formatted(["---\n\n    …"], CODE.map("\n    ".join)),
)


@settings(max_examples=300)
@given(st.lists(BLOCKS, min_size=1, max_size=4), st.sampled_from(["index", "paper", "n04/gamma"]))
def test_documents(blocks, page):
    text = "\n\n".join(blocks)
    assert body(dressed(text, page)) == stock(text)


@settings(max_examples=500)
@given(st.text("ab $`*_[]()!|\\#<>-~^{}\n", max_size=30))
def test_any_jumble_of_markup(text):
    assume(not re.search(r"(?<!\w)\$\S.*\$|\\\$", text))  # this could be a formula or an escape
    assume(not re.search(r"\*\*\s*\n\s*\n.*\|", text))  # and this a table with a label
    assert dressed(f"Text\n\n{text}") == stock(f"Text\n\n{text}")


def body(page):
    """Without the styles and scripts of the page."""
    return re.sub(r"\A<div hidden.*?</div>\n", "", page, flags=re.DOTALL)


def test_the_pages_of_others_get_only_their_tex_even_after_one_of_ours():
    converter = markdown.Markdown(extensions=[*STOCK, Presentation()])
    text = "# Mine, for $5\n\n`$x_1$` of a *class*, $5 or $6"
    assert "<abbr" in converter.convert(f"<!-- network -->\n{text}")
    assert converter.reset().convert(text) == stock(text)
    assert "<math" in converter.reset().convert("<!-- draft -->\n\n$\\Lambda_n$")
