"""The lines of a text that can hold nodes, without their comments."""

import re
from collections.abc import Iterable, Iterator
from decimal import Decimal
from itertools import accumulate
from typing import NamedTuple

from generator.errors import InputError
from generator.reading.expected import Scope, unquoted

LINE_END = re.compile("\r\n|[\r\n\x85\u2028\u2029]")

#: The limit on the depth of brackets. No program nests permutations this deep, and Python's own
#: readers fail not much deeper.
_DEEPEST = 50

#: How NumPy's savetxt writes 2: 2.000000000000000000e+00.
_SCIENTIFIC = re.compile(r"(?<![\w.])[0-9](?:\.[0-9]{1,30})?[eE]\+0[0-9](?![\w.])")

#: A quotation. An apostrophe within a word opens none.
_QUOTATION = r""""[^"]*"|(?<!\w)'[^']*'"""

#: What a spreadsheet leaves in a cell that it cannot compute. It is no comment.
_CELL_ERROR = re.compile(r"#(?:N/A|[A-Z/0]{2,9}[!?])")

#: What knitr and reprex put before the output of R.
_R_PROMPT = re.compile(r"[\s\ufeff]*#[#>]")

#: R prints [[2]] above the second vector of a list, and starts the vector with [1].
_R_LABEL, _R_VECTOR = re.compile(r"\[\[[0-9]+\]\]"), re.compile(r"\s*\[1\] ")


class Line(NamedTuple):
    """One line of a text, with its `number`.

    A line that was wrapped over several has the number of the first.
    """

    number: int
    text: str


class Lines(NamedTuple):
    """The lines of a text that are `kept` for reading, and a record of what was left out.

    `skipped` maps each thing left out, such as "a comment", to the numbers of its lines.
    """

    kept: list[Line]
    skipped: dict[str, list[int]]


def lines_of(text: str, source: str, scope: Scope) -> Lines:
    found = Lines([], {})
    raw = LINE_END.split(_SCIENTIFIC.sub(_as_integer, text))
    outputs = _outputs_of_r(raw, source, scope)
    for number, (line, following) in enumerate(zip(raw, [*raw[1:], ""], strict=True), 1):
        if "\ufffd" in line or "\0" in line:
            raise InputError(
                f"line {number} of {source} is not text in UTF-8 or UTF-16; save it as UTF-8 text"
            )
        if error := _CELL_ERROR.match(line, max(line.find("#"), 0)):
            raise InputError(f"line {number} of {source} has the error {error[0]} in a cell")
        if (start := _start_of_comment(line)) is not None and line not in outputs:
            line = line[:start]
            found.skipped.setdefault("a comment", []).append(number)
        line = line.strip(" \ufeff")
        if number == 1 and unquoted(line) == "sep=":
            found.skipped["Excel's line that names the separator"] = [number]
        elif _R_LABEL.fullmatch(line) and _R_VECTOR.match(following):
            found.skipped.setdefault("a label of R's", []).append(number)
        elif line.count('"') % 2:
            raise InputError(
                f"line {number} of {source} leaves a quote open; keep each permutation on one line"
            )
        elif line:
            found.kept.append(Line(number, line))
    return found


def not_empty(lines: Iterable[Line]) -> list[Line]:
    """The lines that have more than a spreadsheet's empty cells."""
    return [line for line in lines if unquoted(line.text).strip()]


def refuse_deep_nesting(text: str, source: str) -> None:
    brackets = re.findall(r"[][(){}]", text)
    depths = accumulate(1 if bracket in "([{" else -1 for bracket in brackets)
    if max(depths, default=0) > _DEEPEST:
        raise InputError(f"{source} has brackets over {_DEEPEST} deep; give a list of permutations")


def _outputs_of_r(lines: list[str], source: str, scope: Scope) -> set[str]:
    """The lines that look like comments, but hold a node after R's prompt, #> or ##."""
    numbered = enumerate(lines, 1)
    prompted = ((f"line {k} of {source}", line) for k, line in numbered if _R_PROMPT.match(line))
    return {line for _, line in scope.texts(prompted) if scope.fits(line)}


def _start_of_comment(line: str) -> int | None:
    """The place of the first # that stands outside quotes."""
    marks = re.finditer(f"{_QUOTATION}|#", line) if "#" in line else ()
    return next((mark.start() for mark in marks if mark[0] == "#"), None)


def steps(text: str) -> Iterator[int]:
    """For each bracket outside quotes, 1 if it opens and −1 if it closes."""
    brackets = filter(None, re.findall(rf"{_QUOTATION}|([][(){{}}])", text))
    return (1 if bracket in "([{" else -1 for bracket in brackets)


def _as_integer(number: re.Match[str]) -> str:
    value = Decimal(number[0])
    return str(int(value)) if value == int(value) else number[0]


def unwrapped(lines: list[Line]) -> Iterator[Line]:
    """Join a line to the next while a bracket is open. GAP breaks a word with a backslash."""
    begun: list[Line] = []
    depth = 0
    for line in lines:
        begun.append(line)
        depth += sum(steps(line.text))
        if depth <= 0 or line is lines[-1]:
            text = "\n".join(each.text for each in begun)
            yield Line(begun[0].number, re.sub(r"(?<!\\)\\\n", "", text).replace("\n", " "))
            begun, depth = [], 0
