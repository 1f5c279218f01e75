"""The built HTML, read by its headings as a visitor would, against the auditor's values."""

import re
from collections import Counter
from fractions import Fraction
from math import factorial, log10

import pytest
from lxml import html

from generator.audit.files import expected
from generator.publish import contents
from tests.pages.reader import tables
from tests.truth import facts as ground

pytestmark = pytest.mark.parametrize("n", range(2, 13))


@pytest.fixture
def page(default_site, n):
    return lambda name: html.parse(default_site / f"html/n{n:02}/{name}.html").getroot()


def text(node):
    return " ".join(node.text_content().split())


def table(root, label):
    """The lines of a table, each from heading to cell."""
    headings, *lines = tables(root)[label]
    assert len(set(headings)) == len(headings)
    return [dict(zip(headings, line, strict=True)) for line in lines]


def compact(cell):
    """An index string, a permutation or its cycles as the paper writes them."""
    digits = re.sub(r"\d+", lambda entry: f"{int(entry[0]):x}", cell)
    return digits.replace(" ", "").replace(")(", ".")


def shown(lines, headings):
    """`headings` says which column of the file belongs under each heading."""
    return [
        {
            heading: compact(cell) if isinstance(cell := line[column], str) else str(cell)
            for heading, column in headings.items()
        }
        for line in lines
    ]


def facts(root):
    """Each fact as its value and the small print under it."""
    pairs = ((term, term.getnext()) for term in root.xpath('//dl[@class="facts"]//dt'))
    return {text(term): value for term, value in pairs}


def number(value):
    """The exact number of a fact. If a rounded one follows it, that must agree."""
    exact, _, rounded = text(value).removesuffix(text(value.find(".//small"))).partition("≈")
    found = Fraction(exact.replace(",", "").strip())
    assert not rounded or abs(Fraction(rounded.strip()) - found) <= Fraction(1, 2000)
    return found


def test_key_facts(page, n):
    counts = ground(n).spreads["permutations"]
    total = sum(weight * count for weight, count in enumerate(counts))
    mean = Fraction(total, factorial(n))
    assert {name: number(value) for name, value in facts(page("index")).items()} == {
        "Vertices": factorial(n),
        "Edges": sum(crossing.edges for crossing in ground(n).crossings.values()),
        "Classes": len(ground(n).classes),
        "Diameter": len(counts) - 1,
        "Farthest vertices": counts[-1],
        "Mean distance": mean,
        "Variance": sum(c * (weight - mean) ** 2 for weight, c in enumerate(counts)) / factorial(n),
        "Wiener index": total * factorial(n) // 2,
    }


def test_the_small_print_under_the_key_facts(page, n):
    found = facts(page("index"))
    numbers = {name: re.findall(r"\d+", text(found[name].find(".//small"))) for name in found}
    degree = 2 * number(found["Edges"]) / number(found["Vertices"])
    assert {name: each for name, each in numbers.items() if each} == {
        "Edges": [str(degree)],
        "Classes": [str(n)],
    }


