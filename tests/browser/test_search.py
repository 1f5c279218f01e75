"""The search box: a name leads straight to its place, and the theme searches the rest."""

import re
import threading

import pytest
from playwright.sync_api import expect

from generator.publish.preview.server import open_server
from tests.stand_in import FRONT
from tests.support import ALONE, sampled, succeed

#: For each place, what readers type to get there.
QUERIES = {
    "properties.html#girth": "girth | Girth | shortest cycles | girth of the star graph",
    "properties.html#genus": "planar | is the star graph planar? | Is it planar? | is ST_5 planar?",
    "properties.html#connectivity": "connectivity of ST_n | connectivity $S_{n}$",
    "spectrum.html": "spectrum of STₙ",
    "formulas.html": "closed form | distance 4 | how many permutations at distance 5?",
    "properties.html#automorphisms": "automorphisms | vertex transitive | symmetries",
    "properties.html#hamiltonian": "Hamiltonian cycles | Gray code",
    "properties.html#chromatic-number": "coloring | colourings | bipartite",
    "properties.html#size": "number of vertices | valency",
    "guide.html#permutations-and-swaps": "weight | weights | Cayley graph",
    "proofs.html#esets": "ball",
    "proofs.html#layers": "layers",
    "esets.html#kinds-of-st8": "array",
    "guide.html#the-tree": "binary tree",
    "guide.html#terms": "admissible strings | proper cycle | mhdp | mhdp's | 1-ics",
    "guide.html#the-infinite-trees": r"universal graph | Γ_∞ | \Gamma_\infty | lambda infinity",
    "guide.html#pruning": "Λ_n | Λₙ | lambda n",
    "paper.html#pruning": "the Pruning Algorithm | pruning alg.",
    "across.html#classes-of-each-weight": "V_ω | V omega",
    "esets.html": "1-perfect codes | E-set | esets | e set",
    "esets.html#the-standard-sets": "C_i | Cᵢ",
    "n11/tables.html#table-t": "T₁₁ | T11 | T_11 | t 11 | T_{11} | $T_{11}$ | Table T11",
    "n09/gamma.html": r"Gamma9 | Gamma 9 | \Gamma_9 | Γ₉ | γ9 | threaded tree ST_9",
    "n12/spectrum.html": "spectrum ST_12 | spectrum ST₁₂ | spectrum 12 | spectrum, n=12",
    "n07/index.html": "ST7 | ST_7 | S7 | n=7 | diameter of ST 7",
    "paper.html#figure-3": "Fig. 3 | fig3 | Figure 3",
    "paper.html#theorem-8": "Theorem 8 | Thm. 8",
    "paper.html#theorem-1": "Theorem 1 | Theorem 1(5)",
    "paper.html#theorem-10": "theorem 10",
    "paper.html#equation-2": "Equation (2) | eq. 2 | eqn 2",
    "paper.html#proposition-5": "Prop. 5 | Theorem 5",
    "paper.html#proposition-7": "Theorem 7",
}

#: Types each query, and reads the addresses of its direct hits.
DIRECT_HITS = """(field, queries) => Object.fromEntries(queries.map((query) => {
  field.value = query;
  field.dispatchEvent(new Event("input"));
  return [query, [...document.querySelectorAll(".direct-hits a")].map((link) => link.href)];
}))"""

IS_UNCOVERED = """(node) => {
  const { x, y, height } = node.getBoundingClientRect();
  return node.contains(document.elementFromPoint(x + 8, y + Math.min(height / 2, 14)));
}"""


def search_field(page):
    return page.locator(".md-search__input")


def type_in(page, query):
    if page.viewport_size["width"] < 960:
        page.locator('.md-header__button[for="__search"]').click()
        expect(page.locator("body")).to_have_attribute("data-md-scrolllock", "")
    search_field(page).fill("")
    search_field(page).press_sequentially(query)


def assert_at(page, address):
    """The heading of that place is on screen, and stays there, with nothing over it."""
    expect(page).to_have_url(re.compile(f"/{re.escape(address)}$"))
    anchor = address.partition("#")[2]
    heading = page.locator(f"article #{anchor}" if anchor else "article h1")
    expect(page.locator("body")).not_to_have_attribute("data-md-scrolllock", "")
    expect(heading).to_be_in_viewport()
    page.wait_for_function(IS_UNCOVERED, arg=heading.element_handle())


def test_each_spelling_finds_its_place_first(visit, local):
    places = {query: place for place, some in QUERIES.items() for query in some.split(" | ")}
    found = search_field(visit("n03/index.html")).evaluate(
        DIRECT_HITS, [*places, "girth 3", "__proto__"]
    )
    assert {query: hits[:1] for query, hits in found.items() if hits} == {
        query: [local + place] for query, place in places.items()
    }
    assert found["T₁₁"][1:] == [local + "paper.html#table-t11"]
    assert found["Fig. 3"][1:] == [local + "n08/lambda.html#unpruned"]


