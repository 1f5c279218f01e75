"""Every chart of the site, read back against independent values."""

import re
from collections import Counter
from itertools import accumulate
from math import exp, factorial, log, pi, sqrt
from xml.sax.saxutils import escape

import numpy as np
import pytest
from flint import fmpq

from generator.audit.files.derivation import weights_up_to
from generator.audit.files.eset_weight_files import by_kind
from generator.catalogue.decks import curve_of
from generator.figures.charts import CHARTS
from generator.publish.figure_files import content, named
from tests import truth
from tests.mutations import plant
from tests.pages.chart_reader import read_chart, visible_range
from tests.support import nearest


def shares(counts, first=0):
    return {x: 100 * count / sum(counts) for x, count in enumerate(counts, first)}


def esets(n):
    spreads = truth.facts(n).spreads
    names = {"c1": "C₁", "ci": "Cᵢ", "group": "group", "coset": "coset"}
    return {name: shares(spreads[key]) for key, name in names.items() if key in spreads}


def normal(n):
    mean, variance = map(float, truth.mean_and_variance(n))
    bars = {x: y for x, y in shares(truth.permutations(n)).items() if abs(x - mean) < 15}
    return {
        "permutations": bars,
        "normal curve": lambda x: (
            100 * exp(-((x - mean) ** 2) / 2 / variance) / sqrt(2 * pi * variance)
        ),
    }


def growth(n):
    sizes = range(2, n + 1)
    return {
        "diameter": {k: len(truth.permutations(k)) - 1 for k in sizes},
        "mean": {k: float(truth.mean_and_variance(k)[0]) for k in sizes},
    }


def mode(n):
    rows = dict(list(enumerate(weights_up_to(n), 1))[3:])
    means = {k: sum(w * c for w, c in enumerate(row)) / sum(row) for k, row in rows.items()}
    return {
        "mode − n": {k: row.index(max(row)) - k for k, row in rows.items()},
        "mean − n": {k: mean - k for k, mean in means.items()},
    }


def share_of_eigenvalue(n, k):
    """The coefficient of z^k in Σ C(n−1, j) (z − 2 + 1/z)^j / (j+1)!, with no recurrence in k."""
    k = abs(k)
    term = fmpq(1, factorial(k + 1)) * fmpq(factorial(n - 1), factorial(k) * factorial(n - 1 - k))
    exact = fmpq(0)
    for j in range(k, min(n, k + 600)):  # the later terms are far below what a chart can show
        exact += term
        term *= fmpq(
            -(n - 1 - j) * (2 * j + 1) * (2 * j + 2), (j + 1) * (j + 2) * ((j + 1) ** 2 - k * k)
        )
    return float(exact)


def semicircle(n):
    reach = range(-min(n - 1, int(2.5 * sqrt(n))), min(n - 1, int(2.5 * sqrt(n))) + 1)
    return {
        "eigenvalues": {k / sqrt(n): share_of_eigenvalue(n, k) * sqrt(n) for k in reach},
        "semicircle": lambda x: sqrt(max(0, 4 - round(x, 2) ** 2)) / (2 * pi),
    }


def beside_the_cube(place):
    return lambda n: {
        name: {k: float(truth.measures(k)[network][place]) for k in range(3, n + 1)}
        for network, name in enumerate(["star graph", "hypercube"])
    }


def shuffled(n, measure, unit=1):
    """The walk on Q_52 is out of reach, so that curve is the stored one."""
    curve = curve_of(n) if n == 52 else truth.shuffled(n, 9 * n, float)
    values = [float(each[measure]) for each in curve]
    return lambda x: np.interp(x * unit, range(len(values)), values)


def against_the_standard_sets(n):
    first, other = (truth.facts(n).spreads[key] for key in ("c1", "ci"))
    spreads = sorted({spread for kind in by_kind(n)[1:] for spread in kind} - {tuple(other)})
    return {
        "C₁": dict(enumerate(np.subtract(first, other))),
        "each other set": [each for s in spreads for each in enumerate(np.subtract(s, other))],
    }


#: For each series, its points or its curve. Several lines of one look have a list of points.
EXPECTED = {
    "permutations": lambda n: {"": shares(truth.permutations(n))},
    "classes": lambda n: {"": dict(enumerate(truth.classes(n)))},
    "esets": esets,
    "eset-weights": against_the_standard_sets,
    "normal": normal,
    "degree": beside_the_cube(0),
    "diameter": beside_the_cube(1),
    "mean": beside_the_cube(2),
    "growth": growth,
    "mode": mode,
    "spectrum": lambda n: {
        "": shares(list(map(int, truth.facts(n).multiplicities.values())), 1 - n)
    },
    "semicircle": semicircle,
    "fall": lambda n: {"variation": shuffled(n, 0), "separation": shuffled(n, 1)},
    "cutoff": lambda _: {f"n = {n}": shuffled(n, 0, n * log(n)) for n in (12, 20, 30, 52)},
}


