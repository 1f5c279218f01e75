"""The HTTP server that shows the built site on the loopback address."""

import errno
from collections.abc import Callable
from contextlib import suppress
from functools import partial
from http import HTTPStatus
from http.server import BaseHTTPRequestHandler, SimpleHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from typing import Any

from generator.support.advice import advice_without_site
from generator.support.errors import AtlasError, InputError


class QuietHandler(BaseHTTPRequestHandler):
    """A request handler that logs nothing, and lets no browser keep a page.

    The next build may change any page.
    """

    def handle(self) -> None:
        with suppress(ConnectionError):  # a browser may leave before its answer has come
            super().handle()

    def end_headers(self) -> None:
        self.send_header("Cache-Control", "no-store")
        super().end_headers()

    def log_message(self, format: str, *args: Any) -> None:
        """Log nothing about a request."""


class _FolderHandler(QuietHandler, SimpleHTTPRequestHandler):
    def send_error(self, code: int, message: str | None = None, explain: str | None = None) -> None:
        page = Path(self.directory, "404.html")
        if code == HTTPStatus.NOT_FOUND and page.is_file():
            self.error_message_format = page.read_text(encoding="utf-8").replace("%", "%%")
        super().send_error(code, message, explain)


def listen(port: int, handler: Callable[..., QuietHandler]) -> ThreadingHTTPServer:
    """A server that is listening, but not yet answering. Port 0 takes any free one."""
    try:
        return ThreadingHTTPServer(("127.0.0.1", port), handler)
    except OSError as error:
        cause = "is in use" if error.errno == errno.EADDRINUSE else f"is refused ({error.strerror})"
        raise InputError(
            f"port {port} {cause}; choose another with --port, or 0 for any"
        ) from error


def open_server(html: Path, port: int) -> ThreadingHTTPServer:
    """A server for the built site in the folder `html`, listening but not yet answering.

    Port 0 takes any free one.
    """
    server = listen(port, partial(_FolderHandler, directory=str(html)))
    if not (html / "index.html").is_file():
        server.server_close()
        raise AtlasError(f"there is no site in {html}; {advice_without_site(html.parent)}")
    return server
