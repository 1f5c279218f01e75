"""Tracing a page back to the templates that it is made of."""

import posixpath
import re
from pathlib import Path

from generator.support.project_files import MKDOCS_CONFIG, TEMPLATES, files_below

_USES = re.compile(r"""\{%[-+]? *(?:from|import|include|extends) +["']([^"']+)["']""")
_PAGE = re.compile(r"(?:Doc file|page) '([^']+\.md)'")
_QUOTED = re.compile(r"(?<!\w)'(.+?)'(?!\w)")


def template_of(page: str) -> str:
    """The name of the template of the page at this path.

    >>> template_of("guide.md"), template_of("n09/gamma.md")
    ('guide.md.jinja', 'size/gamma.md.jinja')
    """
    return re.sub(r"^n\d+/", "size/", page) + ".jinja"


def used_by(template: str) -> list[Path]:
    """The paths of a template and of all that it includes or imports, directly or not."""
    found = [TEMPLATES / template]
    for path in found:  # the list grows as it is read
        names = _USES.findall(_text(path))
        found += [TEMPLATES / name for name in names if TEMPLATES / name not in found]
    return found


def with_its_place(message: str, extra: Path | None = None) -> str:
    """Lead a complaint about finished text with the source line that has what it quotes.

    The source of a page is its template, or the owner's file in the folder `extra`.
    """
    if page := _PAGE.search(message):
        own = [extra / page[1]] if extra and (extra / page[1]).is_file() else []
        sources, rest = own or used_by(template_of(page[1])), message[page.end() :]
    else:
        templates = (path for path in files_below(TEMPLATES) if path.suffix == ".jinja")
        sources, rest = [MKDOCS_CONFIG, *templates], message
    if quoted := _QUOTED.search(rest):
        # A path may stand there with another folder.
        for wanted in quoted[1], posixpath.basename(quoted[1]):
            for path in sources:
                for number, line in enumerate(_text(path).splitlines(), 1):
                    if wanted and wanted in line:
                        return f"{path}, line {number}: {message}"
    return f"{sources[0]}: {message}" if page else message


def _text(path: Path) -> str:
    return path.read_text(encoding="utf-8", errors="replace") if path.is_file() else ""
