"""A paragraph of nothing but numbers that lead to the first page of their n is a row of buttons."""

from xml.etree.ElementTree import Element

from generator.publish.markdown.render import folder
from generator.publish.presentation.base import TreeConstruct
from generator.publish.presentation.elements import element, wrap


class SizeLinks(TreeConstruct):
    def run(self, root: Element) -> None:
        for paragraph in root.findall("p"):
            if len(paragraph) and _is_blank(paragraph.text) and all(map(_is_size_link, paragraph)):
                for link in paragraph:
                    link.set("aria-label", f"n = {link.text}")
                wrap(root, [paragraph], element("div", classes="sizes"))


def _is_size_link(link: Element) -> bool:
    number = link.text or ""
    leads_there = number.isdecimal() and link.get("href") == f"{folder(int(number))}/index.md"
    return leads_there and _is_blank(link.tail)


def _is_blank(text: str | None) -> bool:
    return not (text or "").strip()
