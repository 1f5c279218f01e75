"""A progress bar on stderr, shown only on a terminal."""

import sys
from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager, contextmanager, nullcontext

#: A function that is told how many units of work were just finished.
Advance = Callable[[float], object]

#: A function that opens one stage of some work, given its label and its units. `progress` is one.
Stage = Callable[[str, int], AbstractContextManager[Advance]]


def silent(_units: float) -> None:
    """Report progress to nobody."""


def silent_stage(_label: str, _total: int) -> AbstractContextManager[Advance]:
    """A stage that nobody watches."""
    return nullcontext(silent)


@contextmanager
def progress(label: str, total: int, *, wanted: bool = True) -> Iterator[Advance]:
    """A bar for `total` units of work that disappears when the block ends."""
    if not (wanted and sys.stderr.isatty()):
        yield silent
        return
    from tqdm import tqdm

    layout = "{desc} {percentage:3.0f}%|{bar}| {elapsed}"
    with tqdm(desc=label, total=total, leave=False, miniters=1, bar_format=layout) as bar:
        yield bar.update
