"""Where the files are that the program reads.

templates/ and mkdocs.yml are inside the package in a wheel, and beside it in a checkout.
"""

import os
from pathlib import Path

PACKAGE = Path(__file__).resolve().parent.parent
IS_A_CHECKOUT = not (PACKAGE / "bundled").is_dir()
_HOME = PACKAGE.parent if IS_A_CHECKOUT else PACKAGE / "bundled"

TEMPLATES = _HOME / "templates"
MKDOCS_CONFIG = _HOME / "mkdocs.yml"

#: The folder beside pages/ and html/ for the owner's own files.
EXTRA = "extra"

#: The distances of 52 cards take seconds to compute, so this file keeps them.
#: docs/commands.md has the command that makes it.
STORED_CURVE = PACKAGE / "catalogue/data/shuffle-52.csv"

#: The kinds of E-set of ST_8. `verify --esets` finds them again.
STORED_KINDS = PACKAGE / "catalogue/data/esets-8.csv"

#: The endings of the downloads that a build makes and git ignores. Other data files are committed.
IGNORED_ENDINGS = (".json", ".tex", ".graphml")

_COPIED = (".css", ".js", ".svg")
_LEFT_BY_SYSTEMS = ("__MACOSX", "__pycache__", "Thumbs.db", "desktop.ini")


def is_litter(name: str) -> bool:
    """Whether an editor or a system has left a file or folder of this name among the sources.

    >>> [is_litter(name) for name in (".#atlas.css", "._atlas.css", "atlas.css~", "atlas.css")]
    [True, True, True, False]
    """
    return name.startswith((".", "#")) or name.endswith("~") or name in _LEFT_BY_SYSTEMS


def files_below(folder: Path) -> list[Path]:
    """The files below a folder, through links and without litter. A missing folder has none."""
    found = []
    for parent, folders, files in os.walk(folder, followlinks=True):
        folders[:] = [name for name in folders if not is_litter(name)]
        found += [Path(parent, name) for name in files if not is_litter(name)]
    return sorted(found)


def copied_assets() -> list[Path]:
    """The files that a build copies as they are."""
    folder = TEMPLATES / "assets"
    return [
        path for path in files_below(folder) if path.parent == folder and path.suffix in _COPIED
    ]
