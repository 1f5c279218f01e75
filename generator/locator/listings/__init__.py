"""Several nodes or links in one text, as people and programs hand them over.

This finds the items, and leaves the reading of each to `reading`.
The rules are in docs/failed-nodes.md.
"""

import json
from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

from generator.errors import InputError
from generator.locator.journeys import FailedLink, Failure
from generator.locator.listings.lines import Line, lines_of, refuse_deep_nesting
from generator.locator.listings.members import as_lists, members_of
from generator.locator.listings.pairs import pair_of, pairs_of
from generator.locator.listings.scope import Scope, distinct, distinct_items, unquoted
from generator.locator.listings.tables import Table, refuse_shuffled_columns, table_of

_HEADER = "Read as a failed node, the identity. If it is a header, put # before it."
_TUPLES = "Round brackets were read as tuples of images. For cycles, leave out the commas."
#: The failures in an answer of `route --json`, and the option that reads each kind.
_FIELDS = {
    "failed": ("failed nodes", "--avoid-file"),
    "failed_links": ("failed links", "--avoid-links-file"),
}


class Listing(NamedTuple):
    """`notes` are on the whole text, such as what was skipped."""

    failures: Sequence[Failure | FailedLink]
    notes: list[str]


def read_listing(text: str, source: str, scope: Scope) -> Listing:
    """`source` names the text in messages.

    >>> from generator.locator.reading import Choices
    >>> found = read_listing("id,node\\n7,213\\n9,132", "it", Scope("123", "321", Choices()))
    >>> [(each.name, each.given) for each in found.failures]
    [('line 2 of it', '213'), ('line 3 of it', '132')]
    """
    refuse_deep_nesting(text, source)
    if answer := _in_an_answer(text, source, "failed"):
        listed, notes = answer
        return Listing([Failure(name, each) for each, name in listed.items()], notes)
    table, notes = _table(text, source, scope, scope.fits)
    items = distinct(_items(table.rows, source, scope))
    texts, on_tuples = _with_tuples_as_lists(list(items), source, scope)
    failures = list(map(Failure, items.values(), texts))
    if table.first_counts:
        failures[0] = failures[0]._replace(doubt=_HEADER)
    return Listing(failures, notes + on_tuples)


def read_link_listing(text: str, source: str, scope: Scope) -> Listing:
    """The same for failed links.

    >>> from generator.locator.reading import Choices
    >>> read_link_listing("123 213 {}", "it", Scope("123", "321", Choices())).failures
    [FailedLink(name='line 1 of it', first='123', second='213')]
    """
    refuse_deep_nesting(text, source)
    if answer := _in_an_answer(text, source, "failed_links"):
        rows, notes = answer
    else:
        table, notes = _table(text, source, scope, lambda row: bool(pair_of(row, scope)))
        rows = distinct((f"line {row.number} of {source}", row.text) for row in table.rows)
    pairs = distinct(
        (item, pair)
        for row, name in rows.items()
        for pair, item in pairs_of(row, name, scope).items()
    )
    ends = [node for pair in pairs for node in pair]
    nodes, on_tuples = _with_tuples_as_lists(ends, source, scope)
    links = list(map(FailedLink, pairs.values(), nodes[::2], nodes[1::2]))
    return Listing(links, notes + on_tuples)


def _in_an_answer(text: str, source: str, field: str) -> tuple[dict[str, str], list[str]] | None:
    """If the text is a JSON object: the members of that field with their names, and a note if
    it has failures of the other kind."""
    try:
        content = json.loads(text.strip("\ufeff \r\n\x1a"), parse_int=str)  # long ones are slow
    except ValueError:
        return None
    if not isinstance(content, dict) or not content:
        return None
    if not isinstance(content.get(field), list):
        raise InputError(
            f"{source} is a JSON object with no list '{field}', as 'route --json' gives one; "
            "give the list alone"
        )
    texts = (json.dumps(each).replace('"', "") for each in content[field])
    notes = [
        f"There are also {kind} in {source}; only {option} reads those."
        for other, (kind, option) in _FIELDS.items()
        if other != field and content.get(other)
    ]
    return distinct_items(texts, source), notes


def _table(
    text: str, source: str, scope: Scope, is_item: Callable[[str], bool]
) -> tuple[Table, list[str]]:
    """With the notes on what was skipped."""
    lines, skipped = lines_of(text, source, scope)
    table = table_of(lines, scope, is_item)
    if table.headings:
        refuse_shuffled_columns(table.headings[-1], source)
        skipped["a title or header"] = [line.number for line in table.headings]
    notes = [_on_skipped(what, numbers, source) for what, numbers in skipped.items()]
    if table.had_ids:
        notes.append(f"In {source}, the first column was skipped as ids or row numbers.")
    return table, notes


def _with_tuples_as_lists(
    texts: list[str], source: str, scope: Scope
) -> tuple[list[str], list[str]]:
    """With a note, if they were tuples."""
    lists = as_lists(texts, scope)
    return (lists, [f"For {source}: {_TUPLES}"]) if lists else (texts, [])


def _items(rows: list[Line], source: str, scope: Scope) -> Iterator[tuple[str, str]]:
    """The name and the text of each.

    Among single nodes, a collection of one or none is a node too: SymPy's cycles look like that.
    """
    names = distinct((f"line {row.number} of {source}", row.text) for row in rows)
    found = {text: members_of(text, name, scope) for text, name in names.items()}
    all_collections = None not in found.values()
    for text, name in names.items():
        members = found[text]
        if members is None or (len(members) < 2 and not all_collections):
            yield name, unquoted(text)
            continue
        for member, item in distinct_items(members, name).items():
            if len(members_of(member, item, scope) or ()) > 1:
                raise InputError(f"{item} is a collection itself; give one list of all the nodes")
            yield item, unquoted(member)


def _on_skipped(what: str, numbers: list[int], source: str) -> str:
    more = f", and in {len(numbers) - 1} more" if len(numbers) > 1 else ""
    return f"Skipped {what} in line {numbers[0]} of {source}{more}."
