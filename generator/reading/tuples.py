"""Whether round brackets in a list are Python's tuples of images, although they look like cycles.

templates/assets/members.js does the same in the browser, for failed nodes.
"""

import re
from collections import Counter

from generator.reading.expected import Expectation
from generator.reading.notations.permutation import Reading

Entries = tuple[int, ...]

#: The entries of a tuple as Python spaces them, and with any spacing.
_SPACED = re.compile("[0-9]+(?:, [0-9]+)+")
_ANY_SPACING = re.compile("[0-9 ]*,[0-9, ]*")


def tuple_entries(node: Reading, spacing: re.Pattern[str] = _SPACED) -> Entries:
    """The entries of a single cycle that looks like a tuple. Any other node gives none."""
    brackets, bodies = node.parts.brackets, node.parts.bodies
    looks_so = brackets == "Round" and len(bodies) == 1 and spacing.fullmatch(bodies[0])
    return tuple(map(int, bodies[0].replace(",", " ").split())) if looks_so else ()


def as_tuples(nodes: list[Reading], expected: Expectation, from_gap: bool = False) -> list[Entries]:
    """The entries of each node if all of them are tuples, and otherwise an empty list.

    Failed nodes must all be lists of images of one size, spaced as Python prints them. One must not
    start with its least entry, since cycles are usually written so.

    Of a set's members, most must be lists of one size, and a slip in another is then refused. The
    tuples of C_1 all start with 1, as cycles do. But no E-set past ST_2 consists of n-cycles.
    """
    tuples = [tuple_entries(node, _ANY_SPACING) for node in nodes]
    if not all(tuples):
        return []
    sizes = Counter(map(len, filter(expected.fits, tuples)))
    size, lists = sizes.most_common(1)[0] if sizes else (0, 0)
    are_spaced = all(map(tuple_entries, nodes))
    if expected.kind.is_a_set:
        may_be_unspaced = not from_gap and size > 2 and lists > 1
        return tuples if 2 * lists > len(tuples) and (are_spaced or may_be_unspaced) else []
    is_no_cycle = any(entries[0] != min(entries) for entries in tuples)
    return tuples if lists == len(tuples) and are_spaced and is_no_cycle else []
