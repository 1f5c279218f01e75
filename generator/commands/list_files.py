"""The files that list permutations for `route` and `eset`, however they were saved."""

import re
import sys
from pathlib import Path

from generator.support.errors import InputError, quoted

#: What spreadsheets and editors save as. Other code pages differ only in letters that go unread.
_ENCODINGS = (
    "utf_8 utf_16 utf_16_le utf_16_be utf_32 cp1250 cp1251 cp1252 cp850 cp932 gbk mac_roman"
)

#: Read as UTF-16, a node that a shell has appended turns into letters, which a comment would hide.
_DIGITS_IN_ASCII = re.compile(rb"[1-9](?:[ ,;\t]{0,2}[0-9]){2}")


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

    from charset_normalizer import from_bytes

    # A list of numbers looks like noise to the usual threshold, which is meant for prose.
    found = from_bytes(
        data, threshold=1, cp_isolation=_ENCODINGS.split(), preemptive_behaviour=False
    ).best()
    if found is None:
        raise InputError(f"{source} is no text; save it as CSV, in UTF-8")
    if found.encoding.startswith("utf_16") and _DIGITS_IN_ASCII.search(data):
        raise InputError(f"{source} is UTF-16 with ASCII added to it; save it all as UTF-8")
    return str(found)
