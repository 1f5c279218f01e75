"""The reviewed files of site/pages, as the code gives them now. Nothing is written."""

from generator.publish import figure_files
from generator.publish.job_list import media_paths, text_jobs
from generator.publish.output import manifest
from generator.publish.review.versions import Version
from generator.support.workers import workers


def made_afresh(sizes: tuple[int, ...]) -> Version:
    with workers(None, "again with more memory free") as pool:
        made = pool.run(text_jobs(sizes))
    fresh = {name: text for files in made for name, text in files.items()}
    media = media_paths(sizes, figure_files.included(fresh))
    return fresh | {manifest.NAMES["pages"]: manifest.dumps(sizes, [*fresh, *media])}
