"""All that differs between two versions of site/pages."""

import json
import re
from collections.abc import Iterator
from itertools import filterfalse, groupby

from generator.publish.review import passages, sentence_changes, table_changes
from generator.publish.review.change import EACH_N, Change, Verb
from generator.publish.review.versions import Version, is_reviewed

_MANIFEST = "manifest.json"


def changes(old: Version, new: Version) -> list[Change]:
    """The changes from one version to another. There is one at least if any file differs."""
    found = [*_only_in(old, new, "removed"), *_only_in(new, old, "added")]
    (old_range, old_listed), (new_range, new_listed) = _manifest(old), _manifest(new)
    found += [
        *_downloads(old_listed - new_listed, "removed", found),
        *_downloads(new_listed - old_listed, "added", found),
    ]
    # These two only list the other files, so they change whenever one comes or goes.
    passed_over = {"nav.yml", _MANIFEST} if found else set()
    if old_range != new_range and all(each.part != "n" for each in found):
        passed_over.discard(_MANIFEST)
    for path in sorted(old.keys() & new.keys() - passed_over):
        if old[path] != new[path]:
            n, file = _place(path)
            for change in _within(path, old[path], new[path]):
                found.append(change._replace(file=file, n=change.n if n is None else n))
    return found


def _manifest(version: Version) -> tuple[object, set[str]]:
    """The range and the files in a manifest. A garbled one has neither."""
    try:
        content = json.loads(version[_MANIFEST])
        return content["range"], set(map(str, content["files"]))
    except (ValueError, LookupError, TypeError, RecursionError):
        return None, set()


def _downloads(paths: set[str], verb: Verb, found: list[Change]) -> Iterator[Change]:
    """The files that git ignores, but for those that came or went with their n or their table."""
    for path in sorted(filterfalse(is_reviewed, paths)):
        n, file = _place(path)
        stems = tuple(each.file.removesuffix(".csv") for each in found if each.n == n)
        if not file.startswith(stems):
            yield Change("file", verb, file, n)


def _only_in(these: Version, those: Version, verb: Verb) -> Iterator[Change]:
    """A change for each n that only `these` have, and for each other file that only they have."""
    their_sizes = {_place(path)[0] for path in those}
    places = map(_place, sorted(these.keys() - those.keys()))
    for n, files in groupby(places, key=lambda place: place[0]):
        if n is None or n in their_sizes:
            yield from (Change("file", verb, file, n) for _, file in files)
        else:
            yield Change("n", verb, n=n)


def _within(path: str, old: str, new: str) -> list[Change]:
    if path.endswith(".md"):
        return list(_on_a_page(old, new)) or [Change("words", "changed")]
    before, after = passages.data_table(path, old), passages.data_table(path, new)
    found = list(table_changes.between(before, after)) if before and after else []
    return found or [Change("file", "changed")]


def _on_a_page(old: str, new: str) -> Iterator[Change]:
    (old_tables, old_prose), (new_tables, new_prose) = passages.page(old), passages.page(new)
    for change in table_changes.between_lists(old_tables, new_tables):
        reworded = change.part == "cell" and sentence_changes.is_rewording(change.old, change.new)
        yield Change("words", "changed") if reworded else change
    yield from sentence_changes.between(old_prose, new_prose)


def _place(path: str) -> tuple[int | None, str]:
    """The n of a file, if it has one, and its name apart from that."""
    in_folder = re.fullmatch("n([0-9]{2})/(.*)", path, re.DOTALL)
    return (int(in_folder[1]), EACH_N + in_folder[2]) if in_folder else (None, path)
