"""`serve --watch`: a preview of the site that follows edits, and is not audited."""

import tempfile
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from functools import partial
from pathlib import Path

from generator.publish.preview.edits import watched_sources
from generator.publish.preview.rebuilder import Rebuilder
from generator.publish.preview.served_site import Handler, ServedSite
from generator.publish.preview.server import listen


@contextmanager
def preview(sizes: tuple[int, ...], port: int, *, poll: bool) -> Iterator[tuple[int, Rebuilder]]:
    """The port on which it is served, and what keeps it current. Nothing outlasts the block."""
    served = ServedSite()
    with (
        listen(port, partial(Handler, served)) as server,
        tempfile.TemporaryDirectory(prefix="star-atlas-preview-") as scratch,
        watched_sources(poll=poll) as edits,
    ):
        threading.Thread(target=server.serve_forever, daemon=True).start()
        try:
            yield server.server_port, Rebuilder(sizes, Path(scratch).resolve(), edits, served)
        finally:
            server.shutdown()
