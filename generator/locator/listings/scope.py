"""What the two ends of a route tell about any other permutation of the call."""

from collections.abc import Iterable

from generator.errors import InputError
from generator.limits import MOST_FAILED
from generator.locator.journeys import Given, past_the_limit, read_ends, read_node
from generator.locator.reading import Choices, Written

#: With more different texts than this, too many nodes have failed, however each is spelt.
_MOST_TEXTS = 25 * MOST_FAILED

#: Empty cells, and the marks that files keep or end with when they are joined or copied in DOS.
PADDING = " \t\xa0,;\ufeff\x1a"


def unquoted(text: str) -> str:
    """Without a spreadsheet's quotes and empty cells."""
    return text.replace('"', " ").strip(PADDING)


class Scope:
    """A text `fits` if it is a permutation that could stand beside the ends."""

    def __init__(self, start: Given, goal: Given, choices: Choices, n: int | None = None) -> None:
        ends = read_ends(start, goal, choices, n)
        lists = [end.size for end in ends if not end.stretches and end.size]
        self._choices = choices
        self._n = n or max(lists, default=None)
        self._shortest_list = min(lists, default=n or max(2, *(end.size for end in ends)))

    def require(self, name: str, text: str) -> Written:
        """Raises an error that says why the text does not fit."""
        written = read_node(name, unquoted(text), self._choices, None)
        too_short = not written.stretches and written.size < self._shortest_list
        if too_short or (self._n and written.size > self._n):
            size = self._n or f"{self._shortest_list} or more"
            raise InputError(f"{name} has {written.size} entries, where the ends have {size}")
        return written

    def fitting(self, text: str) -> Written | None:
        try:
            return self.require("", text)
        except InputError:
            return None

    def fits(self, text: str) -> bool:
        return self.fitting(text) is not None

    def is_list(self, text: str) -> bool:
        """Whether it is a list of all n entries."""
        written = self.fitting(text)
        return written is not None and written.parts.form == "list"

    def is_readable(self, text: str) -> bool:
        """Whether it is a permutation of any size."""
        try:
            read_node("", unquoted(text), self._choices, None)
        except InputError:
            return False
        return True


def distinct(named: Iterable[tuple[str, str]]) -> dict[str, str]:
    """For each different text, its first name. This bounds the work on a long file."""
    names: dict[str, str] = {}
    for name, text in named:
        names.setdefault(text, name)
        if len(names) > _MOST_TEXTS:
            raise past_the_limit(name)
    return names
