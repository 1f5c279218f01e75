"""The table of cases that the library, the command and the page all answer."""

import json

from tests.support import ROOT

CASES = json.loads((ROOT / "tests/data/locate-cases.json").read_text(encoding="utf-8"))


def assert_answer(case, answer):
    """`answer` is a message, or the fields of a location."""
    if "error" in case:
        assert isinstance(answer, str), case
        assert case["error"] in answer
        return
    assert not isinstance(answer, str), answer
    assert list(answer["permutation"]) == case["permutation"]
    assert len(answer["notes"]) == len(case["notes"])
    for part, note in zip(case["notes"], answer["notes"], strict=True):
        assert part in note
    if "to" in case:
        assert answer["distance"] == case["distance"]
