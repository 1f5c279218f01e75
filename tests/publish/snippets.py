"""The code that a page offers to copy."""

import html
import re


def snippets(page):
    """What the copy buttons of a page give."""
    blocks = re.findall(r"<pre.*?<code.*?>(.*?)</code>", page.read_text(encoding="utf-8"), re.S)
    return [html.unescape(re.sub("<.*?>", "", block)) for block in blocks]


def snippet(site, word):
    (found,) = (code for code in snippets(site / "code.html") if word in code)
    return found
