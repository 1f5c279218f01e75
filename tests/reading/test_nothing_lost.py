"""No node of a list of failures is lost without a note or an error, however it is mangled."""

from hypothesis import example, given, settings

from generator.reading.expected import FAILED_LINKS, FAILED_NODES
from tests.reading.journeys import journey_with
from tests.reading.mangled import CLOSERS, ENDS, LAYOUTS, lost_nodes, mangled_texts


def losses(text, nodes):
    """The lost nodes, for each kind of list as which the text is not refused."""
    for kind in FAILED_NODES, FAILED_LINKS:
        try:
            journey = journey_with(*ENDS, text, kind)
        except ValueError:
            continue
        failed = {*journey.failed, *(end for link in journey.failed_links for end in link)}
        yield lost_nodes(text, nodes, failed, journey.notes, kind is FAILED_LINKS)


@settings(max_examples=600)
@given(mangled_texts())
@example(('[12345, 21345,\n{"source": "12345", "target": "32145"}]', {"32145": (3, 2, 1, 4, 5)}))
def test_each_node_is_in_an_item_a_note_or_an_error(case):
    assert not any(losses(*case))


def test_each_layout_is_read_when_it_is_whole():
    """Or else the test above would pass on refusals alone."""
    nodes = {"bacde": (2, 1, 3, 4, 5), "cabde": (3, 1, 2, 4, 5)}
    for head, row, _ in LAYOUTS:
        assert [] in losses(head + row.format(*nodes) + CLOSERS.get(head, ""), nodes)
