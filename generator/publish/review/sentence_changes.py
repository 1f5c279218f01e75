"""Telling a number that changed in a sentence from a change of words."""

import re
from collections.abc import Iterator
from difflib import SequenceMatcher
from unicodedata import normalize

from generator.publish.review.change import Change
from generator.publish.review.passages import Sentence

_SPELLED = "two|three|four|five|six|seven|eight|nine|ten|eleven|twelve"
_DIGITS = r"(?:(?<![\w.])[-−])?[0-9]+(?:[.,/][0-9]+)*"
_RAISED = "[⁰¹²³⁴⁵⁶⁷⁸⁹]+"

#: Whatever can be a number. Where nothing else in a sentence changes, each of these counts as one.
_ANY_NUMBER = re.compile(rf"{_DIGITS}|{_RAISED}|[₀-₉]+|\b(?:no|zero|one|{_SPELLED})\b", re.I)
#: What is a number in a sentence that is reworded too. That leaves out "one", and the 5 of ST_5.
_NUMBER = re.compile(rf"(?<!\w)(?<!_\{{){_DIGITS}|{_RAISED}|\b(?:{_SPELLED})\b", re.I)

#: A formula in a line that is more than a name, and the number in a name such as ST_5.
_INLINE_FORMULA = re.compile(r"\$[^$]*\$")
_SIGN = re.compile("[-−+=≠<>≤≥/!·×]")
_SUBSCRIPT = re.compile(r"(?<=_)\{?([0-9]+)|([₀-₉]+)")

_REWORDED = Change("words", "changed")


def between(old: list[Sentence], new: list[Sentence]) -> Iterator[Change]:
    """Yield each sentence in which a number changed, came or went, and note any other edit."""
    gone, came = [], []
    for tag, start, end, new_start, new_end in SequenceMatcher(None, old, new).get_opcodes():
        if tag != "equal":
            gone += old[start:end]
            came += new[new_start:new_end]

    unpaired: dict[str, list[Sentence]] = {}
    for sentence in gone:
        unpaired.setdefault(without_numbers(sentence.text), []).append(sentence)
    rewritten = []
    for sentence in came:
        if same_words := unpaired.get(without_numbers(sentence.text)):
            earlier = same_words.pop(0)
            yield _REWORDED if earlier.text == sentence.text else _changed(earlier, sentence)
        else:
            rewritten.append(sentence)
    left = {sentence for sentences in unpaired.values() for sentence in sentences}
    yield from _in_other_words([each for each in gone if each in left], rewritten)


def without_numbers(text: str) -> str:
    return _ANY_NUMBER.sub("#", text)


def is_rewording(old: str, new: str) -> bool:
    """Whether two cells are phrases that differ in their words alone."""
    are_phrases = all(len(re.findall("[A-Za-z]{3,}", text)) > 1 for text in (old, new))
    differ_in_words = without_numbers(old) != without_numbers(new)
    return are_phrases and differ_in_words and _NUMBER.findall(old) == _NUMBER.findall(new)


def _in_other_words(gone: list[Sentence], came: list[Sentence]) -> Iterator[Change]:
    """Compare sentences whose words differ. Each is held against the one that is most like it."""
    if _say_the_same(gone, came):  # however they were split or joined
        yield from [_REWORDED] if gone or came else []
        return
    unpaired = {sentence: _words(sentence) for sentence in gone}
    for sentence in came:
        words = _words(sentence)
        shares = {each: len(words & its) / len(words | its) for each, its in unpaired.items()}
        earlier = max(shares, key=shares.__getitem__, default=None)
        if earlier and shares[earlier] > 1 / 3:
            del unpaired[earlier]
            same = _say_the_same([earlier], [sentence])
            yield _REWORDED if same else _changed(earlier, sentence)
        else:
            added = Change("sentence", "added", new=sentence.text, context=sentence.markdown)
            yield added if _numbers(sentence) else _REWORDED._replace(context=added.context)
    for sentence in unpaired:
        removed = Change("sentence", "removed", old=sentence.text, context=sentence.markdown)
        yield removed if _numbers(sentence) else _REWORDED._replace(context=removed.context)


def _changed(old: Sentence, new: Sentence) -> Change:
    return Change("sentence", "changed", old=old.text, new=new.text)


def _say_the_same(old: list[Sentence], new: list[Sentence]) -> bool:
    """Whether the numbers agree. A name such as ST_5 may come or go, but not turn into another."""
    before, after = (
        {normalize("NFKC", a + b) for each in side for a, b in _SUBSCRIPT.findall(each.text)}
        for side in (old, new)
    )
    return _numbers(*old) == _numbers(*new) and (before <= after or after <= before)


def _numbers(*sentences: Sentence) -> list[str]:
    """The numbers in some sentences. A formula counts as one too, with all its signs."""
    numbers: list[str] = []
    for each in sentences:
        formulas = filter(_SIGN.search, _INLINE_FORMULA.findall(each.markdown))
        numbers += [each.text] if each.is_formula else _NUMBER.findall(each.text.lower())
        numbers += [formula.replace(" ", "") for formula in formulas]
    return numbers


def _words(sentence: Sentence) -> set[str]:
    return set(re.split(r"\W+", sentence.text.lower()))
