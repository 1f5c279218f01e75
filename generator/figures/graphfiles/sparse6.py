"""ST_n in nauty's sparse6, written from its edges as they come, with no graph in memory."""

from collections.abc import Iterator
from math import factorial

from generator.stargraph.star import star_edges


def sparse6(n: int) -> Iterator[str]:
    """The single line that is ST_n in sparse6, in pieces.

    A reader of the format keeps a current vertex. Each item is a bit that moves it on by one, and a
    number: a later vertex to jump to, or an earlier one that is joined to it.
    """
    order = factorial(n)
    width = (order - 1).bit_length()
    marks, digits = (0, 1) if order < 63 else (1, 3) if order < 63 << 12 else (2, 6)
    yield ":" + "~" * marks + _letters(order, digits)
    current = bits = count = 0
    for earlier, later in star_edges(n):
        items = [(0, later), (0, earlier)] if later > current + 1 else [(later - current, earlier)]
        current = later
        for step, number in items:
            bits = (bits << 1 | step) << width | number
            full, count = divmod(count + width + 1, 6)
            yield _letters(bits >> count, full)
            bits &= (1 << count) - 1
    # Ones pad the end. They cannot be read as an edge, since the last vertex is already current.
    spare = -count % 6
    yield _letters((bits + 1 << spare) - 1, (count + spare) // 6) + "\n"


def _letters(bits: int, count: int) -> str:
    """Write bits as `count` letters of sparse6: six bits to a letter, from "?" on."""
    return "".join([chr(63 + (bits >> 6 * place & 63)) for place in reversed(range(count))])
