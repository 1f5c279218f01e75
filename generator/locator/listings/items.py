"""What the readers of a text find in it: the text of each failure, with notes on the whole."""

from collections.abc import Iterable
from typing import NamedTuple

from generator.locator.journeys import Tally, named_nodes
from generator.locator.listings.scope import Scope


class Item(NamedTuple):
    """One failure: its name in messages, the text of its node or of the two nodes of its link,
    and any note on another way to read it."""

    name: str
    nodes: tuple[str, ...]
    note: str = ""


class Found(NamedTuple):
    """The items of a text, and the notes on what was skipped."""

    items: list[Item]
    notes: list[str]


def within_the_limit(items: Iterable[Item], scope: Scope) -> list[Item]:
    """List the items without repeats, and stop reading at the first that is one too many."""
    tally = Tally()
    kept: dict[tuple[str, ...], Item] = {}
    for item in items:
        if item.nodes not in kept:
            kept[item.nodes] = item
            named = named_nodes(item.name, item.nodes).items()
            tally.add(item.name, [scope.read(name, text) for name, text in named])
    return list(kept.values())
