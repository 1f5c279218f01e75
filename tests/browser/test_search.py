"""The real search box finds the paper's items, the atlas's objects, and other fields' names."""

import re

import pytest

from tests.support import PATIENCE, sampled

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
    **dict.fromkeys(["closed form", "Stirling numbers", "generating function"], "formulas"),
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
    "properties.html#harary": "Harary index",
    "formulas.html#stirling": "Stirling numbers",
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


#: Types each query, and reads the first two links: the best page, and under it its best section.
ASK = """async (field, [queries, patience]) => {
  const list = document.querySelector(".md-search-result__list"), answers = {};
  const status = document.querySelector(".md-search-result__meta");
  const type = (text, isAnswered) => new Promise((resolve, reject) => {
    setTimeout(reject, 1000 * patience, new Error(`no answer to "${text}"`));
    const observer = new MutationObserver(() => isAnswered() && resolve(observer.disconnect()));
    observer.observe(list.parentNode, { childList: true, subtree: true });
    field.value = text;
    field.dispatchEvent(new KeyboardEvent("keyup"));
  });
  const read = (link) => link && { address: link.href, text: link.innerText,
    visible: link.checkVisibility() };
  field.focus();
  for (const query of queries) {
    await type(query, () => list.querySelector("a") || /No matching/.test(status.textContent));
    const [page, section] = list.querySelectorAll(".md-search-result__link");
    answers[query] = { page: read(page), section: read(section) };
    await type("", () => !list.children.length);
  }
  return answers;
}"""


def search(page, queries):
    return page.get_by_role("textbox", name="Search").evaluate(ASK, [list(queries), PATIENCE])


def test_what_comes_first(visit):
    page = visit("references.html", search=True)
    pages = NAMES | OBJECTS
    first = {query: answer["page"] for query, answer in search(page, pages).items()}
    assert {
        query: found
        for query, found in first.items()
        if not found or not re.search(rf"({pages[query]})\.html", found["address"])
    } == {}
    assert "Diameter 9 the greatest" in " ".join(first["ST7"]["text"].split())
    assert "Gamma_9" not in first["Gamma 9"]["text"], "a spelling for the search is shown"

    places = {query: place for place, queries in HEADINGS.items() for query in queries.split(", ")}
    places |= {item: "paper.html#" + "-".join(re.findall(r"\w+", item.lower())) for item in ITEMS}
    best = {query: answer["section"] for query, answer in search(page, places).items()}
    assert {
        query: found and re.sub(r".*/|\?.*(?=#)", "", found["address"])
        for query, found in best.items()
    } == places
    assert all(best[item]["visible"] for item in ITEMS), "it is folded away"


@pytest.mark.parametrize("where", sampled(["local", "served"], "served"))
def test_no_digit_breaks_the_search(where, visit, request):
    """Unmended, lunr confuses words with digits, and a query that starts like one of them fails."""
    page = visit(request.getfixturevalue(where) + "references.html", search=True)
    answers = search(page, "0123456789")
    assert [digit for digit in "0123456789" if not answers[digit]["page"]] == []
