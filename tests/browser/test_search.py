"""The real search box finds the paper's items, the atlas's objects, and other fields' names."""

import re

import pytest
from playwright.sync_api import expect

from tests.support import sampled

NAMES = {
    **dict.fromkeys(["60,487", "60487"], "esets|n07/index"),
    **dict.fromkeys(["2,664,966,536", "2664966536"], "esets|n08/index"),
    **dict.fromkeys(["479,001,600", "479001600"], "index|spectrum"),
    "permutation star graph": "guide",
    "star transpositions": "guide",
    "prefix exchange distance": "guide",
    "surface area": "guide|across",
    "Whitney numbers": "guide|across",
    "perfect code": "esets",
    "Cayley graph": "guide",
    **dict.fromkeys(["routing", "hypercube", "connectivity", "fault tolerance"], "network"),
    "V_ω": "across",
    "C_i": "esets",
}
OBJECTS = {
    **dict.fromkeys(["T11", "T_11", "T₁₁", "t 11", "T_{11}"], "n11/tables"),
    **dict.fromkeys(["P9", "P_9", "P₉", "P 9"], "n09/tables"),
    **dict.fromkeys(["Gamma9", "Gamma 9", r"\Gamma_9", "Γ₉", "Γ9"], "n09/gamma"),
    **{"Gamma 4": "n04/gamma", "Lambda_12": "n12/lambda", "Λ2": "n02/lambda"},
    **{"Q5": "n05/quotient", "Q₁₀": "n10/quotient", "ST7": "n07/index", "ST 4": "n04/index"},
}
ITEMS = [
    *(f"Theorem {k}" for k in (1, 2, 3, 4, 6, 8, 9, 10)),
    *(f"{kind} {k}" for kind in ("Figure", "equation") for k in range(1, 5)),
    *("Proposition 5", "Proposition 7", "Equation (2)"),
]


@pytest.fixture
def search(visit):
    page = visit("references.html", search=True)
    field = page.get_by_role("textbox", name="Search")
    results = page.locator(".md-search-result__link")

    def ask(query):
        for text, wanted in ("", expect(results).to_have_count), (query, None):
            field.fill(text)
            field.press("End")  # the search listens to keys
            wanted(0) if wanted else expect(results.first).to_be_attached()
        return results

    return ask


def test_what_comes_first(search):
    first = {query: search(query).first.get_attribute("href") for query in NAMES | OBJECTS}
    wrong = {
        q: href
        for q, href in first.items()
        if not re.search(rf"({(NAMES | OBJECTS)[q]})\.html", href)
    }
    assert wrong == {}
    assert "Diameter 9 the greatest" in " ".join(search("ST7").nth(0).inner_text().split())
    # A result is its page, and under that its best section.
    found = {
        query: search(query).nth(1).get_attribute("href").rpartition("/")[2] for query in ITEMS
    }
    assert all(search(query).nth(1).is_visible() for query in ITEMS), "it is folded away"
    assert {query: re.sub(r"\?.*#", "#", href) for query, href in found.items()} == {
        query: "paper.html#" + "-".join(re.findall(r"\w+", query.lower())) for query in ITEMS
    }


def test_the_spellings_for_the_search_are_not_shown(search):
    results = search("Gamma 9")
    expect(results.first).not_to_contain_text("Gamma_9", use_inner_text=True)
    assert not results.page.locator(".md-tag:visible").count()


@pytest.mark.parametrize("where", sampled(["local", "served"], "served"))
def test_no_digit_breaks_the_search(where, visit, request):
    """Unmended, lunr confuses words with digits, and a query that starts like one of them fails."""
    page = visit(request.getfixturevalue(where) + "references.html", search=True)
    field = page.get_by_role("textbox", name="Search")
    for digit in "0123456789":
        for text in "", digit:
            field.fill(text)
            field.press("End")
            expect(page.locator(".md-search-result__link").first).to_be_attached(
                attached=bool(text)
            )
