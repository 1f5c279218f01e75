"""The links in a line: one pair of nodes, or a collection of pairs.

templates/assets/pairs.js does the same in the browser.
"""

import re
from collections.abc import Iterator

from generator.errors import InputError, quoted
from generator.reading.expected import PADDING, Scope, unquoted
from generator.reading.journeys import named_nodes
from generator.reading.split.members import inside_of, parted
from generator.reading.split.rows import Item

Pair = tuple[str, str]

#: What NetworkX writes after the two nodes of an edge, such as {'weight': 1}.
_EDGE_DATA = re.compile(r"""\{['"][^{}:]*:(?:[^{}]|\{[^{}]*\})*\}""")
_DATA_STAND_IN = "{data}"
_FINAL_DATA = re.compile(r'("?)\{(?:data)?\}\1$')

_DASH = re.compile(r"<?-+>?|[–—→↔]")
_NUMBERS = re.compile(r"[0-9]+(?:[\s,;]+[0-9]+)+")

#: The number of members that decide whether a line is a collection, and why it is no link.
_SAMPLE = 20

_ON_RECORDS = 'give only pairs, or only JSON records like {"source": "1234", "target": "2134"}'
_ADVICE = "write a link like 1234 2134, or as [[1, 2, 3, 4], [2, 1, 3, 4]]"


def pairs_of(line: str, name: str, scope: Scope) -> Iterator[Item]:
    """The links of a line. Anything else in it, but for the data after a pair, is an error."""
    line = without_data(line)
    inside = inside_of(line)
    if not unquoted(line if inside is None else inside).strip():
        return
    for separators in ",", " ":
        members = parted(line if inside is None else inside, separators)
        if inside is None:  # a comma or a space may part a pair from its data
            members[1:] = [member for member in members[1:] if not _FINAL_DATA.match(member)]
        items = scope.numbered(members, name)
        sample = (text for _, text in items[:_SAMPLE])
        if (inside or len(members) > 1) and any(pair_of(text, scope) for text in sample):
            yield from (_required(text, item, scope) for item, text in items)
            return
    yield _required(line, name, scope)


def without_data(text: str) -> str:
    """The text with a stand-in for the data of each edge, which only a pair may have after it."""
    return _EDGE_DATA.sub(_DATA_STAND_IN, text)


def pair_of(text: str, scope: Scope) -> Pair | None:
    """The two nodes of the link in a text, or None if the text is no pair of nodes.

    The nodes are parted by a comma, a space or a dash, or are one row of all their entries.
    """
    for nodes in _ways_to_part(without_data(text)):
        if len(nodes) == 2 and all(_is_one_node(each, scope) for each in nodes):
            return unquoted(nodes[0]), unquoted(nodes[1])
    return None


def _ways_to_part(text: str) -> Iterator[list[str]]:
    text = _without_final_data(text)
    inside = inside_of(text)
    for body in [text] if inside is None else [_without_final_data(inside), text]:
        yield from (parted(body, separators) for separators in (",", ";\t", " "))
        yield _DASH.split(body)
        if _NUMBERS.fullmatch(bare := unquoted(body)):
            numbers = re.findall("[0-9]+", bare)
            middle = len(numbers) // 2
            yield [" ".join(numbers[:middle]), " ".join(numbers[middle:])]


def _without_final_data(text: str) -> str:
    return _FINAL_DATA.sub("", text.rstrip(PADDING))


def _is_one_node(text: str, scope: Scope) -> bool:
    """Whether a text is one end of a link. Two rows are a link, and never two-line notation."""
    written = scope.fitting(text)
    return written is not None and written.parts.form != "rows"


def _required(text: str, name: str, scope: Scope) -> Item:
    """Read the link in a text, or raise an `InputError` that says why it is none."""
    if pair := pair_of(text, scope):
        return Item(name, pair)
    if text.lstrip('[({" ').startswith(_DATA_STAND_IN[1:]):
        raise InputError(f"{name} has an object that follows no pair of nodes; {_ON_RECORDS}")
    if _is_one_node(text, scope):
        raise InputError(f"{name} is one node, and a link has two; {_ADVICE}")
    pieces = _likeliest_pieces(text, scope)
    others = [piece for piece in pieces if not _is_one_node(piece, scope)]
    if len(pieces) - len(others) >= 2:
        extra = others[0] if others else pieces[2]
        raise InputError(
            f"{name} has an extra column, {quoted(unquoted(extra))}; give only the two nodes, "
            "or a header that calls them source and target"
        )
    if pieces:
        for node, piece in named_nodes(name, pieces).items():
            scope.require(node, piece)
    for item, member in scope.numbered(parted(inside_of(text) or "", ",")[:1], name):
        if _likeliest_pieces(member, scope):  # a collection in which no link is right
            _required(member, item, scope)
    raise InputError(f"{name} is {quoted(text)}, and not two nodes; {_ADVICE}")


def _likeliest_pieces(text: str, scope: Scope) -> list[str]:
    """The pieces that a bad link was meant to have, as far as one can tell; or else none."""

    def permutations_among(pieces: list[str]) -> int:
        return sum(written.size > 1 for written in filter(None, map(scope.reading, pieces)))

    def look_like_two(pieces: list[str]) -> bool:
        return len(pieces) == 2 and all(_NUMBERS.fullmatch(f"{each} 0") for each in pieces)

    ways = [pieces for pieces in _ways_to_part(text) if 2 <= len(pieces) <= _SAMPLE]
    likely = [pieces for pieces in ways if permutations_among(pieces) or look_like_two(pieces)]
    return max(likely, key=permutations_among, default=[])
