"""A class in words, and an index string that was typed in place of a permutation.

templates/assets/index-strings.js does the same in the browser.
"""

import re

from generator.errors import InputError, quoted
from generator.limits import ROUTE
from generator.stargraph import vertex
from generator.stargraph.vertex import Index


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


def no_single_node(name: str, text: str) -> InputError:
    """The error for an index string that stands where one permutation is needed."""
    return InputError(
        f"{name}: {quoted(text)} is an index string, the name of a class; give one permutation"
    )


def class_in_words(index: Index) -> str:
    """Explain in sentences how an index string gives the cycle lengths of its class.

    >>> class_in_words((2, 5, 7)).split(". ")[:2]
    ['2, 5, 7 has the steps 2, 3, 2', 'So the cycle through 1 has length 2 + 1 = 3']
    """
    *closed, last = steps = vertex.steps(index)
    working = f"{_listed(index)} has the step{'s' * bool(closed)} {_listed(steps)}."
    own = (
        f"the cycle through 1 has length {last} + 1 = {last + 1}" if last else "1 is a fixed point"
    )
    if not closed:
        others = "No other entry moves."
    elif len(closed) == 1:
        others = f"One other cycle has length {closed[0]}."
    else:
        others = f"The other cycles have lengths {_listed(tuple(closed[:-1]))} and {closed[-1]}."
    return f"{working} So {own}. {others}"


def _listed(numbers: tuple[int, ...]) -> str:
    return ", ".join(map(str, numbers))
