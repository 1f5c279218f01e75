"""What the readers of a text find in it: the text of each item, with notes on the whole."""

from typing import NamedTuple


class Item(NamedTuple):
    """One failure or member: its name in messages, the text of its node or of the two nodes of its
    link, and any note on another way to read it."""

    name: str
    nodes: tuple[str, ...]
    note: str = ""


class Found(NamedTuple):
    """The items of a text, and the notes on what was skipped."""

    items: list[Item]
    notes: list[str]
