"""Figures, their arrangement and their legends."""

import markdown
import pytest

from generator.publish.markdown.phrases import DIFFERS
from generator.publish.presentation import Presentation
from generator.support.errors import AtlasError
from tests.publish.presentation.convert import dressed, tree


def classes(parent):
    return [node.get("class") for node in parent if node.get("hidden") is None]


def test_a_chart_stands_in_the_page_with_its_caption_and_download():
    (figure,) = tree("![Of $ST_9$, by *weight* & `23`](figures/permutations-9.svg)")
    assert figure.xpath("div[@class='view']/svg/@id") == ["figures/permutations-9.svg"]
    caption = figure.find("figcaption")
    assert [node.tag for node in caption] == ["sub", "abbr", "code", "span"]
    assert caption.xpath(".//a[@download]/@href") == [
        f"figures/permutations-9.{e}" for e in ("svg", "pdf")
    ]


@pytest.mark.parametrize(("page", "files"), [("guide", 2), ("index", 4)])
def test_a_gallery_has_one_line_of_files(page, files):
    (gallery,) = tree("![A](figures/class-4.svg)\n![B](figures/folded-4.svg)", page).find_class(
        "gallery"
    )
    (line,) = gallery.xpath(".//*[a/@download]")
    assert (len(line), line.getparent(), line[0].text) == (files, gallery, "class-4.svg")


def test_adjacent_lines_make_a_gallery_with_a_legend_if_all_are_alike():
    assert classes(tree("![A](figures/class-4.svg)\n![B](figures/quotient-4.svg)")) == ["gallery"]
    page = tree("![A](figures/quotient-3.svg)\n![B](figures/quotient-4.svg)")
    assert classes(page) == ["legend", "gallery"]
    assert len(page.findall(".//figure")) == 2


@pytest.mark.parametrize(
    ("name", "n", "samples"),
    [
        ("gamma", 2, ["arrow horizontal"]),
        ("gamma", 6, ["arrow horizontal", "arrow vertical", "arrow thread"]),
        ("gamma", 9, ["arrow horizontal", "arrow vertical", "arrow thread coloured"]),
        ("quotient", 4, ["arrow horizontal", "arrow vertical", "arrow split"]),
        ("unpruned", 6, ["arrow horizontal", "arrow vertical", "sample frame"]),
    ],
)
def test_a_drawing_of_the_pages_own_n_is_explored_under_its_legend(name, n, samples):
    page = tree(f'![The "tree"]({name}.svg)', f"n{n:02}/gamma")
    assert page.xpath("ul[@class='legend']/li/span[1]/@class")[3:] == samples
    assert page.xpath("figure/@data-n") == [str(n)]
    assert page.xpath("figure/section/@aria-label") == ['Drawing of the "tree"']


def test_the_boxes_of_a_linked_tree_lead_to_their_vertices():
    page = tree("[![A](figures/lambda-3.svg)](n03/lambda.md)", "index")
    assert classes(page) == ["with-legend"]
    assert page.xpath("//svg/a/@href") == [f"n03/lambda.html#v-{u}" for u in (0, 1, 2, 22)]


def test_a_figure_of_the_paper_marks_the_boxes_that_its_caption_names():
    page = tree(f"[![A. {DIFFERS} at `2`](figures/unpruned-3.svg)](notes.md#a)", "paper")
    assert page.xpath("//svg/a/@aria-label") == ["The box 2 differs from print"]
    assert page.xpath("//figcaption/a/text()") == [DIFFERS]


def test_the_caption_of_an_outline_leads_to_the_tree_in_any_words():
    page = tree("![A sketch of $Λ_4$, small](outline.svg)", "n04/index")
    assert page.find(".//figcaption/a").text_content() == "A sketch of Λ4"


def test_a_chart_that_is_a_link_stays_an_image():
    assert '<a href="a.md"><img' in dressed("[![A](figures/growth-9.svg)](a.md)")


def test_a_figure_that_was_not_drawn_is_named(tmp_path):
    with pytest.raises(AtlasError, match=r"growth-9\.svg is missing; run 'build'"):
        markdown.markdown(
            "<!-- guide -->\n![A](figures/growth-9.svg)",
            extensions=[Presentation(pages=str(tmp_path))],
        )
