"""However a list is written and mangled, it gives exactly its items or is refused."""

import random
from contextlib import suppress

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from generator.questions.reading.items import LINKS, NODES
from generator.support.errors import InputError
from tests.questions.journeys import journey_with
from tests.questions.mangled import ENDS, IMAGES, OF_LINKS, OF_NODES, mangled, written

KINDS = pytest.mark.parametrize(
    ("kind", "layouts"), [(NODES, OF_NODES), (LINKS, OF_LINKS)], ids=["nodes", "links"]
)


def items_in(text, kind):
    journey = journey_with(*ENDS, text, kind)
    return {*journey.failed, *journey.failed_links}


@KINDS
@settings(max_examples=1500)
@given(st.integers(0, 2**32))
def test_a_mangled_list(kind, layouts, seed):
    text, items = mangled(random.Random(seed), layouts)
    with suppress(InputError):
        assert items_in(text, kind) == items, text


@KINDS
def test_each_layout_is_read_when_it_is_whole(kind, layouts):
    """Or else the test above would pass on refusals alone."""
    for layout in layouts:
        for spell in IMAGES[0], IMAGES[1], IMAGES[5]:
            text, items = written(random.Random(0), layout, spell)
            assert items_in(text, kind) == items, text


@settings(max_examples=500)
@given(st.text("0124a-.,;#'\"()[]{}= \n\t\0", max_size=20), st.sampled_from(["", "node,why\n"]))
def test_any_text_is_read_or_refused(text, header):
    for kind in NODES, LINKS:
        with suppress(InputError):
            assert all(len(item) in (2, 5) for item in items_in(header + text, kind))
