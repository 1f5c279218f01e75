"""A built page as its reader sees it."""

import html
import re


def source(site, name):
    return (site / "html" / f"{name}.html").read_text(encoding="utf-8")


def words(markup):
    """The text, with a subscript as _ and a superscript as ^, on one line."""
    marked = markup.replace("<sub>", "_").replace("<sup>", "^")
    return " ".join(html.unescape(re.sub(r"<[^>]*>", "", marked)).split())


def sections(site, name):
    """The markup from each heading to the next, by the heading's anchor."""
    article = re.search(r"<article.*</article>", source(site, name), re.DOTALL)[0]
    parts = re.split(r'(?=<h\d id=")', article)[1:]
    return {part.split('"')[1]: part for part in parts}


def tables(root):
    """The text of each cell of each table in a parsed page, by its label and without marks."""
    found = {
        table.xpath("ancestor::*[@role='region']/@aria-label")[0]: [
            [" ".join(cell.text_content().replace("†", "").split()) for cell in line]
            for line in table.iter("tr")
        ]
        for table in root.iter("table")
    }
    assert len(found) == len(list(root.iter("table")))
    return found


def files_under(root):
    """By the label of each table, the addresses in the line of downloads right under it."""
    lines = "following-sibling::*[position() <= 2][self::p]/span[@class='screen-only']"
    return {
        region.get("aria-label"): region.xpath(f"({lines})[1]/a[@download]/@href")
        for region in root.xpath("//*[@role='region'][table]")
    }
