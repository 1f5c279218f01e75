"""A copy of the program whose site is tiny, for tests that are about building and not the pages.

It has a home page, and for each n one page and the CSV files. All that builds it is the real code:
the workers, the checks and the audit of the n that it has, MkDocs, the lock and the installing.
"""

import shutil

from tests.support import ROOT

FRONT = '{% from "parts/page.jinja" import front %}\n{{ front(page, title) }}\n\n'
REPLACED = {
    "generator/publish/contents/__init__.py": """
from generator.publish.markdown.page import Page, SizePage
from generator.publish.markdown.table_files import CSV, JSON, TableFiles
from generator.tables.definitions import tables_of

def tables(n):
    return [TableFiles(each, n, (CSV, JSON)[: 1 + (each.name == "arcs")]) for each in tables_of(n)]

OPENING = PAGES = (Page("index", "Home"), Page("guide", "Guide"))
OVERVIEW, SUBJECTS, SECTIONS = (), (), {}
SIZE_PAGES = (SizePage("index", "n = {n}", tables=tables),)
""",
    "templates/index.md.jinja": FRONT + "# Home\n\nIt has $n$ = {{ sizes | span }}.\n",
    "templates/guide.md.jinja": FRONT + '# Guide\n\n{% include "parts/part.md.jinja" %}\n',
    "templates/parts/part.md.jinja": "A part.\n",
    "templates/size/index.md.jinja": FRONT
    + '{% from "parts/size.jinja" import count %}\n# {{ count(n, "entry", "entries") }}\n',
}
APPENDED = {
    "generator/publish/map_files.py": "PATHS, draw = [], dict",
    "generator/publish/maths_font.py": "def subset(): return {PATH: b''}",
    "generator/audit/checks.py": "SEARCHED_IN_BUILD = range(2, 5)",
    "generator/publish/downloads.py": "_graphs = lambda n: {}",
}


def copy_project(folder):
    for name in "generator", "templates":
        shutil.copytree(ROOT / name, folder / name)
    shutil.copy(ROOT / "mkdocs.yml", folder)
    return folder


def shrink(project):
    for name, text in REPLACED.items():
        (project / name).write_text(text, encoding="utf-8")
    for name, text in APPENDED.items():
        append(project, name, text)
    return project


def append(project, file, text):
    """Add to the end of a file, and give the place of the last line."""
    path = project / file
    lines = [*path.read_text(encoding="utf-8").splitlines(), *text.split("\n")]
    path.write_text("\n".join(lines) + "\n", encoding="utf-8")
    return f"{path.name}, line {len(lines)}"
