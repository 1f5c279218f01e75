"""The links to files, clicked on a served site and in a folder."""

import re

import pytest
from playwright.sync_api import expect

#: Links of every kind of file, and from each place that makes such links.
LINKS = {
    "n09/index.html": ["distribution.csv", "vertices.json", "pgl.tex", "permutations.pdf"],
    "n09/gamma.html": ["gamma.svg", "gamma.graphml"],
    "index.html": ["figures/folded-4.svg"],
    "large-n.html": ["data/b007799.txt"],
    "network.html": ["maps/disjoint.svg"],
}


def link_to(page, file):
    return page.locator(f'article a[href="{file}"]').first


@pytest.mark.parametrize("address", LINKS)
def test_on_a_served_site_each_link_saves_its_file(address, visit, served, default_site):
    page = visit(served + address)
    for file in LINKS[address]:
        with page.expect_download() as saving:
            link_to(page, file).click()
        stored = (default_site / "html" / address).parent / file
        of_n = "-9" if address.startswith("n09") else ""
        assert saving.value.suggested_filename == stored.stem + of_n + stored.suffix
        assert saving.value.path().read_bytes() == stored.read_bytes()
    assert (page.url, len(page.context.pages)) == (served + address, 1)
    assert "Ctrl+S" not in page.inner_text("article")


def test_from_a_folder_a_file_opens_in_a_new_tab_and_the_page_says_how_to_save_it(visit, local):
    page = visit("n09/index.html")
    with page.expect_download():
        link_to(page, "distribution.csv").click()
    for file in "distribution.json", "distribution.tex", "permutations.svg":
        link = link_to(page, file)
        with page.expect_popup() as opening:
            link.click()
        assert (opening.value.url, page.url) == (f"{local}n09/{file}", f"{local}n09/index.html")
        expect(link).to_have_attribute("title", re.compile("save it with Ctrl"))
    expect(page.get_by_text("save it with Ctrl+S")).to_be_visible()  # and just once
    page.emulate_media(media="print")
    assert not {"Ctrl+S.", "SVG"} & set(page.locator("figure").all_inner_texts()[1].split())