def assert_true(path, svg):
    name, n = named(path)
    chart, series = read_chart(svg), EXPECTED[name](n)
    if name == "fall":
        assert chart.pop("mark") == [pytest.approx((176, 0.5), rel=0.02)]
        assert ">176</text>" in svg
    assert re.search(rf"\b{n}\b", CHARTS[name].title.format(n=n)), "its title names no n"
    assert f">{escape(CHARTS[name].title.format(n=n))}</text>" in svg
    assert set(chart) == set(series)
    error = max(y for points in chart.values() for _, y in points) / 1000
    for label, points in chart.items():
        if callable(true := series[label]):
            assert len(points) > 50
            assert all(abs(y - true(x)) < error for x, y in points), (path, label)
            continue
        if isinstance(true, list):
            assert np.array(points) == pytest.approx(np.array(true), abs=error), (path, label)
            continue
        places = np.array(list(true))
        closest = [places[np.abs(places - x).argmin()] for x, _ in points]
        # Bars of two series stand side by side, a little off their place.
        room = 0.25 * (places[1] - places[0])
        assert all(abs(x - place) < room for (x, _), place in zip(points, closest, strict=True))
        shown = {place: y for place, (_, y) in zip(closest, points, strict=True)}
        assert len(shown) == len(points)
        assert all(abs(shown.get(x, 0) - y) < error for x, y in true.items()), (path, label)


@pytest.mark.parametrize("name", CHARTS)
def test_each_chart_is_true(name, default_site):
    """A chart that no page includes is drawn here, for an n near 6."""
    assert name in EXPECTED, f"add the true points of {name} to EXPECTED in {__file__}"
    pages = default_site / "pages"
    paths = [*pages.glob(f"n*/{name}.svg"), *pages.glob(f"figures/{name}-*.svg")]
    for path in paths:
        assert_true(path.relative_to(pages).as_posix(), path.read_text(encoding="utf-8"))
    if not paths:
        path = f"figures/{name}-{nearest(CHARTS[name].sizes, 6)}.svg"
        assert_true(path, content(path).decode())


def many_classes(n):
    """By weight. `partitions[j][s]` counts those of s into j parts, none of which is 1."""
    partitions, counts = [[1] + [0] * (n - 1)], Counter()
    for j in range(1, n):
        partitions.append(row := [0] * n)
        for s in range(2 * j, n):  # a part is 2, or else every part can be lowered
            row[s] = partitions[j - 1][s - 2] + row[s - j]
    for j, row in enumerate(partitions):
        counts.update({last + j: total for last, total in enumerate(accumulate(row)) if total})
    return dict(counts)


LARGE = {"permutations": lambda n: shares(truth.permutations(n)), "classes": many_classes}


def assert_true_and_cropped(path, svg):
    """The bars in view are true, and are just those that reach a thousandth of the tallest."""
    name, n = named(path)
    true = LARGE[name](n)
    tallest = max(true.values())
    visible = [x for x, y in true.items() if y >= tallest / 1000]
    assert visible_range(svg) == pytest.approx((min(visible) - 1, max(visible) + 1), abs=0.1)
    shown = {round(x): y for x, y in read_chart(svg)[""]}
    assert all(abs(shown[x] - true[x]) < tallest / 1000 for x in visible)
    assert f">weight (all: 0 to {max(true)})</text>" in svg


@pytest.mark.parametrize("path", ["figures/permutations-137.svg", "figures/classes-200.svg"])
def test_a_chart_for_a_large_n_is_true_and_shows_the_bars_that_can_be_seen(path):
    assert_true_and_cropped(path, content(path).decode())


@pytest.mark.parametrize(
    ("module", "old", "new"),
    [
        ("charts.weights", "count / 10**power", "count / 10 ** (power - 1)"),
        ("output.chart_frame", "least = _LEAST_VISIBLE *", "least = 10 * _LEAST_VISIBLE *"),
    ],
)
def test_a_mutation_of_a_large_chart_is_caught(module, old, new, monkeypatch):
    plant(monkeypatch, f"figures.{module}", old, new)
    svg = content("figures/classes-200.svg").decode()
    with pytest.raises(AssertionError):
        assert_true_and_cropped("figures/classes-200.svg", svg)


@pytest.mark.parametrize(
    ("path", "module", "old", "new"),
    [
        (
            "n05/permutations.svg",
            "axes",
            "enumerate(heights, first)\n",
            "enumerate(heights, first + 1)\n",
        ),
        ("n05/spectrum.svg", "eigenvalues", "first=1 - n", "first=-n"),
        ("n07/esets.svg", "weights", 'label == "coset"', 'label == "group"'),
        ("n05/esets.svg", "weights", "percent(spread.first_eset)", "percent(spread.other_eset)"),
        ("n05/classes.svg", "weights", "class_distribution(n)", "class_distribution(n + 1)"),
        ("figures/normal-20.svg", "weights", "(2 * variance)", "variance"),
        ("figures/growth-30.svg", "weights", "float(facts.mean) for", "float(facts.variance) for"),
        ("figures/semicircle-20.svg", "eigenvalues", "(k - 0.5) / scale", "k / scale"),
    ],
)
def test_a_mutation_is_caught(path, module, old, new, monkeypatch):
    plant(monkeypatch, f"figures.charts.{module}", old, new)
    svg = content(path).decode()
    with pytest.raises(AssertionError):
        assert_true(path, svg)