def test_counts_by_weight(page, n):
    lines, root = expected.distribution(ground(n)).lines, page("index")
    headings = {"ω": "weight", "permutations": "permutations", "classes": "classes"}
    headings |= {"C1": "c1", "Ci": "ci"}
    assert table(root, "The counts by weight") == shown(lines, headings)
    headings = {"ω": "weight", "C1": "c1", "Ci": "ci"}
    if n >= 6:
        lines = [a | b for a, b in zip(lines, expected.pgl(ground(n)).lines, strict=True)]
        headings |= {"group": "group", "coset": "coset"}
    assert table(root, "The members of the E-sets") == shown(lines, headings)
    classes = Counter((found.weight, len(shape[1])) for shape, found in ground(n).classes.items())
    assert table(page("tables"), "Classes by weight and depth") == [
        {"ω": str(weight), "classes": str(lines[weight]["classes"])}
        | {f"j = {j}": str(classes[weight, j]) for j in range((n + 1) // 2)}
        for weight in range(len(lines))
    ]


def test_p_and_t(page, n):
    root = page("tables")
    headings = {"u": "index", "ω": "weight", "Σ(u)": "sigma", "Π(u)": "cycles", "ℓu": "ell"}
    headings |= {"Σ[u]": "closed_sigma", "Π[u]": "closed_cycles", "C(u)": "C", "bu": "b", "au": "a"}
    assert table(root, "The table P") == shown(expected.table_p(ground(n)).lines, headings)
    entries = [
        {"row": line["row"], "depth": line["depth"], "weight": heading, "index": cell}
        for line in table(root, "The table T")
        for heading, cell in line.items()
        if heading.isdigit() and cell
    ]
    assert entries == shown(expected.table_t(ground(n)).lines, {key: key for key in entries[0]})


def test_arcs_and_threads(page, n):
    root, lines = page("quotient"), expected.arcs(ground(n)).lines

    def in_order(some):
        return sorted(some, key=lambda line: (line["tail"], line["head"]))

    names = "tail", "head", "kind", "up", "down", "edges"
    assert in_order(table(root, "The arcs")) == in_order(shown(lines, {key: key for key in names}))
    kinds = table(root, "Arcs and edges of each kind")
    assert [line["kind"] for line in kinds] == ["horizontal", "vertical", "thread", "split"]
    for line in kinds:
        edges = [arc["edges"] for arc in lines if arc["kind"] == line["kind"]]
        assert (int(line["arcs"]), int(line["edges"])) == (len(edges), sum(edges))
        share = Fraction(200 * sum(edges), factorial(n) * (n - 1))
        assert line["share of all edges"] == f"{'≈ ' * (share.denominator > 1)}{round(share)} %"
    if threads := expected.threads(ground(n)).lines:
        headings = {"u": "index", "C(u)": "C", "φ(u)": "phi", "ψ(u)": "psi", "d": "divisor"}
        assert table(page("gamma"), "The threads") == shown(threads, headings)


def test_a_legend_names_only_what_is_there(page, n):
    present = {arc["kind"] for arc in expected.arcs(ground(n)).lines}
    arrows = page("gamma").xpath('//*[@class="legend"]//*[starts-with(@class, "arrow")]/@class')
    assert {arrow.split()[1] for arrow in arrows} == present - {"split"}


def test_spectrum(page, n):
    root, counts = page("spectrum"), ground(n).multiplicities
    assert table(root, "Eigenvalues") == [
        {"k": str(k).replace("-", "−"), "mk": str(m)} for k, m in counts.items()
    ]
    laplacian = {n - 1 - k: m for k, m in counts.items() if k < n - 1}
    found = facts(root)
    index = factorial(n) * sum(Fraction(m, value) for value, m in laplacian.items())
    assert number(found["Kirchhoff index"]) == index
    written = html.tostring(found["Spanning trees"], encoding="unicode")
    product = re.split("<small>| = ", written.removeprefix("<dd>"))[0]
    powers = [(int(p), int(e or 1)) for p, e in re.findall(r"(\d+)(?:<sup>(\d+)</sup>)?", product)]
    modulus, left, right = 2**61 - 1, factorial(n), 1
    for prime, exponent in powers:
        left = left * pow(prime, exponent, modulus) % modulus
    for value, m in laplacian.items():
        right = right * pow(value, int(m), modulus) % modulus
    assert left == right
    digits = int(sum(exponent * log10(prime) for prime, exponent in powers)) + 1
    assert f"of {digits:,} digit" in text(found["Spanning trees"])


def test_no_table_goes_unread(page, n):
    """The tests above read these."""
    assert {label for each in contents.SIZE_PAGES for label in tables(page(each.name))} == {
        *(
            "The counts by weight",
            "The members of the E-sets",
            "Classes by weight and depth",
            "The table P",
            "The table T",
        ),
        *("The arcs", "Arcs and edges of each kind", "Eigenvalues"),
    } | ({"The threads"} if n >= 6 else set())
