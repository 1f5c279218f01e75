"""MkDocs, which has no Python API, run as a program on a staged copy of the project's layout."""

import os
import re
import shutil
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from generator.publish.markdown.template_origins import with_its_place
from generator.publish.mkdocs.extra import added
from generator.publish.mkdocs.settings import FOLDERS, INHERITED, overruling, warn_of_idle_paths
from generator.publish.mkdocs.stamps import stamp
from generator.publish.own_settings import settings
from generator.publish.programs import LOG, Program, python
from generator.support.errors import NO_ROOM, AtlasError
from generator.support.project_files import MKDOCS_CONFIG

#: The variables that tell the Markdown extension where readers get the site, and the generator.
SITE_URL = "STAR_ATLAS_SITE_URL"
SOURCE_URL = "STAR_ATLAS_SOURCE_URL"

#: `python -m mkdocs`, with the fewer garbage collections that our own commands have.
_MKDOCS = (
    "import gc, runpy; gc.set_threshold(100_000); runpy.run_module('mkdocs', None, '__main__')"
)

#: A complaint runs up to the next entry of the log.
_COMPLAINT = re.compile(
    r"^(?:WARNING|ERROR|Error:)(?!.*'dirty' build).*"
    r"(?:\n(?!INFO|WARNING|ERROR|Traceback|Aborted).*)*",
    re.MULTILINE,
)


@contextmanager
def mkdocs_running(
    stage: Path,
    extra: Path,
    site_url: str | None = None,
    source_url: str | None = None,
    *,
    dirty: bool = False,
) -> Iterator[Program]:
    """Build `stage`/site/html during the block, with the owner's files from the folder `extra`.

    MkDocs never sees the user's folders. A `dirty` build redoes only the pages that have changed,
    and spoils the search index.
    """
    pages, html = stage / FOLDERS["docs_dir"], stage / FOLDERS["site_dir"]
    # Without SOURCE_DATE_EPOCH the sitemap would carry the date of the build.
    variables = {"SOURCE_DATE_EPOCH": "0", "NO_MKDOCS_2_WARNING": "1"}
    variables[SITE_URL] = site_url or str(settings().get("site_url") or "")
    variables[SOURCE_URL] = source_url or ""
    # --strict would count the warning that --dirty itself gives.
    arguments = ["-c", _MKDOCS, "build", "--dirty" if dirty else "--strict"]
    with added(extra, pages, html) as own_pages:
        shutil.copyfile(MKDOCS_CONFIG, stage / INHERITED)
        (stage / "mkdocs.yml").write_text(overruling(pages, own_pages, site_url), encoding="utf-8")
        with python(arguments, stage, variables) as mkdocs:
            yield mkdocs
            _raise_any_failure(mkdocs.wait(), stage, extra)
        stamp(pages, html)
    if not dirty:
        warn_of_idle_paths(html, extra)


def _raise_any_failure(status: int, stage: Path, extra: Path) -> None:
    log = (stage / LOG).read_text(encoding="utf-8", errors="replace")
    if status or _COMPLAINT.search(log):
        log = log.replace(str(stage / INHERITED), str(MKDOCS_CONFIG))
        cause = _cause(log, extra) or f"MkDocs failed: exit {status}"
        if numbers := [number for number in NO_ROOM if os.strerror(number) in log]:
            raise OSError(numbers[0], os.strerror(numbers[0]), str(stage.parent))
        if "Traceback (most recent" in log and AtlasError.__name__ not in log:
            raise RuntimeError(f"MkDocs met a bug:\n{log}")
        if str(stage) in cause:
            cause += " (MkDocs runs in a scratch folder, so write paths in mkdocs.yml in full)"
        raise AtlasError(cause)
    if not (stage / FOLDERS["site_dir"] / "index.html").is_file():
        raise AtlasError(
            f"MkDocs wrote no index.html, so its result is not used; look in {MKDOCS_CONFIG} "
            "for a setting or plugin that leaves out pages"
        )


def _cause(log: str, extra: Path) -> str:
    """The cause of a failure: MkDocs' first complaint, or else its last words."""
    last = log.strip().rpartition("\n")[2]
    if complaint := _COMPLAINT.search(log):
        return with_its_place(f"MkDocs failed: {' '.join(complaint[0].split())}", extra)
    return last and f"MkDocs failed: {last}"
