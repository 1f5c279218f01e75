"""The links in a line: one pair of nodes, or a collection of pairs.

templates/assets/pairs.js does the same in the browser.
"""

import re

from generator.errors import InputError
from generator.locator.listings.members import inside_of, parted
from generator.locator.listings.scope import Scope, distinct_items, unquoted

Pair = tuple[str, str]

#: What NetworkX writes after the two nodes of an edge: {} or {'weight': 1}.
_EDGE_DATA = re.compile(r"""\{(?:['"][^{}:]*:[^{}]*)?\}""")
_DASH = re.compile(r"<?-+>?|[–—→↔]")
_NUMBERS = re.compile(r"[0-9]+(?:[\s,;]+[0-9]+)+")


def pairs_of(line: str, name: str, scope: Scope) -> dict[Pair, str]:
    """Each with its name. A line that holds no links is an error."""
    line = _EDGE_DATA.sub("", line)
    inside = inside_of(line)
    if not unquoted(line if inside is None else inside).strip():
        return {}
    for separators in ",", " ":
        members = parted(line if inside is None else inside, separators)
        items = distinct_items(members, name)
        if (inside or len(members) > 1) and any(pair_of(text, scope) for text in items):
            return {_required(text, item, scope): item for text, item in items.items()}
    return {_required(line, name, scope): name}


def pair_of(text: str, scope: Scope) -> Pair | None:
    """Two nodes that are parted by a comma, a space or a dash, or one row of all their entries."""
    text = _EDGE_DATA.sub("", text)
    inside = inside_of(text)
    for body in [text] if inside is None else [inside, text]:
        ways = [*(parted(body, separators) for separators in (",", ";\t", " ")), _DASH.split(body)]
        if _NUMBERS.fullmatch(bare := unquoted(body)):
            numbers = re.findall("[0-9]+", bare)
            middle = len(numbers) // 2
            ways.append([" ".join(numbers[:middle]), " ".join(numbers[middle:])])
        for nodes in ways:
            if len(nodes) == 2 and all(_is_one_node(each, scope) for each in nodes):
                return unquoted(nodes[0]), unquoted(nodes[1])
    return None


def _is_one_node(text: str, scope: Scope) -> bool:
    """Two rows are a link here, and never two-line notation."""
    written = scope.fitting(text)
    return written is not None and written.parts.form != "rows"


def _required(text: str, name: str, scope: Scope) -> Pair:
    if pair := pair_of(text, scope):
        return pair
    raise InputError(
        f"{name} is not two nodes of the size of the ends; "
        "write a link like 1234 2134, or as [[1, 2, 3, 4], [2, 1, 3, 4]]"
    )
