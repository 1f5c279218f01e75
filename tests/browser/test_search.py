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
    **dict.fromkeys(["routing", "hypercube", "fault tolerance"], "network"),
    **dict.fromkeys(["spectrum", "eigenvalues"], "html/spectrum"),
    **dict.fromkeys(["mixing time", "random walk", "cutoff"], "shuffling"),
    "V_ω": "across",
    "C_i": "esets",
}
OBJECTS = {
    **dict.fromkeys(["T11", "T_11", "T₁₁", "t 11", "T_{11}"], "n11/tables"),
    **dict.fromkeys(["P9", "P_9", "P₉", "P 9"], "n09/tables"),
    **dict.fromkeys(["Gamma9", "Gamma 9", r"\Gamma_9", "Γ₉", "Γ9"], "n09/gamma"),
    **{"Gamma 4": "n04/gamma", "Lambda_12": "n12/lambda", "Λ2": "n02/lambda"},
    **{"Q5": "n05/quotient", "Q₁₀": "n10/quotient", "ST7": "n07/index", "ST 4": "n04/index"},
    **dict.fromkeys(
        [
            f"spectrum {size}"
            for size in ("ST_12", "ST12", "ST₁₂", "ST_{12}", "ST 12", "12", "n=12")
        ],
        "n12/spectrum",
    ),
    **{"eigenvalues of ST_5": "n05/spectrum", "diameter ST_9": "n09/index"},
    **{"quotient ST6": "n06/quotient", "threaded tree ST_8": "n08/gamma"},
}
#: For each heading, what must lead to it.
HEADINGS = {
    "guide.html#pruning": "Λ_n",
    "guide.html#threading": "Γ_n",
    "properties.html#size": "valency",
    "properties.html#diameter": "diameter, radius",
    "properties.html#mean-distance": "average distance, mean distance, Wiener index",
    "properties.html#distance": "distance formula, geodesics",
    "properties.html#girth": "girth, shortest cycle",
    "properties.html#short-cycles": "hexagons, 8-cycles",
    "properties.html#hamiltonian": "Hamiltonian, Hamiltonicity, laceable",
    "properties.html#connectivity": "connectivity, edge connectivity",
    "properties.html#fault-diameter": "fault diameter",
    "properties.html#bisection-width": "bisection width",
    "properties.html#spectral-gap": "spectral gap, expander, algebraic connectivity",
    "properties.html#automorphisms": "automorphism group, symmetry, vertex-transitive",
    "properties.html#distance-regular": "distance-regular",
    "properties.html#chromatic-number": "chromatic number, bipartite, coloring, clique",
    "properties.html#chromatic-index": "chromatic index, edge colouring, perfect matching",
    "properties.html#independence-number": "independence number",
    "properties.html#domination-number": "domination number",
    "properties.html#genus": "genus, planar",
    "properties.html#nauru": "Nauru, Petersen, torus",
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


def test_a_property_or_a_symbol_leads_to_its_heading(search):
    wanted = {query: place for place, queries in HEADINGS.items() for query in queries.split(", ")}
    found = {query: search(query).nth(1).get_attribute("href") for query in wanted}
    assert {q: re.sub(r".*/|\?.*(?=#)", "", href) for q, href in found.items()} == wanted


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
