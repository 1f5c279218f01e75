"""The register of what each data file must hold. A function enters it by one of two decorators."""

from collections.abc import Callable
from typing import NamedTuple, TypeVar

from generator.audit.files.comparing import Expected
from generator.audit.files.facts import Facts

_OfOneN = Callable[[Facts], Expected]
_General = TypeVar("_General", bound=Callable[[], Expected])


class OfEachN(NamedTuple):
    """What a table must hold in the folder of each n, from the `smallest` n that has it."""

    expected: _OfOneN
    smallest: int


#: The expectations, by the stem of a file in the folder of an n, and by a path in site/pages.
OF_EACH_N: dict[str, OfEachN] = {}
GENERAL: dict[str, Callable[[], Expected]] = {}


def expects_of_each_n(stem: str, smallest: int = 2) -> Callable[[_OfOneN], _OfOneN]:
    """Register what `stem`.csv and `stem`.json must hold in the folder of each n."""

    def register(expected: _OfOneN) -> _OfOneN:
        OF_EACH_N[stem] = OfEachN(expected, smallest)
        return expected

    return register


def expects(path: str) -> Callable[[_General], _General]:
    """Register what a general file must hold. The path of a CSV file covers its JSON form too."""

    def register(expected: _General) -> _General:
        GENERAL[path] = GENERAL[path.replace(".csv", ".json")] = expected
        return expected

    return register
