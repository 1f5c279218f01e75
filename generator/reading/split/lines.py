"""The lines of a text, each with its comment set apart."""

import re
from collections.abc import Iterable, Iterator
from decimal import Decimal
from itertools import accumulate
from typing import NamedTuple

from generator.errors import InputError
from generator.reading.expected import Expectation
from generator.reading.report import Leftovers
from generator.reading.split.rows import unquoted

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

#: What pandas and NumPy print in place of the rows of a long table, and pandas below it.
_CUT_SHORT = re.compile(r"\.\.[. ]*|\[[0-9]+ rows x [0-9]+ columns\]")

#: What knitr and reprex put before the output of R, and how R starts a line of a matrix or strings.
_R_PROMPT = re.compile(r"[\s\ufeff]*#[#>]")
_R_OUTPUT = re.compile(r' *\[(?:[0-9]+,\]|,[0-9]+\]|[0-9]+\] +"[0-9(\[])')

#: R prints [[2]] above the second vector of a list, and starts the vector with [1].
_R_LABEL, _R_VECTOR = re.compile(r"\[\[[0-9]+\]\]"), re.compile(r"\s*\[1\] ")


class Line(NamedTuple):
    """One line of a text. Where several were joined, it has the `number` of the first."""

    number: int
    place: str
    text: str
    comment: str

    @property
    def is_empty(self) -> bool:
        """Whether the line has nothing but a comment, or a spreadsheet's empty cells."""
        return not unquoted(self.text).strip()

    def cut_at(self, start: int) -> "Line":
        """The same line, with its comment taken to begin at `start`."""
        whole = self.text + self.comment
        return self._replace(text=whole[:start], comment=whole[start:])

    def refuse_open_quote(self) -> None:
        if self.text.count('"') % 2 or "\n" in self.text:
            raise InputError(f"{self.place} leaves a quote open; keep each permutation on one line")


def lines_of(text: str, expected: Expectation, left: Leftovers) -> list[Line]:
    """Split a text into lines. A line goes on while a double quote is open."""
    raw = LINE_END.split(_SCIENTIFIC.sub(_as_integer, text))
    numbered, lines = enumerate(raw, 1), []
    for number, first in numbered:
        place = f"line {number} of {left.source}"
        line = _line(number, place, _without_prompt(first, number, expected, left))
        if line.text.count('"') % 2:
            others = _until_quote_closes(following for _, following in numbered)
            line = _line(number, place, "\n".join([first, *others]))
        if line.text.count('"') % 2:
            line.refuse_open_quote()
        if number == 1 and unquoted(line.text) == "sep=":
            left.add_line("Skipped Excel's line that names the separator in {}.", number)
        elif _R_LABEL.fullmatch(line.text) and _R_VECTOR.match("".join(raw[number : number + 1])):
            left.add_line("Skipped a label of R's in {}.", number)
        elif line.text or line.comment:
            lines.append(line)
    return lines


def _line(number: int, place: str, text: str) -> Line:
    text = text.strip(" \ufeff")
    if "\ufffd" in text or "\0" in text:
        raise InputError(f"{place} is not text in UTF-8 or UTF-16; save it as UTF-8 text")
    if error := _CELL_ERROR.match(text, max(text.find("#"), 0)):
        raise InputError(f"{place} has the error {error[0]} in a cell")
    if _CUT_SHORT.fullmatch(text):
        raise InputError(
            f"{place} shows that the table was cut short; "
            "write all of it, with df.to_csv() in pandas or savetxt in NumPy"
        )
    return Line(number, place, text, "").cut_at(next(comment_starts(text), len(text)))


def _without_prompt(line: str, number: int, expected: Expectation, left: Leftovers) -> str:
    """The output of R behind its prompt, #> or ##, which is no comment. Other lines stay whole."""
    if prompt := _R_PROMPT.match(line):
        output = line[prompt.end() :]
        if _R_OUTPUT.match(output):
            return output
        if expected.fits(output):
            if not _R_VECTOR.match(output):
                left.add_line(
                    "Read a node as R's output in {}. For a comment, write one #.", number
                )
            return output
    return line


def _until_quote_closes(lines: Iterable[str]) -> Iterator[str]:
    for line in lines:
        yield line
        if line.count('"') % 2:
            return


def _as_integer(number: re.Match[str]) -> str:
    value = Decimal(number[0])
    return str(int(value)) if value == int(value) else number[0]


def comment_starts(text: str) -> Iterator[int]:
    """The place of each # that stands outside quotes."""
    marks = re.finditer(f"{_QUOTATION}|#", text) if "#" in text else ()
    return (mark.start() for mark in marks if mark[0] == "#")


def without_comments(lines: list[Line], left: Leftovers) -> list[Line]:
    """The lines that hold more than a comment. A note names the comments."""
    for line in lines:
        if line.comment:
            left.add_line("Skipped a comment in {}.", line.number)
        if line.text.startswith("#"):
            note = "Read a row that starts with # in {}. For a comment, put a space after the #."
            left.add_line(note, line.number)
    return [line._replace(text=line.text.strip(" ")) for line in lines if not line.is_empty]


def bracket_steps(text: str) -> Iterator[int]:
    """For each bracket outside quotes, 1 if it opens and −1 if it closes."""
    brackets = filter(None, re.findall(rf"{_QUOTATION}|([][(){{}}])", text))
    return (1 if bracket in "([{" else -1 for bracket in brackets)


def refuse_deep_nesting(text: str, source: str) -> None:
    brackets = re.findall(r"[][(){}]", text)
    depths = accumulate(1 if bracket in "([{" else -1 for bracket in brackets)
    if max(depths, default=0) > _DEEPEST:
        raise InputError(f"{source} has brackets over {_DEEPEST} deep; give a list of permutations")


def unwrapped(lines: list[Line]) -> Iterator[Line]:
    """Join a line to the next while a bracket is open. GAP breaks a word with a backslash."""
    begun: list[Line] = []
    depth = 0
    for line in lines:
        line.refuse_open_quote()
        begun.append(line)
        depth += sum(bracket_steps(line.text))
        if depth <= 0 or line is lines[-1]:
            text = "\n".join(each.text for each in begun)
            yield begun[0]._replace(text=re.sub(r"(?<!\\)\\\n", "", text).replace("\n", " "))
            begun, depth = [], 0
