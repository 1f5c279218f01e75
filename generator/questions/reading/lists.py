"""The items in the text of a list."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import replace
from itertools import chain, islice

from generator.questions.reading.heads import Head, head_of, line_number
from generator.questions.reading.items import LINKS, NODES, Item, Scope
from generator.questions.reading.notations import PATTERNS
from generator.questions.reading.pieces import inside, pieces, spans
from generator.questions.reading.records import items_in_json
from generator.questions.reading.tables import named_items
from generator.support.errors import InputError, quoted
from generator.support.limits import MOST_MARKS

#: What programs print round a list, if the first pattern is found: that goes, and the lines stay.
_PRINTED = [
    ("sep=", r"\A\"?sep=.\"?$", ""),  # Excel
    ("#", r"^#[#>](?= *\[[\[,]?\d)", ""),  # knitr, before R's output
    ("dtype: ", r"^(?:Name: [^\n,]*, )?dtype: \w+$", ""),  # pandas
    ("[,1]", r"\A(\s*)\[,1\](?: +\[,\d+\])* *$", r"\1"),  # a matrix of R's
    ("[1,]", r"^ *\[\d+,\]", ""),
    ("[1] ", r"^ ?(?:\[\[\d+\]\]|\$\w+)$(?=\n *\[1\] )", ""),  # its lists and vectors
    ("[1] ", r"^ *\[1\] (.*(?:\n *\[(?!1\])\d+\] .*)*)", r"[\1]"),
    ("\n", r"^ *\[\d+\] (?=[\w\"])", " "),
]
_COMMENT = re.compile(r"""("[^"\n]*"|'[^'\n]*'|#(?:N/A|[A-Z/0]{3,7}[!?]))|#.*""")
_COLLECTION = re.compile(r"(?i)(?:\w+\.)?(array|tensor|matrix|(?:frozen)?set|\w*view|list|c)(?=\()")
_FIRST_CELL = re.compile(r'(?s)[ ,;\t]*(?:"([^"]*)"|([^ ,;\t.)]*))[.)]?[ ,;\t]*(.*)')

#: GAP wraps a long permutation between two cycles, but in no line that is shorter than this.
_NARROWEST = 36

_Line = tuple[str, str]


def items_in_text(text: str, source: str, scope: Scope) -> Iterator[Item]:
    """Read a list, as far as it is asked for. `source` names the text in messages."""
    text = text.removeprefix("\ufeff").replace("\r\n", "\n").replace("\r", "\n")
    if sum(map(text.count, "\n\t,;:#\"'()[]{}")) > MOST_MARKS:
        raise InputError(f"{source} is past the limit of {MOST_MARKS:,} separators and brackets")
    if (found := items_in_json(text, source, scope)) is not None:
        return found
    for mark, pattern, replacement in _PRINTED:
        text = re.sub(pattern, replacement, text, flags=re.MULTILINE) if mark in text else text
    for line in islice(re.finditer("(?m)^ *#[#>](.*)", text), 1000) if "#" in text else ():
        if scope.mentions_a_node(line[1]):
            remedy = "for a comment, start it with one #, and for R's output, with none"
            place = f"line {line_number(text, line.start())} of {source}"
            raise InputError(f"{place} has two readings; {remedy}")
    head = head_of(text, source, scope)
    first, body = line_number(text, head.end), text[head.end :]
    if "#" in body:
        body = re.sub("(?m)^#(?: .*)?$", "", body) if head.header else _COMMENT.sub(r"\1", body)
    if head.delimiter and scope.kind.columns(head.header):
        return named_items(body, first, head, source, scope)
    return _unnamed(_lines(body, first, source), head, source, scope)


def _lines(body: str, number: int, source: str) -> Iterator[_Line]:
    """The place and the text of each line that is not empty. A bracket may go on for several."""
    try:
        for start, end in spans(body, "\n"):
            line = body[start:end]
            if line.strip(' ,;\t"\xa0'):
                yield f"line {number} of {source}", line
            number += 1 + line.count("\n")
    except InputError as error:
        raise InputError(f"line {number} of {source}: {error}") from None


