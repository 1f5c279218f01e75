"""The index of names: its page from A to Z, and the same for the search box."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cache
from itertools import groupby
from typing import NamedTuple

from generator.publish.contents.items import Item, items_for
from generator.publish.markdown import names
from generator.publish.markdown.names import declared_in, in_plain_text, key_of, words_of
from generator.publish.markdown.page import Context, Page, SizePage
from generator.support.errors import AtlasError, quoted


class Site(NamedTuple):
    """What the index covers: the general pages, the pages of each n, and the n that are built."""

    pages: tuple[Page, ...]
    size_pages: tuple[SizePage, ...]
    sizes: tuple[int, ...]


class Place(NamedTuple):
    """Where a name leads: the `title` of a page, any `heading` on it, and the `address`."""

    title: str
    heading: str
    address: str

    @property
    def label(self) -> str:
        return f"{self.title} § {self.heading}" if self.heading else self.title


class _Name(NamedTuple):
    """One declared name. That of an object of each n has {n} in it, and a place for each n."""

    name: str
    origin: str
    places: list[Place]
    of_each_n: dict[int, Place] | None = None


@dataclass
class Entry:
    """One line of the index: a name with its places, and with its place for each n."""

    name: str
    places: list[Place] = field(default_factory=list)
    of_each_n: dict[int, Place] = field(default_factory=dict)


def _address(path: str, anchor: str) -> str:
    return f"{path}#{anchor}" if anchor else path


def _for(text: str, n: int | str) -> str:
    """A name or a heading of the pages of each n, for one n."""
    return text.replace("{n}", str(n))


@cache
def _names(site: Site) -> list[_Name]:
    found = []
    for page in site.pages:
        for declared in declared_in(f"{page.name}.md.jinja"):
            place = Place(
                page.title, declared.heading, _address(f"{page.name}.md", declared.anchor)
            )
            found += [_Name(name, declared.origin, [place]) for name in declared.names]
    for sized in site.size_pages:
        for declared in declared_in(f"size/{sized.name}.md.jinja"):
            heading, anchor = declared.heading, declared.anchor
            places = {
                n: Place(sized.titled(n), _for(heading, n), _address(sized.path(n), anchor))
                for n in site.sizes
            }
            found += [_Name(name, declared.origin, [], places) for name in declared.names]
    for item in _items(site):
        places_of_item = [_verdict_on(item), *_page_of(item)]
        found += [_Name(name, "the items of the paper", places_of_item) for name in item.names]
    return found


def _items(site: Site) -> list[Item]:
    """The items of the paper, if the site has the page on which they stand."""
    has_the_page = any(page.name == "paper" for page in site.pages)
    return list(items_for(site.sizes).values()) if has_the_page else []


def _verdict_on(item: Item) -> Place:
    return Place("The paper, with our verdict", item.heading, f"paper.md#{item.anchor}")


def _page_of(item: Item) -> list[Place]:
    """The atlas's own page for a figure, table or algorithm of the paper, if that page is built."""
    is_shown = item.anchor.startswith(("figure-", "table-")) or item.heading.endswith("Algorithm")
    return [Place("The atlas", place.text, place.address) for place in item.places if is_shown]


def _spellings(declared: _Name) -> Iterator[tuple[str, list[Place]]]:
    """A name as a reader types it, for each n if it has one, with its places."""
    if declared.of_each_n is None:
        yield declared.name, declared.places
    for n, place in (declared.of_each_n or {}).items():
        yield _for(declared.name, n), [place]


def places_by_key(site: Site) -> dict[str, list[Place]]:
    """Where each name leads. A name that is declared twice is an error.

    A table or figure that the paper prints leads to both its page and its verdict.
    """
    verdicts = {
        page.address: _verdict_on(item)
        for item in _items(site)
        for page in _page_of(item)
        if not item.names  # a table goes by the name that its page declares
    }
    found: dict[str, list[Place]] = {}
    origins: dict[str, str] = {}
    for declared in _names(site):
        for name, places in _spellings(declared):
            if (key := key_of(name)) in found:
                raise AtlasError(
                    f"{declared.origin}: the name {quoted(in_plain_text(name))} is declared twice; "
                    f"its other place is {origins[key]}"
                )
            verdict = verdicts.get(places[0].address)
            found[key], origins[key] = [*places, *filter(None, [verdict])], declared.origin
    return found


def for_the_search_box(site: Site) -> Context:
    """What assets/names.js hands to the search box: the places, and how to read a query."""
    return {
        "places": {
            key: [
                [place.address.replace(".md", ".html"), in_plain_text(place.heading), place.title]
                for place in places
            ]
            for key, places in places_by_key(site).items()
        },
        "signs": names.SIGNS,
        "sameWords": names.SAME_WORDS,
        "emptyWords": names.EMPTY_WORDS,
    }


def context(site: Site) -> Context:
    """The context of the page of the index."""
    places_by_key(site)  # refuses a name that is declared twice
    entries: dict[str, Entry] = {}
    for declared in _names(site):
        if key_of(_for(declared.name, 2)) == "2":  # the bare size is no subject
            continue
        name = _for(declared.name, "n")
        entry = entries.setdefault(key_of(name), Entry(name))
        entry.places += declared.places
        entry.of_each_n |= declared.of_each_n or {}
    in_order = sorted(entries.values(), key=_alphabetical)
    return {"letters": [(letter, list(some)) for letter, some in groupby(in_order, _initial)]}


def _alphabetical(entry: Entry) -> list[str]:
    """The key that sorts names word by word, and numbers by their size."""
    return [word.zfill(9) if word.isdigit() else word for word in words_of(entry.name)]


def _initial(entry: Entry) -> str:
    first = key_of(entry.name)[0]
    return "0–9" if first.isdigit() else first.upper()
