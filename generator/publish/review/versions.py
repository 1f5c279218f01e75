"""The reviewed files of site/pages, from the disk or from a revision."""

from pathlib import Path

from generator.publish.output import git, manifest
from generator.support.advice import advice_without_site
from generator.support.errors import InputError, quoted
from generator.support.project_files import IGNORED_ENDINGS

#: The text of each file, by its path in site/pages.
Version = dict[str, str]


def is_reviewed(name: str) -> bool:
    """Whether a path is neither hidden, nor of a kind that git ignores."""
    ignored = name.startswith(("assets/", "maps/")) or name.endswith(
        (".svg", ".pdf", *IGNORED_ENDINGS)
    )
    return name == manifest.NAMES["pages"] or not (ignored or "/." in f"/{name}")


def on_disk(pages: Path) -> Version:
    """The files as they are now. As in git, the text of a symbolic link is its target."""
    if not pages.is_dir():
        raise InputError(f"there is no folder {pages}; {advice_without_site(pages.parent)}")
    paths = {name: pages / name for name in manifest.files_in(pages) if is_reviewed(name)}
    return {
        name: _text(bytes(path.readlink()) if path.is_symlink() else path.read_bytes())
        for name, path in paths.items()
        if path.is_symlink() or path.is_file()
    }


def at_revision(revision: str, pages: Path) -> Version:
    files = git.files_at(revision, pages, is_reviewed)
    if not files:
        raise InputError(
            f"the revision {quoted(revision)} has no {pages}; "
            "name one that has, or name the site with --out"
        )
    return {name: _text(content) for name, content in files.items()}


def _text(content: bytes) -> str:
    return content.replace(b"\r\n", b"\n").decode(errors="backslashreplace")
