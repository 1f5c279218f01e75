"""The journey that a text of failures gives, with no command round it."""

from generator.questions.reading.calls import Ends
from generator.questions.reading.lists import items_in_text
from generator.questions.reading.written import Choices


def journey_with(start, goal, text, kind):
    ends = Ends(start, goal, Choices())
    return ends.journey(items_in_text(text, "it", ends.scope(kind)))
