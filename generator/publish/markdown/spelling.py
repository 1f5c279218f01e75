"""How a page writes a number: exactly, rounded, as a share, as a subscript, or in a path."""

from fractions import Fraction

from generator.publish.markdown.formulas import small
from generator.tables.model import CellKind

#: A fraction below this, such as a mean, is shown with its rounded value too.
_LARGEST_ROUNDED = 100


def folder(n: int) -> str:
    """The folder of site/pages that holds all that belongs to n."""
    return f"n{n:02d}"


def subscript(n: int) -> str:
    """A number in Unicode subscripts, for titles, where markup is lost."""
    return small("_", str(n))


def decimal(value: Fraction, places: int = 3) -> str:
    """A non-negative fraction rounded for display, with no float on the way.

    >>> decimal(Fraction(31, 12))
    '2.583'
    """
    whole, rest = divmod(round(value * 10**places), 10**places)
    return f"{whole}.{rest:0{places}d}" if places else str(whole)


def exact(value: Fraction) -> str:
    """A fraction, and beside it the rounded number unless it is whole."""
    return f"{value} ≈ {decimal(value)}" if value.denominator > 1 else str(value)


def as_shown(kind: CellKind, cell: int | str) -> str:
    """A cell of a table as a page shows it, and as its LaTeX does."""
    if kind is CellKind.FRACTION and Fraction(cell) < _LARGEST_ROUNDED:
        return exact(Fraction(cell))
    return str(cell).replace("-", "−")


def percent(part: int, whole: int) -> str:
    """Write `part` of `whole` in whole percent."""
    return f"{round(Fraction(100 * part, whole))} %"


def share(part: int, whole: int) -> str:
    """Write `part` of `whole` in whole percent, marked with ≈ if that is rounded."""
    return f"≈ {percent(part, whole)}" if 100 * part % whole else percent(part, whole)
