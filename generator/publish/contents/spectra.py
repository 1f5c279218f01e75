"""The pages on the spectrum."""

from generator.publish.markdown import grids
from generator.publish.markdown.page import Context, Page, SizePage
from generator.publish.markdown.spelling import folder
from generator.stargraph import spectrum

#: The n whose closed walks are listed: the first at which Γ_n does not fix the spectrum.
_WALKED = 5
#: A number of spanning trees with up to this many digits is also written out.
_WRITTEN_OUT = 12


def _general(sizes: tuple[int, ...]) -> Context:
    lines = (
        [f"[{n}]({folder(n)}/spectrum.md)", *(m for k, m in spectrum.spectrum(n).items() if k >= 0)]
        for n in sizes
    )
    longest = 2 * _WALKED + 2
    return {
        "triangle": grids.numbers(["$n$", *range(sizes[-1])], lines),
        "walked": _WALKED,
        "lengths": range(0, longest + 1, 2),
        "on_quotient": spectrum.closed_walks(_WALKED, longest),
        "on_gamma": spectrum.closed_walks(_WALKED, longest, "gamma"),
    }


def _of_one_n(n: int) -> Context:
    trees = spectrum.spanning_trees(n)
    digits = spectrum.digits(trees)
    powers = [f"{prime}^{power}" if power > 1 else str(prime) for prime, power in trees.items()]
    return {
        "powers": " · ".join(powers) or "1",
        "digits": digits,
        "written_out": spectrum.expanded(trees) if trees and digits <= _WRITTEN_OUT else None,
    }


PAGES = (Page("spectrum", "The spectrum", _general),)

SIZE_PAGES = (SizePage("spectrum", "The spectrum of ST{sub}", _of_one_n),)
