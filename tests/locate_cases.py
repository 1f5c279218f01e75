"""The table of cases that the library, the command and the page all answer or refuse."""

import json

from tests.support import ROOT

CASES = json.loads((ROOT / "tests/data/locate-cases.json").read_text(encoding="utf-8"))


def options_of(case):
    return {k: v for k, v in case.items() if k not in ("text", "permutation", "distance", "error")}


def assert_answer(case, answer):
    """`answer` is a message, or the fields of a location."""
    assert isinstance(answer, str) == ("error" in case), (case, answer)
    if "error" not in case:
        assert list(answer["permutation"]) == case["permutation"], case
        assert answer["distance"] == case.get("distance", answer["weight"]), case
