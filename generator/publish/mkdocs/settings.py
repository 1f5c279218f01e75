"""The settings of mkdocs.yml that name a path: those that a build overrules, and those of files."""

from pathlib import Path
from typing import Any
from urllib.parse import unquote, urlsplit

import yaml

from generator.publish.own_settings import settings
from generator.support.errors import warn
from generator.support.project_files import MKDOCS_CONFIG

#: The folders of a build, within its scratch folder. The user cannot choose them, since MkDocs
#: empties `site_dir`.
FOLDERS = {"docs_dir": "site/pages", "site_dir": "site/html"}


#: The name under which a build copies the user's mkdocs.yml beside its own, which inherits from it.
INHERITED = "mkdocs-as-written.yml"


def overruling(pages: Path, own_pages: list[str], site_url: str | None) -> str:
    """The mkdocs.yml of a build: that of the user, but for the settings that a build decides.

    The owner's pages end the navigation of `pages`, unless mkdocs.yml has a navigation of its own.
    """
    ours: dict[str, object] = {"INHERIT": INHERITED, **FOLDERS}
    if site_url:
        ours["site_url"] = site_url
    if own_pages and "nav" not in settings():
        generated = yaml.safe_load((pages / "nav.yml").read_bytes())["nav"]
        ours["nav"] = [*generated, {"More": own_pages}]
    return yaml.safe_dump(ours)


def warn_of_idle_paths(html: Path, extra: Path) -> None:
    """Warn of each path in mkdocs.yml that had no effect on the built site `html`."""
    for key, ours in FOLDERS.items():
        if Path(str(settings().get(key, ours))) != Path(ours):
            warn(f"{key} in {MKDOCS_CONFIG} is overruled; choose the folder with 'build --out'")
    for address in map(urlsplit, _linked_files(settings())):
        ours_to_serve = not address.scheme and not address.geturl().startswith("/")
        if ours_to_serve and not (html / unquote(address.path)).is_file():
            place = extra / unquote(address.path)
            warn(f"{MKDOCS_CONFIG} names {address.path}, which the site lacks; put it at {place}")


def _linked_files(chosen: dict[str, Any]) -> list[str]:
    """The files that every page is to load. MkDocs does not check that they exist."""
    theme = chosen["theme"] if isinstance(chosen.get("theme"), dict) else {}
    entries = [theme.get("favicon"), theme.get("logo")]
    for key in "extra_css", "extra_javascript":
        entries += chosen[key] if isinstance(chosen.get(key), list) else []
    paths = (entry.get("path") if isinstance(entry, dict) else entry for entry in entries)
    return [path for path in paths if path and isinstance(path, str)]
