"""The settings of mkdocs.yml that name a path: those that a build overrules, and those of files."""

import json
from pathlib import Path
from typing import Any
from urllib.parse import unquote, urlsplit

import yaml

from generator.errors import warn
from generator.project_files import MKDOCS_CONFIG

#: Relative to the scratch folder, and not the user's to choose: MkDocs empties `site_dir`.
FOLDERS = {"docs_dir": "site/pages", "site_dir": "site/html"}


def overruled(config: str, site_url: str | None) -> str:
    """The text of mkdocs.yml for a build. Of a key that stands twice, the last value counts."""
    ours = FOLDERS | ({"site_url": site_url} if site_url else {})
    return config + "".join(f"\n{key}: {json.dumps(value)}\n" for key, value in ours.items())


def warn_of_idle_paths(config: str, html: Path) -> None:
    """Name each path that had no effect on the site that MkDocs has built from this text."""
    settings = yaml.load(config, yaml.BaseLoader)  # it takes any tag, and runs no code
    for key, ours in FOLDERS.items():
        if Path(str(settings.get(key, ours))) != Path(ours):
            warn(f"{key} in {MKDOCS_CONFIG} is overruled; choose the folder with 'build --out'")
    for address in map(urlsplit, _linked_files(settings)):
        ours_to_serve = not address.scheme and not address.geturl().startswith("/")
        if ours_to_serve and not (html / unquote(address.path)).is_file():
            warn(
                f"{MKDOCS_CONFIG} names {address.path}, which the site lacks; "
                "a build publishes the styles, scripts and SVG files in templates/assets/"
            )


def _linked_files(settings: dict[str, Any]) -> list[str]:
    """What every page is to load. MkDocs does not check that it exists."""
    theme = settings["theme"] if isinstance(settings.get("theme"), dict) else {}
    entries = [theme.get("favicon"), theme.get("logo")]
    for key in "extra_css", "extra_javascript":
        entries += settings[key] if isinstance(settings.get(key), list) else []
    paths = (entry.get("path") if isinstance(entry, dict) else entry for entry in entries)
    return [path for path in paths if path and isinstance(path, str)]
