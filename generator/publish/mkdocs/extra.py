"""The folder extra/ of a site: the owner's own pages and files, which a build only reads."""

import posixpath
import re
import shutil
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path, PurePosixPath

from generator.support.errors import AtlasError
from generator.support.project_files import files_below

#: The endings of what MkDocs takes for a page.
_PAGE = re.compile(r"\.(?:md|markdown|mdown|mkdn|mkd)$")

_WRITTEN_BY_MKDOCS = (
    *("404.html", "sitemap.xml", "sitemap.xml.gz"),
    *("search/search_index.js", "search/search_index.json"),
)


@contextmanager
def added(extra: Path, pages: Path, html: Path) -> Iterator[list[str]]:
    """Put copies of the owner's files among the generated `pages`, while MkDocs builds `html`.

    Give the names of the pages among them. The other files go to `html` afterwards, so that no
    rule of MkDocs leaves one out.
    """
    names = _names_in(extra)
    own_pages = list(filter(_PAGE.search, names))
    _refuse_clashes(extra, names, pages)
    for name in own_pages:
        _refuse_unless_utf8(extra / name)
    try:
        for name in names:
            _copy(extra / name, pages / name)
        yield own_pages
        for name in set(names).difference(own_pages):
            _copy(pages / name, html / name)
    finally:
        for name in names:
            (pages / name).unlink(missing_ok=True)


def _names_in(extra: Path) -> list[str]:
    """The files to publish. Of the hidden ones, these are only the two that web hosts read."""
    if extra.is_file():
        raise AtlasError(f"{extra} is a file, but that name is for a folder of your own files")
    found = *files_below(extra), *files_below(extra / ".well-known"), *extra.glob(".nojekyll")
    return [path.relative_to(extra).as_posix() for path in found]


def _refuse_unless_utf8(page: Path) -> None:
    try:
        page.read_text(encoding="utf-8")
    except UnicodeDecodeError:
        raise AtlasError(f"{page} is not UTF-8, which MkDocs needs; save it so") from None


def _copy(source: Path, target: Path) -> None:
    target.parent.mkdir(parents=True, exist_ok=True)
    shutil.copyfile(source, target)


def _address(name: str) -> str:
    """Where a file is published, in lower case, since Windows and macOS do not tell case apart."""
    folder, file = posixpath.split(_PAGE.sub(".html", name))
    is_a_readme = file == "README.html" and _PAGE.search(name)
    return posixpath.join(folder, "index.html" if is_a_readme else file).casefold()


def _refuse_clashes(extra: Path, names: list[str], pages: Path) -> None:
    """Refuse a file in the place of another file or of a folder, and a folder in that of a file."""
    if not names:
        return
    generated = [path.relative_to(pages).as_posix() for path in files_below(pages)]
    taken = {
        place: f"the generated {name}"
        for name in (*generated, *_WRITTEN_BY_MKDOCS, "manifest.json")
        for place in (name.casefold(), _address(name))
    }
    folders = {str(folder): taken[place] for place in taken for folder in _folders(place)}
    for name in names:
        source, address = name.casefold(), _address(name)
        files = (taken[place] for place in (source, address, *_folders(source)) if place in taken)
        if rival := next(files, None) or folders.get(address):
            raise AtlasError(f"{extra / name} clashes with {rival}; give your file another name")
        taken[address] = str(extra / name)


def _folders(name: str) -> list[str]:
    return list(map(str, PurePosixPath(name).parents[:-1]))
