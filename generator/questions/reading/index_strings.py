"""An index string that was typed in place of a permutation.

templates/assets/index-strings.js does the same in the browser.
"""

import re

from generator.stargraph import vertex
from generator.stargraph.vertex import Index
from generator.support.errors import InputError, quoted
from generator.support.limits import ROUTE


def index_string(text: str) -> Index | None:
    """The index string that a text spells, or None if it spells none.

    >>> index_string("2468AA"), index_string("2, 5, 7"), index_string("2345")
    ((2, 4, 6, 8, 10, 10), (2, 5, 7), None)
    """
    text = text.strip().lower()
    if re.fullmatch(r"[0-9]{1,4}(?:[\s,]+[0-9]{1,4})+", text):
        index = tuple(map(int, re.findall("[0-9]+", text)))
    elif re.fullmatch("[0-9a-z]+", text):
        index = tuple(int(digit, 36) for digit in text)
    else:
        return None
    *closed, last = vertex.steps(index)
    return index if last >= 0 and all(length >= 2 for length in closed) else None


def names_a_class(text: str) -> bool:
    """Whether a text that is no permutation was probably meant as an index string.

    A lone digit, a word such as "fix" or a grouped number spells one too, but only by chance.

    >>> names_a_class("257"), names_a_class("7"), names_a_class("fix"), names_a_class("2,134")
    (True, False, False, False)
    """
    index = index_string(text)
    if not index or len(index) < 2:
        return False
    return text.lstrip()[0].isdigit() and index[-1] < ROUTE.largest


def no_single_node(text: str) -> InputError:
    """The error for an index string that stands where one permutation is needed."""
    return InputError(f"{quoted(text)} is an index string, the name of a class; give a permutation")
