"""The notes on the paper, as built."""

import re

import pytest

from generator.audit import claims
from generator.audit.cases import case_at
from generator.audit.claims.verdicts import Finding
from generator.publish.contents.notes import context
from generator.publish.contents.wordings import SECTIONS
from generator.publish.job_list import text_jobs
from generator.publish.markdown.render import render
from tests.audit.expected_verdicts import EXPECTED, HOLDS
from tests.pages.reader import sections, words


@pytest.fixture(scope="module")
def notes(default_site):
    return sections(default_site, "notes")


def links(markup):
    return set(re.findall(r'<a href="#([\w-]+)"', markup))


def test_each_claim_has_its_verdict_and_a_sentence_for_its_witness(notes):
    for claim in claims.CLAIMS:
        verdict, text = EXPECTED.get(claim.key, [HOLDS])[0], words(notes[claim.key])
        assert f"¶ {verdict} " in text
        assert ("Smallest counterexample." in text or "Misprint." in text) == (verdict != HOLDS)
        assert ("Repair. For " in text) == (verdict == "slip")
        assert "and the computation" not in text, "the witness has no words of its own"
        assert not re.search(r"\d \d{3,}|\d{3,} \d", text), "two numbers run together"


def test_the_results_come_first_then_slips_then_what_holds(notes):
    assert list(notes)[1:4] == ["findings", "slips", "confirmed"]
    small = {key for key, (verdict, *_) in EXPECTED.items() if verdict in ("slip", "misprint")}
    assert links(notes["slips"]) == small
    assert links(notes["findings"]) == EXPECTED.keys() - small
    assert links(notes["confirmed"]) == {claim.key for claim in claims.CLAIMS} - EXPECTED.keys()


def test_the_page_follows_the_findings():
    """Were the paper right throughout but for Proposition 5, the page would say just that."""
    findings = {claim.key: Finding("here", HOLDS, 1, [], []) for claim in claims.CLAIMS}
    findings["proposition-5"] = Finding("here", "fails", 1, [case_at(7, 8, n=6)], [])
    page = render("notes.md", page="notes", title="Notes", **context(findings, sizes=()))
    assert page.count("- **") == 1
    assert "At n = 6, the paper has 7 and the computation 8." in page
    assert "**" not in page.split('id="findings"')[1].split('id="slips"')[0]


def test_the_lists_at_the_top_have_the_order_of_the_page(notes):
    worded = [wording.key for section in SECTIONS.values() for wording in section]
    assert worded == [key for key in notes if key in worded]
    assert sorted(worded) == sorted(claim.key for claim in claims.CLAIMS)


def test_one_worker_runs_the_claims_for_both_pages():
    (job,) = (job for job in text_jobs((2,)) if "notes" in str(job.args))
    assert job().keys() == {"notes.md", "paper.md"}
