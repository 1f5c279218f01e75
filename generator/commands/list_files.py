"""The files that list permutations for `route` and `eset`, however they were saved."""

import codecs
import sys
from pathlib import Path

from generator.errors import InputError, quoted, warn
from generator.limits import LARGEST_AVOID_FILE
from generator.reading.expected import Expectation
from generator.reading.listings import Listing, listing_of_text

#: UTF-32 comes first, since one of its marks begins with one of UTF-16.
_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32-le",
    codecs.BOM_UTF32_BE: "utf-32-be",
    codecs.BOM_UTF16_LE: "utf-16-le",
    codecs.BOM_UTF16_BE: "utf-16-be",
}


def listing_in(name: str, expected: Expectation) -> Listing:
    """The failed nodes or links in the file of that name, where "-" is standard input."""
    source = source_name(name)
    listing = listing_of_text(text_in(name, LARGEST_AVOID_FILE), source, expected)
    if not listing.items:  # it may be meant, but an export that went wrong looks the same
        warn(f"{source} lists no {expected.kind.noun}")
    return listing


def source_name(name: str) -> str:
    """What messages call the file of that name."""
    return "standard input" if name == "-" else quoted(name, longest=200)


def text_in(name: str, most_bytes: int) -> str:
    """The text of the file of that name, where "-" is standard input."""
    source = source_name(name)
    if not name.strip():
        raise InputError("the name of a file is empty; name a file, or - for standard input")
    if name == "-" and sys.stdin is None:
        raise InputError("standard input is closed; name a file in place of -")
    try:
        if name == "-":
            data = sys.stdin.buffer.read(most_bytes + 1)
        else:
            with Path(name).open("rb") as file:
                data = file.read(most_bytes + 1)
    except OSError as error:
        raise InputError(f"cannot read {source}: {error.strerror}") from error
    if len(data) > most_bytes:
        raise InputError(f"{source} is past the limit of {most_bytes:,} bytes")
    return _decoded(data)


def _decoded(data: bytes) -> str:
    """The text of a file. Bytes that do not decode become U+FFFD, so their line can be named."""
    encoding = next((name for mark, name in _MARKS.items() if data.startswith(mark)), "utf-8")
    if encoding == "utf-8" and 0 in data[:2]:  # UTF-16 with no mark: half of an ASCII letter is 0
        encoding = "utf-16-be" if data[0] == 0 else "utf-16-le"
    return data.decode(encoding, errors="replace")
