"""A hash of its content in the address of each script and style.

A host lets browsers keep a file for some minutes, and a new page must not meet an old script.
"""

import hashlib
import re
from pathlib import Path

from generator.support.project_files import files_below


def stamp(pages: Path, html: Path) -> None:
    """In the site `html`, stamp the addresses of the scripts and styles that came from `pages`.

    The theme's own have a hash in their names.
    """
    hashes = {
        path.relative_to(pages).as_posix().encode(): hashlib.sha256(path.read_bytes()).hexdigest()
        for path in files_below(pages)
        if path.suffix in (".css", ".js", ".mjs")
    }
    # An address leads up to the top folder, or on the page 404 down to it from that of the host.
    start = rb'<(?:script|link) [^>]*?(?:src|href)="(?:(?:\.\./)*|/(?!/)[^"]*?)'
    address = re.compile(rb'%s(%s)(?=")' % (start, b"|".join(map(re.escape, hashes))))

    def stamped(found: re.Match[bytes]) -> bytes:
        return found[0] + f"?v={hashes[found[1]][:10]}".encode()

    for page in html.rglob("*.html"):
        page.write_bytes(address.sub(stamped, page.read_bytes()))
