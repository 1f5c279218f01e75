"""The lines that have a look of their own, each with its words.

A committed page holds only the words, by which the site finds the look again. So a template takes
them from here, and they can be reworded here with no harm to the look.
"""

import re
from functools import cache
from string import Formatter
from typing import Literal, NamedTuple


class Phrase(NamedTuple):
    """A fixed line of a page that has a look of its own.

    `words` is the whole line, with gaps in braces. `look` is the class that it gets on the site.
    """

    words: str
    look: Literal["screen-only", "checked-range"]
    only_under_a_table: bool = False

    def __call__(self, **gaps: object) -> str:
        return self.words.format(**gaps)

    def matches(self, line: str) -> bool:
        """Whether a line is this phrase, with anything in its gaps.

        >>> CHECKED.matches("Checked: n = 2..8 (35 cases)."), CHECKED.matches("Checked: by hand.")
        (True, False)
        """
        return bool(_pattern(self.words).fullmatch(line))


@cache
def _pattern(words: str) -> re.Pattern[str]:
    pieces = Formatter().parse(words)
    return re.compile("".join(re.escape(text) + (".*" if gap else "") for text, gap, *_ in pieces))


TABLE_FILES = Phrase(
    "Download [{file}]({file}){others}.{warning}", "screen-only", only_under_a_table=True
)
HEADINGS_EXPLAIN = Phrase("Point at a heading, or tap it, for its meaning.", "screen-only")
CHECKED = Phrase("Checked: {scope} ({cases} cases{differing}).", "checked-range")

ALL = [phrase for phrase in list(globals().values()) if isinstance(phrase, Phrase)]

#: In the caption of one of the paper's figures, these words lead to the note.
DIFFERS = "† Differs from print"
