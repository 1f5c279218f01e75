"""The product of cycles that overlap. templates/assets/reading.js does the same in the browser."""

from collections.abc import Sequence
from typing import Literal, get_args

from generator.stargraph.notation import spaced_cycles
from generator.stargraph.permutations import Permutation, cycles

#: The order in which the factors act: "left-to-right" as in GAP, Sage and SymPy, or
#: "right-to-left" as functions are composed.
Order = Literal["left-to-right", "right-to-left"]
ORDERS: tuple[Order, ...] = get_args(Order)

#: A message shows the images up to this n, and this many characters of the cycles.
_MOST_IMAGES_SHOWN, _MOST_CHARACTERS_SHOWN = 20, 200


def multiply(factors: Sequence[Sequence[int]], n: int, order: Order) -> Permutation:
    """The permutation of 1..n that is the product of the cycles, which act in the given order.

    >>> multiply([(1, 2), (1, 3), (1, 4)], 4, "left-to-right")
    (2, 3, 4, 1)
    """
    images = list(range(1, n + 1))
    for cycle in reversed(factors) if order == "left-to-right" else factors:
        moved = [images[entry - 1] for entry in cycle]
        for place, image in enumerate(moved):
            images[cycle[place - 1] - 1] = image
    return tuple(images)


def both_products(factors: Sequence[Sequence[int]], n: int) -> str:
    """Say, for a message, what the product of the cycles is in each of the two orders."""
    return " and ".join(
        f"--compose {order} gives {_shown(multiply(factors, n, order))}" for order in ORDERS
    )


def _shown(product: Permutation) -> str:
    listed = f"{list(product)} = " if len(product) <= _MOST_IMAGES_SHOWN else ""
    return listed + shown_cycles(cycles(product))


def shown_cycles(factors: Sequence[Sequence[int]]) -> str:
    """Write cycles for a message, cut short if they are long."""
    text = spaced_cycles(factors) or "()"
    return text if len(text) <= _MOST_CHARACTERS_SHOWN else f"{text[:_MOST_CHARACTERS_SHOWN]}..."
