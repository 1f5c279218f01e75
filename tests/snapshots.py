"""The plain-text snapshots in tests/seen/, which show a reviewer what a user would see change."""

import os

from syrupy.extensions.single_file import SingleFileSnapshotExtension, WriteMode

from generator.figures.style import COLOURS
from tests.support import ROOT

#: `make seen` names another folder, and puts it in place once all snapshots are written.
FOLDER = ROOT / os.environ.get("STAR_ATLAS_SEEN", "tests/seen")

_COLOUR_NAMES = {colour.light: name for name, colour in COLOURS.items()}


class Seen(SingleFileSnapshotExtension):
    """A file for each snapshot, at the path that is its name."""

    _write_mode = WriteMode.TEXT
    file_extension = "txt"

    @classmethod
    def get_location(cls, *, test_location, index):
        return str(FOLDER / f"{index}.txt")


def sections(texts):
    """One text of several, each under its title."""
    return "\n".join(f"## {title}\n{text.rstrip()}\n" for title, text in texts.items())


def colour_name(colour):
    return _COLOUR_NAMES.get(colour, colour)


def line_style(colour, width, dashes=()):
    """`dashes` alternates the lengths of line and gap."""
    pattern = "solid" if not dashes else "dotted" if dashes[0] < dashes[1] else "dashed"
    return f"{pattern} line in {colour_name(colour)}, {width:g} wide"
