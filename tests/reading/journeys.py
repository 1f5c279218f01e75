"""The journey that a text of failures gives, with no command round it."""

from generator.reading.journeys import journey_between, read_ends
from generator.reading.listings import listing_of_text
from generator.reading.notations.permutation import Choices


def journey_with(start, goal, text, kind):
    ends = read_ends(start, goal, Choices())
    return journey_between(ends, [listing_of_text(text, "it", ends.expecting(kind))])
