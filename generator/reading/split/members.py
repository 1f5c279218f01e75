"""The members of a line that holds several permutations, or a collection of none.

templates/assets/members.js does the same in the browser, function for function.
"""

import re
from collections.abc import Iterator
from functools import cache

from generator.errors import InputError, quoted
from generator.limits import MOST_FAILED
from generator.reading.expected import PADDING, Named, Scope, unquoted
from generator.reading.notations.index_strings import names_a_class
from generator.reading.notations.surroundings import strip_surroundings
from generator.reading.split.rows import Item
from generator.reading.together import CYCLES_AS_ONE, FromTuple, tuple_entries

_COLLECTION = re.compile(
    r"(array|tensor|matrix|frozenset|set|list|c|(?:out|in)?(?:multi)?edge(?:data)?view)?"
    r" ?([(\[{].*)"
)
_KEYWORD = re.compile(r"[a-z_]+ ?=")
_FLAT_BRACKETS = re.compile(r"(?:[(\[{][^()\[\]{}]*[)\]}] ?)+")

#: A text with no brackets in any spelling. Telling that at once spares a long list much reading.
_BARE_NUMBERS = re.compile(r"[0-9, ]*")

#: The note on items that `as_lists` rewrites.
TUPLES = "Round brackets were read as tuples of images. For cycles, leave out the commas."

#: What R prints before a vector.
_R_VECTOR = re.compile(r"^\[1\] ")


def nodes_of(lines: list[Named], scope: Scope) -> Iterator[Item]:
    """Yield the nodes in some lines.

    Among single nodes, a collection of one or none is a node too: SymPy's cycles look like that.
    """
    found = cache(lambda name, line: members_of(line, name, scope))
    all_collections = all(found(name, line) is not None for name, line in lines)
    for name, line in lines:
        members = found(name, line)
        if members is None or (len(members) < 2 and not all_collections):
            yield Item(name, (unquoted(line),), _on_parted_cycles(line, scope))
            continue
        for item, member in scope.numbered(members, name):
            if len(members_of(member, item, scope) or ()) > 1:
                raise InputError(f"{item} is a collection itself; give one list of all the nodes")
            yield Item(item, (unquoted(member),))


def _on_parted_cycles(line: str, scope: Scope) -> str:
    """The note on a line of cycles with gaps between them, as there are between nodes."""
    written = scope.reading(line)
    has_gaps = re.search(r"[)\]}][\s\"']+[(\[{]", line)
    return CYCLES_AS_ONE if has_gaps and written and written.parts.brackets else ""


def members_of(line: str, name: str, scope: Scope) -> list[str] | None:
    """Split a line that is a collection into its members, or return None if it is no collection.

    An error starts with the `name` of the line.
    """
    inside = inside_of(line)
    if inside is not None and not inside.strip():
        return []
    text = _R_VECTOR.sub("", line) if inside is None else inside
    ways = [parted(text, separator) for separator in (",", ";\t", " ")]
    for members in ways:
        scope.numbered(dict.fromkeys(members), name)  # refuses too many
    for members in ways[:1] if inside is None else ways:
        if _are_surely_nodes(members, inside, scope):
            return members
    if scope.fits(line):
        return None
    return _only_reading(ways, name, scope)


def as_lists(items: list[str], scope: Scope) -> list[str] | None:
    """Rewrite items in round brackets as lists of images in square ones.

    Return None unless they are all tuples as Python prints them, and not cycles.
    """
    bodies = []
    for item in items:
        written = None if _BARE_NUMBERS.fullmatch(item) else scope.fitting(item)
        if not (body := written and tuple_entries(written)):
            return None
        bodies.append(body)
    return [FromTuple(f"[{body}]") for body in bodies] if scope.are_tuples(bodies) else None


def inside_of(line: str) -> str | None:
    """The text inside the one bracket that encloses a line, or None if there is no such bracket.

    () is the identity and no collection, so it gives None too, as does a mapping.
    """
    if _BARE_NUMBERS.fullmatch(line):
        return None
    try:
        found = _COLLECTION.fullmatch(strip_surroundings(line).text)
    except InputError:
        return None
    if (
        not found
        or not _is_one_bracket(found[2])
        or (not found[1] and found[2].replace(" ", "") == "()")
    ):
        return None
    inside = found[2][1:-1]
    if found[1]:
        arguments = [each for each in parted(inside, ",") if not _KEYWORD.match(each)]
        wrapped = len(arguments) == 1 and _is_one_bracket(arguments[0])
        inside = arguments[0][1:-1] if wrapped else ",".join(arguments)
    return None if ":" in inside else inside  # a mapping has no members


def _is_one_bracket(text: str) -> bool:
    depth = 0
    for bracket in re.finditer(r"[][(){}]", text):
        depth += 1 if bracket[0] in "([{" else -1
        if depth == 0:
            return text[0] in "([{" and bracket.end() == len(text)
    return False


def parted(text: str, separators: str) -> list[str]:
    """Split a text at those of the `separators` that stand outside all brackets and quotes."""
    cuts, depth = [-1], 0
    for mark in re.finditer(rf""""[^"]*"|'[^']*'|[][(){{}}{separators}]""", text):
        depth += (mark[0] in ("(", "[", "{")) - (mark[0] in (")", "]", "}"))
        if depth == 0 and mark[0] in separators:
            cuts.append(mark.start())
    pieces = (
        text[start + 1 : end] for start, end in zip(cuts, [*cuts[1:], len(text)], strict=True)
    )
    return [piece.strip(PADDING) for piece in pieces if unquoted(piece)]


def _are_surely_nodes(members: list[str], inside: str | None, scope: Scope) -> bool:
    """Whether the members of a line are separate nodes, even if `locate` would read them together
    as one permutation.
    """
    different = list(dict.fromkeys(members))[: MOST_FAILED + 1]  # no node has more cycles
    if not different or (inside is None and len(members) == 1):
        return False
    if all(each[0] in "[{\"'" and scope.is_list(each) for each in different):
        return True
    if as_lists(different, scope):
        return True
    if inside is None:
        return False
    if inside[0] == inside[-1] == " " and all(each[0] == "(" for each in different):  # as by GAP
        return True
    return all(each[0] in "\"'" and scope.fits(each) for each in different)


def _only_reading(ways: list[list[str]], name: str, scope: Scope) -> list[str] | None:
    """Choose among the `ways` to split a line that is not one permutation, and return its members.

    A way is chosen if all its members are nodes. If at best some are, or if they could also be one
    product of cycles, that is an error. The result is None if no way splits the line into nodes.
    """
    fitting = [(members, [scope.fits(each) for each in dict.fromkeys(members)]) for members in ways]
    for members, fits in fitting:
        if fits and all(fits):
            if len(members) == 1 or not all(
                _FLAT_BRACKETS.fullmatch(unquoted(each)) for each in members
            ):
                return members
            if members is ways[-1]:  # spaces alone do not part cycles into nodes
                return None
            raise InputError(
                f"{name} could be {len(members)} nodes, or one product of cycles; for nodes, put "
                "each on a line of its own, and a list of images in square brackets; for a "
                "product, use --compose"
            )
    for members, fits in fitting:
        if any(fits) and len(members) > 1:
            for item, text in scope.numbered(members, name):
                if scope.is_short_number(number := unquoted(text)) and not names_a_class(number):
                    raise InputError(
                        f"{item} is {quoted(number)}, which is too short for a node; "
                        "in a table with other columns, call that of the nodes 'node'"
                    )
                scope.require(item, text)
    return None
