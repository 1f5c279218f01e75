"""The build: render into a scratch folder, run MkDocs there, and only then touch the site."""

from functools import partial
from pathlib import Path

from generator.progress import progress
from generator.publish import manifest
from generator.publish.install import install
from generator.publish.mkdocs_run import run_mkdocs
from generator.publish.plan import Job, plan
from generator.publish.workers import run_all
from generator.publish.workspace import workspace


def build(
    sizes: tuple[int, ...],
    out: Path,
    *,
    html: bool = True,
    site_url: str | None = None,
    jobs: int | None = None,
) -> None:
    """Write `out`/pages for these n and, unless `html` is off, `out`/html."""
    with workspace(out) as stage:
        staged = [stage / "site" / name for name in (["pages", "html"] if html else ["pages"])]
        for folder in staged:
            manifest.load(out / folder.name)  # refuse a damaged one before the work, not after
        work = plan(sizes)
        tasks = [partial(_write, job, staged[0]) for job in work.text + work.media]
        mkdocs_share = len(tasks) if html else 0
        with progress("Building", len(tasks) + mkdocs_share) as advance:
            run_all(tasks, jobs, advance)
            if html:
                run_mkdocs(stage, site_url)
                advance(mkdocs_share)
            install(staged, out, sizes, stage)


def _write(job: Job, pages: Path) -> None:
    for name, text in job().items():
        path = pages / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(text.encode())
