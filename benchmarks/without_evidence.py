"""The default build less its evidence, to show what that costs. Its argument is an empty folder.

Left out: all checks, the quotient page of each n, and the pages Verification, Notes on the paper,
The whole orientation, E-sets, Large n and References, with their figures.
"""

import multiprocessing
import subprocess
import sys
from pathlib import Path
from typing import Any
from unittest.mock import patch

from generator import limits
from generator.audit import checks
from generator.publish import general_pages, pictures, size_pages
from generator.publish.build import build


def _nothing(*_: object) -> dict[str, str]:
    return {}


def _lenient(command: list[str], run: Any = subprocess.run, **options: Any) -> Any:
    """MkDocs without --strict, since the links to what was left out are broken."""
    if "--strict" in command:
        Path(options["cwd"], "site", "pages", "references.md").unlink()
    return run([word for word in command if word != "--strict"], **options)


def main(folder: Path) -> None:
    multiprocessing.set_start_method("fork")  # so that the workers inherit the patches
    evidence = "quotient", "eset", "normal", "growth"
    kept = [picture for picture in pictures.general_pictures() if picture.kind not in evidence]
    with (
        patch.multiple(
            general_pages, paper_notes=_nothing, verification=_nothing, large_sizes=_nothing
        ),
        patch.object(checks, "require", _nothing),
        patch.object(
            size_pages, "PAGES", [page for page in size_pages.PAGES if page != "quotient"]
        ),
        patch.object(pictures, "general_pictures", lambda: kept),
        patch.dict(limits.DRAWN, quotient=0),
        patch.object(subprocess, "run", _lenient),
    ):
        build(tuple(range(2, 13)), folder)


if __name__ == "__main__":
    main(Path(sys.argv[1]))
