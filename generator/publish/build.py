"""The build: render, draw and run MkDocs in a scratch folder, and only then touch the site."""

from contextlib import nullcontext
from functools import partial
from pathlib import Path

from generator.audit import checks, files
from generator.audit.search import search
from generator.publish.job_runner import write_pages
from generator.publish.markdown.spelling import folder
from generator.publish.mkdocs.run import mkdocs_running
from generator.publish.output import manifest
from generator.publish.output.install import install
from generator.publish.output.scratch_folder import scratch_folder
from generator.support import limits
from generator.support.errors import AtlasError
from generator.support.progress import progress
from generator.support.project_files import EXTRA
from generator.support.workers import workers


def build(
    asked: tuple[int, ...] | None,
    out: Path,
    *,
    html: bool = True,
    site_url: str | None = None,
    source_url: str | None = None,
    jobs: int | None = None,
) -> tuple[tuple[int, ...], set[int]]:
    """Build the site: write `out`/pages and, unless `html` is off, `out`/html.

    If no n are `asked` for, the site keeps its range. Return the n that were built, and those whose
    files this removes.
    """
    with scratch_folder(out) as stage, workers(jobs) as pool, progress("Building", 3) as advance:
        # The range is read under the lock, since a build that we waited for may have changed it.
        sizes = asked or manifest.stored_sizes(out / "pages")
        staged = [stage / "site" / name for name in (["pages", "html"] if html else ["pages"])]
        for each in staged:
            manifest.load(out / each.name)  # refuse a damaged one before the work, not after
        pages = staged[0]
        write_pages(pool, sizes, pages, advance)
        written = {name: pages / name for name in manifest.files_in(pages)}
        for fault in files.without_expectation(written):
            raise AtlasError(f"the audit fails at {fault}")
        # MkDocs uses one core, and the checks write nothing, so they run side by side.
        with mkdocs_running(stage, out / EXTRA, site_url, source_url) if html else nullcontext():
            shown = files.sizes_covered(written)
            checked = [None, *sorted({*shown, *checks.SEARCHED_IN_BUILD}, reverse=True)]
            pool.run(partial(check_size, n, files.belonging_to(n, written)) for n in checked)
        advance(1)
        removed = install(staged, out, sizes, stage)
    folders = {path.parent.name for path in removed}
    touched = {n for n in range(limits.BUILD.largest + 1) if folder(n) in folders}
    return sizes, touched - set(sizes)


def check_size(n: int | None, paths: dict[str, Path]) -> None:
    """Run the checks of one n and audit its files. Raise at the first mismatch or fault.

    If `n` is None, only audit the files, which are then the general ones.
    """
    graph = search(n) if n and n in checks.SEARCHED_IN_BUILD else None
    if n:
        checks.require(n, graph)
    for fault in files.audit(paths, graph):
        remedy = f"if that change is meant, make it in {files.where_expected(fault.file)} too"
        if fault.file.endswith(".json"):
            remedy += ", whose JsonForm names the columns that are no whole numbers"
        raise AtlasError(f"the audit fails at {fault}; {remedy}")
