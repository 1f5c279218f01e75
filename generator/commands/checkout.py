"""Noticing that the current folder is in another copy of the project than the code that runs."""

import os
from pathlib import Path

_RUNNING_PACKAGE = Path(__file__).resolve().parent.parent


def mismatch() -> str | None:
    """The message for a user who would expect their edits here to count.

    It is None unless the current folder is in another checkout than the code that runs.
    """
    try:
        here = Path.cwd().resolve()
    except OSError:  # the folder has been removed
        return None
    checkout = next(filter(_is_checkout, (here, *here.parents)), None)
    if checkout is None or (checkout / "generator").resolve() == _RUNNING_PACKAGE:
        return None
    return (
        f"this runs the code in {_RUNNING_PACKAGE}, which does not see edits to the checkout in "
        f"{checkout}; for those, run 'python -m generator' from that folder"
    )


def _is_checkout(folder: Path) -> bool:
    return all(map(os.path.isdir, (folder / "generator/stargraph", folder / "templates")))
