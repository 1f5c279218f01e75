"""The notes on the paper, as built."""

import re

import pytest
from lxml import html

from generator.audit import claims
from generator.audit.cases import case_at
from generator.audit.claims.verdicts import Finding
from generator.publish.contents.notes import context
from generator.publish.job_list import text_jobs
from generator.publish.markdown.render import render
from generator.support.project_files import TEMPLATES
from tests.audit.expected_verdicts import EXPECTED, HOLDS, MISPRINT, SLIP
from tests.pages.reader import sections, words


@pytest.fixture(scope="module")
def notes(default_site):
    return sections(default_site, "notes")


def links(markup):
    return set(re.findall(r'<a href="#([\w-]+)"', markup))


def test_each_claim_that_differs_has_a_witness_and_leads_to_its_verdict(notes):
    for key in EXPECTED:
        text = words(notes[key])
        assert "Smallest counterexample." in text or "Misprint." in text
        assert 'href="paper.html#' in notes[key]
        assert "and the computation" not in text, "the witness has no words of its own"
        assert not re.search(r"\d \d{3,}|\d{3,} \d", text), "two numbers run together"


def test_the_claims_that_hold_are_the_lines_of_one_table(notes):
    lines = html.fromstring(f"<div>{notes['what-holds-as-printed']}</div>").xpath("//tbody/tr")
    holding = {claim.key for claim in claims.CLAIMS} - EXPECTED.keys()
    assert sorted(line.xpath("td/a/@id")[0] for line in lines) == sorted(holding)
    assert all(re.search(r"Checked: .*\d cases\)\.$", line[1].text_content()) for line in lines)
    assert not holding & notes.keys()


def test_the_lists_at_the_top_part_the_grave_from_the_mild(notes):
    _, grave, mild = re.split("These claims need more|These have a slip", notes["verdicts"])
    small = {key for key, (verdict, *_) in EXPECTED.items() if verdict in (SLIP, MISPRINT)}
    assert (links(grave), links(mild)) == (EXPECTED.keys() - small, small)


def test_the_page_follows_the_findings():
    """Were the paper right throughout but for Proposition 5, the page would say just that."""
    findings = {claim.key: Finding("here", HOLDS, 1, [], []) for claim in claims.CLAIMS}
    findings["proposition-5"] = Finding("here", "fails", 1, [case_at(7, 8, n=6)], [])
    page = render("notes.md", page="notes", title="Notes", **context(findings, sizes=()))
    assert page.count("- **") == page.count("\n### ") == 1
    assert "At n = 6, the paper has 7 and the computation 8." in page
    assert page.count("| <a id=") == len(findings) - 1


@pytest.mark.parametrize("part", ["readings", "witnesses", "kindest"])
def test_each_macro_has_the_name_of_a_claim(part):
    text = (TEMPLATES / f"notes/{part}.jinja").read_text(encoding="utf-8")
    names = {name.replace("_", "-") for name in re.findall(r"{% macro (\w+)", text)}
    assert set() < names <= {claim.key for claim in claims.CLAIMS}


def test_one_worker_runs_the_claims_for_both_pages():
    (job,) = (job for job in text_jobs((2,)) if "notes" in str(job.args))
    assert job().keys() == {"notes.md", "paper.md"}
