"""The links in a plain line: one pair of nodes, or a collection of pairs.

templates/assets/pairs.js does the same in the browser.
"""

import re
from collections.abc import Iterator

from generator.errors import InputError, quoted
from generator.reading.expected import Expectation
from generator.reading.report import Leftovers
from generator.reading.split.enclosures import SEPARATORS, collection_in, parted
from generator.reading.split.headings import SAMPLE
from generator.reading.split.rows import PADDING, Piece, Row, unquoted
from generator.reading.together import named_nodes

#: What NetworkX writes after the two nodes of an edge, such as {'weight': 1}.
_EDGE_DATA = re.compile(r"""\{['"][^{}:]*:(?:[^{}]|\{[^{}]*\})*\}""")
_NAMES_A_LINK = re.compile(r"""['"](?:source|from)['"]""", re.IGNORECASE)
_DATA_STAND_IN = "{data}"
_FINAL_DATA = re.compile(r'("?)\{(?:data)?\}\1$')

_DASH = re.compile(r"<?-+>?|[–—→↔]")
_NUMBERS = re.compile(r"[0-9]+(?:[\s,;]+[0-9]+)+")

_ON_RECORDS = 'give only pairs, or only JSON records like {"source": "1234", "target": "2134"}'
_ADVICE = "write a link like 1234 2134, or as [[1, 2, 3, 4], [2, 1, 3, 4]]"


def rows_of(line: Piece, expected: Expectation, left: Leftovers) -> Iterator[Row]:
    """Yield a row for each link in a line. Anything else, but for a pair's data, is an error."""
    for data in filter(_NAMES_A_LINK.search, _EDGE_DATA.findall(line.text)):
        left.add_cell(line.place, data)
    text = _EDGE_DATA.sub(_DATA_STAND_IN, line.text)
    links = _links_in(Piece(line.place, text), expected)
    for piece in dict.fromkeys([Piece(line.place, text), *links]):
        if collection := collection_in(_without_final_data(piece.text)):
            for aside in collection.asides:
                left.add_cell(piece.place, aside)
    for link in links:
        yield Row(link.place, _required_pair(link, expected))


def is_an_item(text: str, expected: Expectation) -> bool:
    """Whether a text is just one item of the expected kind: a node, or a pair of nodes."""
    if expected.kind.width == 1:
        return expected.fits(text)
    return bool(_pair(_EDGE_DATA.sub(_DATA_STAND_IN, text), expected))


def _links_in(line: Piece, expected: Expectation) -> list[Piece]:
    """The members of a line, if any is a pair. Otherwise the line itself should be one."""
    collection = collection_in(line.text)
    inside = collection.inside if collection else line.text
    if not unquoted(inside).strip():
        return []
    for separators in ",", " ":
        texts = parted(inside, separators)
        if not collection:  # a comma or a space may part a pair from its data
            texts[1:] = [text for text in texts[1:] if not _FINAL_DATA.match(text)]
        members = expected.numbered(texts, line.place)
        has_pairs = (_pair(member.text, expected) for member in members[:SAMPLE])
        if (collection or len(texts) > 1) and any(has_pairs):
            return members
    return [line]


def _pair(text: str, expected: Expectation) -> list[str]:
    """The two nodes of the link in a text, or none if the text is no pair of nodes.

    The nodes are parted by a comma, a space or a dash, or are one row of all their entries.
    """
    for nodes in _ways_to_part(text):
        if len(nodes) == 2 and all(_is_one_node(each, expected) for each in nodes):
            return list(map(unquoted, nodes))
    return []


def _ways_to_part(text: str) -> Iterator[list[str]]:
    text = _without_final_data(text)
    collection = collection_in(text)
    for body in [_without_final_data(collection.inside), text] if collection else [text]:
        yield from (parted(body, separators) for separators in SEPARATORS)
        yield _DASH.split(body)
        if _NUMBERS.fullmatch(bare := unquoted(body)):
            numbers = re.findall("[0-9]+", bare)
            middle = len(numbers) // 2
            yield [" ".join(numbers[:middle]), " ".join(numbers[middle:])]


def _without_final_data(text: str) -> str:
    return _FINAL_DATA.sub("", text.rstrip(PADDING))


def _is_one_node(text: str, expected: Expectation) -> bool:
    """Whether a text is one end of a link. Two rows are a link, and never two-line notation."""
    node = expected.fitting(text)
    return node is not None and node.parts.form != "rows"


def _required_pair(link: Piece, expected: Expectation) -> list[str]:
    """The two nodes of a link, or an `InputError` that says why it has none."""
    place, text = link
    if pair := _pair(text, expected):
        return pair
    if text.lstrip('[({" ').startswith(_DATA_STAND_IN[1:]):
        raise InputError(f"{place} has an object that follows no pair of nodes; {_ON_RECORDS}")
    if _is_one_node(text, expected):
        raise InputError(f"{place} is one node, and a link has two; {_ADVICE}")
    parts = _likeliest_parts(text, expected)
    others = [part for part in parts if not _is_one_node(part, expected)]
    if len(parts) - len(others) >= 2:
        extra = others[0] if others else parts[2]
        raise InputError(
            f"{place} has an extra column, {quoted(unquoted(extra))}; give only the two nodes, "
            "or a header that calls them source and target"
        )
    if parts:
        for name, part in named_nodes(place, parts).items():
            expected.require(name, part)
    if collection := collection_in(text):  # perhaps one in which no link is right
        for member in expected.numbered(parted(collection.inside, ",")[:1], place):
            if _likeliest_parts(member.text, expected):
                _required_pair(member, expected)
    raise InputError(f"{place} is {quoted(text)}, and not two nodes; {_ADVICE}")


def _likeliest_parts(text: str, expected: Expectation) -> list[str]:
    """The parts that a bad link was meant to have, as far as one can tell; or else none."""

    def permutations_among(parts: list[str]) -> int:
        return sum(node.size > 1 for node in filter(None, map(expected.reading, parts)))

    def look_like_two(parts: list[str]) -> bool:
        return len(parts) == 2 and all(_NUMBERS.fullmatch(f"{each} 0") for each in parts)

    ways = [parts for parts in _ways_to_part(text) if 2 <= len(parts) <= SAMPLE]
    likely = [parts for parts in ways if permutations_among(parts) or look_like_two(parts)]
    return max(likely, key=permutations_among, default=[])
