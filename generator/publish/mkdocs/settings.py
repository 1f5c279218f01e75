"""The settings of mkdocs.yml that name a path: those that a build overrules, and those of files."""

from pathlib import Path
from typing import Any
from urllib.parse import unquote, urlsplit

import yaml

from generator.support.errors import warn
from generator.support.project_files import MKDOCS_CONFIG

#: The folders of a build, within its scratch folder. The user cannot choose them, since MkDocs
#: empties `site_dir`.
FOLDERS = {"docs_dir": "site/pages", "site_dir": "site/html"}


#: The name under which a build copies the user's mkdocs.yml beside its own, which inherits from it.
INHERITED = "mkdocs-as-written.yml"


class _Loader(yaml.BaseLoader):
    """A reader of YAML that runs no code, and takes a value with a tag such as !ENV as unknown."""


_Loader.add_multi_constructor("!", lambda loader, tag, node: None)


def overruling(site_url: str | None) -> str:
    """The mkdocs.yml of a build: that of the user, but for the settings that a build decides."""
    ours = FOLDERS | ({"site_url": site_url} if site_url else {})
    return yaml.safe_dump({"INHERIT": INHERITED} | ours)


def warn_of_idle_paths(config: str, html: Path) -> None:
    """Warn of each path in mkdocs.yml that had no effect on the built site.

    `config` is the text of that file, and `html` the site that MkDocs has built from it.
    """
    settings = yaml.load(config, _Loader)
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
    """The files that every page is to load. MkDocs does not check that they exist."""
    theme = settings["theme"] if isinstance(settings.get("theme"), dict) else {}
    entries = [theme.get("favicon"), theme.get("logo")]
    for key in "extra_css", "extra_javascript":
        entries += settings[key] if isinstance(settings.get(key), list) else []
    paths = (entry.get("path") if isinstance(entry, dict) else entry for entry in entries)
    return [path for path in paths if path and isinstance(path, str)]