def _unnamed(lines: Iterator[_Line], head: Head, source: str, scope: Scope) -> Iterator[Item]:
    first = list(islice(lines, 2))
    is_in_letters = not first or re.match(r"(?!.{0,99}\d)\W*[a-zA-Z]", first[0][1])
    if head.end and is_in_letters and not scope.kind.columns(head.header):
        raise InputError(
            f"{source} starts with words that are no {scope.kind.noun}, and may be no title "
            f"either; mend them, or add the header {','.join(scope.kind.fields[0])}"
        )
    is_alone = len(first) == 1 and not head.has_ids
    if is_alone and (members := _members(*first[0], scope)) is not None:
        yield from members
        return
    rows: Iterable[_Line] = chain(first, lines)
    if head.has_ids or _are_counted([text for _, text in first], scope):
        rows = _without_ids(rows, head.has_ids, scope)
    previous = ""
    for place, text in rows:
        text = text.strip(" ,;\t")
        if text.startswith("("):
            _refuse_loose_cycles(place, text, scope)
            if previous.endswith(")") and len(previous) + text.find(")") > _NARROWEST:
                _refuse_loose_cycles(place, f"{previous}\n{text}", scope)
        previous = text
        try:
            yield scope.item(place, text)
        except InputError as error:
            several = None if head.header[1:] else _parted(place, text, ("[,;\t]", "[;\t]"), scope)
            if several is None:
                raise InputError(f"{error}{_advice(text, scope)}") from None
            yield from several


def _members(place: str, text: str, scope: Scope) -> Iterator[Item] | None:
    """The items inside the one bracket that is the whole list, or None if it is not that."""
    text = re.sub(PATTERNS["introduction"], "", text.rstrip(" \t;.,"), count=1, flags=re.I)
    call = _COLLECTION.match(text)
    content = inside(re.sub(PATTERNS["keyword"], "", text[call.end() :]) if call else text)
    if content is None:
        return None
    if call and call[1].lower() not in ("list", "c") and content.strip():
        content = inside(content.strip()) or ("" if content.strip() == "[]" else content)
    _refuse_loose_cycles(place, content.strip(), scope)
    if not call and text[0] == "(":  # only a tuple of items, since it may be a cycle
        return _parted(place, content, ",", scope, least=1) if "," in content else None
    if not content.strip():
        return iter(())
    members = _parted(place, content, ("[,;]", "[;\n]", r"\s"), scope, least=1)
    if members is None and content.lstrip()[0] == "[" and not scope.holds(text):
        scope.item(f"item 1 in {place}", next(pieces(content, r"[,;\s]")))  # it names the fault
    return members


def _parted(
    place: str, text: str, separators: Iterable[str], scope: Scope, least: int = 2
) -> Iterator[Item] | None:
    """The items between the first kind of separator that gives any, or None if no kind does."""
    text = re.sub(r'(?<![^,;\t])""(?![^,;\t])', "", text) if '""' in text else text  # empty cells
    for separator in separators:
        first = list(islice(pieces(text[:30_000], separator), 3))
        if len(first) >= least and any(map(scope.holds, first)):
            numbered = enumerate(pieces(text, separator), 1)
            return (scope.item(f"item {k} in {place}", part) for k, part in numbered)
    return None


def _refuse_loose_cycles(place: str, text: str, scope: Scope) -> None:
    """Refuse disjoint cycles with a comma or a space between them: one node, or several?"""
    is_loose = scope.kind.width == 1 and len(text) < 10_000 and re.search(r"\)[\s,]+\(", text)
    if is_loose and scope._replace(choices=replace(scope.choices, compose=None)).holds(text):
        joined = quoted(re.sub(r"\)[\s,]+\(", ")(", text))
        raise InputError(
            f"{place} has two readings; for one node, write {joined}, "
            "and for several, part them with semicolons"
        )


def _are_counted(rows: list[str], scope: Scope) -> bool:
    """Whether the first rows start with 0, 1 or with 1, 2, and are items only without that."""
    cut = [_first_cell(row[:10_000]) for row in rows]
    are_counts = [name for name, _ in cut] in (["0"], ["1"], ["0", "1"], ["1", "2"])
    return are_counts and scope.holds(cut[0][1]) and not all(map(scope.holds, rows))


def _without_ids(rows: Iterable[_Line], is_headed: bool, scope: Scope) -> Iterator[_Line]:
    previous = None
    for place, text in rows:
        name, rest = _first_cell(text)
        if previous is None and scope.mentions_a_node(name):
            raise InputError(f"{place} has a node for an id; name the field of the items")
        if previous and not is_headed and name != str(int(previous) + 1):
            raise InputError(f"{place} does not go on with the count of the rows after {previous}")
        previous = name
        yield place, rest


def _first_cell(row: str) -> tuple[str, str]:
    in_quotes, bare, rest = _FIRST_CELL.findall(row)[0]
    return in_quotes or bare, rest


def _advice(text: str, scope: Scope) -> str:
    if scope.kind is NODES and scope._replace(kind=LINKS).holds(text):
        return "; part nodes with commas, and give links to --avoid-links-file"
    if re.search(r"[,;\s]", text) and re.search(r"(?<![\w\\])[a-zA-Z]{2,}(?![\w(])", text[:1000]):
        return (
            f"; a table with more fields must be CSV, and name {' and '.join(scope.kind.fields[0])}"
        )
    return ""
