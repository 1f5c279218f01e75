"""Markdown to HTML as in a build, but with no build: each figure is an empty drawing."""

import tempfile
from pathlib import Path

import markdown
from lxml import html

from generator.publish.figure_files import included
from generator.publish.markdown.code_hosts import for_code_hosts
from generator.publish.presentation import Presentation

#: What MkDocs always switches on.
STOCK = "toc", "tables", "fenced_code"


def stock(text):
    return markdown.markdown(text, extensions=STOCK)


def dressed(text, page="across"):
    """What a template of this page gives for the text."""
    return shown(f"{page}.md", for_code_hosts(f"---\n---\n<!-- {page} -->\n\n{text}"))


def shown(name, stored):
    """The HTML of a page as it is stored, with its front matter."""
    with tempfile.TemporaryDirectory() as pages:
        for path in included({name: stored}):
            Path(pages, path).parent.mkdir(exist_ok=True)
            Path(pages, path).write_text(f'<svg id="{path}"></svg>')
        body = stored.split("---\n", 2)[2]
        return markdown.markdown(body, extensions=[*STOCK, Presentation(pages=pages)])


def tree(text, page="across"):
    """The parsed page, without the mark of the pages of an n if that loads nothing."""
    body = dressed(text, page).removeprefix('<div hidden class="of-an-n">\n</div>')
    return html.fromstring(f"<div>{body}</div>")
