"""The notes on the paper, as built."""

import re

import pytest

from generator.audit import claims
from generator.audit.cases import case_at
from generator.audit.claims.verdicts import Finding
from generator.publish.contents.notes import context
from generator.publish.contents.wordings import SECTIONS
from generator.publish.markdown.render import render
from generator.publish.plan import text_jobs
from tests.audit.test_claims import EXPECTED, HOLDS
from tests.pages.reader import sections, words

RELEASED = """
    section-2-the-unpruned-tree arc-kinds figure-1 figure-2 figure-3 frames axioms figure-4
    section-3-pruning bullet fibonacci nesting pruning table-p9 theorem-1-1 theorem-1-2 theorem-1-3
    theorem-1-4 theorem-1-5 section-4-the-distribution row-order table-t11 quotient-formula
    path-example theorem-2 dot-examples long-lists short-lists first-entries theorem-3 emptiness
    equation-1a equation-1b equation-2 theorem-4 proposition-5 equation-3 equation-4 theorem-6
    section-5-e-sets domination uniqueness partition proposition-7 theorem-8 first-eset
    section-6-threading thread-example theorem-9 projection thread-nesting theorem-10
"""


@pytest.fixture(scope="module")
def notes(default_site):
    return sections(default_site, "notes")


def links(markup):
    return set(re.findall(r'<a href="#([\w-]+)"', markup))


def test_released_anchors_stay(notes):
    assert set(RELEASED.split()) <= notes.keys()


def test_each_claim_has_its_verdict_and_a_sentence_for_its_witness(notes):
    for claim in claims.CLAIMS:
        verdict, text = EXPECTED.get(claim.key, [HOLDS])[0], words(notes[claim.key])
        assert f"¶ {verdict} " in text
        assert ("Smallest counterexample." in text or "Misprint." in text) == (verdict != HOLDS)
        assert ("Repair. For " in text) == (verdict == "slip")
        assert ("What holds." in text) == (verdict not in (HOLDS, "slip", "misprint"))
        assert "and the computation" not in text, "the witness has no words of its own"
        assert not re.search(r"\d \d{3,}|\d{3,} \d", text), "two numbers run together"


def test_the_results_come_first_then_slips_then_what_holds(notes):
    assert list(notes)[1:4] == ["findings", "slips", "confirmed"]
    assert notes["findings"].count("<p><strong>") == 4
    small = {key for key, (verdict, *_) in EXPECTED.items() if verdict in ("slip", "misprint")}
    assert links(notes["slips"]) == small
    assert links(notes["findings"]) == EXPECTED.keys() - small - {"quotient-formula"}
    assert links(notes["confirmed"]) == {claim.key for claim in claims.CLAIMS} - EXPECTED.keys()


@pytest.mark.parametrize(
    ("key", "sentence"),
    [
        (
            "figure-3",
            "the box of the permutation 87234561 gives its class 5040 members. It has 840.",
        ),
        ("projection", "The edge 4123–2143 of ST_4"),
        ("theorem-1-5", "have 6720 and 1120 members, so the divisor is 6."),
        ("theorem-8", "here we keep the paper's n."),
        ("theorem-8-aside", "no line covers the weight 7, the diameter of ST_6."),
        ("theorem-6", "for n = 8 it counts 3 classes of weight 10, and there are 2."),
        ("equation-3", "For 0 ≤ k < n read 0 ≤ ω < n."),
        ("emptiness", "with k as the depth"),
        ("first-entries", "For the superscript of V_ω^2 read any k ≥ 2."),
        ("table-p9", "No misprint. In the line of the permutation 932645178"),
        ("findings", "÷4 at 257"),
        ("equation-1b", "Exchange the two indices"),
        ("sets-w", "every claim below is run on this reading"),
        ("uniqueness", "Mogilnykh"),
    ],
)
def test_sentences(notes, key, sentence):
    assert sentence in words(notes[key])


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
