"""What a preview serves: the last good site, from memory, with a script that reloads it."""

import hashlib
import json
import mimetypes
import posixpath
from collections.abc import Iterable
from contextlib import suppress
from http import HTTPStatus
from pathlib import Path
from typing import Any
from urllib.parse import parse_qs, unquote, urlsplit

from generator.publish.output.manifest import files_in
from generator.publish.preview.server import QuietHandler
from generator.support.project_files import TEMPLATES, copied_assets

_SCRIPT, _STATE = "/__preview__/reload.js", "/__preview__/state"
_NOTHING_YET = b"<!doctype html><meta charset=utf-8><title>Preview</title><body></body>"


class ServedSite:
    """The files that a preview serves, and the note on its state that open pages show.

    The threads of the server read this while it changes, so each change is one assignment.
    """

    def __init__(self) -> None:
        self.script = (TEMPLATES / "preview/reload.js").read_bytes()  # templates/ may go away
        self._files: dict[str, bytes] = {}
        self._news: dict[str, object] = {"note": "Building the preview…", "failed": False}

    def replace(self, html: Path) -> None:
        self._files = {name: (html / name).read_bytes() for name in files_in(html)}

    def update(self, html: Path, paths: Iterable[Path]) -> None:
        self._files = self._files | {path.as_posix(): (html / path).read_bytes() for path in paths}

    def tell(self, note: str, *, failed: bool = False) -> None:
        """Set the note that each open page shows about the preview. No note means it is current."""
        self._news = {"note": note, "failed": failed}

    @property
    def failed(self) -> bool:
        return bool(self._news["failed"])

    def files(self) -> dict[str, bytes]:
        """The content of each file to serve, by its address.

        The styles and scripts are those in templates/ at this moment.
        """
        files = {"404.html": _NOTHING_YET} | self._files
        for path in copied_assets():
            with suppress(OSError):  # it is being saved
                files[f"assets/{path.name}"] = path.read_bytes()
        return files

    def state(self, name: str) -> dict[str, object]:
        return self._news | {"stamp": _stamp(name, self.files())}


def _stamp(name: str, files: dict[str, bytes]) -> str:
    """A hash that changes when a page has to be reloaded.

    It covers the page itself, and our styles and scripts.
    """
    digest = hashlib.sha256(files.get(name, files["404.html"]))
    for other in sorted(files):
        if posixpath.dirname(other) == "assets":
            digest.update(files[other])
    return digest.hexdigest()


def _name(address: str) -> str:
    path = unquote(address).removeprefix("/")
    return f"{path}index.html" if address.endswith("/") else path


class Handler(QuietHandler):
    def __init__(self, served: ServedSite, *arguments: Any) -> None:
        self._served = served
        super().__init__(*arguments)

    def do_GET(self) -> None:  # noqa: N802
        address = urlsplit(self.path)
        if address.path == _STATE:
            page = _name(parse_qs(address.query).get("page", ["/"])[0])
            self._send(json.dumps(self._served.state(page)).encode(), "state.json")
        elif address.path == _SCRIPT:
            self._send(self._served.script, _SCRIPT)
        else:
            self._send_file(_name(address.path))

    def _send_file(self, wanted: str) -> None:
        files = self._served.files()
        name = wanted if wanted in files else "404.html"
        content = files[name]
        if name.endswith(".html"):
            script = f'<script src="{_SCRIPT}" data-stamp="{_stamp(name, files)}"></script>'
            content = content.replace(b"</body>", f"{script}</body>".encode())
        self._send(content, name, HTTPStatus.OK if name == wanted else HTTPStatus.NOT_FOUND)

    def _send(self, content: bytes, name: str, status: HTTPStatus = HTTPStatus.OK) -> None:
        self.send_response(status)
        self.send_header("Content-Type", mimetypes.guess_type(name)[0] or "text/plain")
        self.send_header("Content-Length", str(len(content)))
        self.end_headers()
        self.wfile.write(content)
