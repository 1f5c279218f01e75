"""The distribution that the page "Large n" computes."""

from decimal import Decimal
from math import factorial

import pytest
from playwright.sync_api import expect

import generator
from tests import truth
from tests.browser.accessibility import serious_violations
from tests.pages.expected_tables import rounded
from tests.support import sampled


def ask(page, text):
    page.locator("#calculator input[name=n]").fill(text)
    page.keyboard.press("Enter")
    return page.locator("#computed")


def test_it_equals_the_library(visit):
    page = visit("large-n.html")
    for n in 2, 3, 9, 18, 137, 1000:
        answer, facts = ask(page, str(n)), generator.summary(n)
        link = answer.get_by_role("link", name=f"permutations-{n}.csv")
        link.dispatch_event("pointerdown", {"button": 1})
        assert link.get_attribute("href").startswith("blob:"), "a middle click gets the file"
        with page.expect_download() as download:
            link.click()
        lines = [f"{w},{count}" for w, count in enumerate(generator.weight_distribution(n))]
        assert download.value.path().read_text().splitlines() == ["weight,permutations", *lines]
        _, diameter, *moments = answer.locator("dd").all_text_contents()
        assert diameter == str(facts.diameter)
        for shown, true in zip(moments, (facts.mean, facts.variance), strict=True):
            assert shown == f"{f'{true} ' * (n < 100)}≈ {rounded(true)}"
        assert ("keep them exact" in answer.inner_text()) == (n >= 18)


def test_a_shared_address_gives_the_chart_and_the_counts(visit):
    first = visit("large-n.html")
    expect(ask(first, " 5 ")).to_contain_text("Diameter")
    page = visit(first.url, width=375)
    assert page.url.endswith("large-n.html#n=5")
    bars, counts = page.locator("#computed rect"), truth.permutations(5)
    expect(bars).to_have_count(len(counts))
    heights = [float(bar.get_attribute("height")) for bar in bars.all()]
    assert [height / max(heights) * max(counts) for height in heights] == pytest.approx(counts)
    page.get_by_text("The exact counts").click()
    expect(page.locator("#computed li")).to_have_text(list(map(str, counts)))
    assert not serious_violations(page)


def test_the_page_responds_meanwhile_and_the_last_question_wins(visit):
    shown = visit("large-n.html").evaluate(
        """async () => {
          const form = document.getElementById("calculator");
          const ask = (n) => ((form.elements.n.value = n), form.requestSubmit());
          const text = () => document.getElementById("computed").textContent;
          ask(1000);
          await new Promise(setTimeout);
          const meanwhile = text();
          ask(4);
          while (text().startsWith("Computing")) await new Promise(setTimeout);
          await new Promise((resolve) => setTimeout(resolve, 200)); // a late answer would show
          return [meanwhile, text()];
        }"""
    )
    assert shown[0] == "Computing n = 1000 …"
    assert "31/12" in shown[1]


def test_a_bad_n(visit):
    page = visit("large-n.html#n=%3Cb%3E7")
    expect(page.get_by_role("alert")).to_contain_text("<b>7")
    for text in "", "1", "-3", "2.5", "1e2", "1001", "9" * 400:
        expect(ask(page, text).get_by_role("alert")).to_be_visible()


@pytest.mark.parametrize(
    ("n", "weight"),
    sampled([(137, 150), (137, 0), (137, 204), (5, 4), (12, 11)], (137, 150), (5, 4)),
)
def test_one_count_by_its_address(n, weight, visit, served):
    address = f"{served}large-n.html#n={n}&weight={weight}"
    page = visit(address, permissions=["clipboard-read", "clipboard-write"])
    count, facts = truth.permutations(n)[weight], page.locator("#computed .facts").first
    expect(facts.locator(".exact")).to_have_text(str(count))
    share = Decimal(count) / factorial(n)
    rounded = [Decimal(count), share] if count >= 10**6 else [share]
    assert facts.locator("data:not(.exact)").all_text_contents() == [
        f"{value:.3e}".replace("e", " × 10").replace("+", "").replace("-", "−") for value in rounded
    ]
    page.get_by_role("button", name="Copy the exact number").click()
    expect(page.get_by_role("button", name="Copied")).to_be_visible()
    assert page.evaluate("navigator.clipboard.readText()") == str(count)


def test_a_weight_that_is_typed(visit):
    page = visit("large-n.html")
    for weight, said in (
        ("<b>", "“<b>” will not do"),
        ("149", "greatest weight is 148"),
        ("1", "99"),
    ):
        page.get_by_label("weight (optional)").fill(weight)
        page.get_by_role("button", name="Compute").click()
        expect(page.locator("#computed")).to_contain_text(said)
    assert page.url.endswith("#n=100&weight=1")
