"""The text files that belong to no single n. Each function is one piece of work."""

from collections import Counter

from generator.audit import checks, claims
from generator.audit.claims import ground
from generator.audit.exact_cover import is_group
from generator.publish.render import render
from generator.tables.triangles import triangle
from generator.tables.writers import write_b_file, write_csv

#: The triangle of permutations is offered for download up to this n.
TRIANGLE = 50


def introduction(sizes: tuple[int, ...]) -> dict[str, str]:
    """The pages that explain and lead the way."""
    names = "index.md", "guide.md", "locate.md", "across.md", "references.md", "nav.yml"
    return {name: render(name, sizes=sizes) for name in names}


def large_sizes() -> dict[str, str]:
    """The page "Large n" and its downloads."""
    table = triangle(TRIANGLE)
    return {
        "large-n.md": render("large-n.md", large=checks.LARGE_SIZES, triangle=TRIANGLE),
        "data/permutations.csv": "".join(write_csv(table)),
        "data/b007799.txt": "".join(write_b_file(table)),
    }


def verification(sizes: tuple[int, ...]) -> dict[str, str]:
    """The page of checks, once those on the searched graphs have passed."""
    searched = checks.SEARCHED_IN_BUILD
    for n in searched:
        checks.require(n)
    coverage = {
        check: [n for n in {*searched, *sizes} if check in checks.in_build(n)]
        for check in checks.CHECKS
    }
    return {
        "verification.md": render("verification.md", coverage=coverage, large=checks.LARGE_SIZES),
        "orientation.md": render("orientation.md"),
    }


def paper_notes() -> dict[str, str]:
    """The notes on the paper, and the E-sets, which share an exact cover."""
    largest = ground.graph(ground.COVERED[-1])
    further = [
        members
        for members in ground.esets(largest.n)
        if len({largest.permutation(number)[0] for number in members}) > 1
    ]
    spreads = Counter(tuple(largest.distribution(list(members))) for members in further)
    esets = render(
        "esets.md",
        counts={n: len(ground.esets(n)) for n in ground.COVERED},
        spreads=sorted(spreads.items(), reverse=True),
        groups=[members for members in further if is_group(largest, members)],
        permutation=largest.permutation,
    )
    return {"notes.md": render("notes.md", findings=claims.findings()), "esets.md": esets}
