"""The text of site/pages on disk, held against the same text made afresh in memory."""

from pathlib import Path
from typing import NamedTuple

from generator.advice import advice_without_site
from generator.errors import AtlasError
from generator.publish import figure_files
from generator.publish.job_list import media_paths, text_jobs
from generator.publish.output import manifest
from generator.publish.output.differences import differences
from generator.publish.output.ownership import is_media, owned
from generator.runtime.workers import workers


class Comparison(NamedTuple):
    """How the stored files of site/pages differ from the same files made afresh.

    `changed` gives, for each file that differs, what differs in it.

    The `foreign` files are those, changed or left over, that no build wrote and so none will touch.
    """

    sizes: tuple[int, ...]
    compared: int
    changed: dict[str, list[str]]
    missing: list[str]
    left_over: list[str]
    foreign: list[str]


def compare(pages: Path) -> Comparison:
    """Compare the stored text of `pages` with the same text made afresh. Nothing is written.

    The text is made for the range of n that the manifest records.
    """
    recorded = manifest.load_unless_in_conflict(pages)
    record = manifest.NAMES["pages"]
    if recorded is None:
        raise AtlasError(f"{pages / record} is missing; {advice_without_site(pages.parent)}")
    with workers(None, "again with more memory free") as pool:
        made = pool.run(text_jobs(recorded.sizes))
    fresh = {name: text for files in made for name, text in files.items()}
    media = media_paths(recorded.sizes, figure_files.included(fresh))
    fresh[record] = manifest.dumps(recorded.sizes, [*fresh, *media])
    present = {name for name in manifest.files_in(pages) if (pages / name).is_file()}
    changed = {}
    for name in sorted(fresh.keys() & present):
        stored = (pages / name).read_bytes().replace(b"\r\n", b"\n").decode(errors="replace")
        if stored != fresh[name]:
            changed[name] = differences(name, stored, fresh[name])
    hidden = {name for name in present if "/." in f"/{name}"}
    left_over = [name for name in sorted(present - fresh.keys() - hidden) if not is_media(name)]
    foreign = sorted({*changed, *left_over} - owned(pages).files - {record})
    missing = sorted(fresh.keys() - present)
    return Comparison(recorded.sizes, len(fresh), changed, missing, left_over, foreign)
