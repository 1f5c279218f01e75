"""Running the jobs of `job_list`, and writing their files into a folder."""

from collections.abc import Mapping, Sequence
from pathlib import Path

from generator.publish import figure_files, job_list
from generator.support.progress import Advance, silent
from generator.support.workers import Workers


def write_pages(
    pool: Workers, sizes: tuple[int, ...], pages: Path, advance: Advance = silent
) -> None:
    """Write all of site/pages into the folder `pages`.

    The text comes first, and then the figures that it includes, with the downloads and assets. Each
    of the two steps is one unit of progress.
    """
    figures = _write_all(pool, job_list.text_jobs(sizes), pages, advance)
    _write_all(pool, job_list.media_jobs(sizes, figures), pages, advance)


def write(files: Mapping[str, str | bytes], pages: Path) -> None:
    for name, content in files.items():
        (pages / name).parent.mkdir(parents=True, exist_ok=True)
        (pages / name).write_bytes(content.encode() if isinstance(content, str) else content)


def _write_all(
    pool: Workers, jobs: Sequence[job_list.Job], pages: Path, advance: Advance
) -> set[str]:
    """Run the jobs, write their files, and return the paths of the figures in their pages."""
    figures = set()
    for made in pool.each(jobs):
        write(made, pages)
        figures |= figure_files.included(made)
        advance(1 / len(jobs))
    return figures