def test_the_box_finds_each_name_of_the_index_where_the_index_has_it(visit):
    page = visit("names.html")
    lines = page.locator("article li").evaluate_all(
        """(lines) => lines.map((line) => [line.textContent.split(": ")[0],
             [...line.querySelectorAll("a")].map((link) => [link.textContent, link.href])])"""
    )
    assert len(lines) > 250
    places = {}
    for name, links in lines:
        for text, address in links:
            places.setdefault(re.sub("n$", text, name) if text.isdigit() else name, address)
    found = search_field(page).evaluate(DIRECT_HITS, list(places))
    assert {name: hits[0] for name, hits in found.items() if hits} == places


@pytest.mark.parametrize(
    ("address", "width"),
    sampled(
        [(address, width) for address in QUERIES for width in (1366, 375)],
        *(("properties.html#girth", 1366), ("n11/tables.html#table-t", 375)),
    ),
)
def test_type_press_enter_and_the_heading_is_on_screen(address, width, visit):
    page = visit("references.html", width, 700)
    type_in(page, QUERIES[address].partition(" | ")[0])
    expect(page.locator(".direct-hits a").first).to_be_in_viewport()
    page.keyboard.press("Enter")
    assert_at(page, address)


@pytest.mark.parametrize("width", [1366, 375])
def test_a_result_on_the_present_page_is_scrolled_to_and_marked(width, visit):
    page = visit("paper.html", width, 667)
    for _ in "from elsewhere", "with the address already there":
        type_in(page, "Theorem 8")
        page.keyboard.press("Enter")
        assert_at(page, "paper.html#theorem-8")
        if width > 960:
            marked = page.locator(".md-sidebar--secondary .md-nav__link--active")
            expect(marked).to_contain_text("Theorem 8")
        page.mouse.wheel(0, -3000)
        expect(page.locator("#theorem-8")).not_to_be_in_viewport()


def test_on_a_phone_back_returns_to_the_place_before_the_search(visit):
    page = visit("properties.html#genus", 375, 700)
    type_in(page, "Theorem 6")
    page.keyboard.press("Enter")
    assert_at(page, "paper.html#theorem-6")
    page.go_back()
    assert_at(page, "properties.html#genus")


def test_pasted_text_is_searched_under_a_strict_policy(visit, served):
    def with_policy(route):
        answer = route.fetch()
        policy = {"content-security-policy": "default-src 'self' 'unsafe-inline' data:"}
        route.fulfill(response=answer, headers=answer.headers | policy)

    page = visit(served + "references.html", search=True)
    page.route("**/*.html", with_policy)
    page.goto(served + "cite.html")
    search_field(page).click()
    for pasted, found in ("anticlockwise", "Genus and planarity"), ("2664966536?", "E-sets"):
        search_field(page).fill(pasted)  # which presses no key
        expect(page.locator(".md-search-result__list")).to_contain_text(found)


def test_clearing_the_field_clears_all_results(visit):
    page = visit("references.html", search=True)
    type_in(page, "girth")
    expect(page.locator(".md-search-result__list a").first).to_be_visible()
    page.get_by_role("button", name="Clear").click()
    expect(page.locator(".md-search-result a")).to_have_count(0)


def test_the_theme_searches_the_text_below_the_direct_hits(visit):
    page = visit("properties.html", 375, 700, search=True)
    found = page.locator(".md-search-result__list a").first
    type_in(page, "girth")
    expect(found).to_be_visible()
    assert page.locator(".direct-hits").bounding_box()["y"] < found.bounding_box()["y"]
    search_field(page).fill("")
    search_field(page).press_sequentially("anticlockwise")
    page.locator(".md-search-result__list").get_by_text("Genus and planarity").click()
    assert_at(page, "properties.html#genus")
    type_in(page, "2664966536")
    expect(found).to_have_attribute("href", re.compile("esets|n08/index"))


@pytest.mark.parametrize("where", sampled(["local", "served"], "served"))
def test_no_digit_breaks_the_search(where, visit, request):
    """Unmended, lunr confuses words with digits, and a query that starts like one of them fails."""
    page = visit(request.getfixturevalue(where) + "references.html", search=True)
    found = page.locator(".md-search-result__list a")
    for digit in "0123456789":
        search_field(page).press(digit)
        expect(found.first).to_be_visible()
        search_field(page).press("Backspace")
        expect(found).to_have_count(0)


def test_the_search_starts_in_another_language(browser, tiny_project):
    settings = tiny_project / "mkdocs.yml"
    settings.write_text(
        settings.read_text().replace("  font: false\n", "  font: false\n  language: de\n")
    )
    (tiny_project / "templates/guide.md.jinja").write_text(f"{FRONT}# Guide\n\nEin Sternchen.\n")
    succeed(*ALONE, "--n", 2, project=tiny_project)
    html = tiny_project / "site/html"
    with open_server(html, 0) as server, browser.new_context() as context:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        for root in html.as_uri(), f"http://127.0.0.1:{server.server_port}":
            page = context.new_page()
            page.goto(f"{root}/index.html")
            search_field(page).press_sequentially("Sternchen")
            expect(page.locator(".md-search-result__list")).to_contain_text("Guide")
        server.shutdown()
