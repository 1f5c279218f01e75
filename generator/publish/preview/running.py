"""`serve --watch`: a preview of the site that follows edits, and is not audited."""

import tempfile
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from functools import partial
from pathlib import Path

from generator.publish.preview.rebuilder import Rebuilder
from generator.publish.preview.served_site import Handler, ServedSite
from generator.publish.preview.server import listen


@contextmanager
def preview(sizes: tuple[int, ...], extra: Path, port: int) -> Iterator[tuple[int, Rebuilder]]:
    """Serve a preview during the block. Give its port, and the rebuilder that keeps it current."""
    served = ServedSite()
    with (
        listen(port, partial(Handler, served)) as server,
        tempfile.TemporaryDirectory(prefix="star-atlas-preview-") as scratch,
    ):
        threading.Thread(target=server.serve_forever, daemon=True).start()
        try:
            yield (
                server.server_port,
                Rebuilder(sizes, extra.resolve(), Path(scratch).resolve(), served),
            )
        finally:
            server.shutdown()
